"""A fitted mapping with its distributed residuals, and the deformation that these cause."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import distinct_rows
from ..progress import Progress
from .distribution import FIELDS, Distribution, Field, Meshes
from .estimation import Mapping, Model

# Barycentric places at which a triangle's deformation is sampled.
SAMPLES = np.vstack([np.full(3, 1 / 3), 0.1 + 0.7 * np.eye(3), 0.45 - 0.35 * np.eye(3)])
OVERSHOOT = 3.0  # times the largest residual
MOST_STEPS = 200  # of the inverse; each shrinks its error by the distribution's strain


@dataclass
class Deformation:
    """The worst within each Delaunay triangle of the common points."""

    corners: np.ndarray  # (triangles, 3) indices among the common points
    scale: np.ndarray  # relative change of length, with its sign
    angle: np.ndarray  # largest change of an angle
    folded: np.ndarray


@dataclass
class Transformation:
    model: Model
    mapping: Mapping
    distribution: Distribution
    common: np.ndarray  # (n, 2) source places of the pairs that were used
    residuals: np.ndarray  # (n, dimension)

    @cached_property
    def field(self) -> Field | None:
        return self._interpolating(self.residuals) if self.distribution else None

    def _interpolating(self, values: np.ndarray) -> Field:
        """The first columns are the residuals."""
        return FIELDS[self.distribution](self.common, values)

    @cached_property
    def meshes(self) -> Meshes:
        return Meshes(self.common, self.residuals)

    def __call__(self, places: np.ndarray, progress: Progress | None = None) -> np.ndarray:
        """Move (n, 3) places. Equal places give identical results; a plane model leaves heights alone."""
        return self.handing_on(np.zeros((len(self.common), 0)), places, progress)[0]

    def handing_on(
        self, values: np.ndarray, places: np.ndarray, progress: Progress | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """The moved places, and the size with which the distribution hands (common, k) values on to them.

        One field gives both, because its cost lies in the distances to the common points.
        """
        dimension, result, handed = self.model.dimension, places.copy(), np.zeros((len(places), values.shape[1]))
        whole = np.flatnonzero(np.isfinite(places[:, :dimension]).all(axis=1))
        # Once for each distinct place, because BLAS rounds by a row's position in its block.
        first, same = distinct_rows(places[whole, :dimension])
        distinct = places[whole[first], :dimension]
        moved = self.mapping(distinct)
        if self.distribution:
            field = self._interpolating(np.hstack([self.residuals, values]))
            interpolated = field(distinct[:, :2], progress)
            moved += interpolated[:, :dimension]
            handed[whole] = np.abs(interpolated[same, dimension:])
        result[:, :dimension] = np.nan
        result[whole, :dimension] = moved[same]
        return result, handed

    def origins(self, moved: np.ndarray, progress: Progress) -> np.ndarray:
        """The (n, 3) places that this transformation takes to `moved`; as near as it gets where it folds."""
        size, back, result = self.model.dimension, self.mapping.inverse, moved.copy()
        whole = np.flatnonzero(np.isfinite(moved[:, :size]).all(axis=1))
        first, same = distinct_rows(moved[whole, :size])
        wanted = moved[whole[first], :size]
        found, open_rows = back(wanted), np.arange(len(wanted))
        for _ in range(MOST_STEPS):
            if self.field is None or not len(open_rows):
                break
            better = back(wanted[open_rows] - self.field(found[open_rows, :2], progress.part()))
            changed = np.abs(better - found[open_rows]).max(axis=1) > 1e-8
            found[open_rows], open_rows = better, open_rows[changed]
        result[:, :size] = np.nan
        result[whole, :size] = found[same]
        return result

    def outside(self, places: np.ndarray) -> np.ndarray:
        """Beyond the hull of the common points. Given parameters have none."""
        return self.meshes.outside(np.nan_to_num(places[:, :2])) if len(self.common) else np.zeros(len(places), bool)

    def overshooting(self, places: np.ndarray, moved: np.ndarray) -> np.ndarray:
        """Which places get a correction far beyond every residual. Only the spline does that, away from its points."""
        size = self.model.dimension
        corrections = np.linalg.norm(moved[:, :size] - self.mapping(places[:, :size]), axis=1)
        return corrections > max(OVERSHOOT * np.linalg.norm(self.residuals, axis=1).max(initial=0), 0.005)

    def deformation(self, progress: Progress) -> Deformation:
        """Of the distribution alone, relative to the fitted mapping."""
        corners = np.zeros((0, 3), int) if self.meshes.mesh is None else self.meshes.mesh.simplices
        if self.field is None or not len(corners):
            return Deformation(corners, np.zeros(len(corners)), np.zeros(len(corners)), np.zeros(len(corners), bool))
        triangles = self.common[corners]
        edges, samples = triangles[:, 1:] - triangles[:, :1], np.einsum("sc,tcx->tsx", SAMPLES, triangles)
        probes = samples[:, :, None, None] + 0.01 * np.array([1, -1])[:, None] * edges[:, None, :, None]
        values = self.field(probes.reshape(-1, 2), progress)[:, :2].reshape(probes.shape)
        slopes = (values[:, :, :, 0] - values[:, :, :, 1]) / 0.02  # along the two edges
        images = edges @ self.mapping.matrix[:2, :2].T
        jacobian = np.eye(2) + np.linalg.pinv(images)[:, None] @ slopes
        axes = np.linalg.svd(jacobian, compute_uv=False)
        changes = (axes - 1).reshape(len(corners), -1)
        angle = 2 * np.arcsin((axes[..., 0] - axes[..., 1]) / axes.sum(axis=-1)).max(axis=1)  # Tissot
        worst = changes[np.arange(len(corners)), np.abs(changes).argmax(axis=1)]
        return Deformation(corners, worst, angle, (np.linalg.det(jacobian) <= 0).any(axis=1))
