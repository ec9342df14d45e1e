"""A transformation as a JSON file, and as a PROJ pipeline."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...algorithms.adaptation.assurance import Assurance, Carried, carry, unassured
from ...algorithms.adaptation.distribution import Distribution
from ...algorithms.adaptation.estimation import Mapping, Model
from ...algorithms.adaptation.fit import fit_points
from ...algorithms.adaptation.surface import from_geocentric, to_geocentric
from ...algorithms.adaptation.transformation import Transformation
from ...algorithms.arrays import distinct_rows
from ...algorithms.errors import SurveyError
from ...algorithms.fabric.geometry.edges import Edges
from ...algorithms.fabric.warp import Warp
from ...algorithms.findings import fault, phrase
from ...algorithms.network.model import Points
from ...algorithms.progress import Progress
from ..tables.table import Frame
from ..tables.text.files import LARGEST_SURVEY, decode, read_bytes

FORMAT, VERSION = "cadastral-adjustment-transformation", 2
_FIGURES = ("variance", "excess", "scatter", "bias", "unseen")


@dataclass
class Side:
    frame: Frame
    crs: str  # well-known text; empty if unknown

    @property
    def projected(self) -> bool:
        return any(word in self.crs for word in ("PROJCRS[", "PROJCS["))


@dataclass
class SavedTransformation:
    transformation: Transformation  # between east, north and height in metres
    source: Side
    target: Side
    ids: list[str]  # of the common points
    assurance: Assurance | None = None  # None where nothing is known of its tests
    inverted: bool = False  # it serves from `target` to `source`
    geocentric: bool = False  # it is between X, Y and Z; a projected side is converted to those

    @property
    def sides(self) -> tuple[Side, Side]:
        """That of the layers which it takes, and that of its results."""
        return (self.target, self.source) if self.inverted else (self.source, self.target)

    @property
    def moves_heights(self) -> bool:
        """Heights on a map are above the geoid, and stay when the datum of positions changes."""
        between_maps = self.geocentric and self.source.projected and self.target.projected
        return self.transformation.model.dimension == 3 and not between_maps

    def inverse(self) -> SavedTransformation:
        return replace(self, inverted=not self.inverted)

    def carry(self, places: np.ndarray, progress: Progress) -> Carried:
        """Move (n, 3) east, north and height in metres."""
        assurance, (start, end) = self.assurance or unassured(self.transformation), self.sides
        placed = np.isfinite(places[:, 0])
        if not (self.geocentric and (start.projected or end.projected) and placed.any()):
            return carry(self.transformation, assurance, places, progress, self.inverted)
        known = np.nan_to_num(np.where(placed[:, None], places, places[placed][0]))
        probed = np.vstack([known, known[0] + np.eye(3)])  # three steps of a metre show how errors turn
        positions = to_geocentric(start.crs, probed) if start.projected else probed
        found = carry(self.transformation, assurance, positions, progress, self.inverted)
        moved = from_geocentric(end.crs, found.places) if end.projected else found.places
        matrix, moved = (moved[-3:] - moved[0]).T, np.where(placed[:, None], moved[:-3], np.nan)
        if not self.moves_heights:
            moved[:, 2] = places[:, 2]
        rows = {name: getattr(found, name)[:-3] for name in ("covariance", "outside", "overshooting", "influence")}
        shifts = replace(found.shifts, plane=found.shifts.plane[:-3], height=found.shifts.height[:-3])
        return replace(found, places=moved, matrix=matrix, shifts=shifts, **rows)

    def to_json(self) -> str:
        transformation, mapping = self.transformation, self.transformation.mapping
        document = {
            "format": FORMAT,
            "version": VERSION,
            "model": transformation.model.name.lower(),
            "distribution": transformation.distribution.name.lower(),
            "centre": mapping.centre.tolist(),
            "image": mapping.image.tolist(),
            "matrix": mapping.matrix.tolist(),
            **{
                name: {"crs": side.crs, "unit": side.frame.unit, "swapped": side.frame.swapped}
                | ({"height_unit": side.frame.height_unit} if side.frame.height_unit else {})
                for name, side in (("source", self.source), ("target", self.target))
            },
            "ids": self.ids,
            "common": transformation.common.tolist(),
            "residuals": transformation.residuals.tolist(),
            "inverted": self.inverted,
            "geocentric": self.geocentric,
            "assurance": self.assurance and _written(self.assurance),
        }
        if isinstance(transformation, Warp):
            document["edges"] = transformation.edges.ends.tolist()
        return (
            "{\n"
            + ",\n".join(f" {json.dumps(name)}: {json.dumps(value)}" for name, value in document.items())
            + "\n}\n"
        )

    def proj_pipeline(self) -> str:
        """The fit without its distribution, between the two sides' map coordinates, or between X, Y and Z."""
        mapping, size = self.transformation.mapping, self.transformation.model.dimension
        mapping = mapping.inverse if self.inverted else mapping
        start, end = (Frame() if self.geocentric else side.frame for side in self.sides)
        matrix, offset = np.eye(3), np.zeros(3)
        matrix[:size, :size], offset[:size] = mapping.matrix, mapping.image - mapping.matrix @ mapping.centre
        matrix = end.to_map(start.from_map(np.eye(3)) @ matrix.T).T
        shifts = (f"+{axis}off={value!r}" for axis, value in zip("xyz", end.to_map(offset).tolist()))
        entries = (f"+s{row + 1}{column + 1}={float(value)!r}" for (row, column), value in np.ndenumerate(matrix))
        return " ".join(["+proj=pipeline +step +proj=affine", *shifts, *entries])


