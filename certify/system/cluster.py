"""Running tasks on a Dask cluster, whose workers must have the very code that we have."""

import logging
import pickle
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

from certify.model.errors import InputError, Unfinished, excerpt, missing_extra
from certify.system.workers import Workers

CONNECT_SECONDS = 10
DESERTED_SECONDS = 15  # time enough for Dask to restart a worker that died


def _guard() -> Callable[[str | None, bytes], tuple[str, Any]]:
    """A function that says which version of the project is here, and runs a task if it is ours.

    Being local, it travels to a worker as code, and so runs under any version, or none.
    """

    def guarded(ours: str | None, task: bytes) -> tuple[str, Any]:
        from importlib import import_module

        try:
            fingerprint = import_module("certify.system.fingerprint").FINGERPRINT
            here = f"{import_module('certify').__version__} ({fingerprint})"
        except ImportError:
            here = "an earlier one, or none"
        if here != ours:
            return here, None
        function, argument = pickle.loads(task)
        return here, function(argument)

    return guarded


def _require_one_dask(client: Any) -> None:
    """Dask fails in obscure ways unless all its processes have the same versions."""
    versions = client.get_versions(check=False)
    others = {"the scheduler": versions["scheduler"]}
    others |= {f"the worker {name}": found for name, found in versions["workers"].items()}
    for who, found in others.items():
        for name in ("python", "dask", "distributed"):
            ours, theirs = (str(v["packages"].get(name)) for v in (versions["client"], found))
            if name == "python":
                ours, theirs = (".".join(v.split(".")[:2]) for v in (ours, theirs))
            if ours != theirs:
                raise InputError(
                    f"Dask needs the same versions everywhere: {excerpt(who, 80)} has {name}"
                    f" {excerpt(theirs)}, and this machine has {ours}"
                )


class _Cluster:
    def __init__(self, client: Any) -> None:
        self._client, self._guarded = client, _guard()
        self._version, _ = self._guarded(None, b"")
        self._last_seen: float | None = None  # when there was last a worker

    def threads(self) -> int:
        if count := sum(self._client.nthreads().values()):
            self._last_seen = time.monotonic()
        return int(count)

    def submit(self, function: Callable[[Any], Any], task: Any) -> Any:
        pickled = pickle.dumps((function, task))
        return self._client.submit(self._guarded, self._version, pickled, pure=False)

    def wait_for(self, future: Any) -> Any:
        while True:
            with suppress(TimeoutError):
                version, result = future.result(timeout=1)
                break
            self.threads()
            if self._last_seen and time.monotonic() - self._last_seen > DESERTED_SECONDS:
                raise Unfinished("the cluster has lost all its workers")
        if version != self._version:
            raise InputError(
                f"a worker has another version of goodman-wenzl: it has {excerpt(version)},"
                f" and this machine has {self._version}"
            )
        return result


@contextmanager
def cluster_workers(address: str) -> Iterator[Workers]:
    """The workers of a Dask scheduler. Dask runs a dead worker's tasks again elsewhere."""
    try:
        import distributed
    except ImportError:
        raise missing_extra("--scheduler", "distributed", "cluster") from None
    dask: Any = distributed
    warnings.filterwarnings("ignore", category=dask.versions.VersionMismatchWarning)
    logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)  # we say it in one line
    try:
        client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError):
        raise InputError(f"cannot reach a Dask scheduler at {excerpt(address, 80)}") from None
    except ImportError as error:  # how a scheduler turns away a client that is too unlike it
        raise InputError(
            f"Dask needs the same versions everywhere: {excerpt(error, 120)}"
        ) from None
    with client:
        try:
            cluster = _Cluster(client)
            if not cluster.threads():
                print("waiting for a worker to join the scheduler", file=sys.stderr)
                client.wait_for_workers(1)
            _require_one_dask(client)
            yield Workers(cluster.submit, lambda: 3 * max(1, cluster.threads()), cluster.wait_for)
        except BrokenPipeError:
            raise
        except (dask.KilledWorker, CancelledError, OSError) as error:
            raise Unfinished(f"the cluster failed: {excerpt(error, 120)}") from None
