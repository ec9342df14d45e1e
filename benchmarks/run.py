"""Run the benchmarks, each in a process of its own, and print their figures."""

from __future__ import annotations

import argparse
import importlib
import inspect
import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))
import package  # noqa: E402

package.register()
import networks  # noqa: E402
import numpy as np  # noqa: E402

GROUPS = ("town", "shapes", "blunders", "influence", "cadastre", "gnss")


def measure(label: str, job: str, *arguments: object, against: tuple[float, str] | None = None) -> dict[str, Any]:
    done = subprocess.run(
        [sys.executable, __file__, "--job", job, *map(str, arguments)], capture_output=True, text=True
    )
    if done.returncode:
        raise SystemExit(f"{label} failed:\n{done.stderr}")
    figures = json.loads(done.stdout.splitlines()[-1])
    relative = {against[1]: figures["seconds"] / against[0]} if against and "seconds" in figures else {}
    shown = (
        f"{name} {value:.3g}" if isinstance(value, float) else f"{name} {value}"
        for name, value in (relative | figures).items()
    )
    print(f"{label}: {'; '.join(shown)}", flush=True)
    return figures


def make_town(stations: int, folder: Path, generator: str | None, seed: int = 1, blunders: int = 0) -> Path:
    folder.mkdir()
    if generator:
        command = [generator, str(stations), str(folder), "--seed", str(seed), "--blunders", str(blunders)]
        subprocess.run(command, check=True, capture_output=True)
        return folder
    network, random = networks.town(stations, seed=seed), np.random.default_rng(seed)
    rows = network.observations
    wrong = random.choice(np.flatnonzero(rows.target < len(network.points) // 2), blunders, replace=False)
    rows.value[wrong] += random.choice([-1, 1], blunders) * random.uniform(10, 30, blunders) * rows.sd[wrong]
    networks.write_tables(network, folder)
    (folder / "blunders.csv").write_text("\n".join(["id", *rows.ids[wrong]]))
    return folder


def town(folder: Path, generator: str | None) -> None:
    large, small = make_town(50_000, folder / "large", generator), make_town(5000, folder / "small", generator)
    plain = measure("100,000 points, computation", "computation.plain", large)
    print(f"  that is {plain['seconds'] / plain['baseline']:.2f} baselines")
    for job in ("without_start", "free", "exact_rows", "undetermined"):
        measure(f"  {job.replace('_', ' ')}", f"computation.{job}", large, against=(plain["seconds"], "times plain"))
    whole = measure(
        "100,000 points, files to layers", "in_qgis.files_to_layers", large, against=(plain["baseline"], "baselines")
    )
    tenth = measure("10,000 points, files to layers", "in_qgis.files_to_layers", small)
    print(f"  ten times the points take {whole['seconds'] / tenth['seconds']:.1f} times as long")
    measure("1,000 points, files to layers", "in_qgis.small_job", make_town(500, folder / "usual", generator))
    measure("5,000 points, gama-local", "in_qgis.gama_local", make_town(2500, folder / "gama", generator))


def shapes(folder: Path, generator: str | None) -> None:
    for name, size in (("corridor", 50_000), ("polar", 5000), ("vectors", 50_000), ("levelling", 100_000)):
        measure(name, "computation.shape", name, size)
    measure("by conditions", "computation.conditions", 361)


def blunders(folder: Path, generator: str | None) -> None:
    for seed in range(1, 6):
        measure(
            f"50 blunders, seed {seed}",
            "computation.blunders",
            make_town(2500, folder / f"seed{seed}", generator, seed, 50),
        )


def influence(folder: Path, generator: str | None) -> None:
    sizes = {
        "town": 2500,
        "scarce_control": 2500,
        "corridor": 2500,
        "traverses": 5000,
        "spurs": 5000,
        "levelling": 5000,
    }
    for name, size in sizes.items():
        measure(f"influence, {name.replace('_', ' ')}", "computation.influence", name, size)


def cadastre(folder: Path, generator: str | None) -> None:
    for method, name in enumerate(("none", "meshes", "inverse distance", "spline")):
        measure(f"100,000 parcels moved, {name}", "in_qgis.move_parcels", method, folder)
    measure("10,000 parcel areas", "in_qgis.parcel_areas", folder)


def gnss(folder: Path, generator: str | None) -> None:
    plain = measure("50,000 points, grid vectors (CPU time)", "gnss.network_of", "grid", "plain")["seconds"]
    for form in (("grid", "correlated"), ("geocentric", "plain"), ("geocentric", "correlated")):
        measure(f"  {', '.join(form)}", "gnss.network_of", *form, against=(plain, "times plain"))


def million(folder: Path, generator: str | None) -> None:
    measure(
        "a million points, files to layers",
        "in_qgis.files_to_layers",
        make_town(500_000, folder / "million", generator),
    )


def run_job(job: str, arguments: list[str]) -> None:
    module, name = job.split(".")
    function = getattr(importlib.import_module(module), name)
    kinds = [parameter.annotation for parameter in inspect.signature(function).parameters.values()]
    figures = function(*(Path(text) if kind == "Path" else text for text, kind in zip(arguments, kinds)))
    print(json.dumps(figures | {"peak GB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9}))
    package.leave()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"of {', '.join(GROUPS)} (the default) and million")
    parser.add_argument(
        "--generator", help="a program, called as PROGRAM STATIONS FOLDER --seed N --blunders N, that writes the towns"
    )
    parser.add_argument("--gama-file", type=Path, help="also time this file, from import to layers")
    parser.add_argument("--job", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.job:
        run_job(options.job, options.groups)
    groups = {group.__name__: group for group in (town, shapes, blunders, influence, cadastre, gnss, million)}
    with tempfile.TemporaryDirectory() as folder:
        if options.gama_file:
            measure(options.gama_file.parent.name, "in_qgis.gama_file", options.gama_file, folder)
        for name in options.groups or GROUPS:
            groups[name](Path(folder), options.generator)


if __name__ == "__main__":
    main()
