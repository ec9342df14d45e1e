"""From the input tables to a network, keeping the way back to their rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace

import numpy as np

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, Scope, WithWarnings, fault, note, warning
from ...algorithms.network.equations import touched_parts
from ...algorithms.network.model import PLANE, VERTICAL, Correlations, Network, Points, Role, Use, is_control
from ...algorithms.progress import Progress
from .columns import Columns
from .common_column import read_common
from .habits.drawn_sights import name_drawn_sights
from .habits.names import padded_names, propose_merges
from .habits.repeats import some_points
from .habits.slips import refuse_degrees, two_height_units
from .habits.unread import warn_of_unread_in_points
from .measurements.correlations import read_correlations
from .measurements.observations import ObservationTable, read_observations
from .measurements.vectors import together
from .measurements.wide import to_long_form
from .points import PointTable, read_points
from .table import Frame, Table
from .vocabulary import FROM_INSTRUMENT

OTHER_FRAME = 1.0  # metres from the control at which the survey's own coordinates are no start values


@dataclass
class Tables:
    points: Table | None
    observations: Table
    correlations: Table | None = None
    control: Table | None = None  # joined by id; its coordinates replace those of `points`
    point_fields: Mapping[str, str] = field(default_factory=dict)
    observation_fields: Mapping[str, str] = field(default_factory=dict)
    excluded: frozenset[str] = frozenset()  # ids of observations to treat as off


@dataclass
class Survey(WithWarnings):
    network: Network
    frame: Frame
    points: PointTable
    observations: ObservationTable
    findings: list[Finding]


def read_survey(tables: Tables, frame: Frame, planned: bool = False, progress: Progress | None = None) -> Survey:
    progress = progress or Progress()
    control = None
    if tables.control is not None:  # without a point table, the chosen fields can only mean those of the control
        control = read_points(tables.control, frame, tables.point_fields if tables.points is None else None, {})
    given, chosen = (
        (Table.of("points", {"id": []}), None) if tables.points is None else (tables.points, tables.point_fields)
    )
    listed_points = read_points(given, frame, chosen, control.aliases if control else {})
    points, table = listed_points.points, tables.observations
    if planned:
        table = name_drawn_sights(table, points.ids, points.coordinates, frame, tables.observation_fields)
    progress(0.2)
    table = to_long_form(table, frame, tables.observation_fields)
    observations = read_observations(
        table,
        points.ids,
        listed_points.aliases,
        frame,
        tables.observation_fields,
        not planned,
        progress.part(),
        tables.excluded,
    )
    added = Points.named(observations.new_ids)
    points = Points(
        *(np.concatenate([getattr(points, column.name), getattr(added, column.name)]) for column in fields(Points))
    )
    correlations = (
        Correlations() if tables.correlations is None else read_correlations(tables.correlations, observations.rows.ids)
    )
    weighted = (points.roles == Role.WEIGHTED).any(axis=1)[listed_points.point_of_row]
    common = read_common(given, np.where(weighted, listed_points.point_of_row, -1))
    network = Network(
        points, observations.rows, together(observations.correlations, correlations), common_errors=common
    )
    own = np.flatnonzero(listed_points.untrusted & ~listed_points.held & ~listed_points.undetermined)
    if control is not None:
        replaced = join_control(network, control, listed_points.from_instrument, listed_points.aliases)
        own = own[(_holding(network)[own] & ~replaced[own]).any(axis=1)]
    _doubt_control(network, listed_points.table, own)
    _inherit_unchecked(network, listed_points, control)
    _review(network, frame, listed_points, control)
    read = [item for item in (given, table, tables.correlations, tables.control) if item is not None]
    return Survey(network, frame, listed_points, observations, [finding for item in read for finding in item.findings])


def _review(network: Network, frame: Frame, listed: PointTable, control: PointTable | None) -> None:
    """What only the tables together show."""
    refuse_degrees(network, frame)
    touched = _touched(network)
    listed.table.findings += two_height_units(network.observations, frame)
    needed = touched.any(axis=0) & ~np.isfinite(network.points.coordinates[:, 1:]).any(axis=0)
    for table in filter(None, (listed, control)):
        warn_of_unread_in_points(table.columns, table.points, needed, table is control)
    unused = np.flatnonzero(network.points.roles.any(axis=1) & ~touched.any(axis=1))
    listed.table.findings += propose_merges(some_points(network.points, unused), _observed_new(network, touched))


def join_control(
    network: Network, control: PointTable, from_instrument: np.ndarray, aliases: Mapping[str, str] | None = None
) -> np.ndarray:
    """Control points are weighted where they have errors, as an earlier result does, and fixed otherwise.

    They replace what an instrument held as known, which may be in any frame. Returns (n, 2): the positions and
    heights that were set.
    """
    points, known = network.points, control.points
    own = _matches(points.ids.tolist(), control, aliases or {})
    usable = (own >= 0) & ~control.undetermined & np.isfinite(known.coordinates).any(axis=1)
    if not usable.any():
        raise SurveyError(
            fault("control_not_in_survey", table=control.table.name, own=known.ids[:5], others=points.ids[:5])
        )
    implied = np.where(known.sd[:, 1:] > 0, Role.WEIGHTED, Role.FIXED)
    roles = np.where(np.isin(known.roles, (Role.NEW, Role.DATUM)), implied, known.roles)
    replaced, joined = np.flatnonzero(from_instrument), np.zeros((len(points), 2), bool)
    for part, axes in enumerate((slice(0, 2), slice(2, 3))):
        chosen = usable & np.isfinite(known.coordinates[:, part + 1]) & ~control.rough[:, part]
        joined[own[chosen], part] = True
        if chosen.any():
            points.roles[replaced, part] = Role.NEW
            gaps = np.abs(points.coordinates[own[chosen], axes] - known.coordinates[chosen, axes])
            if (gaps > OTHER_FRAME).any() or len(replaced) and np.isnan(gaps).all():
                points.coordinates[points.roles[:, part] == Role.NEW, axes] = np.nan
            points.coordinates[own[chosen], axes] = known.coordinates[chosen, axes]
            points.sd[own[chosen], axes], points.roles[own[chosen], part] = known.sd[chosen, axes], roles[chosen, part]
    with_geoid = usable & np.isfinite(known.geoid)
    points.geoid[own[with_geoid]] = known.geoid[with_geoid]
    points.correlation[own[usable]] = known.correlation[usable]
    if np.isfinite(known.coordinates[usable & ~control.rough[:, PLANE], 0]).any():
        network.observations.use[network.observations.group == FROM_INSTRUMENT] = Use.OFF
    kind = "control_replaces_own" if len(replaced) else "control_joined"
    control.table.findings.append(note(kind, table=control.table.name, points=known.ids[usable]))
    _warn_of_weak_control(network, control, usable, own)
    common = read_common(control.table, np.where(usable, own, -1)[control.point_of_row])
    network.common_errors = {**network.common_errors, **common}
    _doubt_control(network, control.table, own[usable & control.untrusted])
    if (strangers := np.flatnonzero((own < 0) & ~control.undetermined)).size:
        control.table.findings += propose_merges(
            some_points(known, strangers), _observed_new(network, _touched(network))
        )
    return joined


def _matches(ids: list[str], control: PointTable, aliases: Mapping[str, str]) -> np.ndarray:
    """For each control point its index among the survey's, or -1."""
    numbers = {name: number for number, name in enumerate(ids)}
    names = [aliases.get(name, name) for name in control.points.ids.tolist()]
    strangers, named = [name for name in names if name not in numbers], set(names)
    padded = padded_names(
        control.table, strangers, (name for name in ids if name not in named), len(strangers) < len(names)
    )
    return np.array([numbers.get(padded.get(name, name), -1) for name in names], int)


