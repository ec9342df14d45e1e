"""One survey of a comparison: adjusted free, and without its blunders."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.options import Blunders, Options
from ..adjustment.result import Adjustment
from ..errors import SurveyError
from ..findings import Finding, fault
from ..network.equations import touched_parts
from ..network.model import Network, Role
from ..progress import Progress
from ..survey.adjust import adjust
from .field import determined

FEWEST_CARRIERS = 3


def adjust_free(network: Network, options: Options, name: Finding, progress: Progress) -> Adjustment:
    options = replace(options, free=True, blunders=Blunders.REMOVE)
    network = network.with_points(roles=np.full_like(network.points.roles, Role.NEW))  # control may move like any mark
    try:
        result = adjust(network, options, progress.part())
        # Rows that scatter more than they claim would make marks seem to move.
        if result.global_test_passed is False and not options.a_posteriori:
            options = replace(options, a_posteriori=True)
            result = adjust(network, options, progress.part())
        if (roles := _checked_datum(result)) is not None:
            coordinates = np.where(determined(result), result.points.coordinates, network.points.coordinates)
            network = network.with_points(roles=roles, coordinates=coordinates)
            result = adjust(network, replace(options, free=False), progress)
    except SurveyError as error:
        raise SurveyError(*(fault("in_survey", survey=name, said=finding) for finding in error.findings)) from error
    return result


def _checked_datum(result: Adjustment) -> np.ndarray | None:
    """Roles that keep any side shots out of the datum, through which every mark would rest on them."""
    rows, status, count = result.rows, result.observations.status, len(result.network.points)
    blind, adjusted = rows[status == "uncontrolled"], determined(result)[:, 1:]
    aimed = touched_parts(replace(blind, station=blind.target, reference=blind.target), count) > 0
    checked = adjusted & ~aimed & (touched_parts(rows[np.isin(status, ("ok", "suspect"))], count) > 0)
    carriers = np.where(checked.sum(axis=0) >= FEWEST_CARRIERS, checked, adjusted)
    return None if (carriers == adjusted).all() else np.where(carriers, Role.DATUM, Role.NEW)


def started_from(network: Network, earlier: Adjustment) -> Network:
    """With the same start, both lie in nearly the same datum, and are reduced alike."""
    numbers = {name: number for number, name in enumerate(earlier.network.points.ids.tolist())}
    own = np.array([numbers.get(name, -1) for name in network.points.ids.tolist()], int)
    found = np.vstack([np.where(determined(earlier), earlier.points.coordinates, np.nan), np.full(3, np.nan)])[own]
    return network.with_points(coordinates=np.where(np.isnan(found), network.points.coordinates, found))
