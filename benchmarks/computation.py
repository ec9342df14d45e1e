"""Benchmarks of the computation alone. Each returns its figures; `seconds` is the one that counts."""

from __future__ import annotations

import csv
import sys
import time
from pathlib import Path
from typing import Any

import networks
import numpy as np
from scipy.sparse.linalg import splu

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.adjustment.result import Adjustment
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.network.equations import evaluate
from cadastral_adjustment.algorithms.network.model import Kind, Network, Observations, Points, Role, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.quality import reliability
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.plugin.api import read_network

Figures = dict[str, Any]


class Watch:
    """A progress callback that notes the longest silence: the wait that a cancel would meet."""

    def __init__(self) -> None:
        self.began = self.last = time.perf_counter()
        self.longest = 0.0

    def __call__(self, _: float = 0.0) -> bool:
        now = time.perf_counter()
        self.longest, self.last = max(self.longest, now - self.last), now
        return False

    def figures(self) -> Figures:
        self()
        return {"seconds": self.last - self.began, "longest silence": self.longest}


def read(folder: Path) -> Network:
    return read_network(folder / "points.csv", folder / "observations.csv")


def timed(network: Network, **options: Any) -> tuple[Adjustment, Figures]:
    watch = Watch()
    result = adjust(network, Options(**options), Progress(watch))
    error = result.weight_check - (result.unknown_count - result.condition_count - result.defect)
    sizes = {
        "points": len(network.points),
        "rows": len(network.observations),
        "undetermined": result.undetermined_count,
    }
    return result, watch.figures() | sizes | {"sigma0": result.sigma0_ratio, "[p/P] error": error}


def plain(folder: Path) -> Figures:
    result, figures = timed(read(folder))
    normal = result.precision.cofactors.normal
    matrix, began = (normal.design.T @ normal.weights @ normal.design).tocsc(), time.perf_counter()
    splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    np.save(folder / "adjusted.npy", result.points.coordinates)
    return figures | {"baseline": time.perf_counter() - began}


def without_start(folder: Path) -> Figures:
    network = read(folder)
    network.points.coordinates[network.points.roles[:, 0] == Role.NEW] = np.nan
    result, figures = timed(network)
    return figures | {
        "largest difference (mm)": float(
            np.nanmax(np.abs(result.points.coordinates - np.load(folder / "adjusted.npy")))
        )
        * 1e3
    }


def free(folder: Path) -> Figures:
    return timed(read(folder), free=True)[1]


def exact_rows(folder: Path) -> Figures:
    network = read(folder)
    rows = network.observations
    distances = np.flatnonzero(rows.of(Kind.DISTANCE) & (rows.station < rows.target))
    exact = rows[np.random.default_rng(0).choice(distances, 1000, replace=False)]
    exact.use[:], exact.value = Use.EXACT, evaluate(exact, np.load(folder / "adjusted.npy"))[0] + 0.001
    return timed(Network(network.points, rows + exact))[1]


def undetermined(folder: Path) -> Figures:
    """Fifty points on a single distance, and fifty in pairs that swing about one station."""
    network, random = read(folder), np.random.default_rng(0)
    old = network.points
    points, new = Points.named([*old.ids, *(f"U{number}" for number in range(100))]), len(old) + np.arange(100)
    anchors = np.repeat(random.choice(len(old), 75, replace=False), [1] * 50 + [2] * 25)
    points.roles[: len(old)] = old.roles
    points.coordinates = np.vstack([old.coordinates, old.coordinates[anchors] + random.uniform(5, 30, (100, 3))])
    ends = {"station": np.r_[anchors, new[50::2]], "target": np.r_[new, new[51::2]]}
    rows = Observations.build([f"u{row}" for row in range(125)], kind=Kind.DISTANCE, sd=0.003, **ends)
    rows.value = evaluate(rows, points.coordinates)[0]
    return timed(Network(points, network.observations + rows))[1]


def shape(name: str, size: str) -> Figures:
    return timed(getattr(networks, name)(int(size)))[1]


def blunders(folder: Path) -> Figures:
    network = read(folder)
    with open(folder / "blunders.csv", newline="") as file:
        planted = np.isin(network.observations.ids, [row["id"] for row in csv.DictReader(file)])
    figures = {"seconds": min(timed(network)[1]["seconds"] for _ in range(2))}
    for method in (Blunders.REMOVE, Blunders.ROBUST):
        result, own = timed(network, blunders=method)
        removed, name = result.observations.status == "removed", method.name.lower()
        figures |= {
            f"{name}: found": int(removed[planted].sum()),
            f"{name}: good rows lost": int(removed[~planted].sum()),
        }
        figures[f"{name}: times plain"] = own["seconds"] / figures["seconds"]
    return figures


def influence(name: str, size: str) -> Figures:
    """Influence as large networks get it, over its exact value."""
    network, found = getattr(networks, name)(int(size)), []
    for limit in (0, sys.maxsize):
        reliability.EXACT_UP_TO = limit
        result = adjust(network)
        found.append((result.points.influence, result.observations.influence))
    points, rows = (own[exact > 1e-9] / exact[exact > 1e-9] for own, exact in zip(*found))
    return {
        "points": len(network.points),
        "least of a point": float(points.min()),
        "most of a point": float(points.max()),
        "rows short by 5 %": int((rows < 0.95).sum()),
        "least of a row": float(rows.min()),
    }


def conditions(stations: str) -> Figures:
    network, watch = networks.town(int(stations)), Watch()
    result = adjust_by_conditions(network, progress=Progress(watch))
    return watch.figures() | {
        "rows": len(network.observations),
        "disagreement (sd)": result.disagreement(adjust(network)),
    }
