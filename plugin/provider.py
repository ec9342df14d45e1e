"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .metadata import ICON, NAME, version
from .processing.accuracy_map import AccuracyMap
from .processing.adjust_conditions import AdjustConditions
from .processing.adjust_network import AdjustNetwork
from .processing.adjust_parcels import AdjustParcels
from .processing.apply_transformation import ApplyTransformation
from .processing.check_control import CheckControl
from .processing.check_tolerances import CheckTolerances
from .processing.create_tables import CreateTables
from .processing.error_ellipses import ErrorEllipses
from .processing.export_gama import ExportGama
from .processing.fit_helmert import FitHelmert
from .processing.import_survey import ImportSurvey
from .processing.measurement_lines import MeasurementLines
from .processing.plan_network import PlanNetwork
from .processing.shared.shipped_models import TITLES, ShippedModel

ALGORITHMS = (
    ImportSurvey,
    CreateTables,
    ExportGama,
    AdjustNetwork,
    PlanNetwork,
    AdjustConditions,
    CheckControl,
    FitHelmert,
    ApplyTransformation,
    MeasurementLines,
    AdjustParcels,
    CheckTolerances,
    ErrorEllipses,
    AccuracyMap,
)


class CadastralProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "cadastral"

    def name(self) -> str:
        return NAME

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for identifier in TITLES:
            self.addAlgorithm(ShippedModel(identifier))
