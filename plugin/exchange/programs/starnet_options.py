"""How STAR*NET data is to be read: the options of its project file, and the inline ones that change them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase
from ....algorithms.network.units import ARC_SECOND, FOOT, GON, MILLIGON, US_SURVEY_FOOT
from ..source import Source
from ..values import NAN, NotRead, dashed, given, number, packed, unknown

_LENGTHS = {"METERS": 1.0, "METRES": 1.0, "FEETUS": US_SURVEY_FOOT, "FEETINT": FOOT, "FEET": NAN, "FT": NAN}
_LENGTHS |= {"CHAINS": 66 * US_SURVEY_FOOT, "LINKS": 0.66 * US_SURVEY_FOOT, "KILOMETERS": 1e3, "MILLIMETERS": 1e-3}
_SWITCHES = {"DATA": "data", "DELTA": "delta", "ADDCENTERING": "add_centring", "MAPMODE": "bearings"}
_READ = (
    "UNITS",
    "ORDER",
    "SEPARATOR",
    "MULTIPLIER",
    "SCALE",
    "REFRACTION",
    "LONGITUDE",
    "INSTRUMENT",
    "LWEIGHT",
    "EDM",
)
_ALSO_READ = ("2D", "3D", "3REDUCE", "ALIAS", "GPS", "PRISM", "INCLUDE")
# These choose what is listed or drawn, or say what the records show anyway.
_IRRELEVANT = ("ELLIPSE", "RELATIVE", "PTOLERANCE", "COPYINPUT", "LOSTSTATIONS", "NORMALIZE", "PACKED", "DESCRIPTION")
_NAMES = (*_READ, *_SWITCHES, *_ALSO_READ, *_IRRELEVANT)
Accuracy = dict[str, float]  # by the project file's keys, in metres and radians


@dataclass(frozen=True)
class Options:
    dimension: str = ""  # 2D, 3D, or 3REDUCE for spatial records in a plane job
    unit: float = NAN  # metres
    multiplier: float = 1.0
    gon: bool = False
    east_first: bool = False
    from_first: bool = False  # From-At-To
    separator: str = "-"
    data: bool = True
    delta: bool = False  # horizontal distances and height differences, not slope distances and zenith angles
    bearings: bool = False  # traverses hold bearings, not angles
    scale: float = 1.0
    prism: float = 0.0
    west_positive: bool = True
    aliases: dict[str, str] = field(default_factory=dict)
    instrument: Accuracy | None = None
    additive: bool = True  # a distance's constant and ppm
    add_centring: bool = False  # to errors that a record gives
    level_weight: float = NAN  # metres for a section of one kilometre, or for one turn
    turns: bool = False
    local: bool = False  # a project without a grid, whose zenith angles STAR*NET corrects
    refraction: float = 0.07  # half of our coefficient
    radius: float = 6_372_000.0
    gps_errors: bool = False  # G2 and G3 hold standard errors and correlations
    gps_factors: tuple[float, float] = (1.0, 1.0)  # horizontal and vertical
    gps_centring: tuple[float, float] = (0.0, 0.0)

    @property
    def small_angle(self) -> float:
        return MILLIGON if self.gon else ARC_SECOND

    def names(self, word: str, count: int) -> list[str]:
        names = word.split(self.separator) if count > 1 else [word]
        if len(names) != count or not all(names):
            raise NotRead(phrase("starnet_names", text=word[:40], count=count))
        return [self.aliases.get(name, name) for name in names]

    def angle(self, text: str) -> float:
        found = None if self.gon else dashed(text)
        return found if found is not None else number(text, GON) if self.gon else packed(text)


@dataclass
class Record:
    file: str
    line: int
    code: str
    words: list[str]  # after the code
    remark: str = ""
    heights: list[str] = field(default_factory=list)


@dataclass
class Project:
    options: Options = field(default_factory=Options)
    instruments: dict[str, Accuracy] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)


def spelled(word: str, names: tuple[str, ...]) -> str:
    """Options and their values may be cut short."""
    word = word.upper()
    return word if word in names else next((name for name in names if word and name.startswith(word)), "")


def option_name(word: str) -> str:
    return spelled(word[1:], _NAMES)


def _unit(word: str, source: Source) -> float:
    size = _LENGTHS.get(spelled(word, tuple(_LENGTHS)))
    if size is None:
        raise SurveyError(fault("file_unit_unknown", file=source.name, unit=word))
    return source.foot() if size != size else source.foot(size) if size in (FOOT, US_SURVEY_FOOT) else size


def read_project(text: str, source: Source) -> Project:
    """A .snproj or .prj file has sections of keys and values. A library's instrument begins with its name."""
    sections: dict[str, dict[str, str]] = {}
    own, files = sections.setdefault("", {}), []
    for line in text.split("\n"):
        key, value = [*line.split(None, 1), "", ""][:2]
        if key.startswith("[") or key == "instrument_name":
            own = sections.setdefault(key.lower() if key.startswith("[") else value.strip().upper(), {})
        elif own is sections.get("[datafilelist]") and key.isdigit():
            files += [re.split(r"[\\/]", value.strip().strip('"'))[-1]] * (int(key[-1]) % 2)  # odd: ticked
        else:
            own[key.lower()] = value.strip()
    general, usual = sections.get("[adjustment]", {}), sections.get("[instrument]", {})
    options = Options(
        dimension={"2D": "2D", "3D": "3D"}.get(general.get("adjustment_type", "").upper(), ""),
        unit=_unit(general["linear_units"], source) if general.get("linear_units") else NAN,
        gon=general.get("angle_output_units", "").upper().startswith("G"),
        east_first=general.get("coordinate_order", "").upper().startswith("E"),
        from_first=general.get("angle_station_order", "").upper().startswith("F"),
        delta=general.get("3d_input_mode", "").upper().startswith("H"),
        west_positive=not general.get("longitude_sign_convention", "").upper().startswith("N"),
        local=general.get("local_or_grid_adjustment") == "0",
        refraction=given(number(general.get("index_of_refraction", "")), Options.refraction),
        radius=given(number(general.get("earth_radius_meters", "")), Options.radius) or Options.radius,
        turns=usual.get("level_section_type", "").upper().startswith("T"),
    )
    unit = given(options.unit, 1.0)
    level = number(usual.get("level_std_err", ""), unit * (1 if options.turns else (1000 / unit) ** 0.5))
    scale = given(number(general.get("scale_factor", "")), 1.0) if options.local else 1.0
    library = {name: _accuracy(keys, options) for name, keys in sections.items() if "distance_std_err" in keys}
    return Project(
        replace(options, instrument=library.get("[instrument]"), level_weight=level, scale=scale or 1.0), library, files
    )


