"""The table of instruments: one row each, with the accuracies in which it differs from the run's."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase, warning
from ....algorithms.network.instrument import Instrument
from ....algorithms.network.model import Observations, Use
from ....algorithms.network.units import MILLIMETRE
from ..columns import Columns, unit_names
from ..table import Frame, Table
from ..vocabulary import key

ANGLES = {"sd_direction": "direction", "sd_zenith": "zenith"}
LENGTHS = {f"sd_{name}": name for name in ("distance", "centring", "heights", "levelling", "tape", "coordinate")}
LENGTHS["sd_centring_target"] = "target_centring"
FIELDS = ANGLES | LENGTHS | {"sd_ppm": "ppm"}
COLUMNS = {"id": ["instrument", "id", "name", "nom", "gerat"]} | {
    meaning: [key(meaning), key(meaning[3:]), key(name)] for meaning, name in FIELDS.items()
}


def with_instruments(usual: Instrument, table: Table, frame: Frame, rows: Observations) -> Instrument:
    """`usual` with those of the table, which it also serves for the empty cells."""
    columns = Columns(table, COLUMNS)
    columns.require("id")
    columns.expect_unit(tuple(ANGLES), unit_names(frame)["small"])
    columns.expect_unit(tuple(LENGTHS), {"mm"})
    units = dict.fromkeys(ANGLES, frame.angle_unit.small) | dict.fromkeys(LENGTHS, MILLIMETRE) | {"sd_ppm": 1.0}
    values = {name: columns.numbers(meaning) * units[meaning] for meaning, name in FIELDS.items()}
    others: dict[str, Instrument] = {}
    for row, name in enumerate(columns.texts("id").tolist()):
        own = {field: float(column[row]) for field, column in values.items() if np.isfinite(column[row])}
        if not name or name in others:
            columns.complain(row, phrase("instrument_name_unusable"))
        if min(own.values(), default=0) < 0:
            columns.complain(row, phrase("accuracy_below_zero"))
        others[name] = replace(usual, **own)  # type: ignore[arg-type]
    columns.finish()
    if unread := [header for header in columns.unread if key(header).startswith(("sd", "sigma"))]:
        table.findings.append(warning("accuracies_unused", table=table.name, headers=unread, known=list(FIELDS)))
    named = set(rows.filled("instrument")[rows.use == Use.OBSERVED].tolist()) - {""}
    if unknown := sorted(named - set(others)):
        raise SurveyError(fault("instruments_unknown", table=table.name, names=unknown))
    if not named:
        table.findings.append(warning("instruments_unused", table=table.name))
    return replace(usual, others=others)
