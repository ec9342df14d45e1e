"""How a run uses threads.

Those of the linear algebra wait for each other in every small product, which on a busy machine takes many times the
work itself. So a run uses one, and all only for large dense blocks. A library that cannot be told is left as it is.
A large job also does long steps side by side, or in two halves, where these need not wait for each other.
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from glob import glob
from itertools import product
from typing import Any, Callable

import numpy as np
from scipy.linalg import cython_blas

from .progress import Progress, Result

LARGE = 1200  # rows of a dense block that gains from threads
MANY = 300_000  # rows, from which a step on arrays gains from a second thread
_NAMES = [
    *(
        (f"{before}openblas_get_num_threads{after}", f"{before}openblas_set_num_threads{after}")
        for before, after in product(("", "scipy_"), ("", "64_"))
    ),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
]
_lock = threading.Lock()
_usual: list[list[int]] = []  # an entry for each run under way; all hold the counts from before the first
_beside: list[None] = []  # an entry for each step that runs beside another


@cache
def controls() -> list[tuple[Any, Any]]:
    """The functions that get and set the count. numpy and scipy may each bring their own library."""
    # A module's handle finds the symbols of what it links to; on Windows the wheels' libraries must be named.
    files = [cython_blas.__file__, np.linalg._umath_linalg.__file__]  # type: ignore[attr-defined]
    files += glob(f"{np.__path__[0]}/../*py.libs/*openblas*.dll")
    found = {}
    for file, (get, put) in product(files, _NAMES):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(file)
            found[ctypes.cast(library[put], ctypes.c_void_p).value] = library[get], library[put]
    return list(found.values())


def _set(counts: list[int]) -> None:
    for (_, put), count in zip(controls(), counts):
        put(count)


@contextmanager
def one_thread() -> Iterator[None]:
    with _lock:
        _usual.append(_usual[0] if _usual else [get() for get, _ in controls()])
        _set([1] * len(controls()))
    try:
        yield
    finally:
        with _lock:
            counts = _usual.pop()
            _set([1] * len(counts) if _usual else counts)


@contextmanager
def threads_for(size: int) -> Iterator[None]:
    """Within `one_thread`, for work on dense blocks of up to this size."""
    counts = next(iter(_usual), []) if size >= LARGE and not _beside else []
    _set(counts)
    try:
        yield
    finally:
        with _lock:
            _set([1] * len(counts) if _usual else counts)


@contextmanager
def meanwhile(work: Callable[[Progress], Result], rows: int, progress: Progress) -> Iterator[Callable[[], Result]]:
    """Hands out the function that gives the work's result. In a job of many rows, a second thread begins it at once."""
    if rows < MANY:
        yield lambda: work(progress.part())
        return
    _beside.append(None)
    try:
        with progress.begun(work) as result:
            yield result
    finally:
        _beside.pop()


def in_halves(work: Callable[[np.ndarray, Progress], object], items: np.ndarray, rows: int, progress: Progress) -> None:
    """Work on all items at once, or in a job of many rows on each half of them, side by side."""
    if rows < MANY:
        work(items, progress)
        return
    with meanwhile(partial(work, items[len(items) // 2 :]), rows, progress) as second_half:
        work(items[: len(items) // 2], progress)
        second_half()
