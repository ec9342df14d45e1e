"""A job: one algorithm with its layers and settings, as the project stores it."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from ..layers import facts
from ..layers.inputs.proposals import correlations_of, proposals
from ..layers.inputs.reading import text_path
from . import files

SCOPE = "cadastral_adjustment"
FIRST = "adjustnetwork"
LAYER_TYPES = ("source", "vector")
# These mean the same in every algorithm that has them, so a new job takes them over from the last one.
_SHARED = ("ANGLE_UNIT", "LENGTH_UNIT", "ENCODING")


def algorithms() -> list[QgsProcessingAlgorithm]:
    """Those that give findings."""
    provider = QgsApplication.processingRegistry().providerById("cadastral")
    return [item for item in provider.algorithms() if item.parameterDefinition("OUTPUT_FINDINGS")]


@dataclass
class Job:
    name: str  # of the algorithm
    settings: dict[str, Any] = field(default_factory=dict)  # what differs from the defaults; layers by their ids
    instrument: str = ""
    layers: dict[str, str] = field(default_factory=dict)  # the id of each output's layer
    files: dict[str, str] = field(default_factory=dict)  # the path of each other output
    group: str = ""
    ran_with: dict[str, Any] = field(default_factory=dict)  # the `state` behind the results
    edited: bool = False  # an input, since then

    @property
    def algorithm(self) -> QgsProcessingAlgorithm:
        return QgsApplication.processingRegistry().algorithmById(f"cadastral:{self.name}")

    def has(self, parameter: str) -> bool:
        return self.algorithm.parameterDefinition(parameter) is not None

    def value(self, parameter: str) -> Any:
        return self.settings.get(parameter, self._default(parameter))

    def _default(self, parameter: str) -> Any:
        item = self.algorithm.parameterDefinition(parameter)
        return None if item is None else item.createByDefault() if item.isDestination() else item.defaultValue()

    def set(self, parameter: str, value: Any) -> None:
        self.settings.pop(parameter, None)
        if value not in (None, "", [], self._default(parameter)):
            self.settings[parameter] = value

    @property
    def switches_rows(self) -> bool:
        """With two tables of observations, an id does not say which is meant."""
        return self.has("EXCLUDE") and not self.has("OBSERVATIONS_2")

    @property
    def excluded(self) -> list[str]:
        return list(filter(None, map(str.strip, (self.value("EXCLUDE") or "").split(","))))

    def inputs(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        names = (item.name() for item in self.algorithm.parameterDefinitions() if item.type() in LAYER_TYPES)
        return {name: layer for name in names if (layer := project.mapLayer(self.settings.get(name, ""))) is not None}

    def results(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        found = {name: project.mapLayer(layer) for name, layer in self.layers.items()}
        return {name: layer for name, layer in found.items() if layer is not None and layer.isValid()}

    def state(self, project: QgsProject) -> dict[str, Any]:
        """What a result depends on, as far as it can be told without reading the inputs."""
        layers = self.inputs(project).items()
        paths = [
            Path(self.settings[item.name()])
            for item in self.algorithm.parameterDefinitions()
            if item.type() == "file" and item.name() in self.settings
        ]
        paths += filter(None, (text_path(facts.file_of(own)) for _, own in layers))
        return {
            "files": list(map(facts.modified, paths)),
            "settings": json.loads(json.dumps(self.settings)),
            "inputs": {name: [facts.variables(own).get(facts.RUN, ""), own.subsetString()] for name, own in layers},
        }

    def outdated(self, project: QgsProject) -> bool:
        return bool(self.ran_with) and (self.edited or self.ran_with != self.state(project))


def new_job(name: str, project: QgsProject, earlier: Job | None = None) -> Job:
    """With the likely layers. Work on the same observations goes on with the earlier job's settings."""
    job = Job(name)
    if earlier is not None:
        same_survey = job.has("OBSERVATIONS") and earlier.has("OBSERVATIONS") and job.has("POINTS")
        for parameter, value in earlier.settings.items():
            own, other = (item.algorithm.parameterDefinition(parameter) for item in (job, earlier))
            alike = own is not None and other is not None and own.help() == other.help() and not own.isDestination()
            if own is not None and (parameter in _SHARED or same_survey and (alike or own.type() in LAYER_TYPES)):
                job.set(parameter, value)
        job.instrument = earlier.instrument if same_survey else ""
        if job.has("TRANSFORMATION"):
            job.set("TRANSFORMATION", earlier.files.get("OUTPUT_TRANSFORMATION"))
    propose(job, project)
    return job


def propose(job: Job, project: QgsProject) -> None:
    """Only for inputs that have no layer."""
    chosen = job.inputs(project)
    for parameter, layer in proposals(job.algorithm, project).items():
        if parameter not in chosen and layer not in (own.id() for own in chosen.values()):
            choose_layer(job, parameter, layer, project)


def choose_layer(job: Job, parameter: str, layer: str | None, project: QgsProject) -> None:
    """Switched-off ids and correlations belong to one table of rows, and would mean other rows in the next."""
    job.set(parameter, layer)
    if parameter in ("OBSERVATIONS", "SOURCE", "DIMENSIONS"):
        job.set("EXCLUDE", None)
    if parameter == "OBSERVATIONS_2":
        job.set("EXCLUDE_2", None)
    if parameter == "OBSERVATIONS" and job.has("CORRELATIONS"):
        job.set("CORRELATIONS", correlations_of(project.mapLayer(layer or ""), project))


def _with_paths(value: Any, paths: dict[str, str]) -> Any:
    """One job's output may be another's input."""
    if isinstance(value, dict):
        return {name: _with_paths(own, paths) for name, own in value.items()}
    return paths.get(value, value) if isinstance(value, str) else value


def save(jobs: dict[str, Job], current: str, project: QgsProject) -> None:
    made = (path for job in jobs.values() for path in job.files.values())
    paths = {path: project.writePath(files.store(Path(path), project)) for path in made}
    stored = [_with_paths(asdict(job), paths) for job in jobs.values()]
    project.writeEntry(SCOPE, "jobs", json.dumps({"current": current, "jobs": stored}))


def load(project: QgsProject) -> tuple[dict[str, Job], str]:
    """Jobs that this version cannot run are passed over."""
    try:
        stored = json.loads(project.readEntry(SCOPE, "jobs")[0])
        paths = {
            path: files.renew(item["name"], output, Path(project.readPath(path)))
            for item in stored["jobs"]
            for output, path in item["files"].items()
            if f"{item['name']}{output}".isidentifier()  # they become a file's name
        }
        own = ({name: item[name] for name in Job.__dataclass_fields__ if name in item} for item in stored["jobs"])
        jobs = [Job(**_with_paths(item, paths)) for item in own]
        usable = {job.name: job for job in jobs if job.algorithm is not None}
        return usable, stored["current"] if stored["current"] in usable else FIRST
    except (AttributeError, KeyError, TypeError, ValueError):
        return {}, FIRST
