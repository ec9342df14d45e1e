"""Files as text: size limit, encodings and line ends."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, warning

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


def declared_code_page(path: Path, data: bytes) -> str:
    """From a comment at the top, such as "# encoding: cp1250", or from a .cpg file beside the table."""
    if found := re.search(rb"(?im)^(?:#|//).*?(?:coding|charset|code ?page)\s*[:=]\s*([\w-]+)", data[:1000]):
        return found[1].decode()
    beside = [other for other in map(path.with_suffix, (".cpg", ".CPG")) if other.is_file()]
    return read_bytes(beside[0], LARGEST_SURVEY)[:40].decode("ascii", "ignore").strip() if beside else ""


def _codec(encoding: str) -> str:
    """Python's name for a code page as others spell it: 1250, ANSI 1250, cp-1250, 88592."""
    if found := re.fullmatch(r"(?i)(?:cp|ansi|oem|win|windows)?[-_ ]?(?:8859[-_]?(\d+)|(\d+))", encoding.strip()):
        return f"iso8859-{found[1]}" if found[1] else f"cp{found[2]}"
    return encoding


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
            return data.decode(_codec(encoding))
        except (LookupError, ValueError) as error:
            raise SurveyError(fault("encoding_wrong", name=name, encoding=encoding, cause=str(error))) from error
    findings.append(warning("encoding_assumed", name=name))
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:  # it leaves five bytes undefined; Latin-1 keeps them apart
        return data.decode("latin-1")
