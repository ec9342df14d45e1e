import threading

import numpy as np
import pytest

from cadastral_adjustment.algorithms import threads
from cadastral_adjustment.algorithms.errors import Cancelled
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.quality import reliability
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.surveys import lattice


def counts():
    return {get() for get, _ in threads.controls()}


def test_a_run_has_one_thread_but_for_large_blocks_and_gives_them_back():
    before = [get() for get, _ in threads.controls()]
    assert before, "no OpenBLAS or MKL was found"
    threads._set([2] * len(before))
    try:
        with pytest.raises(ZeroDivisionError), threads.one_thread():
            with threads.one_thread(), threads.threads_for(100):
                assert counts() == {1}
            with threads.threads_for(5000):
                assert counts() == {2}
            assert counts() == {1}
            raise ZeroDivisionError
        assert counts() == {2}
    finally:
        threads._set(before)


def test_a_job_in_halves_gives_the_figures_of_one_that_meets_all_pairs(monkeypatch):
    network = lattice(11, reach=125).network()
    whole = adjust(network)
    monkeypatch.setattr(threads, "MANY", 0)
    monkeypatch.setattr(reliability, "EXACT_UP_TO", 0)
    halved = adjust(network)
    assert whole.exact_influence and np.allclose(halved.observations.redundancy, whole.observations.redundancy)
    assert np.allclose(halved.observations.influence, whole.observations.influence, 1e-3, 0)
    assert np.allclose(halved.points.influence, 1.04 * whole.points.influence, 1e-3, 0, equal_nan=True)


def test_a_cancel_stops_both_halves_and_an_error_of_the_second_is_not_lost():
    def endless(items, progress):
        while not threading.Event().wait(0.01):
            progress()

    with pytest.raises(Cancelled):
        threads.in_halves(endless, np.arange(4), threads.MANY, Progress(lambda _: True))
    with pytest.raises(ZeroDivisionError):
        threads.in_halves(lambda items, _: 1 / int(items[0] - 2), np.arange(4), threads.MANY, Progress())
