"""A job's outputs that are no layers, such as its report.

Each has one temporary address, which a browser can reload. The copy beside the project changes only when that is saved,
so that it belongs to the saved layers.
"""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsProject

from ..layers.outputs.keeping import beside


def short(output: str) -> str:
    return output.lower().replace("output_", "")


def _copied(file: Path, target: Path | None) -> str:
    try:
        return str(shutil.copy2(file, target) if target else file)
    except OSError:  # it stays where it is
        return str(file)


def renew(job: str, output: str, file: Path) -> str:
    return _copied(file, Path(QgsProcessingUtils.tempFolder()) / f"{job}_{short(output)}{file.suffix}")


def store(file: Path, project: QgsProject) -> str:
    return _copied(file, beside(project, file.name))
