"""A pool of processes on this machine, any of which may die at any moment.

Each worker has a pipe of its own. In the usual pools they share one, and a worker that is killed
while it sends leaves half a message there, for the rest of which the pool waits for ever.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from certify.model.errors import Unfinished
from certify.system import progress
from certify.system.workers import Pool, collect_garbage_rarely

_TICK = 0.1  # seconds


def _serve(pipe: Connection, steps: Any) -> None:
    """A worker. It leaves Ctrl-C to its parent, reports its steps, and does not outlive it."""

    def attend_parent() -> None:
        while parent and not wait([parent.sentinel], _TICK):
            with suppress(MemoryError):
                steps.value = progress.current.steps()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    collect_garbage_rarely()
    parent, progress.current = multiprocessing.parent_process(), progress.Progress()
    try:
        threading.Thread(target=attend_parent, daemon=True).start()
        while True:
            function, task = pipe.recv()
            try:
                pipe.send((function(task), None))
            except BaseException as error:
                pipe.send((None, error))
    finally:
        os._exit(1)  # with no traceback: the parent says that a worker died


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """Until a new worker has had time to ignore it, and the pool to note the worker's id."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _LocalPool:
    def __init__(self) -> None:
        self._processes: list[multiprocessing.Process] = []
        self._steps: list[Any] = []
        self._pipes: list[Connection] = []
        self._busy: dict[Connection, Future[Any]] = {}
        self._waiting: list[tuple[int, Future[Any], Any]] = []  # each with its worker's number

    def add_worker(self) -> None:
        (ours, theirs), steps = multiprocessing.Pipe(), multiprocessing.RawValue("q")
        self._processes.append(multiprocessing.Process(target=_serve, args=(theirs, steps)))
        with _ctrl_c_held_back():
            self._processes[-1].start()
        theirs.close()  # so the pipe ends when the worker does
        self._pipes.append(ours)
        self._steps.append(steps)

    def stop(self) -> None:
        started = [process for process in self._processes if process.pid]
        for process in started:
            process.kill()
        for process in started:
            process.join()
        for pipe in self._pipes:
            pipe.close()

    def steps(self) -> int:
        return sum(steps.value for steps in self._steps)

    def ahead(self) -> int:
        return 3 * len(self._pipes)

    def submit(self, function: Callable[[Any], Any], task: Any, group: int) -> Future[Any]:
        self._waiting.append((group % len(self._pipes), future := Future[Any](), (function, task)))
        self._exchange(0)
        return future

    def wait_for(self, future: Future[Any]) -> Any:
        while not future.done():
            self._exchange(_TICK)
        return future.result()

    def _exchange(self, seconds: float) -> None:
        """Take the results that are there. Give each idle worker a task of its own, or else any."""
        try:
            ready = wait(self._pipes, seconds)
            for pipe in [pipe for pipe in self._pipes if pipe in ready]:
                result, error = pipe.recv()
                if error is None:
                    self._busy.pop(pipe).set_result(result)
                else:
                    self._busy.pop(pipe).set_exception(error)
            for number, pipe in enumerate(self._pipes):
                while self._waiting and pipe not in self._busy:
                    own = (i for i, (whose, *_) in enumerate(self._waiting) if whose == number)
                    _, future, message = self._waiting.pop(next(own, 0))
                    if future.set_running_or_notify_cancel():
                        self._busy[pipe] = future
                        pipe.send(message)
        except (EOFError, OSError):
            raise Unfinished("a worker process died, perhaps for lack of memory") from None


@contextmanager
def local_pool(jobs: int) -> Iterator[Pool]:
    pool = _LocalPool()
    try:
        for _ in range(jobs):
            pool.add_worker()
        progress.current.steps = pool.steps
        yield pool
    finally:
        pool.stop()
