"""GNSS points and vectors as observations. They were measured, so they are no control."""

from __future__ import annotations

import math

import numpy as np
from scipy import linalg

from ....algorithms.findings import note, phrase, warning
from ....algorithms.network import earth
from ....algorithms.network.model import Kind
from .. import gnss
from ..builder import NetworkBuilder
from ..values import NotRead
from .book import FieldBook, Fix, Origin

LEAST_SD = 0.001  # metres; controllers round a smaller one to zero


def _by_vector(book: FieldBook, fix: Fix) -> bool:
    """The controller's coordinates hold its localisation and its geoid, so they serve unless vectors are asked for."""
    has_vector = bool(fix.base) and fix.base != fix.name and math.isfinite(sum(fix.vector))
    return has_vector and (book.settings.vectors or math.isnan(fix.place[0]))


def place_bases(book: FieldBook) -> None:
    """A base that is only given in space gets grid coordinates, which count as a station's do."""
    used = {fix.base for fix in book.fixes if _by_vector(book, fix)} - {item.name for item in book.stored}
    bases = {name: base for name, base in book.bases.items() if name in used and math.isfinite(sum(base.position))}
    if bases and book.settings.crs:
        places = earth.geocentric_to_grid(book.settings.crs, np.array([base.position for base in bases.values()]))
        for (name, base), place in zip(bases.items(), places.tolist()):
            book.store(name, base.line, place, Origin.STATION)


def add_fixes(book: FieldBook, builder: NetworkBuilder) -> None:
    for fix in book.fixes:
        try:
            _add_fix(book, fix, builder)
        except NotRead as error:
            book.skip(fix.line, error.cause)
    if any(_by_vector(book, fix) for fix in book.fixes):
        for item in (item for item in book.stored if item.name in book.bases and book.settings.vectors):
            builder.point(item.name).geoid = gnss.geodetic(book.bases[item.name].position)[2] - item.place[2]
    elif any(math.isfinite(fix.vector[0]) for fix in book.fixes):
        book.findings.append(note("gnss_vectors_unused", file=book.name))


def _add_fix(book: FieldBook, fix: Fix, builder: NetworkBuilder) -> None:
    columns: dict = {"file": book.name, "line": fix.line, "flag": fix.doubt, "trusted": fix.doubt is None}
    errors = np.maximum([fix.horizontal / math.sqrt(2), fix.horizontal / math.sqrt(2), fix.vertical], LEAST_SD)
    axes = gnss.horizon(fix.position)
    if _by_vector(book, fix):
        heights = {"station_height": fix.base_height, "target_height": fix.antenna_height}
        rows = builder.observe_three(Kind.DELTA_X, fix.base, fix.name, fix.vector, **heights, **columns)
        builder.point(fix.name).geoid = gnss.geodetic(fix.position)[2] - fix.antenna_height - fix.place[2]
    elif math.isfinite(fix.place[0]):
        if fix.covariance is not None and np.isnan(errors).any():
            errors = np.sqrt(np.maximum(np.diag(axes @ fix.covariance @ axes.T), LEAST_SD**2))
        for kind, value, sd in zip((Kind.EAST, Kind.NORTH, Kind.HEIGHT), fix.place, errors.tolist()):
            if math.isfinite(value):
                builder.observe(kind, "", fix.name, value, sd=sd, **columns)
        rows = []
    elif math.isfinite(sum(fix.position)):
        rows = builder.observe_three(
            Kind.GEOCENTRIC_X, "", fix.name, fix.position, target_height=fix.antenna_height, **columns
        )
    else:
        raise NotRead(phrase("record_incomplete"))
    point = builder.point(fix.name)
    point.locate(fix.place)
    point.remark = point.remark or fix.remark
    if rows and fix.covariance is not None:
        builder.weigh(rows, fix.covariance)
    elif rows and np.isfinite(errors).all():
        known = np.isfinite(axes).all()
        builder.weigh(rows, axes.T * errors**2 @ axes if known else np.eye(3) * errors.max() ** 2)


def weigh_clusters(books: list[FieldBook]) -> None:
    """The horizon is that of a vector's station, or that of the job's middle if the station has no coordinates."""
    crs = books[0].settings.crs
    places = {
        name: point.place
        for book in books
        for name, point in book.ready.points.items()
        if point.place[0] == point.place[0]
    }
    axes: dict[str, np.ndarray] = {}
    if crs and places and any(book.clusters for book in books):
        known = np.nan_to_num(np.array(list(places.values())))
        positions = gnss.from_grid(crs, np.vstack([known, np.median(known, axis=0)]))
        axes = dict(zip([*places, ""], earth.horizon(*earth.geocentric_to_geographic(positions)[:2])))
    for book in books:
        for cluster in book.clusters:
            rows = [book.ready.rows[row] for row in cluster.rows[::3]]
            own = [axes.get(row["station"] or row["target"], axes.get("", np.full((3, 3), np.nan))) for row in rows]
            factors, added = np.array(cluster.factors), np.array(cluster.added)
            if not np.isfinite(own).all():
                own = [np.eye(3)] * len(rows)
                if np.ptp(factors) or np.ptp(added):
                    book.say_once(warning("gnss_factors_alike", file=book.name))
                    factors, added = np.full(3, factors.max()), np.full(3, added.max())
            stretch = linalg.block_diag(*(turn.T * factors @ turn for turn in own))
            centring = linalg.block_diag(*(turn.T * added @ turn for turn in own))
            try:
                book.ready.weigh(cluster.rows, stretch @ cluster.covariance @ stretch.T + centring)
            except NotRead as error:
                book.skip(cluster.line, error.cause)
