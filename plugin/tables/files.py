"""Files as text: size limit, encodings and line ends."""

from __future__ import annotations

import codecs
from pathlib import Path

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, fault, warning

LARGEST_TABLE = 1_000_000_000  # bytes
LARGEST_SURVEY = 300_000_000
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]


def read_bytes(path: str | Path, limit: int) -> bytes:
    path = Path(path)
    try:
        if not path.is_file():
            raise SurveyError(fault("path_is_no_file", path=str(path)))
        if path.stat().st_size > limit:
            raise SurveyError(fault("file_too_large", name=path.name, limit=limit // 10**6))
        return path.read_bytes()
    except OSError as error:
        raise SurveyError(fault("file_not_read", path=str(path), cause=str(error.strerror))) from error


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    start = data[:400]
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return name
    return None


def decode(data: bytes, name: str, findings: list[Finding], encoding: str = "") -> str:
    """Text with plain line feeds. `encoding` serves where the file is neither marked nor UTF-8."""
    marked = marked_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            raise SurveyError(fault("text_damaged", name=name, byte=error.start, encoding=marked)) from error
        text = _code_page(data, name, findings, encoding)
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    if "\x00" in text:
        raise SurveyError(fault("file_is_no_text", name=name))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _code_page(data: bytes, name: str, findings: list[Finding], encoding: str) -> str:
    if encoding:
        try:
            return data.decode(encoding)
        except (LookupError, ValueError) as error:
            raise SurveyError(fault("encoding_wrong", name=name, encoding=encoding, cause=str(error))) from error
    findings.append(warning("encoding_assumed", name=name))
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:  # it leaves five bytes undefined; Latin-1 keeps them apart
        return data.decode("latin-1")
