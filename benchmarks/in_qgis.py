"""Benchmarks from files to files, through Processing."""

from __future__ import annotations

import csv
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import networks
import numpy as np
import package
from computation import Figures, Watch, read

from cadastral_adjustment.plugin.results.geometry.wkb import POLYGON, encode

processing = package.start_qgis()

from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer  # noqa: E402


class Watched(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.watch = Watch()

    def isCanceled(self) -> bool:
        return self.watch()


def _run(name: str, folder: Path, outputs: tuple[str, ...], **parameters: Any) -> tuple[dict, Figures]:
    files = {f"OUTPUT_{output}".rstrip("_"): folder / f"{name}-{output.lower()}.gpkg" for output in outputs}
    parameters |= files | {"OUTPUT_REPORT": folder / f"{name}.html"}
    feedback = Watched()
    texts = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    results = processing.run(f"cadastral:{name}", texts, feedback=feedback)
    return results, feedback.watch.figures() | {"report (kB)": (folder / f"{name}.html").stat().st_size // 1000}


def _tables(folder: Path) -> dict[str, Any]:
    return {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "observations.csv", "CRS": "EPSG:2056"}


def files_to_layers(folder: Path) -> Figures:
    return _run("adjustnetwork", folder, ("POINTS", "OBSERVATIONS", "ELLIPSES"), **_tables(folder))[1]


def small_job(folder: Path) -> Figures:
    """The best of five in a running QGIS, as the panel repeats it; alone, and beside two busy processes."""
    quiet = min(files_to_layers(folder)["seconds"] for _ in range(5))
    others = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(2)]
    try:
        return {"seconds": quiet, "on a busy machine": min(files_to_layers(folder)["seconds"] for _ in range(5))}
    finally:
        for other in others:
            other.kill()


def gama_file(path: Path, folder: Path) -> Figures:
    tables, first = _run("importsurvey", folder, ("POINTS", "OBSERVATIONS"), INPUT=path)
    inputs = {name: tables[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS")}
    return {
        "seconds": first["seconds"]
        + _run("adjustnetwork", folder, ("POINTS", "OBSERVATIONS", "ELLIPSES"), **inputs)[1]["seconds"]
    }


def gama_local(folder: Path) -> Figures:
    program = shutil.which("gama-local")
    if program is None:
        return {"note": "gama-local is not on PATH"}
    processing.run(
        "cadastral:exportgama",
        {name: str(value) for name, value in (_tables(folder) | {"OUTPUT": folder / "town.gkf"}).items()},
    )
    began = time.perf_counter()
    subprocess.run([program, folder / "town.gkf", "--algorithm", "envelope", "--xml", folder / "gama.xml"], check=True)
    return {"seconds": time.perf_counter() - began}


def _save_polygons(rings: np.ndarray, path: Path) -> Path:
    layer, features = QgsVectorLayer("Polygon?crs=EPSG:2056&field=id:integer", "parcels", "memory"), []
    for number, shape in enumerate(encode(POLYGON, rings)):
        features.append(QgsFeature(layer.fields()))
        geometry = QgsGeometry()
        geometry.fromWkb(shape)
        features[-1].setGeometry(geometry)
        features[-1].setAttributes([number])
    layer.dataProvider().addFeatures(features)
    processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(path)})
    return path


def _cells(corners: np.ndarray, step: int = 1) -> np.ndarray:
    """Rings around the cells of a grid of places (rows, columns, 2), with `step` edges a side."""
    walk = [(0, k) for k in range(step)] + [(k, step) for k in range(step)]
    walk += [(step - row, step - column) for row, column in walk] + walk[:1]
    rows, columns = (size - step for size in corners.shape[:2])
    return np.stack(
        [corners[row : row + rows : step, column : column + columns : step].reshape(-1, 2) for row, column in walk],
        axis=1,
    )


def move_parcels(method: str, folder: Path) -> Figures:
    """100,000 parcels of eight vertices, and 2,000 common points."""
    random = np.random.default_rng(0)
    corners = (
        np.moveaxis(np.mgrid[:635, :635], 0, -1) * 15.0 + networks.ORIGIN[:2] + random.uniform(-3, 3, (635, 635, 2))
    )
    source = corners.reshape(-1, 2)[random.choice(635**2, 2000, replace=False)]
    for name, places in (("source", source), ("target", source + [0.8, -0.5] + random.normal(0, 0.03, source.shape))):
        with open(folder / f"{name}.csv", "w", newline="") as file:
            csv.writer(file).writerows(
                [("id", "east", "north"), *((number, *place) for number, place in enumerate(places.tolist()))]
            )
    parcels, saved = _save_polygons(_cells(corners, 2), folder / "town-parcels.gpkg"), folder / "fit.json"
    tables = {"SOURCE": folder / "source.csv", "TARGET": folder / "target.csv", "OUTPUT_TRANSFORMATION": saved}
    fit = _run("fithelmert", folder, ("POINTS",), DISTRIBUTION=int(method), **tables)[1]
    return _run("applytransformation", folder, ("",), INPUT=parcels, TRANSFORMATION=saved)[1] | {
        "fit (s)": fit["seconds"]
    }


def parcel_areas(folder: Path) -> Figures:
    """10,000 parcels between the boundary points of 10,201 stations."""
    networks.write_tables(networks.town(101**2), folder)
    corners = read(folder).points.coordinates[101**2 :, :2].reshape(101, 101, 2)
    parcels = _save_polygons(_cells(corners), folder / "parcels.gpkg")
    alone = _run("adjustnetwork", folder, ("POINTS",), **_tables(folder))[1]["seconds"]
    figures = _run("adjustparcels", folder, ("POINTS", "PARCELS", "BOUNDARIES"), PARCELS=parcels, **_tables(folder))[1]
    return figures | {"adjustment alone (s)": alone, "added share": figures["seconds"] / alone - 1}
