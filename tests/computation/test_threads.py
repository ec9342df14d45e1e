import pytest

from cadastral_adjustment.algorithms import threads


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
