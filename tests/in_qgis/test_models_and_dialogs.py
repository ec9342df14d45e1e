import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
)

from cadastral_adjustment.plugin.example import write_project
from cadastral_adjustment.plugin.processing.shared.shipped_models import FOLDER, TITLES
from cadastral_adjustment.plugin.provider import ALGORITHMS
from support.files import VILLAGE
from support.qgis_tools import REDUCED, algorithm, complete, memory_layer, processing, rows, run


@pytest.mark.parametrize("name", TITLES)
def test_shipped_models_are_valid_and_offer_the_instrument(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / f"{name}.model3")) and model.validate() == (True, [])
    assert model.parameterDefinition("SD_DIRECTION") and model.parameterDefinition("SD_PPM")


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_a_step_with_only_its_required_inputs_is_valid(kind):
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm(f"cadastral:{kind.identifier}")
    for item in step.algorithm().parameterDefinitions():
        if item.type() in ("source", "vector", "file") and not item.flags() & type(item).Flag.FlagOptional:
            model.addModelParameter(item.clone(), QgsProcessingModelParameter(item.name()))
            step.addParameterSources(
                item.name(), [QgsProcessingModelChildParameterSource.fromModelParameter(item.name())]
            )
    model.addChildAlgorithm(step)
    assert model.validate() == (True, [])


def test_a_number_with_a_default_still_refuses_text():
    with pytest.raises(QgsProcessingException, match="SD_DISTANCE"):
        run("adjustnetwork", **REDUCED, SD_DISTANCE="2,5")


@pytest.mark.parametrize(("sd", "trusted"), [(2.0, True), (0.02, False)])
def test_only_trusted_coordinates_are_handed_over(sd, trusted, project, tmp_path):
    inputs = {"INPUT": VILLAGE / "field.gsi", "CONTROL_POINTS": VILLAGE / "control.csv", "CRS": "EPSG:2056"}
    instrument = {"REDUCE": True} | ({} if trusted else {"SD_DISTANCE": sd, "SD_PPM": 0, "SD_CENTRING": 0})
    outputs = {"deliver:trusted_coordinates": tmp_path / "out.csv", "map:map": None}
    feedback = QgsProcessingFeedback()
    processing.run(
        "cadastral:fieldfiletomap", complete("fieldfiletomap", inputs | instrument | outputs), feedback=feedback
    )
    assert (tmp_path / "out.csv").exists() == trusted != ("no coordinates were written" in feedback.textLog())


def proposed(name, project):
    made = algorithm(name).create()
    made.createCustomParametersWidget(None)
    values = {item.name(): item.guiDefaultValueOverride() for item in made.parameterDefinitions()}
    return {name: project.mapLayer(value).name() for name, value in values.items() if isinstance(value, str)}


def test_runs_stand_in_groups_and_dialogs_propose_the_right_layers(project, tmp_path):
    project.read(str(write_project(tmp_path)))
    for _ in range(2):
        processing.runAndLoadResults("cadastral:adjustnetwork", complete("adjustnetwork", REDUCED))
    names = [layer.name() for layer in project.mapLayers().values()]
    assert [group.name() for group in project.layerTreeRoot().findGroups()] == ["Adjust network 2", "Adjust network"]
    assert len(set(names)) == len(names)
    inputs = {"POINTS": "points", "OBSERVATIONS": "observations"}
    assert proposed("adjustnetwork", project) == inputs
    assert proposed("adjustparcels", project) == inputs | {"PARCELS": "parcels"}
    assert proposed("fithelmert", project) == {"SOURCE": "Adjusted points 2", "TARGET": "control"}
    assert proposed("accuracymap", project) == {
        "POINTS": "Adjusted points 2",
        "OBSERVATIONS": "Adjusted observations 2",
        "ELLIPSES": "Error ellipses 2",
        "FINDINGS": "Findings 2",
    }


def test_a_map_tip_shows_what_a_field_holds_as_text():
    points = memory_layer("Point", ["id:string", "sd_east:double", "sd_north:double"], [("POINT(0 0)", "<b>&", 3, 4)])
    layer = run("errorellipses", INPUT=points)["OUTPUT_ELLIPSES"]
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(next(layer.getFeatures()))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert tip.startswith("<b>&lt;b>&amp;</b>") and f"a (mm): {rows(layer)[0]['conf_a']:.1f}" in tip