def _accuracy(keys: dict[str, str], options: Options) -> Accuracy:
    angles = ("angle", "direction", "azimuth", "zenith")
    return {
        key: given(number(value.partition("#")[0]), 0.0)
        * (1e-6 if "ppm" in key else options.small_angle if key.startswith(angles) else given(options.unit, 1.0))
        for key, value in keys.items()
        if key.endswith(("_std_err", "_ppm", "_error"))
    }


def changed(options: Options, words: list[str], project: Project, source: Source) -> Options:
    """After an inline option. Most go back to the project's setting when they give no value."""
    name, values, usual = option_name(words[0]), words[1:], project.options
    first = values[0].upper() if values else ""
    if name in _SWITCHES:
        switch: dict = {_SWITCHES[name]: first != "OFF" if first else not getattr(options, _SWITCHES[name])}
        return replace(options, **switch)
    if name in ("2D", "3D", "3REDUCE"):
        return replace(options, dimension="3REDUCE" if name == "3D" and usual.dimension == "2D" else name)
    if name in ("UNITS", "ORDER"):
        return _conventions(options, name, values, usual, source)
    if name == "GPS":
        return _gps(options, first, values[1:])
    if name == "ALIAS" and spelled(first, ("NAME",)) and len(values) > 2:
        return replace(options, aliases=options.aliases | dict.fromkeys(values[2:], values[1]))
    if name in _IRRELEVANT:
        source.pass_over()
        return options
    return replace(options, **_setting(name, words[0], first, options, project))


def _setting(name: str, word: str, value: str, options: Options, project: Project) -> dict:
    usual, unit = project.options, given(options.unit, 1.0)
    numbers = {"MULTIPLIER": "multiplier", "SCALE": "scale", "REFRACTION": "refraction", "PRISM": "prism"}
    if name in numbers:
        return {numbers[name]: given(number("" if value == "OFF" else value), getattr(usual, numbers[name]))}
    if name == "LWEIGHT":  # for a kilometre in metric jobs, and for a mile in others
        per = 1.0 if options.turns or unit == 1 else (1000 / (5280 * unit)) ** 0.5
        return {"level_weight": given(number(value, unit * per), usual.level_weight)}
    if name == "INSTRUMENT":
        return {"instrument": project.instruments.get(value) if value else usual.instrument}
    if name == "SEPARATOR":
        return {"separator": value[:1] or "-"}
    if name == "LONGITUDE":
        return {"west_positive": value.startswith("P") if value else usual.west_positive}
    if name == "EDM":
        return {"additive": not value.startswith("P")}
    raise unknown(word)


def _conventions(options: Options, name: str, values: list[str], usual: Options, source: Source) -> Options:
    if not values:
        kept = ("unit", "gon") if name == "UNITS" else ("east_first", "from_first")
        return replace(options, **{key: getattr(usual, key) for key in kept})
    for word in (value.upper().replace("-", "") for value in values):
        if name == "UNITS":
            angles = spelled(word, ("DMS", "GONS", "GRADS"))
            options = replace(options, gon=angles != "DMS") if angles else replace(options, unit=_unit(word, source))
        elif word[:1] in ("N", "E"):
            options = replace(options, east_first=word[0] == "E")
        elif word[:1] in ("A", "F"):
            options = replace(options, from_first=word[0] == "F")
        else:
            raise unknown(word)
    return options


def _gps(options: Options, word: str, values: list[str]) -> Options:
    name = spelled(word, ("WEIGHT", "FACTOR", "CENTERING"))
    if name == "WEIGHT":
        return replace(options, gps_errors="".join(values).upper().startswith("S"))
    if not name:
        raise unknown(f".GPS {word}")
    numbers = [number(value) for value in values if not value.isalpha()] or [float(name == "FACTOR")]
    pair = numbers[0], numbers[-1]
    return replace(options, gps_factors=pair) if name == "FACTOR" else replace(options, gps_centring=pair)
