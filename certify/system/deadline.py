"""A limit on time for code that has none of its own, so that `reference/` can stay plain."""

import signal
import threading
from collections.abc import Callable
from types import FrameType
from typing import TypeVar

T = TypeVar("T")

_AGAIN = 0.05  # Python drops an exception that lands in a finaliser, so the alarm repeats


class _OutOfTime(BaseException):
    pass


def _expire(_: int, frame: FrameType | None) -> None:
    if frame and frame.f_code is not within.__code__:  # the work, and not the tidying up after it
        raise _OutOfTime


def within(seconds: float | None, work: Callable[[], T]) -> T | None:
    """The result of `work`, or None if time or memory ran out first. Calls must not be nested.

    The timer needs POSIX and the main thread. Elsewhere there is no limit.
    """
    main_thread = threading.current_thread() is threading.main_thread()
    if seconds is None or not (main_thread and hasattr(signal, "setitimer")):
        return work()
    previous = signal.signal(signal.SIGALRM, _expire)
    signal.setitimer(signal.ITIMER_REAL, seconds, _AGAIN)
    try:
        return work()
    except (_OutOfTime, MemoryError):
        return None
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
