import time
from contextlib import suppress

from certify.system.deadline import within


def spin():
    while True:
        time.sleep(0.001)


def test_work_that_ends_in_time_gives_its_result():
    assert within(60, lambda: 7) == within(None, lambda: 7) == 7


def test_an_alarm_that_is_swallowed_comes_again():
    def stubborn():
        with suppress(BaseException):
            spin()
        spin()
        return "finished"

    assert within(0.01, stubborn) is None
