"""The least-squares fit of one model to pairs of points."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import linalg

WILD = 0.2  # a change of the matrix that only gross errors ask for; the iteration would run away


class Model(IntEnum):
    SIMILARITY = 0
    RIGID = 1
    TRANSLATION = 2
    AFFINE = 3
    SPATIAL = 4

    @property
    def dimension(self) -> int:
        return 3 if self is Model.SPATIAL else 2

    @property
    def fewest_pairs(self) -> int:
        return (2, 2, 1, 3, 3)[self]

    @property
    def generators(self) -> dict[str, np.ndarray]:
        """The parameters beside the translation, each as the small change that it makes to the matrix."""
        if self is Model.SPATIAL:
            turns = [np.cross(np.eye(3), axis).T for axis in np.eye(3)]  # clockwise, seen from the axis's tip
            return {"scale": np.eye(3), "rotation": turns[2], "tilt about east": turns[0], "tilt about north": turns[1]}
        plane = {
            "rotation": [[0, 1], [-1, 0]],
            "scale": [[1, 0], [0, 1]],
            "stretch": [[1, 0], [0, -1]],
            "shear": [[0, 1], [1, 0]],
        }
        return {name: np.array(plane[name], float) for name in list(plane)[: (2, 1, 0, 4)[self]]}


@dataclass
class Mapping:
    """target = image + matrix (source - centre)"""

    centre: np.ndarray
    image: np.ndarray
    matrix: np.ndarray

    def __call__(self, places: np.ndarray) -> np.ndarray:
        return self.image + (places - self.centre) @ self.matrix.T

    @property
    def inverse(self) -> Mapping:
        return Mapping(self.image, self.centre, np.linalg.inv(self.matrix))

    @property
    def scale(self) -> float:
        return float(abs(np.linalg.det(self.matrix)) ** (1 / len(self.matrix)))

    @property
    def rotation(self) -> float:
        """What is added to azimuths; for an affine mapping, on average."""
        return float(np.arctan2(self.matrix[0, 1] - self.matrix[1, 0], self.matrix[0, 0] + self.matrix[1, 1]))

    def design(self, model: Model, places: np.ndarray) -> np.ndarray:
        """(n, dimension, parameters): derivatives by the translation and the generators."""
        arms = (places - self.centre) @ self.matrix.T
        columns = [np.broadcast_to(axis, arms.shape) for axis in np.eye(model.dimension)]
        return np.stack(columns + [arms @ generator.T for generator in model.generators.values()], axis=-1)


@dataclass
class Pairs:
    source: np.ndarray  # (n, dimension)
    target: np.ndarray
    source_covariance: np.ndarray  # (n, dimension, dimension)
    target_covariance: np.ndarray

    def __len__(self) -> int:
        return len(self.source)

    def __getitem__(self, rows: np.ndarray) -> Pairs:
        return Pairs(self.source[rows], self.target[rows], self.source_covariance[rows], self.target_covariance[rows])

    def covariance(self, mapping: Mapping) -> np.ndarray:
        """Of target minus mapped source."""
        return self.target_covariance + mapping.matrix @ self.source_covariance @ mapping.matrix.T


def closed_form(model: Model, source: np.ndarray, target: np.ndarray, weights: np.ndarray | None = None) -> Mapping:
    """About the centroids, for any rotation (Ansermet 1938 in the plane; in space by singular values)."""
    weights = np.ones(len(source)) if weights is None else weights
    centre, image = np.average(source, 0, weights), np.average(target, 0, weights)
    arms, images = (source - centre) * np.sqrt(weights)[:, None], (target - image) * np.sqrt(weights)[:, None]
    if model is Model.TRANSLATION:
        return Mapping(centre, image, np.eye(2))
    if model is Model.AFFINE:
        return Mapping(centre, image, np.linalg.lstsq(arms, images, rcond=None)[0].T)
    left, sizes, right = np.linalg.svd(images.T @ arms)
    signs = np.ones(len(sizes))
    signs[-1] = np.sign(np.linalg.det(left @ right))  # a rotation, never a reflection
    scale = 1.0 if model is Model.RIGID else sizes @ signs / max((arms**2).sum(), 1e-300)
    return Mapping(centre, image, scale * (left * signs) @ right)


def estimate(model: Model, pairs: Pairs) -> tuple[Mapping, np.ndarray]:
    """The mapping, and the cofactors of its parameters. Errors of the source count as in a Gauss-Helmert model."""
    variance = np.einsum("nii->n", pairs.source_covariance + pairs.target_covariance)
    mapping = closed_form(model, pairs.source, pairs.target, variance.min() / variance)
    generators, dimension = list(model.generators.values()), model.dimension
    start = None
    for _ in range(30):
        weights = np.linalg.inv(pairs.covariance(mapping))
        pull = np.einsum(
            "nij,nj->ni", weights, (pairs.target - mapping.image) - (pairs.source - mapping.centre) @ mapping.matrix.T
        )
        design = mapping.design(
            model, pairs.source + np.einsum("nij,nj->ni", pairs.source_covariance, pull @ mapping.matrix)
        )
        normal = np.einsum("nik,nil->kl", design, weights @ design)
        size = np.sqrt(np.outer(normal.diagonal(), normal.diagonal())) + 1e-300
        cofactors = np.linalg.pinv(normal / size, hermitian=True) / size
        start = start or (mapping, cofactors)
        step = cofactors @ np.einsum("nik,ni->k", design, pull)
        if np.abs(design @ step).max() < 1e-9:
            break
        if (
            np.abs(step[dimension:]).max(initial=0) > WILD
            or abs(mapping.scale - start[0].scale) > WILD * start[0].scale
        ):
            return start
        change = sum(
            (part * generator for part, generator in zip(step[dimension:], generators)), np.zeros_like(mapping.matrix)
        )
        mapping = Mapping(mapping.centre, mapping.image + step[:dimension], linalg.expm(change) @ mapping.matrix)
    return mapping, cofactors


def spread(places: np.ndarray) -> np.ndarray:
    """Root mean square extent along the principal axes, largest first."""
    return np.r_[np.linalg.svd(places - places.mean(axis=0), compute_uv=False), 0] / np.sqrt(len(places))


def degeneracy(model: Model, places: np.ndarray) -> str:
    """ "coincident" or "collinear" if these points cannot determine the model; else empty."""
    sizes = spread(places)
    if model.fewest_pairs > 1 and sizes[0] < 1e-3:
        return "coincident"
    return "collinear" if model.fewest_pairs > 2 and sizes[1] < max(1e-3, 1e-4 * sizes[0]) else ""
