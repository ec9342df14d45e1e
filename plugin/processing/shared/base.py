"""What all algorithms share: their life cycle, and errors as messages."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from ....algorithms.errors import Cancelled, SurveyError
from ....algorithms.findings import Finding
from ....algorithms.threads import one_thread
from ...language import later, tr
from ...layers.inputs.proposals import proposals
from ...layers.inputs.reading import text_path
from ...messages.wording import error_message
from ...metadata import ICON
from ...report.page import FULL
from .parameters import Parameter, findings, full_report
from .run import Run

GROUPS = {  # in the order of the work; the toolbox sorts them by their labels
    "data": later("1 Read and hand over survey data"),
    "adjustment": later("2 Plan and adjust a network"),
    "adaptation": later("3 Fit onto other coordinates"),
    "cadastre": later("4 Compute parcels, improve a map"),
    "checks": later("5 Check control, movement and tolerances"),
    "maps": later("6 Show and print accuracy"),
}
_OUTPUTS = {float: QgsProcessingOutputNumber, bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}


class Listener(QgsProcessingFeedback):
    """Feedback that also gets the findings behind an error, where Processing has only its text."""

    def __init__(self) -> None:
        super().__init__()
        self.refusal: list[Finding] = []


def propose_layers(algorithm: QgsProcessingAlgorithm) -> None:
    """For a dialog, which would otherwise take the active layer for any input."""
    for name, layer in proposals(algorithm, QgsProject.instance()).items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(layer)


def _is_acceptable(item: Parameter, value: Any, context: QgsProcessingContext) -> bool:
    if item.type() == "number" and isinstance(value, str) and value:
        try:  # QGIS takes any text for an optional number, and then uses the default
            float(value)
        except ValueError:
            return False
    return bool(item.type() == "source" and text_path(value)) or item.checkValueIsAcceptable(value, context)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives its names, `parameters`, `figures` and `execute`."""

    identifier = title = summary = section = ""
    judges = True  # it ends with `Run.conclude`, which gives OUTPUT_FINDINGS and TRUSTED
    shape_inputs: tuple[str, ...] = ()  # sources that are read for their geometry, through QGIS even if they are text

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def figures(self) -> list[tuple[str, str, type]]:
        """Name, label and type of the outputs that are not files or layers."""
        return []

    def all_figures(self) -> list[tuple[str, str, type]]:
        return [*self.figures(), *[("TRUSTED", tr("Every determined point is trusted"), bool)] * self.judges]

    def execute(self, run: Run) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.identifier

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        return tr(GROUPS[self.section])

    def groupId(self) -> str:
        return self.section

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def shortDescription(self) -> str:
        return tr(self.summary).partition(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        usual = [
            item
            for item in self.parameterDefinitions()
            if not item.flags() & (Parameter.Flag.FlagAdvanced | Parameter.Flag.FlagHidden) and not item.isDestination()
        ]
        return "\n".join(
            [
                escape(tr(self.summary), False),
                *(f"<b>{escape(item.description())}</b>: {escape(item.help(), False)}" for item in usual),
            ]
        )

    def tags(self) -> list[str]:
        return ["survey", "cadastre", "geodesy", "least squares", self.section]

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in [*self.parameters(), *[findings(), full_report()] * self.judges]:
            if parameter.defaultValue() is not None:  # else the model designer calls it mandatory
                parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
            if parameter.name() == "OUTPUT_REPORT":  # the Results Viewer lists reports by this label alone
                parameter.setDescription(f"{parameter.description()}: {self.displayName()}")
            self.addParameter(parameter)
        for name, label, kind in self.all_figures():
            self.addOutput(_OUTPUTS[kind](name, label))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks this just before it builds the usual dialog."""
        propose_layers(self)

    def checkParameterValues(self, parameters: dict, context: QgsProcessingContext) -> tuple[bool, str]:
        """As QGIS does, but a text file need not be one that QGIS can open."""
        for item in self.parameterDefinitions():
            value = parameters.get(item.name())
            if not _is_acceptable(item, value, context):
                text = tr("The value of '{}' ({}) is missing or cannot be used: {}")
                text = text.format(item.description(), item.name(), value)
                if item.type() == "number":
                    limits = f"{item.minimum():g}", f"{item.maximum():g}"
                    text += ". " + tr("Give a number from {} to {}.").format(*limits)
                return False, text
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """In the main thread, where the project may be touched. An error waits, because here QGIS would only log it."""
        self._run, self._failure = Run(self, parameters), None
        try:
            self._run.find_inputs(context, self.shape_inputs)
            self.look_at_project(self._run, context)
        except SurveyError as error:
            self._failure = error
        return True

    def look_at_project(self, run: Run, context: QgsProcessingContext) -> None:
        """For what an algorithm needs of the project beside its inputs' features."""

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict:
        if not hasattr(self, "_run"):
            self.prepareAlgorithm(parameters, context, feedback)
        try:
            if self._failure:
                raise self._failure
            self._run.begin(context, feedback)
            FULL.set(self._run.flag("FULL_REPORT"))
            with one_thread():
                self.execute(self._run)
        except Cancelled:
            self._run.finishes.clear()
            return {}
        except SurveyError as error:
            message = error_message(error)
            if isinstance(feedback, Listener):
                feedback.refusal = list(error.findings)
        except MemoryError:
            message = tr("There is not enough memory for this job. Close other programs, or work in parts.")
        else:
            return self._run.results
        finally:
            FULL.set(False)
            self._run.sources.clear()
        raise QgsProcessingException(message)  # outside the handler, so that the user sees no traceback

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict:
        for finish in self._run.finishes:
            finish.store(context)
        return {}
