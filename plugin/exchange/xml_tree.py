"""XML as a small tree with line numbers. Entity declarations are refused."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat  # nosec B407: entities are refused below, and no external DTD is loaded

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, fault, phrase
from ...algorithms.progress import Progress
from .values import NotRead, number

DEEPEST = 100
BYTES_AT_ONCE = 2_000_000


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    file: str
    line: int = 0
    children: list[Element] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, "").strip() or default

    def child(self, *tags: str) -> Element | None:
        return next((child for child in self.children if child.tag in tags), None)

    def value(self, *path: str) -> str:
        """The text of the element at the end of this path of tags; empty if there is none."""
        found = self.child(path[0])
        return "" if found is None else found.value(*path[1:]) if path[1:] else found.text.strip()

    def error(self, cause: Finding) -> SurveyError:
        return SurveyError(fault("xml_element", file=self.file, line=self.line, tag=self.tag, cause=cause))

    def need(self, name: str) -> str:
        if not self.get(name):
            raise self.error(phrase("xml_attribute_missing", name=name))
        return self.get(name)

    def numbers(self, text: str) -> list[float]:
        try:
            return [number(word) for word in text.split()]
        except NotRead as problem:
            raise self.error(problem.cause) from problem

    def number(self, name: str, default: float = float("nan")) -> float:
        values = self.numbers(self.get(name))
        if len(values) > 1:
            raise self.error(phrase("record_number", text=self.get(name)[:40]))
        return values[0] if values else default

    def descendants(self, *tags: str) -> Iterator[Element]:
        for child in self.children:
            if child.tag in tags:
                yield child
            yield from child.descendants(*tags)


def declared_encoding(data: bytes) -> str:
    found = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", data)
    if not found or found[1].lower().startswith(b"utf"):
        return ""
    name = found[1].decode()
    try:
        return codecs.lookup(name).name
    except LookupError:  # Gama spells cp1250 as cp-1250
        return name.replace("-", "")


def parse_xml(text: str, name: str, progress: Progress) -> Element:
    parser, stack = expat.ParserCreate("utf-8"), [Element("", {}, name)]
    skipped = text[: len(text) - len(text.lstrip())].count("\n")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST:
            raise SurveyError(fault("xml_too_deep", file=name, depth=DEEPEST))
        stack.append(Element(tag.rpartition(":")[2], attributes, name, parser.CurrentLineNumber + skipped))
        stack[-2].children.append(stack[-1])

    def refuse_entity(*_: object) -> None:
        raise SurveyError(fault("xml_entity", file=name))

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: stack.pop()
    parser.CharacterDataHandler = lambda piece: stack[-1].pieces.append(piece)
    parser.EntityDeclHandler = refuse_entity
    try:
        data = text.lstrip().encode("utf-8", "replace")
        for begin in range(0, len(data), BYTES_AT_ONCE):
            progress(begin / len(data))
            parser.Parse(data[begin : begin + BYTES_AT_ONCE], False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise SurveyError(fault("xml_damaged", file=name, line=error.lineno + skipped, cause=reason)) from error
    return stack[0].children[0]
