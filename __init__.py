"""Cadastral Adjustment: a QGIS plugin, and without QGIS a Python package."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .algorithms.findings import word_with

word_with(lambda finding: import_module(".plugin.messages.wording", __name__).english(finding))

__all__ = ["SurveyError", "adjust", "fit_helmert", "read_network"]


def classFactory(iface: Any) -> Any:
    from .plugin.main import CadastralAdjustmentPlugin

    return CadastralAdjustmentPlugin(iface)


def __getattr__(name: str) -> Any:
    # On first use, so that QGIS can load the plugin and explain itself when scipy is missing.
    if name in __all__:
        return getattr(import_module(".plugin.api", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
