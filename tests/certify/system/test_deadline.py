import time
from contextlib import suppress

from certify.system.deadline import within


def test_work_that_ends_in_time_gives_its_result():
    assert within(60, lambda: 7) == within(None, lambda: 7) == 7


def test_an_alarm_that_is_swallowed_comes_again():
    def stubborn():
        with suppress(BaseException):
            time.sleep(20)
        time.sleep(20)
        return "finished"

    assert within(0.01, stubborn) is None
