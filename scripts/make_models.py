"""Write the .model3 files. Run it with the oldest supported QGIS, whose files all later ones read."""

from __future__ import annotations

from typing import Any

import package

package.start_qgis()

from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Link  # noqa: E402
from qgis.PyQt.QtCore import QPointF  # noqa: E402

from cadastral_adjustment.plugin.processing.shared.shipped_models import FOLDER, NOT_HANDED_OVER, TITLES  # noqa: E402

INSTRUMENT = [f"SD_{name}" for name in ("DIRECTION", "ZENITH", "DISTANCE", "PPM", "CENTRING", "HEIGHTS", "TAPE")]


class Model:
    def __init__(self, identifier: str, summary: str, **handed_on: tuple[str, ...]):
        """`handed_on` names the outputs of a step that a later one reads, which the user must not skip."""
        self.handed_on, self.top = handed_on, 60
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
        advanced = name in INSTRUMENT
        if not advanced:
            definition.setFlags(definition.flags() & ~flag.FlagAdvanced)
        if needed:
            definition.setFlags(definition.flags() & ~flag.FlagOptional)
        component = QgsProcessingModelParameter(name)
        component.setPosition(QPointF(130, 40 + 42 * len(self.order)))
        self.model.addModelParameter(definition, component)
        self.order.append(name)
        self.help[name] = definition.help()
        return Link.fromModelParameter(name)

    def instrument(self) -> dict[str, Link]:
        return {name: self.ask("adjustnetwork", name) for name in INSTRUMENT}

    def branch(self, name: str, step: str) -> None:
        """Its branches are `trusted` and `doubted`. An expression knows a step by its description."""
        variable = f"@{self.model.childAlgorithm(step).description().replace(' ', '_')}_TRUSTED"
        conditions = [{"name": "trusted", "expression": variable}, {"name": "doubted", "expression": f"NOT {variable}"}]
        self.step(name, "native:condition", {}, (step, ""), "Trusted?", {"conditions": conditions})

    def step(
        self,
        name: str,
        algorithm: str,
        outputs: dict[str, str],
        after: tuple[str, str] | None = None,
        label: str = "",
        configuration: dict | None = None,
        **inputs: Any,
    ) -> None:
        """`after` names a step to wait for, and its branch."""
        child = QgsProcessingModelChildAlgorithm(algorithm if ":" in algorithm else f"cadastral:{algorithm}")
        child.setChildId(name)
        child.setConfiguration(configuration or {})
        child.setDescription(label or child.algorithm().displayName())
        child.setPosition(QPointF(500, self.top))
        if after:
            dependency = QgsProcessingModelChildDependency()
            dependency.childId, dependency.conditionalBranch = after
            child.setDependencies([dependency])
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
            finals[label].setPosition(QPointF(860, self.top + 42 * count))
        self.top += max(100, 42 * len(outputs) + 20)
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
    "OUTPUT_FINDINGS": "findings",
    "OUTPUT_REPORT": "report",
}


def field_file_to_map() -> Model:
    model = Model(
        "fieldfiletomap",
        "Imports an instrument file, adjusts it on your control points and prints the accuracy map. "
        "Only if every point is trusted does it write the coordinates to hand over.",
        adjust=("OUTPUT_POINTS",),
    )
    survey, control = model.ask("importsurvey", "INPUT"), model.ask("importsurvey", "CONTROL_POINTS")
    model.step("import", "importsurvey", {}, INPUT=survey, CONTROL_POINTS=control, CRS=model.ask("importsurvey", "CRS"))
    tables: dict[str, Any] = {name: ("import", f"OUTPUT_{name}") for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}
    options: dict[str, Any] = {name: model.ask("adjustnetwork", name) for name in ("REDUCE", "BLUNDERS")}
    title = model.ask("accuracymap", "TITLE")
    model.step("adjust", "adjustnetwork", RESULTS, **tables, **options, **model.instrument())
    layers: dict[str, Any] = {name: ("adjust", f"OUTPUT_{name}") for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")}
    model.step("map", "accuracymap", {"OUTPUT": "map"}, **layers, TITLE=title)
    model.branch("check", "adjust")
    # The rest of a filter is an optional output, so nothing is written twice unless the user names a file.
    delivery = {"FAIL_OUTPUT": "trusted_coordinates"}
    rest = {"INPUT": layers["POINTS"], "EXPRESSION": "\"status\" = 'undetermined'"}
    model.step("deliver", "native:extractbyexpression", delivery, ("check", "trusted"), "Hand over", **rest)
    model.step("warn", "native:raisewarning", {}, ("check", "doubted"), "Warn", MESSAGE=NOT_HANDED_OVER)
    return model


def free_fit_parcels() -> Model:
    model = Model(
        "freefitparcels",
        "Adjusts a survey as a free network, fits it onto the control points, and carries the parcels along.",
    )
    inputs = {name: model.ask("adjustparcels", name, needed=True) for name in ("POINTS", "OBSERVATIONS", "PARCELS")}
    target = model.ask("fithelmert", "TARGET", "CONTROL_POINTS", "Control points")
    inputs |= {name: model.ask("adjustparcels", name) for name in ("ANGLE_UNIT", "REDUCE")}
    instrument = model.instrument()
    model.step("adjust", "adjustparcels", {"OUTPUT_REPORT": "adjustment_report"}, **inputs, **instrument, FREE=True)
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
    options = {name: model.ask("adjustnetwork", name) for name in ("CRS", "ANGLE_UNIT", "REDUCE")} | model.instrument()
    outputs = {"OUTPUT_POINTS": "main_points", "OUTPUT_REPORT": "main_report"}
    model.step("main", "adjustnetwork", outputs, label="Adjust the main network", **main, **options)
    model.step(
        "second",
        "adjustnetwork",
        RESULTS,
        label="Adjust the second survey",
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
