"""XML as a small tree with line numbers. Entity declarations are refused."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat  # nosec B407: entities are refused below, and no external DTD is loaded

from ...algorithms.errors import SurveyError
from ...algorithms.progress import Progress
from ..tables.cells import NumberStyle, Unreadable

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

    def error(self, text: str) -> SurveyError:
        return SurveyError(f"{self.file}, line {self.line}, <{self.tag}>: {text}.")

    def need(self, name: str) -> str:
        if not self.get(name):
            raise self.error(f"the attribute {name} is missing. Add it")
        return self.get(name)

    def numbers(self, text: str) -> list[float]:
        try:
            return [NumberStyle().number(word) for word in text.split()]
        except Unreadable as problem:
            raise self.error(str(problem)) from problem

    def number(self, name: str, default: float = float("nan")) -> float:
        values = self.numbers(self.get(name))
        if len(values) > 1:
            raise self.error(f"{name} holds more than one number. Correct it")
        return values[0] if values else default

    def descendants(self, *tags: str) -> Iterator[Element]:
        for child in self.children:
            if child.tag in tags:
                yield child
            yield from child.descendants(*tags)


def declared_encoding(data: bytes) -> str:
    found = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", data)
    return found[1].decode() if found and not found[1].lower().startswith(b"utf") else ""


def parse_xml(text: str, name: str, progress: Progress) -> Element:
    parser, stack = expat.ParserCreate("utf-8"), [Element("", {}, name)]
    skipped = text[: len(text) - len(text.lstrip())].count("\n")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST:
            raise SurveyError(f"{name} nests its elements more than {DEEPEST} deep, so it is not a survey file.")
        stack.append(Element(tag.rpartition(":")[2], attributes, name, parser.CurrentLineNumber + skipped))
        stack[-2].children.append(stack[-1])

    def refuse_entity(*_: object) -> None:
        raise SurveyError(f"{name} declares an XML entity, which is refused for safety. Write its text out in place.")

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
        raise SurveyError(
            f"{name}, line {error.lineno + skipped}: the XML is damaged ({reason}). Repair it."
        ) from error
    return stack[0].children[0]
