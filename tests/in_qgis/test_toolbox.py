from pathlib import Path

import make_reference
import package
import pytest
import record_interface
import translations
from qgis.core import QgsProcessingParameterDefinition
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


def test_the_released_interface_is_kept():
    """Models and programs rely on these names, defaults, choices, fields and attributes."""
    present = record_interface.interface()
    lost = {name: set(entries) - present.get(name, set()) for name, entries in record_interface.recorded().items()}
    assert not {name: entries for name, entries in lost.items() if entries}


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