def _touched(network: Network) -> np.ndarray:
    """(n, 2): the positions and heights that a row in use names."""
    rows, on = network.observations, network.observations.use != Use.OFF
    return touched_parts(rows.only(on), len(network.points)) > 0


def _observed_new(network: Network, touched: np.ndarray) -> Points:
    return some_points(network.points, touched.any(axis=1) & ~network.points.roles.any(axis=1))


def _holding(network: Network) -> np.ndarray:
    """(n, 2): the positions and heights that are control, and that an observation rests on."""
    return _touched(network) & is_control(network.points.roles)


def _doubt_control(network: Network, table: Table, untrusted: np.ndarray) -> None:
    """`untrusted` holds indices of the network's points."""
    if len(untrusted) and len(doubted := untrusted[_holding(network)[untrusted].any(axis=1)]):
        network.doubtful_control = True
        names = network.points.ids[doubted]
        table.findings.append(fault("control_untrusted", table=table.name, points=names, reach=Scope.NAMED))


def _inherit_unchecked(network: Network, listed: PointTable, control: PointTable | None) -> None:
    """Points that nothing checked may all be off together, as by a wrong backsight. Only other control shows that."""
    names = set[str]()
    for read in filter(None, (listed, control)):
        columns = Columns(replace(read.table, findings=[]), {"controlled": ["controlled"]})
        names.update(read.points.ids[read.point_of_row[columns.denied("controlled")]])
    if not names:
        return
    holding, weak = _holding(network), np.array([name in names for name in network.points.ids.tolist()], bool)
    lacking = holding[weak].any(axis=0) & (holding[~weak].sum(axis=0) < (2, 1))
    if lacking.any():
        network.unchecked_control = True
        points = network.points.ids[weak & holding[:, lacking].any(axis=1)]
        listed.table.findings.append(note("control_unchecked", points=points))


def _warn_of_weak_control(network: Network, control: PointTable, usable: np.ndarray, own: np.ndarray) -> None:
    known, touched = control.points, _touched(network)[own]
    passed_over = control.rough & touched & np.isfinite(known.coordinates[:, 1:])
    for part, kind in ((PLANE, "control_positions_rough"), (VERTICAL, "control_heights_rough")):
        if (chosen := passed_over[:, part] & usable).any():
            control.table.findings.append(warning(kind, table=control.table.name, points=known.ids[chosen]))
