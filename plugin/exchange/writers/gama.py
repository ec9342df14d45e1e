"""A network as XML input for GNU Gama's gama-local."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

import numpy as np

from ....algorithms.adjustment.options import Options
from ....algorithms.adjustment.problem import Problem
from ....algorithms.arrays import components, members, ordered_keys
from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault
from ....algorithms.network.equations import ANGULAR, RAISED, touched_parts
from ....algorithms.network.model import Kind, Network, Observations, Role, Use
from ....algorithms.network.units import GON, MILLIMETRE, TURN
from ....algorithms.progress import Progress
from ..programs.gama import CENTESIMAL_SECOND, TAGS
from .as_adjusted import as_adjusted

_TAG_OF = {kind: tag for tag, kind in TAGS.items()}
_XYZ = [1, 0, 2]  # our axis for each of Gama's: x is north


def gama_xml(network: Network, options: Options, progress: Progress) -> tuple[str, list[Finding]]:
    """The document, and what there is to say about it."""
    problem, findings = as_adjusted(network, options, progress.part())
    writer = _Writer(problem)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        '<network axes-xy="ne" angles="left-handed">',
        f'<parameters sigma-apr="1" conf-pr="{options.confidence}" tol-abs="100000" '
        f'sigma-act="{"aposteriori" if options.a_posteriori else "apriori"}" cov-band="0"/>',
        "<points-observations>",
        *writer.points(),
        *writer.clusters(progress),
        "</points-observations>\n</network>\n</gama-local>\n",
    ]
    return "\n".join(lines), findings


def _family(rows: Observations) -> np.ndarray:
    """The element that holds each row: 0 obs, 1 height-differences, 2 vectors, 3 coordinates."""
    return np.select(
        [rows.kind >= Kind.EAST, rows.kind >= Kind.DELTA_EAST, rows.of(Kind.HEIGHT_DIFFERENCE)], [3, 2, 1], 0
    )


class _Writer:
    def __init__(self, problem: Problem):
        self.problem, self.rows = problem, problem.rows
        unfit = [name for name in problem.ids if re.search(r"[\x00-\x1f]", name)]
        if unfit:
            raise SurveyError(fault("export_control_characters", names=list(map(repr, unfit))))
        self.names = [html.escape(name) for name in problem.ids]
        self.observed = np.flatnonzero(self.rows.use == Use.OBSERVED)
        pairs, on = problem.correlations, self.rows.use == Use.OBSERVED
        kept = on[pairs.first] & on[pairs.second]
        self.first, self.second = pairs.first[kept], pairs.second[kept]
        self.partners: dict[int, dict[int, float]] = {}
        for one, other, value in zip(self.first.tolist(), self.second.tolist(), pairs.coefficient[kept].tolist()):
            self.partners.setdefault(one, {})[other] = self.partners.setdefault(other, {})[one] = value
        self.sd = self.rows.sd / np.where(ANGULAR[self.rows.kind], CENTESIMAL_SECOND, MILLIMETRE)

    def points(self) -> Iterator[str]:
        touched = touched_parts(self.rows[self.observed], len(self.names)) > 0
        for name, place, roles, used in zip(
            self.names, self.problem.given[:, _XYZ].tolist(), self.problem.roles.tolist(), touched.tolist()
        ):
            given = "".join(f' {letter}="{value:.7f}"' for letter, value in zip("xyz", place) if value == value)
            parts = list(zip(("xy", "z"), roles, used))
            fix = "".join(letters for letters, role, _ in parts if role == Role.FIXED)
            adjust = "".join(
                letters.upper() if role == Role.DATUM else letters
                for letters, role, use in parts
                if use and role != Role.FIXED
            )
            if fix or adjust:
                yield (
                    f'<point id="{name}"{given}'
                    + f' fix="{fix}"' * bool(fix)
                    + f' adj="{adjust}"' * bool(adjust)
                    + "/>"
                )

    def clusters(self, progress: Progress) -> Iterator[str]:
        """A cluster is a set of directions, a vector, a point's coordinates, or whatever is correlated."""
        rows, count, family = self.rows, len(self.rows), _family(self.rows)
        pair = np.unique(ordered_keys(rows.station + 1, rows.target, len(self.names)), return_inverse=True)[1]
        repeat = _occurrence(pair * len(Kind) + rows.kind + np.where(rows.use == Use.OBSERVED, 0, -(2**60)))
        self.unit = np.where(family > 1, ordered_keys(repeat, pair, count) * 4 + family, -1)
        together = np.where(rows.of(Kind.DIRECTION), 4 * self.problem.extras.constant_of, self.unit)
        linked = self.observed[together[self.observed] >= 0]
        _, first, number = np.unique(together[linked], return_index=True, return_inverse=True)
        label = components(np.r_[linked, self.first], np.r_[linked[first][number], self.second], count)
        alone = (np.bincount(label)[label] == 1) & (together < 0)
        label = np.where(alone, count + 2 * rows.station + family, label)
        for done, cluster in enumerate(members(label[self.observed]).values()):
            progress(done / count)
            yield from self._cluster(self.observed[cluster], family, together)

    def _cluster(self, cluster: np.ndarray, family: np.ndarray, together: np.ndarray) -> Iterator[str]:
        rows, kind = self.rows, int(family[cluster[0]])
        directions = cluster[rows.kind[cluster] == Kind.DIRECTION]
        if (family[cluster] != kind).any() or len(set(together[directions].tolist())) > 1:
            raise SurveyError(fault("gama_correlations", rows=rows.ids[cluster]))
        tag = ("obs", "height-differences", "vectors", "coordinates")[kind]
        yield f"<{tag}" + (f' from="{self.names[rows.station[directions[0]]]}">' if len(directions) else ">")
        if kind > 1:
            cluster = cluster[np.lexsort((np.array(_XYZ)[rows.kind[cluster] % 3], self.unit[cluster]))]
            yield from (self._triple(cluster[part], kind == 2) for part in members(self.unit[cluster]).values())
        else:
            yield from map(self._observation, cluster.tolist())
        if kind > 1 or any(row in self.partners for row in cluster.tolist()):
            yield from self._matrix(cluster.tolist())
        yield f"</{tag}>"

    def _observation(self, row: int) -> str:
        rows, names, kind = self.rows, self.names, Kind(self.rows.kind[row])
        ends = "" if kind == Kind.DIRECTION else f' from="{names[rows.station[row]]}"'
        ends += f' bs="{names[rows.reference[row]]}" fs' if kind == Kind.ANGLE else " to"
        value = f"{rows.value[row] % TURN / GON:.10f}" if ANGULAR[kind] else f"{rows.value[row]:.8f}"
        heights = (
            f' from_dh="{rows.station_height[row]:.6f}" to_dh="{rows.target_height[row]:.6f}"' if RAISED[kind] else ""
        )
        return (
            f'<{_TAG_OF[kind]}{ends}="{names[rows.target[row]]}" val="{value}" stdev="{self.sd[row]:.10g}"{heights}/>'
        )

    def _triple(self, part: np.ndarray, vector: bool) -> str:
        rows = self.rows
        letters = "".join("yxz"[kind % 3] for kind in rows.kind[part].tolist())
        if letters not in (("xyz",) if vector else ("xyz", "xy", "z")):
            raise SurveyError(fault("gama_partial_vector", rows=rows.ids[part]))
        values = "".join(f' {"d" * vector}{letter}="{value:.8f}"' for letter, value in zip(letters, rows.value[part]))
        target = self.names[rows.target[part[0]]]
        return (
            f'<vec from="{self.names[rows.station[part[0]]]}" to="{target}"{values}/>'
            if vector
            else f'<point id="{target}"{values}/>'
        )

    def _matrix(self, cluster: list[int]) -> Iterator[str]:
        place = {row: index for index, row in enumerate(cluster)}
        band = max((place[other] - place[row] for row in cluster for other in self.partners.get(row, ())), default=0)
        yield f'<cov-mat dim="{len(cluster)}" band="{band}">'
        for index, row in enumerate(cluster):
            partners = self.partners.get(row, {}) | {row: 1.0}
            yield " ".join(
                f"{partners.get(other, 0) * self.sd[row] * self.sd[other]:.12g}"
                for other in cluster[index : index + band + 1]
            )
        yield "</cov-mat>"


def _occurrence(keys: np.ndarray) -> np.ndarray:
    """How many equal keys come before each."""
    order = np.argsort(keys, kind="stable")
    result = np.empty(len(keys), int)
    result[order] = np.arange(len(keys)) - np.searchsorted(keys[order], keys[order])
    return result
