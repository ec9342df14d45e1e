"""The observation table."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain, repeat, takewhile

import numpy as np

from ....algorithms.findings import Scope, fault, warning
from ....algorithms.network.equations import ANGULAR, ENDS, FURTHER, USUAL
from ....algorithms.network.model import GNSS_POSITION, Correlations, Kind, Observations, Use
from ....algorithms.network.units import MILLIMETRE
from ....algorithms.progress import Progress
from ..cells import text_of
from ..columns import Columns, unit_names
from ..habits.heights import read_heights, read_sections
from ..habits.names import padded_names
from ..habits.setups import reduce_face_two, warn_of_repeated_setups
from ..habits.slips import warn_of_slips
from ..habits.unread import warn_of_unread_in_observations
from ..points import without_float_endings
from ..table import Frame, Table
from ..vocabulary import KINDS, OBSERVATION_COLUMNS, USES
from .vectors import read_covariances

END_NAMES = ("station", "target", "reference")
_UNKNOWN = -2  # in place of the index of a point


@dataclass
class ObservationTable:
    table: Table
    headers: dict[str, str]
    rows: Observations
    new_ids: list[str]  # points that only the observations name
    face_change: np.ndarray  # added to each value: into face one, or from the instrument to the marks
    correlations: Correlations  # within vectors and positions


def _by_kind(kinds: np.ndarray, usual: float, others: dict[tuple[Kind, ...], float]) -> np.ndarray:
    units = np.full(len(Kind), usual)
    for chosen, unit in others.items():
        units[list(chosen)] = unit
    return units[kinds]


def length_units(kinds: np.ndarray, frame: Frame) -> np.ndarray:
    """Metres in the unit of each row's value, if it is a length."""
    own = {(Kind.EAST, Kind.NORTH): frame.unit, (Kind.HEIGHT,): frame.units[2], (Kind.AREA,): frame.unit**2}
    return _by_kind(kinds, frame.length_unit, {**own, GNSS_POSITION: 1.0})


def small_units(kinds: np.ndarray, frame: Frame) -> np.ndarray:
    """Radians or metres in the unit of each row's sd and residual."""
    return np.where(ANGULAR[kinds], frame.angle_unit.small, _by_kind(kinds, MILLIMETRE, {(Kind.AREA,): frame.unit**2}))


def written_values(kinds: np.ndarray, values: np.ndarray, frame: Frame) -> np.ndarray:
    return np.where(ANGULAR[kinds], frame.angle_unit.from_radians(values), values / length_units(kinds, frame))


def read_observations(
    table: Table,
    point_ids: np.ndarray,
    aliases: Mapping[str, str],
    frame: Frame,
    fields: Mapping[str, str],
    values_needed: bool,
    progress: Progress,
    excluded: frozenset[str] = frozenset(),
) -> ObservationTable:
    columns, units = Columns(table, OBSERVATION_COLUMNS, fields), unit_names(frame)
    columns.require("type", *["target"] * ("further" not in columns), *["value"] * values_needed)
    columns.expect_unit(("sd",), units["small"] | {"mm"})
    columns.expect_unit(("value", "h_station", "h_target"), units["angle"] | units["length"])
    ids = _ids(columns)
    kept = ~_named(table, ids, excluded)
    use = np.where(kept, columns.choices("use", USES, Use.OBSERVED, kept), Use.OFF)
    kind = columns.choices("type", KINDS, None, use != Use.OFF)
    if (ENDS[:, 0] & (FURTHER == 0))[kind[use != Use.OFF]].any():
        columns.require("station")
    columns.finish()
    progress(0.4)
    angular, on = ANGULAR[kind], use != Use.OFF
    lengths = columns.numbers("value", ~angular & on) * length_units(kind, frame)
    value = np.where(angular, columns.angles("value", frame.angle_unit, angular & on), lengths)
    value = np.where(np.isnan(value), USUAL[kind], value)  # a field sketch leaves out the offset of a point on the line
    ends, further, new_ids = _ends(columns, point_ids, aliases, kind)
    progress(0.8)
    rows = Observations.build(
        ids,
        kind=kind,
        use=use,
        value=value,
        sd=columns.numbers("sd", on) * small_units(kind, frame),
        set=columns.labels("set")[0],
        group=columns.texts("group"),
        further=further,
        instrument=columns.texts("instrument") if "instrument" in columns else None,
        **dict(zip(END_NAMES, ends.T)),
    )
    correlations = read_covariances(columns, rows, frame)
    to_marks = read_heights(columns, rows, frame)
    read_sections(columns, rows, frame)
    columns.finish()
    face_change = reduce_face_two(columns, rows) + to_marks
    warn_of_repeated_setups(columns, rows)
    warn_of_slips(columns, rows)
    warn_of_unread_in_observations(columns, rows)
    if (doubted := columns.denied("trusted") & on & (use != Use.DERIVED)).any():
        table.findings.append(fault("rows_doubted", table=table.name, rows=ids[doubted], reach=Scope.NAMED))
    for meaning in ("value", "sd", "h_station", "h_target"):
        if columns.is_plain(meaning) and columns.headers[meaning] not in table.field_types:
            table.columns[columns.headers[meaning]] = columns.numbers(meaning)
    return ObservationTable(table, columns.headers, rows, new_ids, face_change, correlations)


