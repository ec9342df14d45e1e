"""Rules of the source tree that no run of the product would show."""

import ast
import configparser
import re
from functools import cache

import pytest
import translations
from package import ROOT

from support.qgis_tools import processing  # noqa: F401

SOURCES = sorted([ROOT / "__init__.py", *(ROOT / "algorithms").rglob("*.py"), *(ROOT / "plugin").rglob("*.py")])


@cache
def nodes(path):
    return list(ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))))


def imports(path):
    """Dotted names; the project's own from its root."""
    for node in nodes(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


WITH_QGIS = ("qgis", "plugin.layers", "plugin.processing", "plugin.maps", "plugin.panel")
# A folder imports only from earlier lines. "algorithms" and "plugin" stand for the modules that lie directly in them.
ORDER = [
    "algorithms",
    "algorithms.sparse",
    "algorithms.network",
    "algorithms.adjustment",
    "algorithms.quality",
    "algorithms.survey",
    "algorithms.conditions algorithms.epochs algorithms.acceptance",
    "algorithms.adaptation",
    "algorithms.cadastre",
    "algorithms.fabric",
    "plugin",
    "plugin.messages",
    "plugin.tables",
    "plugin.exchange plugin.rules",
    "plugin.results",
    "plugin.report",
    "plugin.layers",
    "plugin.maps",
    "plugin.processing",
    "plugin.panel plugin.api plugin.provider plugin.example",
    "plugin.main",
]
RANK = {part: rank for rank, line in enumerate(ORDER) for part in line.split()}
FORBIDDEN = {
    "algorithms/": ("qgis", "pathlib", "csv", "os."),
    **{f"plugin/{folder}/": ("qgis",) for folder in ("messages", "tables", "exchange", "rules", "results", "report")},
    "plugin/layers/": ("plugin.report",),
    "plugin/layers/styles/": ("plugin.layers.inputs", "plugin.layers.outputs"),
    "plugin/layers/outputs/": ("plugin.layers.inputs",),
    "plugin/layers/inputs/": ("plugin.layers.outputs", "plugin.layers.styles"),
    "plugin/exchange/fieldbook/": ("plugin.exchange.instruments", "plugin.exchange.programs"),
    "algorithms/fabric/geometry/": ("algorithms.fabric.estimation", "algorithms.fabric.decisions"),
    "algorithms/fabric/estimation/": ("algorithms.fabric.decisions",),
    "": ("PyQt", "cadastral_adjustment", "osgeo"),
}


def part_of(name):
    return max((part for part in RANK if f"{name}.".startswith(f"{part}.")), key=len, default=None)


def test_imports_run_one_way():
    backwards = []
    for path in SOURCES[1:]:
        own = part_of(".".join(path.relative_to(ROOT).with_suffix("").parts))
        others = {part_of(name) for name in imports(path)} - {own, None}
        backwards += [(own, path.name, other) for other in others if RANK[other] >= RANK[own]]
    assert not backwards


def test_every_folder_has_its_place_in_the_order_and_in_the_docs():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    folders = {parts[:2] for path in SOURCES if len(parts := path.relative_to(ROOT).parts) > 2}
    assert not [folder for folder in folders if ".".join(folder) not in RANK or f"`{folder[1]}/`" not in page]


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_a_folder_does_without(folder):
    own = [path for path in SOURCES if path.relative_to(ROOT).as_posix().startswith(folder)]
    assert own and not [
        (path.name, name) for path in own for name in imports(path) if name.startswith(FORBIDDEN[folder])
    ]


def test_a_processing_algorithm_lies_in_the_folder_of_its_group():
    from cadastral_adjustment.plugin.provider import ALGORITHMS

    found = {tuple(kind.__module__.split(".")[-2:]): kind.section for kind in ALGORITHMS}
    files = (path for path in (ROOT / "plugin" / "processing").rglob("[!_]*.py") if path.parent.name != "shared")
    assert found == {(path.parent.name, path.stem): path.parent.name for path in files}


def test_no_processing_algorithm_imports_another():
    own = [path for path in SOURCES if path.is_relative_to(ROOT / "plugin" / "processing")]
    names = {name for path in own for name in imports(path) if name.startswith("plugin.processing.")}
    assert names and all(name.startswith("plugin.processing.shared") for name in names)


def test_nothing_prints_or_asserts():
    """A print corrupts `qgis_process --json`, and the plugin repository's scan objects to assert."""
    found = [
        (path.name, node.lineno)
        for path in SOURCES
        for node in nodes(path)
        if isinstance(node, ast.Assert) or getattr(node, "id", "") == "print"
    ]
    assert not found


def unscoped_enums(tree):
    from qgis import core
    from qgis.PyQt import QtCore, QtGui

    for node in tree:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            owner = next(filter(None, (getattr(module, node.value.id, None) for module in (core, QtCore, QtGui))), None)
            value = getattr(owner, node.attr, None)
            is_enum = type(value) is not int and isinstance(value, int) or type(type(value)).__module__ == "enum"
            if is_enum or node.attr in ("exec_", "print_") or node.value.id == "QVariant":
                yield f"{node.value.id}.{node.attr}"


def test_enums_are_spelt_as_qt_6_needs():
    assert list(
        unscoped_enums(ast.walk(ast.parse("Qt.AlignLeft; QgsFeatureSink.FastInsert; QgsFeatureSink.Flag.FastInsert")))
    ) == ["Qt.AlignLeft", "QgsFeatureSink.FastInsert"]
    assert not [(path.name, name) for path in SOURCES for name in unscoped_enums(nodes(path))]


def placeholders(text):
    return sorted(re.findall(r"\{[^}]*\}", text))


@pytest.mark.parametrize("file", translations.FILES, ids=lambda file: file.name)
def test_every_text_is_translated_with_its_placeholders(file):
    known = translations.read(file)
    assert not [
        text
        for text in translations.source_texts()
        if not known.get(text) or placeholders(known[text]) != placeholders(text)
    ]


def test_the_package_metadata_agree():
    metadata, project = configparser.ConfigParser(), (ROOT / "pyproject.toml").read_text()
    metadata.read(ROOT / "metadata.txt")
    assert f'version = "{dict(metadata["general"])["version"]}"' in project
    folders = {".".join(path.parent.relative_to(ROOT).parts) for path in SOURCES[1:]}
    in_wheel = {folder for folder in folders if not folder.startswith(WITH_QGIS)}
    assert set(re.findall(r'^    "cadastral_adjustment\.(.+)",$', project, re.MULTILINE)) == in_wheel


def test_links_in_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 10 and not [link for page, link in links if not (page.parent / link).exists()]
