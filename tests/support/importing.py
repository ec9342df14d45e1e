"""Reading texts as survey files, and looking at what comes out."""

import numpy as np

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import Role
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.plugin.exchange.registry import import_texts
from cadastral_adjustment.plugin.exchange.source import Settings


def read(*texts, **settings):
    return import_texts({f"job{count or ''}": text for count, text in enumerate(texts)}, Settings(**settings))


def fixed(imported):
    points = imported.network.points
    return set(points.ids[(points.roles == Role.FIXED).any(axis=1)])


def kinds(imported):
    return {finding.kind for finding in imported.findings}


def adjusted(imported, crs=""):
    result = adjust(imported.network, Options(grid=Grid(crs) if crs else None))
    return dict(zip(imported.network.points.ids, result.points.coordinates))


def near(found, wanted, tolerance=1e-3):
    return all(np.allclose(found[name][: len(place)], place, 0, tolerance) for name, place in wanted.items())
