"""A map with its evidence, and the way back to the rows that they came from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....algorithms.fabric.evidence import Evidence
from ....algorithms.fabric.fieldwork import Fieldwork
from ....algorithms.fabric.geometry.edges import plane
from ....algorithms.fabric.geometry.topology import Fabric
from ...tables.map_evidence import Dimensions
from ...tables.survey import Survey
from ...tables.table import Frame, Table
from ..geometry.shapes import Shapes


@dataclass
class Drawing:
    """The parcels, and after them the buildings."""

    tables: dict[str, Table]  # by the name of their parameter
    geometries: list[bytes | None]
    shapes: Shapes  # without the features that lie far from the working area
    fabric: Fabric
    frame: Frame

    def rows(self, name: str) -> slice:
        first = 0 if name == "PARCELS" else len(self.tables["PARCELS"])
        return slice(first, first + len(self.tables[name]))

    def moved(self, places: np.ndarray) -> list[bytes | None]:
        """A vertex that stays keeps every bit, whatever the unit."""
        vertex_of, given = self.fabric.vertex_of, self.shapes.vertices()[:, :2]
        stays = (places[: len(self.fabric)] == self.fabric.places)[vertex_of, None]
        moved = self.shapes.moved(np.where(stays, given, self.frame.to_map(plane(places[vertex_of]))))
        return [new or old for new, old in zip(moved, self.geometries)]


@dataclass
class MapJob:
    drawing: Drawing
    evidence: Evidence  # its measures are the dimensions, and then the field work
    names: np.ndarray  # of the vertices
    survey: Survey
    fieldwork: Fieldwork
    dimensions: Dimensions | None
    conditions: Table | None
    sheets: list[str]  # their names
