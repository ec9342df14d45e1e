"""The ready-made models, under fixed ids in this provider."""

from __future__ import annotations

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ....algorithms.errors import SurveyError
from ...language import later, tr
from ...metadata import ROOT
from .run import Run

FOLDER = ROOT / "plugin" / "models"
TITLES = {
    "fieldfiletomap": later("Field file to accuracy map"),
    "freefitparcels": later("Free adjustment, fitted onto the control"),
    "densification": later("Densification in two steps"),
}


class ShippedModel(QgsProcessingModelAlgorithm):
    def __init__(self, identifier: str):
        super().__init__()
        self.identifier = identifier
        self.fromFile(str(FOLDER / f"{identifier}.model3"))

    def name(self) -> str:
        return self.identifier

    def displayName(self) -> str:
        return tr(TITLES[self.identifier])

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self.identifier)

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """No step sees the inputs and outputs of the others, so the model guards them."""
        run, self._failure = Run(self, parameters), ""
        try:
            run.find_inputs(context, ())
        except SurveyError as error:
            self._failure = str(error)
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
