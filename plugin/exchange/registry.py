"""Recognise a survey file by its content, and read it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...algorithms.errors import SurveyError, listed
from ...algorithms.network.units import FOOT, US_SURVEY_FOOT
from ...algorithms.progress import Progress
from ..tables.files import LARGEST_SURVEY, decode, read_bytes
from .builder import Imported
from .fieldbook.book import FieldBook
from .fieldbook.network import to_network
from .instruments import gsi, m5, rw5, sdr
from .instruments.landxml import read_landxml
from .programs.gama import read_gama
from .xml_tree import declared_encoding, parse_xml

_TEXT_FORMATS = (
    ("Trimble/Zeiss M5", m5.SIGNATURE, m5.read_m5),
    ("Sokkia SDR", sdr.SIGNATURE, sdr.read_sdr),
    ("Carlson RW5", rw5.SIGNATURE, rw5.read_rw5),
    ("Leica GSI", gsi.SIGNATURE, gsi.read_gsi),
)
_KNOWN = "GNU Gama XML, LandXML, Leica GSI, Carlson RW5, Sokkia SDR and Trimble/Zeiss M5"


def import_file(
    path: str | Path, means: bool = True, encoding: str = "", unit: float = 1.0, progress: Progress | None = None
) -> Imported:
    """`unit` is that of the CRS: it tells which foot is meant where a file only says "feet"."""
    name, warnings, data = Path(path).name, list[Any](), read_bytes(path, LARGEST_SURVEY)
    text = decode(data, name, warnings, encoding or declared_encoding(data))
    imported = import_text(
        text, name, means, US_SURVEY_FOOT if abs(unit - US_SURVEY_FOOT) < 1e-9 else FOOT, progress or Progress()
    )
    if not all(
        str(name).isascii()
        for column in (imported.network.points.ids, *imported.point_columns.values())
        for name in column
    ):
        imported.warnings[:0] = map(str, warnings)
    return imported


def import_text(text: str, name: str, means: bool, foot: float, progress: Progress) -> Imported:
    if text.lstrip().startswith("<"):
        root = parse_xml(text, name, progress.part())
        if root.tag not in ("LandXML", "gama-local", "gama-xml"):
            raise SurveyError(
                f"{name} is XML with the root <{root.tag}>, which is no survey format. The known ones are {_KNOWN}."
            )
        book = read_landxml(root, FieldBook(name, "LandXML")) if root.tag == "LandXML" else None
        imported = to_network(book, means, progress) if book else read_gama(root, progress)
    else:
        text = text.replace("\u00a0", " ")  # mail and word processors put no-break spaces into aligned columns
        found = next((entry for entry in _TEXT_FORMATS if entry[1].search(text[:20_000])), None)
        if found is None:
            raise SurveyError(
                f"The format of {name} is not recognised. The known ones are {_KNOWN}; tables need no import."
            )
        book = found[2](text, FieldBook(name, found[0], foot), progress.part())
        imported = to_network(book, means, progress)
    if not len(imported.network.points):
        skipped = f" Not understood: {listed(book.skipped)}." if book and book.skipped else ""
        raise SurveyError(
            f"{name} yields no point and no observation.{skipped} Check that it was exported with its measurements."
        )
    return imported
