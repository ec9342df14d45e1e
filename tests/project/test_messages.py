"""Every finding has its sentence, and every sentence its finding."""

import ast
import pickle
from collections import Counter
from string import Formatter

import numpy as np
import pytest
from package import ROOT

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import fault, note
from cadastral_adjustment.plugin.messages import wording

MESSAGES = ROOT / "plugin" / "messages"
SOURCES = [path for folder in ("algorithms", "plugin") for path in (ROOT / folder).rglob("*.py")]
NODES = {path: list(ast.walk(ast.parse(path.read_text(encoding="utf-8")))) for path in SOURCES}


def made_findings():
    for path, nodes in NODES.items():
        for node in nodes:
            maker = isinstance(node, ast.Call) and getattr(node.func, "id", "") in (
                "note",
                "warning",
                "fault",
                "phrase",
            )
            if maker and node.args and isinstance(node.args[0], ast.Constant):
                yield path.name, node.args[0].value, {keyword.arg for keyword in node.keywords}


def test_a_finding_has_a_sentence_and_gives_the_figures_that_it_names():
    lacking = []
    for file, kind, given in made_findings():
        named = {name for _, name, _, _ in Formatter().parse(wording.sentences().get(kind, "")) if name}
        if kind not in wording.sentences() or None not in given and not named <= given:
            lacking.append((file, kind, named - given))
    assert not lacking


def test_no_sentence_is_unused_or_given_twice():
    texts = {
        getattr(node, "value", None)
        for path, nodes in NODES.items()
        if MESSAGES not in path.parents
        for node in nodes
        if isinstance(node, ast.Constant)
    }
    assert not set(wording.sentences()) - texts
    tables = (node.value for path in MESSAGES.rglob("*.py") for node in NODES[path] if isinstance(node, ast.Assign))
    kinds = Counter(
        getattr(key, "value", None) for table in tables if isinstance(table, ast.Dict) for key in table.keys
    )
    assert not [kind for kind in wording.sentences() if kinds[kind] > 1]


@pytest.mark.parametrize(
    ("text", "figure", "expected"),
    [
        ("{x:mm}", 0.00123, "1.2 mm"),
        ("{x:mm}", -0.3004, "-300 mm"),
        ("{x:mm}", 228.04, "228.0 m"),
        ("{x:ppm}", 8.74e-5, "87 ppm"),
        ("{x:count}", range(1200), "1,200"),
        ("{x}", np.arange(22), ", ".join(map(str, range(20))) + ", and 2 more"),
        ("<{x}>", note("input_missing", name="{A}"), "<The input {A} is missing. Choose a layer or a file.>"),
    ],
)
def test_figures_are_formatted(monkeypatch, text, figure, expected):
    monkeypatch.setitem(wording.sentences(), "trial", text)
    assert str(note("trial", x=figure)) == expected


def test_an_error_is_english_and_crosses_processes():
    error = pickle.loads(pickle.dumps(SurveyError(fault("input_missing", name="POINTS"))))
    assert str(error).startswith("The input POINTS is missing") and error.findings[0].kind == "input_missing"
