"""Maps for the computation, from rings of vertex numbers."""

import numpy as np

from cadastral_adjustment.algorithms.cadastre.outlines import Outlines
from cadastral_adjustment.algorithms.fabric.evidence import Evidence, Measures, Source, Surveyed
from cadastral_adjustment.algorithms.fabric.geometry.topology import weave
from cadastral_adjustment.algorithms.fabric.improve import improve
from cadastral_adjustment.algorithms.network.model import Kind, Observations
from cadastral_adjustment.algorithms.network.units import GON
from cadastral_adjustment.algorithms.progress import Progress


def woven(places, parcels, buildings=()):
    """The fabric, and its number for each of the places."""
    rings = [*parcels, *buildings]
    given = np.concatenate([[*ring, ring[0]] for ring in rings])
    ring = np.repeat(np.arange(len(rings)), [len(own) + 1 for own in rings])
    start, polygons = np.flatnonzero(ring[1:] == ring[:-1]), np.arange(len(rings))
    outlines = Outlines(len(rings), start, start + 1, np.full(len(start), -1), ring[start], polygons, polygons < 0)
    fabric, number = weave(outlines, np.asarray(places)[given], polygons >= len(parcels)), np.zeros(len(places), int)
    number[given] = fabric.vertex_of
    return fabric, number


def points_at(places, sd=0.02):
    return Surveyed.at([f"P{own + 1}" for own in range(len(places))], np.asarray(places, complex), sd)


def recorded(ends, values, sd, plans=None):
    """Lengths; with `plans`, bearings."""
    count, kind = len(ends), Kind.DISTANCE if plans is None else Kind.AZIMUTH
    names = [f"D{row + 1}" for row in range(count)]
    rows = Observations.build(names, kind=kind, station=ends[:, 0], target=ends[:, 1], value=values, sd=sd)
    source = np.full(count, Source.LENGTH if plans is None else Source.BEARING)
    return Measures(rows, np.full(count, -1) if plans is None else plans, source, np.zeros(count, bool))


class Trial:
    """A map of `make_old_map`, improved. `changes` are fields of its evidence, or functions of the trial for them."""

    def __init__(self, old, **changes):
        self.old = old
        self.fabric, self.number = woven(old.drawn, old.town.parcels, old.town.buildings)
        ends, plans = self.number[old.sides[:, :2]], np.unique(old.sides[:, 2], return_inverse=True)[1]
        measures = recorded(ends, old.lengths, 0.02) + recorded(ends, old.bearings * GON, 0.03 * GON, plans)
        changes = {name: value(self) if callable(value) else value for name, value in changes.items()}
        self.evidence = Evidence(**{"points": points_at(old.points), "measures": measures} | changes)
        self.result = improve(self.fabric, self.evidence, Progress())
        self.estimate = self.result.estimate
        self.places, self.trusted = self.estimate.places[self.number], self.result.trust.trusted[self.number]
        self.said = {finding.kind: finding for finding in self.result.findings}
        self.warned = {finding.kind for finding in self.result.findings if finding.severity}

    @property
    def error(self):
        return float(np.sqrt(np.mean(np.abs(self.places - self.old.true) ** 2)))

    @property
    def squares(self):
        """Each vertex's true error, as a chi-square in its stated covariance."""
        errors = (self.places - self.old.true).view(float).reshape(-1, 2)
        return np.einsum("ni,nij,nj->n", errors, np.linalg.inv(self.estimate.covariance[self.number]), errors)

    def turns(self, corners):
        before, corner, after = self.places[np.array(corners)].T
        return np.abs(np.angle((after - corner) / (corner - before)))
