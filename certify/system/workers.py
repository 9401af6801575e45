"""Running tasks in this process, or in a pool of processes."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from operator import methodcaller
from typing import Any, NamedTuple, TypeVar

from certify.model.errors import Unfinished

Task = TypeVar("Task")
Result = TypeVar("Result")


def core_count() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def collect_garbage_rarely() -> None:
    """We make millions of small objects and few cycles, so the default rate wastes much time."""
    gc.set_threshold(200_000, 50, 100)


class Workers(NamedTuple):
    """Somewhere to run tasks. With no `submit`, that is this process."""

    submit: Callable[..., Any] | None
    ahead: Callable[[], int]  # how many tasks may be under way, which bounds memory
    wait_for: Callable[[Any], Any] = methodcaller("result")

    def map(
        self, function: Callable[[Task], Result], tasks: Iterable[Task]
    ) -> Generator[Result, None, None]:
        """The results, in the order of the tasks."""
        if self.submit is None:
            yield from map(function, tasks)
            return
        running: deque[Any] = deque()
        try:
            for task in tasks:
                running.append(self.submit(function, task))
                if len(running) >= self.ahead():
                    yield self.wait_for(running.popleft())
            while running:
                yield self.wait_for(running.popleft())
        finally:
            for future in running:
                future.cancel()


def _serve() -> None:
    """Set up a pool's worker: the parent handles Ctrl-C, and a worker does not outlive it."""
    import multiprocessing

    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    collect_garbage_rarely()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=exit_with_parent, daemon=True).start()


@contextmanager
def local_workers(jobs: int, ahead: int = 3) -> Iterator[Workers]:
    """This process for one job, and otherwise a pool with `ahead` tasks queued for each worker."""
    if jobs == 1:
        yield Workers(None, lambda: 1)
        return
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, initializer=_serve)
    try:
        yield Workers(pool.submit, lambda: ahead * jobs)
    except BrokenProcessPool:
        raise Unfinished("a worker process died, perhaps for lack of memory") from None
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        pool.shutdown(cancel_futures=True)
