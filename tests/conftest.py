import io
import json
import sys
from typing import NamedTuple

import hypothesis
import pytest

from certify.cli import run
from tests.support import ROOT

hypothesis.settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(hypothesis.HealthCheck),
)
hypothesis.settings.load_profile("seeded")


def pytest_collection_modifyitems(config, items):
    if "coq" not in config.option.markexpr:
        for item in items:
            if item.get_closest_marker("coq"):
                item.add_marker(pytest.mark.skip(reason="the tests that need Coq run with -m coq"))


@pytest.fixture(autouse=True)
def cache_of_the_tests(monkeypatch):
    """`certify coq` keeps its library with pytest's own cache, and not in the user's home."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(ROOT / ".pytest_cache"))


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    def refused(self, *words):
        """Exit 2, with one line on standard error that holds these words."""
        assert (self.code, self.out, self.err.count("\n")) == (2, "", 1), self
        assert all(word in self.err for word in words), self.err


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Run a command in this process, in an empty directory. The first string is split at spaces."""
    monkeypatch.chdir(tmp_path)

    def call(words, *more, stdin=b""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        code = run([*words.split(), *map(str, more)])
        return Ran(code, *capsys.readouterr())

    return call
