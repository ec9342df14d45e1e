"""A Helmert fit as result layers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.adaptation.distribution import Distribution
from ...algorithms.adaptation.fit import Fit
from ...algorithms.ellipses import Ellipses, confidence_factor, readable_scale
from ...algorithms.network.units import MILLIMETRE
from ...algorithms.progress import Progress
from ..tables.columns import Columns
from ..tables.common_column import NAME as COMMON
from ..tables.points import PointTable
from ..tables.table import Frame
from .columns import coordinate_columns, precision_columns, replaced_columns, verdicts
from .drawn import ellipse_sheet
from .geometry.wkb import LINE, POINT, POLYGON, encode
from .sheet import Sheet


@dataclass
class FitResults:
    """What the layers and the report share."""

    fit: Fit
    frame: Frame  # the target's
    covariance: np.ndarray
    left_out: dict[Distribution, np.ndarray]
    scale: float  # of arrows and ellipses

    @classmethod
    def of(cls, fit: Fit, frame: Frame, scale: float, progress: Progress) -> FitResults:
        scale = scale or readable_scale(fit.carried.places[fit.paired], 2 * np.hypot(*fit.solution.residuals[:, :2].T))
        return cls(fit, frame, fit.covariance(), fit.compare_methods(progress), scale)

    @property
    def coordinates(self) -> np.ndarray:
        return self.fit.carried.places

    def pair_columns(self) -> dict[str, np.ndarray]:
        fit, solution = self.fit, self.fit.solution
        residuals = np.pad(solution.residuals, ((0, 0), (0, 3 - solution.residuals.shape[1])), constant_values=np.nan)
        missed = np.full(len(residuals), np.nan)
        missed[solution.used] = np.linalg.norm(self.left_out[fit.transformation.distribution], axis=1)
        return {
            "id": fit.source.ids[fit.paired],
            "status": fit.status,
            **coordinate_columns(residuals, MILLIMETRE, "v_"),
            "length": np.linalg.norm(solution.residuals, axis=1) / MILLIMETRE,
            "redundancy": solution.redundancy,
            "test": solution.test,
            "critical": solution.critical,
            "crit_all": solution.beyond_chance,
            "left_out": missed / MILLIMETRE,
        }

    def judgement(self, source: PointTable) -> dict[str, np.ndarray]:
        """For each point: how far its precision can be relied on, by the fit and by what the source says of it."""
        fit, first = self.fit, np.unique(source.point_of_row, return_index=True)[1]
        own = Columns(source.table.aside(), {"influence": ["influence"], "controlled": ["controlled"]})
        checked = np.isfinite(fit.carried.influence) & ~own.denied("controlled")[first]
        influence = np.fmax(fit.carried.influence / MILLIMETRE, own.numbers("influence")[first] * fit.scale)
        return {
            "influence": np.where(checked, influence, np.nan),
            "controlled": verdicts(checked, fit.trust.determined),
            "dof": np.full(len(first), fit.covariance_freedom),
            "trusted": fit.trust.trusted,
        }

    def point_sheet(self, source: PointTable, excluded: frozenset[str]) -> Sheet:
        ids, placed = self.fit.source.ids, np.isfinite(self.coordinates[:, 0])
        columns = {
            "id": ids,
            "status": np.where(placed, "transformed", "undetermined").astype(object),
            **coordinate_columns(self.coordinates, self.frame.units),
        }
        for name, values in self.pair_columns().items():
            if name not in ("id", "length"):
                columns.setdefault(name, np.full(len(ids), np.nan))[self.fit.paired] = values
        columns |= precision_columns(self.covariance, self.frame) | {
            "outside": verdicts(self.fit.carried.outside, placed)
        }
        columns |= self.judgement(source)
        columns["status"][[name in excluded for name in ids] & placed] = "unused"
        if self.fit.transformation.model.dimension == 2:
            columns["sd_height"] = self.fit.source.sd[:, 2] / MILLIMETRE
        if COMMON in source.table.columns:  # it knows neither the turn nor the errors of the fit
            columns[COMMON] = np.full(len(ids), "", object)
        rows = source.point_of_row
        sheet = Sheet(
            {name: column[rows] for name, column in columns.items()},
            POINT,
            encode(POINT, self.frame.to_map(self.coordinates[rows])),
        )
        read = [header for meaning, header in source.headers.items() if meaning != "status"]
        return sheet.add_input(
            source.table, replaced_columns(source.table, [*read, "influence", "controlled"], "sd_point")
        )

    def arrows(self) -> np.ndarray:
        """(pairs, 2, 2): from the fitted place towards the target."""
        fit = self.fit
        fitted = fit.transformation.mapping(fit.source.coordinates[fit.paired, : fit.transformation.model.dimension])[
            :, :2
        ]
        return np.stack([fitted, fitted + self.scale * fit.solution.residuals[:, :2]], axis=1)

    def vector_sheet(self) -> Sheet:
        return Sheet(
            self.pair_columns() | {"scale": np.full(len(self.fit.paired), float(self.scale))},
            LINE,
            encode(LINE, self.frame.to_map(self.arrows())),
        )

    def ellipse_sheet(self, confidence: float, scale: float, source: PointTable) -> Sheet:
        factor, ellipses = confidence_factor(confidence, self.fit.covariance_freedom), Ellipses.of(self.covariance)
        known = np.flatnonzero(np.isfinite(ellipses.major))
        scale = scale or min(self.scale, readable_scale(self.coordinates, factor * ellipses.major[known]))
        sheet = ellipse_sheet(
            self.fit.source.ids[known], self.coordinates[known], ellipses[known], self.frame, factor, confidence, scale
        )
        sheet.columns |= {name: column[known] for name, column in self.judgement(source).items()}
        return sheet

    def mesh_sheet(self) -> Sheet:
        found = self.fit.deformation
        corners = self.fit.paired[self.fit.solution.used][found.corners]
        columns = {
            "id": np.array(["-".join(names) for names in self.fit.source.ids[corners]], object),
            "scale_ppm": found.scale * 1e6,
            "angle": found.angle / self.frame.angle_unit.small,
            "folded": found.folded,
        }
        return Sheet(columns, POLYGON, encode(POLYGON, self.frame.to_map(self.coordinates[corners[:, [0, 1, 2, 0]]])))
