"""Named instruments. They belong to the user's profile, so that every project can use them."""

from __future__ import annotations

import json

from qgis.core import QgsSettings

from .job import SCOPE, Job

_KEY = f"{SCOPE}/instruments"
_ANGULAR = ("SD_DIRECTION", "SD_ZENITH")  # stored in mgon
SECONDS_IN_A_MILLIGON = 3.24


def parameters(job: Job) -> list[str]:
    own = job.algorithm.parameterDefinitions()
    found = [item.name() for item in own if item.name().startswith("SD_") and item.type() in ("number", "boolean")]
    return [*found, *["ADD_CENTRING"] * job.has("ADD_CENTRING")] if "SD_DIRECTION" in found else []


def stored() -> dict[str, dict]:
    try:
        return dict(json.loads(QgsSettings().value(_KEY, "{}")))
    except (TypeError, ValueError):
        return {}


def _converted(values: dict, factor: float) -> dict:
    return {name: round(value * factor, 6) if name in _ANGULAR else value for name, value in values.items()}


def _factor(job: Job) -> float:
    return SECONDS_IN_A_MILLIGON if job.value("ANGLE_UNIT") else 1.0


def store(name: str, job: Job) -> None:
    values = {parameter: job.settings[parameter] for parameter in parameters(job) if parameter in job.settings}
    QgsSettings().setValue(_KEY, json.dumps(stored() | {name: _converted(values, 1 / _factor(job))}))


def remove(name: str) -> None:
    QgsSettings().setValue(_KEY, json.dumps({other: own for other, own in stored().items() if other != name}))


def settings(name: str, job: Job) -> dict:
    """Every instrument parameter of the job, in its angle unit; None for the default."""
    values = _converted(stored().get(name, {}), _factor(job))
    return {parameter: values.get(parameter) for parameter in parameters(job)}


def in_other_unit(job: Job, unit: int) -> dict:
    """The job's angular accuracies, such that they mean the same after its angle unit has changed."""
    own = {name: job.settings[name] for name in _ANGULAR if name in job.settings}
    return _converted(own, (SECONDS_IN_A_MILLIGON if unit else 1.0) / _factor(job))
