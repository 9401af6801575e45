import json
from pathlib import Path

import pytest

from tests.support import SAMPLES

RUNNER = (SAMPLES / "certificate-v2.jsonl").read_text()


def test_version_2_is_read_and_written_as_it_was(cli):
    assert cli("check - --json", stdin=RUNNER).json["methods"] == {"certificate": 1}
    cli("show 2,2 --k 3 --l 2 --budget 0 --certificate proof")
    assert Path("proof").read_text() == RUNNER


@pytest.mark.parametrize(
    ("words", "version"), [("2,2,1,1 --l 2", 1), ("12,6 --l 3", 1), ("5,5,4,2,2 --l 2", 2)]
)
def test_only_a_runner_needs_version_2(cli, words, version):
    assert cli(f"show {words} --certificate proof").code == 0
    assert json.loads(Path("proof").read_text().partition("\n")[0])["version"] == version
    assert cli("check proof --json").json["methods"] == {"certificate": 1}


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ('"version": 2', '"version": 1', 2),
        ('"version": 2', '"version": 4', 2),
        ('"l": 3}', '"l": 1}', 2),
        ('[], "l": 3}', '[], "l": 5}', 1),
        ('"l": 3}', '"l": 4}', 1),
        ('"runner"', '"shift"', 1),
        ('"d": [[1, 1]]', '"d": [[3, 1]]', 1),
    ],
)
def test_a_forged_runner(cli, old, new, code):
    assert old in RUNNER
    assert cli("check -", stdin=RUNNER.replace(old, new)).code == code
