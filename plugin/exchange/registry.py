"""Recognise survey files by their content, and read them into one network. A new format is one more entry."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.progress import Progress
from ..tables.text.files import LARGEST_SURVEY, decode, read_bytes
from .fieldbook.book import FieldBook
from .fieldbook.names import names_in
from .fieldbook.network import Imported, to_network
from .instruments import fbk, geodimeter, gsi, idex, jobxml, landxml, m5, nikon, rtklib, rw5, sdr
from .programs import dynadjust, dynadjust_text, gama, starnet
from .source import Settings
from .xml_tree import declared_encoding, parse_xml

LOOKED_AT = 100_000  # characters at the start of a file


@dataclass(frozen=True)
class Format:
    name: str
    read: Callable[[Any, FieldBook, Progress], None]  # takes the text, or the root of XML
    extensions: str
    signature: re.Pattern | None = None
    roots: tuple[str, ...] = ()


# The first whose signature is found serves, so the least distinctive stand last.
FORMATS = (
    Format("GNU Gama XML", gama.read, "gkf xml", roots=("gama-local", "gama-xml")),
    Format("LandXML", landxml.read, "xml", roots=("LandXML",)),
    Format("Trimble JobXML", jobxml.read, "jxl", roots=("JOBFile",)),
    Format("DynAdjust XML", dynadjust.read, "xml", roots=("DnaXmlFormat",)),
    Format("DynAdjust DNA", dynadjust_text.read, "stn msr", dynadjust_text.SIGNATURE),
    Format("RTKLIB", rtklib.read, "pos", rtklib.SIGNATURE),
    Format("Trimble/Zeiss M5", m5.read, "m5 dat", m5.SIGNATURE),
    Format("Sokkia SDR", sdr.read, "sdr", sdr.SIGNATURE),
    Format("Carlson RW5", rw5.read, "rw5 raw", rw5.SIGNATURE),
    Format("Nikon RAW", nikon.read, "raw", nikon.SIGNATURE),
    Format("Leica IDEX", idex.read, "idx", idex.SIGNATURE),
    Format("Leica GSI", gsi.read, "gsi", gsi.SIGNATURE),
    Format("Autodesk FBK", fbk.read, "fbk", fbk.SIGNATURE),
    Format("Geodimeter", geodimeter.read, "job are", geodimeter.SIGNATURE),
    Format("STAR*NET", starnet.read, "dat gps snproj prj", starnet.SIGNATURE),
)


def import_files(paths: Sequence[str | Path], settings: Settings, progress: Progress | None = None) -> Imported:
    """Files are taken in the order of the field work; one that is named twice counts once."""
    progress, distinct = progress or Progress(), list({Path(path).resolve(): Path(path) for path in paths}.values())
    parts = progress.part().split(len(distinct))
    return _gather([_read_file(path, settings, part) for path, part in zip(distinct, parts)], progress)


def import_file(path: str | Path, encoding: str = "", unit: float = 1.0, crs: str = "") -> Imported:
    return import_files([path], Settings(encoding=encoding, unit=unit, crs=crs))


def import_texts(texts: dict[str, str], settings: Settings) -> Imported:
    """As `import_files`, for the contents by name."""
    return _gather([_read_text(text, Path(name), settings, Progress()) for name, text in texts.items()], Progress())


def _read_file(path: Path, settings: Settings, progress: Progress) -> FieldBook:
    guesses, data = list[Any](), read_bytes(path, LARGEST_SURVEY)
    text = decode(data, path.name, guesses, settings.encoding or declared_encoding(data))
    book = _read_text(text, path, settings, progress)
    words = [*names_in(book), *(item.remark for item in book.pointings()), *(item.name for item in book.staffs)]
    if not all(word.isascii() for word in words):  # the code page only matters to names and remarks
        book.findings[:0] = guesses
    return book


def _read_text(text: str, path: Path, settings: Settings, progress: Progress) -> FieldBook:
    known = [entry.name for entry in FORMATS]
    content: Any
    if text.lstrip().startswith("<"):
        content = parse_xml(text, path.name, progress.part())
        found = next((entry for entry in FORMATS if content.tag in entry.roots), None)
        if found is None:
            raise SurveyError(fault("file_xml_unknown", file=path.name, tag=content.tag, formats=known))
    else:
        # Mail and word processors put no-break spaces into aligned columns; serial transfers end in Ctrl-Z.
        content = text.replace("\u00a0", " ").replace("\x1a", "")
        start = content[:LOOKED_AT]
        found = next((entry for entry in FORMATS if entry.signature and entry.signature.search(start)), None)
        if found is None:
            raise SurveyError(fault("file_format_unknown", file=path.name, formats=known))
    book = FieldBook(path, found.name, settings)
    found.read(content, book, progress.part())
    if not (any(book.pointings()) or book.stored or book.fixes or book.ready.points or book.staffs):
        raise _empty([book])
    return book


def _gather(books: list[FieldBook], progress: Progress) -> Imported:
    imported = to_network(books, progress)
    if not len(imported.network.points):
        raise _empty(books)
    return imported


def _empty(books: list[FieldBook]) -> SurveyError:
    skipped = [fault("file_records_skipped", file=book.name, records=book.skipped) for book in books if book.skipped]
    return SurveyError(fault("file_empty", file=[book.name for book in books]), *skipped)
