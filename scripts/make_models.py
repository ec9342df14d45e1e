"""Write the .model3 files. Run it with the oldest supported QGIS, whose files all later ones read."""

from __future__ import annotations

from typing import Any

import package

package.start_qgis()

from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Link  # noqa: E402
from qgis.PyQt.QtCore import QPointF  # noqa: E402

from cadastral_adjustment.plugin.processing.shared.shipped_models import FOLDER, TITLES  # noqa: E402


class Model:
    def __init__(self, identifier: str, summary: str, **handed_on: tuple[str, ...]):
        """`handed_on` names the outputs of a step that a later one reads, which the user must not skip."""
        self.handed_on = handed_on
        self.identifier, self.model = (
            identifier,
            QgsProcessingModelAlgorithm(TITLES[identifier], "Cadastral Adjustment"),
        )
        self.help, self.order = {"ALG_DESC": summary}, list[str]()

    def ask(self, algorithm: str, parameter: str, name: str = "", label: str = "", needed: bool = False) -> Link:
        """An input of the model, declared as an algorithm declares it."""
        template = QgsApplication.processingRegistry().algorithmById(f"cadastral:{algorithm}")
        definition, name = template.parameterDefinition(parameter).clone(), name or parameter
        definition.setName(name)
        definition.setDescription(label or definition.description())
        flag = QgsProcessingParameterDefinition.Flag
        definition.setFlags(
            definition.flags() & ~flag.FlagAdvanced & ~(flag.FlagOptional if needed else flag.FlagAdvanced)
        )
        component = QgsProcessingModelParameter(name)
        component.setPosition(QPointF(130, 50 + 55 * len(self.order)))
        self.model.addModelParameter(definition, component)
        self.order.append(name)
        self.help[name] = definition.help()
        return Link.fromModelParameter(name)

    def step(self, name: str, algorithm: str, outputs: dict[str, str], **inputs: Any) -> None:
        child, place = QgsProcessingModelChildAlgorithm(f"cadastral:{algorithm}"), len(self.model.childAlgorithms())
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(440 + 260 * place, 80 + 130 * place))
        for parameter, value in inputs.items():
            link = (
                Link.fromChildOutput(*value)
                if isinstance(value, tuple)
                else value
                if isinstance(value, Link)
                else Link.fromStaticValue(value)
            )
            child.addParameterSources(parameter, [link])
        finals = {}
        for count, (output, label) in enumerate(outputs.items()):
            finals[label] = QgsProcessingModelOutput(label, label)
            finals[label].setChildId(name)
            finals[label].setMandatory(output in self.handed_on.get(name, ()))
            finals[label].setChildOutputName(output)
            finals[label].setPosition(QPointF(440 + 260 * place, 470 + 45 * count))
        child.setModelOutputs(finals)
        self.model.addChildAlgorithm(child)

    def save(self) -> None:
        self.model.setParameterOrder(self.order)
        self.model.setHelpContent(self.help)
        self.model.updateDestinationParameters()
        self.model.toFile(str(FOLDER / f"{self.identifier}.model3"))


RESULTS = {
    "OUTPUT_POINTS": "points",
    "OUTPUT_OBSERVATIONS": "observations",
    "OUTPUT_ELLIPSES": "ellipses",
    "OUTPUT_REPORT": "report",
}


def field_file_to_map() -> Model:
    model = Model(
        "fieldfiletomap",
        "Imports an instrument file, adjusts it on your control points and prints the accuracy map.",
        adjust=("OUTPUT_POINTS",),
    )
    survey, control = model.ask("importsurvey", "INPUT"), model.ask("importsurvey", "CONTROL_POINTS")
    model.step("import", "importsurvey", {}, INPUT=survey, CONTROL_POINTS=control, CRS=model.ask("importsurvey", "CRS"))
    tables = {name: ("import", f"OUTPUT_{name}") for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}
    options = {name: model.ask("adjustnetwork", name) for name in ("REDUCE", "BLUNDERS")}
    model.step("adjust", "adjustnetwork", RESULTS, **tables, **options)
    layers = {name: ("adjust", f"OUTPUT_{name}") for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")}
    model.step("map", "accuracymap", {"OUTPUT": "map"}, **layers, TITLE=model.ask("accuracymap", "TITLE"))
    return model


def free_fit_parcels() -> Model:
    model = Model(
        "freefitparcels",
        "Adjusts a survey as a free network, fits it onto the control points, and carries the parcels along.",
    )
    inputs = {name: model.ask("adjustparcels", name, needed=True) for name in ("POINTS", "OBSERVATIONS", "PARCELS")}
    target = model.ask("fithelmert", "TARGET", "CONTROL_POINTS", "Control points")
    inputs |= {name: model.ask("adjustparcels", name) for name in ("ANGLE_UNIT", "REDUCE")}
    model.step("adjust", "adjustparcels", {"OUTPUT_REPORT": "adjustment_report"}, **inputs, FREE=True)
    outputs = {"OUTPUT_POINTS": "points", "OUTPUT_VECTORS": "vectors", "OUTPUT_REPORT": "fit_report"}
    options = {name: model.ask("fithelmert", name) for name in ("MODEL", "DISTRIBUTION")}
    model.step(
        "fit",
        "fithelmert",
        outputs,
        SOURCE=("adjust", "OUTPUT_POINTS"),
        TARGET=target,
        ANGLE_UNIT=inputs["ANGLE_UNIT"],
        **options,
    )
    model.step(
        "apply",
        "applytransformation",
        {"OUTPUT": "parcels"},
        INPUT=("adjust", "OUTPUT_PARCELS"),
        TRANSFORMATION=("fit", "OUTPUT_TRANSFORMATION"),
    )
    return model


def densification() -> Model:
    model = Model(
        "densification",
        "Adjusts a main network, then a second survey on its points, which are held with their errors allowed for.",
        main=("OUTPUT_POINTS",),
    )
    main = {name: model.ask("adjustnetwork", name, needed=True) for name in ("POINTS", "OBSERVATIONS")}
    second = model.ask("adjustnetwork", "OBSERVATIONS", "SECOND_OBSERVATIONS", "Observations of the second survey")
    options = {name: model.ask("adjustnetwork", name) for name in ("CRS", "ANGLE_UNIT", "REDUCE")}
    model.step(
        "main", "adjustnetwork", {"OUTPUT_POINTS": "main_points", "OUTPUT_REPORT": "main_report"}, **main, **options
    )
    model.step(
        "second",
        "adjustnetwork",
        RESULTS,
        OBSERVATIONS=second,
        CONTROL_POINTS=("main", "OUTPUT_POINTS"),
        CONTROL=1,
        **options,
    )
    return model


if __name__ == "__main__":
    for build in (field_file_to_map, free_fit_parcels, densification):
        build().save()
    package.leave()
