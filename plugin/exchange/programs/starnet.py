"""STAR*NET data files, and project files that list them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note, phrase, warning
from ....algorithms.network.model import Kind
from ....algorithms.progress import Progress
from ...tables.text.files import LARGEST_SURVEY, decode, read_bytes
from ..fieldbook.book import FieldBook
from ..values import NotRead
from .starnet_options import Project, Record, changed, option_name, read_project
from .starnet_records import Records
from .starnet_weights import complete_rows

SIGNATURE = re.compile(
    r"^[ \t]*(\*STAR\*NET|\[DataFileList\]|\.(2D|3D|UNITS?|ORDER|GPS|INCLUDE|INST)\b|CH?([ \t]+\S+)([ \t]+-?[\d.]+){2}"
    r"|(A|B|D|L|M|V|DV|BM|SS|G1)[ \t]+[^\s-]+-\S+[ \t]+[-NS]?[\d.]|(DB|TB)[ \t]+\S+[ \t]*($|[#']))",
    re.MULTILINE | re.IGNORECASE,
)
_PROJECT = re.compile(r"^\[(Adjustment|DataFileList)\]", re.MULTILINE)
_WORD = re.compile(r"[!*&]|[^\s,!*&]+")
DEEPEST = 10  # of included files


def read(text: str, book: FieldBook, progress: Progress) -> None:
    try:
        project = read_project(text, book) if _PROJECT.search(text) else _project_beside(book)
    except NotRead as error:
        raise SurveyError(fault("starnet_project_damaged", file=book.name, cause=error.cause)) from error
    files = [(name, _neighbour(book, name)) for name in project.files] if _PROJECT.search(text) else [(book.name, text)]
    reader = Records(book)
    for (name, content), part in zip(files, progress.part().split(len(files) or 1)):
        records = list(_records(book, name, content, {name.lower()}))
        reader.options = replace(project.options, dimension=project.options.dimension or _dimension(records))
        _read_records(records, reader, project, part)
    if reader.leg:
        book.skip(reader.leg.record.line, phrase("record_incomplete"))
    complete_rows(book.ready, reader.read_with, progress)
    if any(math.isnan(row.get("sd", 0)) for row in book.ready.rows if not row.get("use")):
        book.findings.append(note("starnet_no_instrument", file=book.name))
    if project.options.local and any(row["kind"] == Kind.ZENITH for row in book.ready.rows):
        book.findings.append(note("starnet_curvature", file=book.name))
    if _PROJECT.search(text):
        book.findings.append(note("starnet_project", file=project.files, project=book.name))


def _read_records(records: list[Record], reader: Records, project: Project, progress: Progress) -> None:
    book = reader.book
    for count, record in enumerate(records):
        if not count % 2000:
            progress(count / len(records))
        with book.record(record.line if record.file == book.name else f"{record.line}, {record.file}"):
            if not reader.options.data and (record.code[0] != "." or option_name(record.code) != "DATA"):
                book.pass_over()
            elif record.code[0] == ".":
                reader.options = changed(reader.options, [record.code, *record.words], project, book)
            else:
                if math.isnan(reader.options.unit) and record.code[0] != "G":
                    book.say_once(warning("starnet_units_assumed", file=book.name))
                reader.read(record)


def _records(book: FieldBook, name: str, text: str, open_files: set[str]) -> Iterator[Record]:
    """A backslash continues a line. Included files stand in the place of their option, unless data is off there."""
    begun, data = "", True
    for count, line in enumerate(text.split("\n"), 1):
        line = begun + line.partition("#")[0].rstrip()
        begun = line[:-1] + " " if line.endswith("\\") else ""
        content, remark = [*re.split("['\"‘’]", line, maxsplit=1), ""][:2]
        words = [] if begun else content.split() if content.lstrip().startswith(".") else _WORD.findall(content)
        if not words:
            continue
        option = option_name(words[0]) if words[0].startswith(".") else ""
        if option == "DATA":
            data = words[1].upper() != "OFF" if words[1:] else not data
        if option == "INCLUDE" and data:
            child = re.split(r"[\\/]", line.strip()[len(words[0]) :].strip().strip("'\""))[-1]
            if child.lower() in open_files or len(open_files) > DEEPEST:
                raise SurveyError(fault("starnet_includes_itself", file=child))
            yield from _records(book, child, _neighbour(book, child), open_files | {child.lower()})
        else:
            heights = words.pop().split("/") if len(words) > 2 and "/" in words[-1] and not option else []
            yield Record(name, count, words[0].upper(), words[1:], remark.strip(" \t'\""), heights)


def _dimension(records: list[Record]) -> str:
    """Where neither the file nor a project says it, its records show it."""
    sights = [record for record in records if record.code in ("M", "DM", "T", "SS", "BM", "V", "DV")]
    if any(item.heights or item.code in ("V", "DV") or "-" in "".join(item.words[3:4]) for item in sights):
        return "3D"
    if any(len(item.words) == 3 for item in sights):
        return "2D"
    points = [record.words[1:] for record in records if record.code in ("C", "CH", "P", "PH")]
    return "3D" if any(len(words) in (3, 6) and words[2] not in "!*&" for words in points) else "2D"


def _text(path: Path, book: FieldBook) -> str:
    return decode(read_bytes(path, LARGEST_SURVEY), path.name, [], book.settings.encoding).replace("\x1a", "")


def _beside(book: FieldBook) -> list[Path]:
    try:
        return sorted(book.path.parent.iterdir()) if book.path.is_file() else []
    except OSError:
        return []


def _neighbour(book: FieldBook, name: str) -> str:
    """Only files in the same folder are read, so that a job from elsewhere cannot reach into others."""
    path = next((path for path in _beside(book) if path.name.lower() == name.lower()), None)
    if path is None:
        raise SurveyError(fault("starnet_file_missing", file=book.name, name=name))
    return _text(path, book)


def _project_beside(book: FieldBook) -> Project:
    """The options of the one project in the folder that lists this data file."""
    texts = {path.name: _text(path, book) for path in _beside(book) if path.suffix.lower() == ".snproj"}
    listing = [
        name for name, text in texts.items() if re.search(rf'["\\/]{re.escape(book.name)}"', text, re.IGNORECASE)
    ]
    if len(listing) != 1:
        return Project()
    book.findings.append(note("starnet_project", file=book.name, project=listing[0]))
    return read_project(texts[listing[0]], book)
