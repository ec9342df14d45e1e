"""Progress and cancellation for long loops."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import copy_context
from typing import Callable, TypeVar

from .errors import Cancelled

POLL = 0.1  # seconds
Result = TypeVar("Result")


class Progress:
    """A stretch of a progress bar. The callback takes 0 to 1 and returns True to cancel."""

    def __init__(self, callback: Callable[[float], object] | None = None, start: float = 0.0, end: float = 1.0):
        self.callback, self.start, self.end = callback, start, end
        self.reached = 0.0

    def __call__(self, fraction: float = 0.0) -> None:
        self.reached = max(self.reached, fraction)
        if self.callback and self.callback(self._position(self.reached)):
            raise Cancelled

    def _position(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * fraction

    def part(self) -> Progress:
        """Hand out half of what is left, so that the bar keeps moving however many steps follow."""
        self()
        begin, self.reached = self.reached, (1 + self.reached) / 2
        return Progress(self.callback, self._position(begin), self._position(self.reached))

    def split(self, count: int) -> list[Progress]:
        """What is left, in equal stretches for a known number of stages."""
        begin, self.reached = self._position(self.reached), 1.0
        step = (self.end - begin) / count
        return [Progress(self.callback, begin + stage * step, begin + (stage + 1) * step) for stage in range(count)]

    def watch(self, work: Callable[[Progress], Result]) -> Result:
        """Do the work in a thread of its own, so that a cancel need not wait for one long operation on arrays."""
        with self.begun(work) as result:
            return result()

    @contextmanager
    def begun(self, work: Callable[[Progress], Result]) -> Iterator[Callable[[], Result]]:
        """Begin the work in a thread of its own, and hand out the function that waits for its result.

        Work that nobody waits for is left behind, and stops at its next look at the progress. It must write no file.
        """
        shown, abandoned = [0.0], [False]

        def remember(fraction: float) -> bool:
            shown[0] = fraction
            return abandoned[0]

        def result() -> Result:
            while not wait([future], POLL).done:
                self(shown[0])
            return future.result()

        pool = ThreadPoolExecutor(1)
        future = pool.submit(copy_context().run, work, Progress(remember))
        try:
            yield result
        finally:
            abandoned[0] = True
            pool.shutdown(wait=False)
