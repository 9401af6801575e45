"""A limit on time for code that has none of its own, so that `reference/` can stay plain."""

import signal
import threading
from collections.abc import Callable
from typing import NoReturn, TypeVar

T = TypeVar("T")


class _OutOfTime(BaseException):
    pass


def _expire(*_: object) -> NoReturn:
    raise _OutOfTime


def within(seconds: float | None, work: Callable[[], T]) -> T | None:
    """The result of `work`, or None if time or memory ran out first. Calls must not be nested.

    The timer needs POSIX and the main thread. Elsewhere there is no limit.
    """
    main_thread = threading.current_thread() is threading.main_thread()
    if seconds is None or not (main_thread and hasattr(signal, "setitimer")):
        return work()
    previous = signal.signal(signal.SIGALRM, _expire)
    try:
        try:
            signal.setitimer(signal.ITIMER_REAL, seconds)
            return work()
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
    except (_OutOfTime, MemoryError):
        return None
    finally:
        signal.signal(signal.SIGALRM, previous)
