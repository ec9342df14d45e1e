"""A transformation as a JSON file, and as a PROJ pipeline."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...algorithms.adaptation.distribution import Distribution
from ...algorithms.adaptation.estimation import Mapping, Model
from ...algorithms.adaptation.transformation import Transformation
from ...algorithms.arrays import distinct_rows
from ...algorithms.errors import SurveyError
from ..tables.files import LARGEST_SURVEY, decode, read_bytes
from ..tables.table import Frame

FORMAT, VERSION = "cadastral-adjustment-transformation", 1


@dataclass
class Side:
    frame: Frame
    crs: str  # well-known text; empty if unknown


@dataclass
class SavedTransformation:
    transformation: Transformation  # between east, north and height in metres
    source: Side
    target: Side
    ids: list[str]  # of the common points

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
                for name, side in (("source", self.source), ("target", self.target))
            },
            "ids": self.ids,
            "common": transformation.common.tolist(),
            "residuals": transformation.residuals.tolist(),
        }
        return (
            "{\n"
            + ",\n".join(f" {json.dumps(name)}: {json.dumps(value)}" for name, value in document.items())
            + "\n}\n"
        )

    def proj_pipeline(self) -> str:
        """The fit without its distribution, from the source's map coordinates to the target's."""
        mapping, size = self.transformation.mapping, self.transformation.model.dimension
        matrix, offset = np.eye(3), np.zeros(3)
        matrix[:size, :size], offset[:size] = mapping.matrix, mapping.image - mapping.matrix @ mapping.centre
        matrix = self.target.frame.to_map(self.source.frame.from_map(np.eye(3)) @ matrix.T).T
        shifts = (f"+{axis}off={value!r}" for axis, value in zip("xyz", self.target.frame.to_map(offset).tolist()))
        entries = (f"+s{row + 1}{column + 1}={float(value)!r}" for (row, column), value in np.ndenumerate(matrix))
        return " ".join(["+proj=pipeline +step +proj=affine", *shifts, *entries])


def read_transformation(path: str | Path) -> SavedTransformation:
    name = Path(path).name
    text = decode(read_bytes(path, LARGEST_SURVEY), name, [])
    try:
        document = json.loads(text)
        if document["format"] != FORMAT or type(document["version"]) is not int or document["version"] < 1:
            raise ValueError("its format or version is unknown")
        if document["version"] <= VERSION:
            return _parse(document)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, OverflowError) as error:
        reason = f"{error} is missing or unknown" if isinstance(error, KeyError) else str(error)
        raise SurveyError(
            f"{name} is damaged, or not a saved transformation ({reason}). "
            "Make it again with 'Fit Helmert transformation'."
        ) from error
    raise SurveyError(
        f"{name} has format version {document['version']}, "
        f"which is newer than this plugin reads ({VERSION}). Update the plugin."
    )


def _array(document: dict, name: str, *shape: int) -> np.ndarray:
    values = np.array(document[name], float)
    if values.shape != shape or not (np.abs(values) < 1e12).all():
        raise ValueError(f"'{name}' does not hold {' by '.join(map(str, shape))} numbers")
    return values


def _side(entry: dict[str, Any]) -> Side:
    if not (isinstance(entry["crs"], str) and isinstance(entry["swapped"], bool) and 1e-6 < entry["unit"] < 1e6):
        raise ValueError("a coordinate system is not described properly")
    return Side(Frame(unit=float(entry["unit"]), swapped=entry["swapped"]), entry["crs"])


def _parse(document: dict) -> SavedTransformation:
    model, distribution = Model[document["model"].upper()], Distribution[document["distribution"].upper()]
    size, count = model.dimension, len(document["ids"])
    mapping = Mapping(
        _array(document, "centre", size), _array(document, "image", size), _array(document, "matrix", size, size)
    )
    common, square = _array(document, "common", count, 2), mapping.matrix @ mapping.matrix.T
    if (
        mapping.scale < 1e-9
        or model is not Model.AFFINE
        and not np.allclose(square / square[0, 0], np.eye(size), rtol=0, atol=1e-9)
    ):
        raise ValueError("its matrix does not fit its model")
    if distribution and len(distinct_rows(common)[0]) < count:
        raise ValueError("two common points coincide")
    transformation = Transformation(model, mapping, distribution, common, _array(document, "residuals", count, size))
    return SavedTransformation(
        transformation, _side(document["source"]), _side(document["target"]), list(map(str, document["ids"]))
    )
