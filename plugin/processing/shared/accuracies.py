"""The parameters that say how good the instruments are, and reading them."""

from __future__ import annotations

from dataclasses import replace

from ....algorithms.network.instrument import Instrument
from ....algorithms.network.model import Observations
from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...tables.measurements.instruments import with_instruments
from . import parameters as declare
from .parameters import Parameter
from .run import Run

_LENGTH_ERRORS = ("distance", "centring", "heights", "levelling", "tape", "coordinate")


def instrument() -> list[Parameter]:
    usual, text = Instrument(), tr("A standard deviation, for rows that give no sd.")
    lengths = {
        "distance": tr("Instrument: distance (mm)"),
        "centring": tr("Instrument: centring at each end (mm)"),
        "heights": tr("Instrument: instrument and target height (mm)"),
        "levelling": tr("Instrument: levelling (mm for 1 km)"),
        "tape": tr("Instrument: chainage and offset (mm)"),
        "coordinate": tr("Instrument: vector or coordinate (mm)"),
    }
    numbers = [
        declare.number(f"SD_{name.upper()}", label, text, getattr(usual, name) / MILLIMETRE)
        for name, label in lengths.items()
    ]
    return declare.advanced(
        declare.number(
            "SD_DIRECTION",
            tr("Instrument: direction (mgon or arc seconds)"),
            f"{text} {tr('Default: 1 mgon, or 3.24 arc seconds.')}",
            None,
        ),
        declare.number(
            "SD_ZENITH",
            tr("Instrument: zenith angle (mgon or arc seconds)"),
            f"{text} {tr('Default: 1.5 mgon, or 4.86 arc seconds.')}",
            None,
        ),
        numbers[0],
        declare.number("SD_PPM", tr("Instrument: distance (ppm)"), text, usual.ppm),
        declare.flag(
            "SD_LINEAR",
            tr("Instrument: add mm and ppm linearly"),
            tr("2 mm + 2 ppm then gives 4 mm at 1 km, as data sheets mean it. Otherwise the squares are added."),
        ),
        numbers[1],
        declare.number(
            "SD_CENTRING_TARGET",
            tr("Instrument: centring of the target (mm)"),
            tr("Where it differs from the instrument's, as on a pole. Default: the same at each end."),
            None,
        ),
        *numbers[2:],
        declare.flag(
            "ADD_CENTRING",
            tr("Add centring to given standard deviations"),
            tr("For an sd that covers the reading alone: the errors of centring and of heights are added to it."),
        ),
        declare.source(
            "INSTRUMENTS",
            tr("Instruments"),
            tr(
                "One row an instrument, with the columns instrument, sd_direction, sd_distance, sd_ppm and so on. "
                "Observations choose theirs in the column instrument. Empty cells take the values above."
            ),
            optional=True,
        ),
    )


def read_instrument(run: Run, rows: Observations) -> Instrument:
    usual = Instrument()
    errors: dict = {
        name: run.number(f"SD_{name.upper()}", getattr(usual, name) / MILLIMETRE) * MILLIMETRE
        for name in _LENGTH_ERRORS
    }
    errors |= {
        name: run.number(f"SD_{name.upper()}") * run.frame.angle_unit.small
        for name in ("direction", "zenith")
        if run.given(f"SD_{name.upper()}")
    }
    if run.given("SD_CENTRING_TARGET"):
        errors["target_centring"] = run.number("SD_CENTRING_TARGET") * MILLIMETRE
    errors |= {"linear": run.flag("SD_LINEAR"), "add_centring": run.flag("ADD_CENTRING")}
    usual = replace(usual, ppm=run.number("SD_PPM", usual.ppm), **errors)
    table = run.optional_table("INSTRUMENTS")
    if table is not None:
        usual = with_instruments(usual, table, run.frame, rows)
        run.tell(table.findings)
    return usual
