import threading
from contextvars import ContextVar

import pytest

from cadastral_adjustment.algorithms.errors import Cancelled
from cadastral_adjustment.algorithms.progress import Progress


def test_the_bar_never_goes_back_or_beyond_its_end():
    seen = []
    for stage in Progress(seen.append).split(3):
        for _ in range(4):
            stage.part()(0.5)
    assert seen == sorted(seen) and seen[1] == pytest.approx(1 / 12) and 0.9 < seen[-1] < 1


def test_watched_work_is_left_behind_at_a_cancel_and_stops_at_its_next_look():
    release, stopped = threading.Event(), threading.Event()

    def work(progress):
        release.wait(30)
        with pytest.raises(Cancelled):
            progress()
        stopped.set()

    with pytest.raises(Cancelled):
        Progress(lambda _: True).watch(work)
    assert not stopped.is_set()
    release.set()
    assert stopped.wait(30)


def test_watched_work_hands_on_its_result_and_its_error():
    assert Progress().watch(lambda _: 7) == 7
    with pytest.raises(ZeroDivisionError):
        Progress().watch(lambda _: 1 / 0)


def test_watched_work_sees_the_settings_of_its_caller():
    setting = ContextVar("setting", default=False)
    setting.set(True)
    assert Progress().watch(lambda _: setting.get())
