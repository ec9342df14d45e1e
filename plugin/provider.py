"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .discovery import modules_in
from .metadata import ICON, NAME, version
from .processing.shared.base import GROUPS, Algorithm
from .processing.shared.shipped_models import TITLES, ShippedModel


def _algorithms() -> list[type[Algorithm]]:
    """Each group of the toolbox is a folder, and each of its modules defines one."""
    modules = [module for group in GROUPS for module in modules_in(f"{__package__}.processing.{group}")]
    return [
        kind
        for module in modules
        for kind in vars(module).values()
        if isinstance(kind, type) and issubclass(kind, Algorithm) and kind.__module__ == module.__name__
    ]


ALGORITHMS = _algorithms()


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
