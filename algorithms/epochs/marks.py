"""The points of two adjustments, side by side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..adjustment.result import Adjustment
from .field import determined


@dataclass(frozen=True, eq=False)
class Marks:
    """The first survey's points, followed by those that only the second names."""

    surveys: tuple[Adjustment, Adjustment]
    ids: np.ndarray
    point: np.ndarray  # (2, n) each mark's number in each survey, or -1

    @classmethod
    def of(cls, first: Adjustment, second: Adjustment) -> Marks:
        numbers = [{name: own for own, name in enumerate(item.network.points.ids.tolist())} for item in (first, second)]
        ids = list(numbers[0] | numbers[1])
        return cls(
            (first, second), np.array(ids, object), np.array([[own.get(name, -1) for name in ids] for own in numbers])
        )

    def each(self, column: Callable[[Adjustment], np.ndarray], missing: Any) -> np.ndarray:
        """(2, n, ...) a column of both surveys."""
        found = [column(survey) for survey in self.surveys]
        return np.array(
            [
                np.concatenate([values, np.full((1, *values.shape[1:]), missing)])[own]
                for values, own in zip(found, self.point)
            ]
        )

    @property
    def determined(self) -> np.ndarray:
        return self.each(determined, False)

    @property
    def coordinates(self) -> np.ndarray:
        return self.each(lambda survey: survey.points.coordinates, np.nan)

    @property
    def places(self) -> np.ndarray:
        first, second = self.coordinates
        return np.where(~self.determined[0] & np.isfinite(second), second, first)

    @property
    def unchecked(self) -> np.ndarray:
        return self.each(lambda survey: survey.points.unchecked, False).any(axis=0)

    @property
    def doubted(self) -> np.ndarray:
        return self.each(lambda survey: survey.trust.doubted, False).any(axis=0)

    @property
    def influence(self) -> np.ndarray:
        """The most that a blunder which either survey's tests would miss can move a mark."""
        return np.nan_to_num(self.each(lambda survey: survey.points.influence, 0.0)).max(axis=0)
