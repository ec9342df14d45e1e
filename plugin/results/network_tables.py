"""A network as the three input tables."""

from __future__ import annotations

import numpy as np

from ...algorithms.network.equations import RAISED
from ...algorithms.network.model import Kind, Network, Role, Use, objects
from ...algorithms.network.units import MILLIMETRE
from ..tables.measurements.observations import END_NAMES, small_units, written_values
from ..tables.table import Frame
from .columns import coordinate_columns, names_of


def point_columns(network: Network, frame: Frame) -> dict[str, np.ndarray]:
    points = network.points
    return {
        "id": points.ids,
        **coordinate_columns(points.coordinates, frame.units),
        "role": names_of(Role, points.roles[:, 0]),
        "h_role": names_of(Role, points.roles[:, 1]),
        **coordinate_columns(points.sd, MILLIMETRE, "sd_"),
        "corr_en": np.where(np.isnan(points.sd[:, 0]), np.nan, points.correlation),
        **({"geoid": points.geoid / abs(frame.units[2])} if np.isfinite(points.geoid).any() else {}),
    }


def observation_columns(network: Network, frame: Frame) -> dict[str, np.ndarray]:
    rows, names = network.observations, np.r_[network.points.ids, [""]]
    return {
        "id": rows.ids,
        "type": names_of(Kind, rows.kind),
        **{end: names[points] for end, points in zip(END_NAMES, rows.ends.T)},
        "value": written_values(rows.kind, rows.value, frame),
        "sd": rows.sd / small_units(rows.kind, frame),
        "set": np.array([str(number or "") for number in rows.set.tolist()], object),
        "group": rows.group,
        "h_station": np.where(RAISED[rows.kind], rows.station_height / frame.length_unit, np.nan),
        "h_target": np.where(RAISED[rows.kind], rows.target_height / frame.length_unit, np.nan),
        "use": names_of(Use, rows.use),
        **({} if rows.instrument is None else {"instrument": rows.instrument}),
        **(
            {}
            if rows.further is None
            else {"further": objects([", ".join(names[list(ends)]) for ends in rows.further])}
        ),
    }


def correlation_columns(network: Network) -> dict[str, np.ndarray]:
    pairs, ids = network.correlations, network.observations.ids
    return {"first": ids[pairs.first], "second": ids[pairs.second], "corr": pairs.coefficient}
