"""Add today's interface to the record of what was released. Run it for a release; nothing is ever taken out."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

import package

RECORD = package.ROOT / "tests" / "in_qgis" / "released_interface.json"
VILLAGE, OLD_MAP = (package.ROOT / "examples" / name for name in ("village", "old_map"))
POINTS, OBSERVATIONS, CONTROL = (str(VILLAGE / f"{name}.csv") for name in ("points", "observations", "control"))
SURVEY = {"POINTS": POINTS, "OBSERVATIONS": OBSERVATIONS, "CRS": "EPSG:2056", "REDUCE": True}
PARCELS = str(VILLAGE / "parcels.geojson")
# Runs on the examples, for the fields of their layers. "@" names an output of an earlier one.
JOBS: dict[str, dict[str, Any]] = {
    "adjustnetwork": SURVEY,
    "plannetwork": SURVEY | {"POINTS": "@adjustnetwork.OUTPUT_POINTS"},
    "adjustconditions": SURVEY,
    "checkcontrol": SURVEY,
    "adjustparcels": SURVEY | {"PARCELS": PARCELS},
    "measurementlines": {"POINTS": "@adjustnetwork.OUTPUT_POINTS", "OBSERVATIONS": OBSERVATIONS},
    "compareepochs": SURVEY | {"OBSERVATIONS_2": OBSERVATIONS},
    "checktraverses": SURVEY,
    "importsurvey": {"INPUT": str(VILLAGE / "field.gsi")},
    "createtables": {},
    "fithelmert": {"SOURCE": "@adjustnetwork.OUTPUT_POINTS", "TARGET": CONTROL, "DISTRIBUTION": 1},
    "applytransformation": {"INPUT": PARCELS, "TRANSFORMATION": "@fithelmert.OUTPUT_TRANSFORMATION"},
    "errorellipses": {"INPUT": "@adjustnetwork.OUTPUT_POINTS"},
    "checktolerances": {"INPUT": "@adjustnetwork.OUTPUT_POINTS"},
    "improvemap": {"PARCELS": str(OLD_MAP / "parcels.geojson"), "POINTS": str(OLD_MAP / "surveyed.csv")},
    "checkaccuracy": {"INPUT": "@adjustnetwork.OUTPUT_POINTS", "CHECK_POINTS": str(VILLAGE / "truth.csv")},
}


def _declared(algorithm: Any) -> Iterator[str]:
    yield from (output.name() for output in algorithm.outputDefinitions())
    for item in algorithm.parameterDefinitions():
        if item.name() != "VERBOSE_LOG":
            yield item.name()
        if item.type() in ("number", "boolean", "enum") and item.name() != "VERBOSE_LOG":
            value = item.defaultValue()
            yield f"{item.name()} default {'none' if value is None else format(float(value), 'g')}"
        if item.type() == "enum":
            yield from (f"{item.name()}={index}:{text}" for index, text in enumerate(item.options()))


def _fields(processing: Any, algorithms: dict[str, Any]) -> Iterator[tuple[str, str]]:
    made: dict[str, Any] = {}
    for name, inputs in JOBS.items():
        outputs = {item.name(): "TEMPORARY_OUTPUT" for item in algorithms[name].destinationParameterDefinitions()}
        given = {key: made.get(value, value) for key, value in inputs.items()}
        for output, value in processing.run(f"cadastral:{name}", outputs | given).items():
            made[f"@{name}.{output}"] = value
            yield from (
                (name, f"{output}.{field}") for field in (value.fields().names() if hasattr(value, "fields") else ())
            )


def _attributes() -> dict[str, list[str]]:
    from cadastral_adjustment import adjust, fit_helmert, read_network

    network = read_network(POINTS, OBSERVATIONS, crs="EPSG:2056")
    result = adjust(network, reduce=True)
    holders = network, network.points, network.observations, result, result.points, result.observations, result.options
    return {
        f"Python {type(holder).__name__}": [name for name in dir(holder) if not name.startswith("_")]
        for holder in (*holders, fit_helmert(result, CONTROL))
    }


def interface() -> dict[str, set[str]]:
    processing = package.start_qgis()
    from qgis.core import QgsApplication

    algorithms = {
        item.name(): item for item in QgsApplication.processingRegistry().providerById("cadastral").algorithms()
    }
    found = {name: set(_declared(algorithm)) for name, algorithm in algorithms.items()}
    for name, field in _fields(processing, algorithms):
        found[name].add(field)
    return found | {name: set(attributes) for name, attributes in _attributes().items()}


def recorded() -> dict[str, list[str]]:
    return json.loads(RECORD.read_text(encoding="utf-8"))


if __name__ == "__main__":
    before, now = recorded(), interface()
    merged = {name: sorted({*before.get(name, ()), *now.get(name, ())}) for name in sorted({*before, *now})}
    lines = [f" {json.dumps(name)}: {json.dumps(entries, ensure_ascii=False)}" for name, entries in merged.items()]
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    package.leave()
