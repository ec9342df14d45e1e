"""The ready-made models, under fixed ids in this provider."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from ....algorithms.errors import SurveyError
from ...language import later, tr
from ...messages.wording import error_message
from ...metadata import ROOT
from .base import propose_layers
from .run import Run

FOLDER = ROOT / "plugin" / "models"
TITLES = {
    "fieldfiletomap": later("Field file to accuracy map"),
    "freefitparcels": later("Free adjustment, fitted onto the control"),
    "densification": later("Densification in two steps"),
}
NOT_HANDED_OVER = later("Some points are not trusted, so no coordinates were written to hand over. See the report.")


class ShippedModel(QgsProcessingModelAlgorithm):
    def __init__(self, identifier: str):
        super().__init__()
        self.identifier = identifier
        self.fromFile(str(FOLDER / f"{identifier}.model3"))
        for item in self.parameterDefinitions():
            item.setDescription(tr(item.description()))
        if "warn" in self.childAlgorithms():
            message = QgsProcessingModelChildParameterSource.fromStaticValue(tr(NOT_HANDED_OVER))
            self.childAlgorithm("warn").addParameterSources("MESSAGE", [message])

    def name(self) -> str:
        return self.identifier

    def displayName(self) -> str:
        return tr(TITLES[self.identifier])

    def group(self) -> str:
        return tr("7 Ready-made models")

    def groupId(self) -> str:
        return "models"

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self.identifier)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        propose_layers(self)

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """No step sees the inputs and outputs of the others, so the model guards them."""
        run, self._failure = Run(self, parameters), ""
        try:
            run.find_inputs(context, ())
        except SurveyError as error:
            self._failure = error_message(error)
        self._arranged = run.parameters
        return True

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict:
        if not hasattr(self, "_arranged"):
            self.prepareAlgorithm(parameters, context, feedback)
        if self._failure:
            raise QgsProcessingException(self._failure)
        return super().processAlgorithm(self._arranged, context, feedback)
