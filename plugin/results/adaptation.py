"""A Helmert fit: its inputs from tables, and its result layers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.adaptation.distribution import Distribution
from ...algorithms.adaptation.fit import Fit
from ...algorithms.adaptation.transformation import OVERSHOOT_WARNING, Deformation
from ...algorithms.ellipses import Ellipses, confidence_factor, readable_scale
from ...algorithms.errors import SurveyError, listed
from ...algorithms.network.model import Points
from ...algorithms.network.units import MILLIMETRE
from ...algorithms.progress import Progress
from ..tables.columns import Columns
from ..tables.points import PointTable
from ..tables.table import Frame
from ..tables.vocabulary import key
from .adjustment import ellipse_sheet, precision_columns, replaced_columns
from .network_tables import coordinate_columns
from .sheet import LINE, POINT, POLYGON, Sheet, encode, verdicts

_YES, _NO = (
    ("1", "true", "t", "yes", "y", "x", "check", "ja", "oui"),
    ("", "0", "false", "f", "no", "n", "nein", "non", "use", "used", "fit"),
)


def usable_points(table: PointTable) -> Points:
    """Without the coordinates of points that an adjustment left undetermined."""
    points = table.points
    return Points(
        points.ids,
        np.where(table.undetermined[:, None], np.nan, points.coordinates),
        points.roles,
        points.sd,
        points.correlation,
    )


def check_ids(tables: list[PointTable], header: str) -> frozenset[str]:
    """The ids that either table marks as checks."""
    holders = [item for item in tables if header.casefold() in map(str.casefold, item.table.columns)]
    if header and not holders:
        raise SurveyError(f"Neither layer has a field '{header}'. Choose the field that marks check points.")
    marked: set[str] = set()
    for item in holders if header else ():
        columns = Columns(item.table, {}, {"check": header})
        words = [key(text) for text in columns.texts("check")]
        for row in (row for row, word in enumerate(words) if word not in _YES + _NO):
            columns.complain(
                row,
                f"'{words[row]}' in column {header} is neither yes nor no. "
                "Write 1 for a check point, else 0 or nothing",
            )
        columns.finish()
        marked.update(item.points.ids[item.point_of_row[np.isin(words, _YES)]])
    return frozenset(marked)


@dataclass
class FitResults:
    """What the layers and the report share."""

    fit: Fit
    frame: Frame  # the target's
    coordinates: np.ndarray
    covariance: np.ndarray
    outside: np.ndarray
    overshooting: np.ndarray
    deformation: Deformation
    left_out: dict[Distribution, np.ndarray]
    scale: float  # of arrows and ellipses

    @classmethod
    def of(cls, fit: Fit, frame: Frame, scale: float, progress: Progress) -> FitResults:
        coordinates = fit.transformation(fit.source.coordinates, progress.part())
        outside = fit.transformation.meshes.outside(np.nan_to_num(fit.source.coordinates[:, :2]))
        scale = scale or readable_scale(coordinates[fit.paired], 2 * np.hypot(*fit.solution.residuals[:, :2].T))
        overshooting = fit.transformation.overshooting(fit.source.coordinates, coordinates)
        deformation = fit.transformation.deformation(progress.part())
        return cls(
            fit,
            frame,
            coordinates,
            fit.covariance(),
            outside,
            overshooting,
            deformation,
            fit.compare_methods(progress),
            scale,
        )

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
            "left_out": missed / MILLIMETRE,
        }

    def trusted(self, source: PointTable, target: PointTable) -> np.ndarray:
        """For each point: whether its precision holds. That takes a sound fit of sound points."""
        fit = self.fit
        used = fit.paired[fit.solution.used]
        inherited = source.untrusted[used].any() or set(target.points.ids[target.untrusted]) & set(fit.source.ids[used])
        sound = not (inherited or fit.failing.any() or self.deformation.folded.any())
        return ~(self.overshooting | source.untrusted) & sound

    def point_sheet(self, source: PointTable, trusted: np.ndarray) -> Sheet:
        ids, placed = self.fit.source.ids, np.isfinite(self.coordinates[:, 0])
        columns = {
            "id": ids,
            "status": np.where(placed, "transformed", "undetermined").astype(object),
            **coordinate_columns(self.coordinates, self.frame.unit),
        }
        for name, values in self.pair_columns().items():
            if name not in ("id", "length"):
                columns.setdefault(name, np.full(len(ids), np.nan))[self.fit.paired] = values
        columns |= precision_columns(self.covariance, self.frame) | {"outside": verdicts(self.outside, placed)}
        columns["dof"] = np.full(len(ids), self.fit.covariance_freedom)
        columns["trusted"] = trusted
        if self.fit.transformation.model.dimension == 2:
            columns["sd_height"] = self.fit.source.sd[:, 2] / MILLIMETRE
        rows = source.point_of_row
        sheet = Sheet(
            {name: column[rows] for name, column in columns.items()},
            POINT,
            encode(POINT, self.frame.to_map(self.coordinates[rows])),
        )
        read = [header for meaning, header in source.headers.items() if meaning != "status"]
        return sheet.add_input(source.table, replaced_columns(source.table, read, "sd_point"))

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

    def ellipse_sheet(self, confidence: float, scale: float, trusted: np.ndarray) -> Sheet:
        factor, ellipses = confidence_factor(confidence, self.fit.covariance_freedom), Ellipses.of(self.covariance)
        known = np.flatnonzero(np.isfinite(ellipses.major))
        scale = scale or min(self.scale, readable_scale(self.coordinates, factor * ellipses.major[known]))
        sheet = ellipse_sheet(
            self.fit.source.ids[known], self.coordinates[known], ellipses[known], self.frame, factor, confidence, scale
        )
        sheet.columns |= {"dof": np.full(len(known), self.fit.covariance_freedom), "trusted": trusted[known]}
        return sheet

    def mesh_sheet(self) -> Sheet:
        found = self.deformation
        corners = self.fit.paired[self.fit.solution.used][found.corners]
        columns = {
            "id": np.array(["-".join(names) for names in self.fit.source.ids[corners]], object),
            "scale_ppm": found.scale * 1e6,
            "angle": found.angle / self.frame.angle_unit.small,
            "folded": found.folded,
        }
        return Sheet(columns, POLYGON, encode(POLYGON, self.frame.to_map(self.coordinates[corners[:, [0, 1, 2, 0]]])))

    def warnings(self) -> list[str]:
        far = [OVERSHOOT_WARNING.format(listed(self.fit.source.ids[self.overshooting]))] * bool(self.overshooting.any())
        if not self.deformation.folded.any():
            return far
        names = listed(self.mesh_sheet().columns["id"][self.deformation.folded])
        return [
            f"The distribution folds these triangles over, so parcels there may overlap: {names}. Check their points.",
            *far,
        ]
