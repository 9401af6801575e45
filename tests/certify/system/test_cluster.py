import socket
from contextlib import contextmanager

import pytest

from certify.system import cluster
from tests.support import wait_for

distributed = pytest.importorskip("distributed")

SMALL = "--k 3 --l 3 --max-size 6 --scheduler"


@contextmanager
def one_worker(processes, **more):
    options = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp://", **more}
    with (
        distributed.LocalCluster(
            n_workers=1, threads_per_worker=1, processes=processes, **options
        ) as local,
        distributed.Client(local) as client,
    ):
        yield local, client


def test_a_worker_with_other_code_is_refused(cli):
    with one_worker(processes=True) as (local, client):
        assert cli(SMALL, local.scheduler_address).code == 0
        client.run(exec, "import certify.system.fingerprint as f; f.FINGERPRINT = 'edited'", {})
        cli(SMALL, local.scheduler_address).refused("another version", "edited")
        client.run(exec, "import sys; sys.modules['certify.system.fingerprint'] = None", {})
        cli(SMALL, local.scheduler_address).refused("another version", "earlier")


OLDER_DASK = """
from distributed import versions
honest = versions.get_versions
def get_versions(packages=None):
    found = honest(packages)
    return found | {"packages": found["packages"] | {"dask": "2020.1"}}
import distributed.node
distributed.node.get_versions = get_versions
"""


def test_another_version_of_dask_gets_one_line(cli):
    with one_worker(processes=True) as (local, client):
        client.run(exec, OLDER_DASK, {})
        cli(SMALL, local.scheduler_address).refused("the worker", "has dask 2020.1")


def test_losing_every_worker_gets_one_line(cli, monkeypatch):
    monkeypatch.setattr(cluster, "STALLED_SECONDS", 0)
    with one_worker(processes=False) as (local, _):
        monkeypatch.setattr(cluster, "_require_one_dask", lambda _: local.scale(0))
        ran = cli("--k 4 --l 5 --max-size 30 --scheduler", local.scheduler_address)
    assert (ran.code, ran.out) == (3, "")
    assert ran.err == "certify: undecided: the cluster has lost all its workers\n"


def test_a_scheduler_that_is_not_there(cli, monkeypatch):
    monkeypatch.setattr("certify.system.cluster.CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, and not listening
        cli(f"{SMALL} tcp://127.0.0.1:{ours.getsockname()[1]}").refused("cannot reach")


def test_a_matrix_has_the_same_bytes_on_a_cluster(cli):
    with one_worker(processes=True) as (local, _):
        for words in ("matrix --l 3 --size 14 --format json", "matrix --l 2 --size 9 --singular"):
            assert cli(f"{words} --scheduler", local.scheduler_address) == cli(words)


def test_a_worker_that_dask_has_paused_gets_one_line(cli, monkeypatch):
    monkeypatch.setattr(cluster, "STALLED_SECONDS", 0)
    with one_worker(processes=False, memory_limit="1MB") as (local, client):
        wait_for(lambda: "'paused'" in str(client.scheduler_info()["workers"]))
        ran = cli(SMALL, local.scheduler_address)
    assert (ran.code, ran.out) == (3, "")
    assert "memory ran out on the worker" in ran.err
