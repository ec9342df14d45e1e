import json
from pathlib import Path

import make_reference
import package
import pytest
import translations
from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from cadastral_adjustment.plugin import dependencies
from cadastral_adjustment.plugin.provider import ALGORITHMS
from support.files import VILLAGE
from support.qgis_tools import REDUCED, algorithm, complete, processing, run

FLAG = QgsProcessingParameterDefinition.Flag


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_everything_has_help_and_dialogs_are_short(kind):
    found = algorithm(kind.identifier)
    parameters = found.parameterDefinitions()
    assert len(found.shortHelpString()) > 100 and all(item.help() for item in parameters)
    assert (
        sum(
            not item.isDestination() and not item.flags() & (FLAG.FlagAdvanced | FLAG.FlagHidden) for item in parameters
        )
        <= 9
    )


def interface():
    found = {}
    for item in QgsApplication.processingRegistry().providerById("cadastral").algorithms():
        options = [
            f"{own.name()}={index}:{text}"
            for own in item.parameterDefinitions()
            if own.type() == "enum"
            for index, text in enumerate(own.options())
        ]
        found[item.name()] = (
            sorted({own.name() for own in (*item.parameterDefinitions(), *item.outputDefinitions())} - {"VERBOSE_LOG"})
            + options
        )
    return found


def test_the_released_interface_is_kept():
    """Models and scripts rely on these names and on the order of choices. Add to the file; never take from it."""
    present = interface()
    for name, entries in json.loads(
        (Path(__file__).parent / "released_interface.json").read_text(encoding="utf-8")
    ).items():
        assert set(entries) <= set(present[name]), name


def test_the_reference_is_current():
    assert make_reference.TARGET.read_text(encoding="utf-8") == make_reference.reference()


@pytest.mark.parametrize(
    ("language", "title", "heading"),
    [("de", "Netz ausgleichen", "Zusammenfassung"), ("fr", "Compenser le réseau", "Résumé")],
)
def test_translations_go_through_qt(language, title, heading):
    translator = QTranslator()
    assert translator.load(str(package.ROOT / "i18n" / f"{language}.qm"))
    known = translations.read(package.ROOT / "i18n" / f"{language}.ts")
    assert all(
        translator.translate(translations.CONTEXT, text.encode()) == translation for text, translation in known.items()
    )
    QCoreApplication.installTranslator(translator)
    try:
        assert algorithm("adjustnetwork").displayName() == title
        assert f"<h2>{heading}</h2>" in Path(run("adjustnetwork", **REDUCED)["OUTPUT_REPORT"]).read_text(
            encoding="utf-8"
        )
    finally:
        QCoreApplication.removeTranslator(translator)


def test_missing_packages_give_one_message(monkeypatch):
    assert not dependencies.missing_message()
    monkeypatch.setattr(dependencies, "PACKAGES", ("numpy", "absent_one", "absent_two"))
    assert "pip install absent_one absent_two" in dependencies.missing_message()
    plugin = package.register().classFactory(None)
    plugin.initProcessing()
    assert plugin.provider is None


def test_styles_hold_inside_a_model(project):
    inputs = {
        "INPUT": VILLAGE / "field.gsi",
        "CONTROL_POINTS": VILLAGE / "control.csv",
        "CRS": "EPSG:2056",
        "REDUCE": True,
        "deliver:trusted_coordinates": None,
    }
    processing.runAndLoadResults("cadastral:fieldfiletomap", complete("fieldfiletomap", inputs))
    (group,) = project.layerTreeRoot().children()
    loaded = [node.layer() for node in group.findLayers()]
    assert group.name() == "Field file to accuracy map" and len(project.mapLayers()) == len(loaded)
    assert [layer.renderer().type() for layer in loaded] == ["RuleRenderer"] * 2 + ["singleSymbol", "RuleRenderer"]
    assert all(layer.featureCount() for layer in project.layoutManager().layouts()[0].itemById("map").layers())