def _written(assurance: Assurance) -> dict[str, Any]:
    figures = {name: float(getattr(assurance, name)) for name in _FIGURES}
    return {
        "sound": assurance.sound,
        **{name: None if math.isnan(value) else value for name, value in figures.items()},
        "cofactors": assurance.cofactors.tolist(),
        "common": assurance.common.tolist(),
    }


def read_transformation(path: str | Path) -> SavedTransformation:
    name = Path(path).name
    text = decode(read_bytes(path, LARGEST_SURVEY), name, [])
    try:
        document = json.loads(text)
        if document["format"] != FORMAT or type(document["version"]) is not int or document["version"] < 1:
            raise KeyError("format")
        if document["version"] <= VERSION:
            return _parse(document)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, OverflowError) as error:
        reason = phrase("entry_damaged", name=error.args[0]) if isinstance(error, KeyError) else phrase("not_readable")
        raise SurveyError(fault("transformation_damaged", name=name, reason=reason)) from error
    raise SurveyError(fault("transformation_newer", name=name, version=document["version"], known=VERSION))


def _array(document: dict, name: str, *shape: int) -> np.ndarray:
    values = np.array(document[name], float)
    values = values if values.size or all(shape) else values.reshape(shape)
    if values.shape != shape or not (np.abs(values) < 1e12).all():
        raise KeyError(name)
    return values


def _side(entry: dict[str, Any]) -> Side:
    if not (isinstance(entry["crs"], str) and isinstance(entry["swapped"], bool) and 1e-6 < entry["unit"] < 1e6):
        raise KeyError("crs")
    if (heights := entry.get("height_unit")) is not None and not 1e-6 < abs(heights) < 1e6:
        raise KeyError("height_unit")
    return Side(Frame(unit=float(entry["unit"]), swapped=entry["swapped"], height_unit=heights), entry["crs"])


def _parse(document: dict) -> SavedTransformation:
    model, distribution = Model[document["model"].upper()], Distribution[document["distribution"].upper()]
    size, count = model.dimension, len(document["ids"])
    mapping = Mapping(
        _array(document, "centre", size), _array(document, "image", size), _array(document, "matrix", size, size)
    )
    common, square = _array(document, "common", count, 2), mapping.matrix @ mapping.matrix.T
    if (
        mapping.scale < 1e-9
        or count  # published parameters may have the matrix of small angles
        and model is not Model.AFFINE
        and not np.allclose(square / square[0, 0], np.eye(size), rtol=0, atol=1e-9)
    ):
        raise KeyError("matrix")
    if distribution and len(distinct_rows(common)[0]) < max(count, 1):
        raise KeyError("common")
    transformation = Transformation(model, mapping, distribution, common, _array(document, "residuals", count, size))
    if "edges" in document:
        transformation = _warp(transformation, _array(document, "edges", len(document["edges"]), 3).astype(int))
    sides, ids = (_side(document["source"]), _side(document["target"])), list(map(str, document["ids"]))
    if document["version"] == 1:
        return SavedTransformation(transformation, *sides, ids, _tested_again(transformation))
    entry = document["assurance"]
    assurance = None if entry is None else _assurance(entry, size + len(model.generators), count)
    flags = _flag(document, "inverted"), _flag(document, "geocentric")
    if flags[1] and size < 3:
        raise KeyError("geocentric")
    return SavedTransformation(transformation, *sides, ids, assurance, *flags)


def _warp(plain: Transformation, ends: np.ndarray) -> Warp:
    within = (ends >= [0, -1, 0]).all() and (ends < len(plain.common)).all() and (ends[:, 0] != ends[:, 2]).all()
    if not (within and plain.model.dimension == 2 and plain.distribution is Distribution.MESHES):
        raise KeyError("edges")
    return Warp(plain.model, plain.mapping, plain.distribution, plain.common, plain.residuals, Edges(ends))


def _flag(document: dict, name: str) -> bool:
    if not isinstance(document[name], bool):
        raise KeyError(name)
    return document[name]


def _assurance(entry: dict[str, Any], parameters: int, count: int) -> Assurance:
    figures = {
        name: math.nan if name == "variance" and entry[name] is None else float(entry[name]) for name in _FIGURES
    }
    if any(value < 0 for value in figures.values()):
        raise KeyError("assurance")
    arrays = _array(entry, "cofactors", parameters, parameters), _array(entry, "common", count, 3)
    return Assurance(cofactors=arrays[0], common=arrays[1], sound=_flag(entry, "sound"), **figures)


def _tested_again(transformation: Transformation) -> Assurance | None:
    """Version 1 kept no verdict, but it kept the pairs of a plane fit, without their weights."""
    if transformation.model.dimension == 3:
        return None
    source, target = (Points.named([str(number) for number in range(len(transformation.common))]) for _ in range(2))
    source.coordinates[:, :2] = transformation.common
    target.coordinates[:, :2] = transformation.mapping(transformation.common) + transformation.residuals
    return fit_points(source, target, transformation.model, transformation.distribution).assurance