def _ids(columns: Columns) -> np.ndarray:
    ids = columns.texts("id")
    unnamed = ids == ""
    ids[unnamed] = np.array(list(map(str, columns.table.row_numbers[unnamed].tolist())), object)
    return ids


def _named(table: Table, ids: np.ndarray, names: frozenset[str]) -> np.ndarray:
    """The rows with these ids. That of a pointing stands for all its measurements, whose ids are "id:kind"."""
    if not names:
        return np.zeros(len(ids), bool)
    present = set(ids.tolist())
    meant = {name: present & {name, *(f"{name}:{kind.name.lower()}" for kind in Kind)} for name in names}
    if unknown := sorted(name for name, found in meant.items() if not found):
        table.findings.append(warning("excluded_rows_unknown", table=table.name, names=unknown))
    return np.fromiter(map(set().union(*meant.values()).__contains__, ids.tolist()), bool, len(ids))


def _names_in(cell: object) -> list[str]:
    """Names between commas or semicolons, or else between spaces."""
    text = text_of(cell)
    return [name.strip() for name in re.split("[,;]" if re.search("[,;]", text) else r"\s", text) if name.strip()]


def _ends(
    columns: Columns, point_ids: np.ndarray, aliases: Mapping[str, str], kind: np.ndarray
) -> tuple[np.ndarray, list[tuple] | None, list[str]]:
    """(rows, 3) indices of points, and the further ones. Unknown names are numbered on after the known."""
    needed, cells = ENDS[kind], columns.cells("further") if "further" in columns else ()
    lists = {row: _names_in(cells[row]) for row in np.flatnonzero(FURTHER[kind]).tolist()} if len(cells) else {}
    numbers = dict(zip(point_ids.tolist(), range(len(point_ids)))) | {"": -1}
    ends, strays, named = np.empty(needed.shape, int), [], np.zeros(len(point_ids) + 2, bool)
    for end, meaning in enumerate(END_NAMES):
        labels, texts = columns.labels(meaning)
        columns.table.pulse()
        ends[:, end] = np.fromiter(map(numbers.get, texts, repeat(_UNKNOWN)), int, len(texts))[labels]
        named[ends[needed[:, end], end]] = True
        rows = np.flatnonzero((ends[:, end] == _UNKNOWN) & needed[:, end])
        kept, own = np.unique(labels[rows], return_inverse=True)
        strays.append((rows, own, [texts[label] for label in kept.tolist()]))
    listed = list(chain.from_iterable(lists.values()))
    named[[numbers.get(name, _UNKNOWN) for name in listed]] = True
    unknown = [name for name in dict.fromkeys(chain(*(names for *_, names in strays), listed)) if name not in numbers]
    strangers = [name for name in unknown if name not in aliases]
    unused = point_ids[~named[:-2]].tolist() if strangers else []
    others = padded_names(columns.table, strangers, unused, bool(named[:-2].any())) | dict(aliases)
    columns.table.pulse()
    new_ids: list[str] = []
    for name, bare in zip(unknown, without_float_endings(unknown)):
        twin = name[:-2] if name.endswith(".0") and name[:-2] in numbers and name[:-2].isdigit() else bare
        twin = others.get(twin, twin)
        if twin not in numbers:
            numbers[twin] = len(point_ids) + len(new_ids)
            new_ids.append(twin)
        numbers[name] = numbers[twin]
    for end, (rows, own, names) in enumerate(strays):
        ends[rows, end] = np.array([numbers[name] for name in names], int)[own]
    ends[~needed] = -1
    further: list[tuple] | None = [()] * len(ends) if lists else None
    for row, names in lists.items():
        # The list goes on where the other columns end, so that it may hold all corners of a parcel.
        points = [*takewhile((-1).__ne__, ends[row].tolist()), *(numbers[name] for name in names)]
        if further and len(points) >= 3 and (np.diff(np.sign(ends[row] + 1)) <= 0).all():
            closed = kind[row] == Kind.AREA and len(points) > 3 and points[0] == points[-1]
            ends[row], further[row] = points[:3], tuple(points[3 : len(points) - closed])
    return ends, further, new_ids
