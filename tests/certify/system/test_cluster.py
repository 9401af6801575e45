import socket
from contextlib import contextmanager

import pytest

from certify.system import cluster

distributed = pytest.importorskip("distributed")

SMALL = "--k 3 --l 3 --max-size 6 --scheduler"


@contextmanager
def one_worker(processes):
    options = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp://"}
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
