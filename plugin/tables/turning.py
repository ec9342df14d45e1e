"""The errors of points that go to a grid with another north."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import ratio, root
from ...algorithms.network.units import MILLIMETRE, TURN
from .columns import Columns
from .common_column import NAME, mixed_cells
from .points import read_correlation
from .table import Frame, Table


def turn_errors(columns: Columns, table: Table, turn: np.ndarray, frame: Frame) -> None:
    """Write the errors in `columns` to `table`, for azimuths that grow by `turn` (radians, one a row)."""
    turned = {}
    if "ell_az" in columns:
        unit = frame.angle_unit.decimal
        azimuth = columns.angles("ell_az", unit, np.ones(len(table), bool))
        turned[columns.headers["ell_az"]] = unit.from_radians((azimuth + turn) % (TURN / 2))
    if "sd_east" in columns and "sd_north" in columns:
        sd = np.column_stack([columns.numbers("sd_east"), columns.numbers("sd_north")])
        correlation = read_correlation(columns, sd * MILLIMETRE, MILLIMETRE)
        whole = np.isfinite(sd).all(axis=1)
        cosine, sine = np.cos(turn), np.sin(turn)
        # From errors in units of the old standard deviations to the new east and north.
        mixing = np.array([[cosine, sine], [-sine, cosine]]).transpose(2, 0, 1) * np.nan_to_num(sd)[:, None, :]
        joint = mixing @ (np.eye(2) + correlation[:, None, None] * (1 - np.eye(2))) @ mixing.transpose(0, 2, 1)
        new = np.where(whole[:, None], root(np.einsum("nii->ni", joint)), sd)
        turned |= {columns.headers["sd_east"]: new[:, 0], columns.headers["sd_north"]: new[:, 1]}
        after = np.where(whole, ratio(joint[:, 0, 1], new.prod(axis=1), 0.0), np.nan)
        if "corr_en" in columns or (np.abs(after) > 1e-6).any():
            turned[columns.headers.get("corr_en", "corr_en")] = after
        for header in (header for header in table.columns if header.casefold() == NAME):
            table.columns[header] = mixed_cells(table.columns[header], ratio(mixing, new[:, :, None], 0.0))
    for header, values in turned.items():
        table.columns[header] = values
        table.field_types.pop(header, None)
