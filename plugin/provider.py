"""The Processing provider."""

from __future__ import annotations

import pkgutil
from importlib import import_module

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import processing
from .metadata import ICON, NAME, version
from .processing.shared.base import Algorithm
from .processing.shared.shipped_models import TITLES, ShippedModel


def _algorithms() -> list[type[Algorithm]]:
    """Each module of the folder defines one."""
    names = [found.name for found in pkgutil.iter_modules(processing.__path__) if not found.ispkg]
    modules = [import_module(f"{processing.__name__}.{name}") for name in names]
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
