"""The example project: a copy of the village's files, with its tables in a GeoPackage that can be edited."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ..algorithms.errors import SurveyError
from ..algorithms.findings import fault
from .layers import styles
from .metadata import ROOT

VILLAGE = ROOT / "examples" / "village"
CRS = "EPSG:2056"
TABLES = ("second_survey", "observations_with_two_blunders", "observations_with_blunder", "observations")


def _editable(path: Path, placed: bool, project: QgsProject) -> QgsVectorLayer:
    """QGIS cannot edit a layer of delimited text."""
    geometry = f"xField=east&yField=north&crs={CRS}" if placed else "geomType=none"
    address = f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&detectTypes=no&{geometry}"
    target, options = path.with_name("village.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", path.stem
    if target.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        QgsVectorLayer(address, path.stem, "delimitedtext"), str(target), project.transformContext(), options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise SurveyError(fault("file_not_written", path=str(target), cause=cause))
    return QgsVectorLayer(f"{target}|layername={path.stem}", path.stem, "ogr")


def write_project(folder: Path) -> Path:
    """Copy the example there, so that editing it does no harm; returns the project file."""
    shutil.copytree(VILLAGE, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    project, crs = QgsProject(), QgsCoordinateReferenceSystem(CRS)
    project.setCrs(crs)
    parcels = QgsVectorLayer(str(folder / "parcels.geojson"), "parcels", "ogr")
    points, control = (_editable(folder / f"{name}.csv", True, project) for name in ("points", "control"))
    styles.parcels(parcels)
    styles.input_points(points)
    styles.input_points(control)
    tables = [_editable(folder / f"{name}.csv", False, project) for name in TABLES]
    for layer in (*tables, parcels, control, points):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
    project.layerTreeRoot().findLayer(control.id()).setItemVisibilityChecked(False)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(points.extent().buffered(30), crs))
    project.write(str(folder / "village.qgs"))
    return folder / "village.qgs"
