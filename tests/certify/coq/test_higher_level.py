"""`certify coq` on vectors with charges, with real Coq."""

import json
import subprocess

import pytest

from certify.engine.replayable import ByHigherSteps
from certify.judge.verdicts import Decision, Judge
from certify.kernel import Verdict

pytestmark = pytest.mark.coq

SPACE = "--l 2 --charge 0,0"
RIGHT = "|[2], [1]> + q*|[1, 1], [1]> + q^2*|[1], [2]> + q^3*|[1], [1, 1]>\n"
WRONG_IN_EACH_WAY = [
    RIGHT.replace("q^3", "q^5"),
    RIGHT.replace("q^3", "q^-1"),
    RIGHT.replace("[1], [1, 1]", "[1], [1]"),
    f"2*{RIGHT}",
    "|[2], [1]>\n",
]


def reasons(ran):
    return [failure["reason"] for failure in ran.json["failures"]]


@pytest.mark.parametrize(
    "command",
    [
        "matrix --l 3 --charge 0,1 --size 5",
        "matrix --l 2 --charge 0,1 --size 3 --at-one",
        "show 0|2|1 --l 3 --charge=-1,4,0",
        "show 0|0|2,1 --l 2 --charge 0,0,1",
        "show 0|0 --l 2 --charge 0,0",
        "show 3 --l 2 --charge 1",
    ],
)
def test_what_we_compute_is_proved(cli, command):
    text = cli(f"{command} --format json").out
    ran = cli("coq - --json", stdin=text)
    assert ran.code == 0
    assert ran.json["certified"] == cli("check - --json", stdin=text).json["certified"] > 0


def test_a_certificate_is_replayed(cli):
    assert cli("show 0|2|1 --l 3 --charge 0,1,0 --certificate steps.jsonl").code == 0
    ran = cli("coq steps.jsonl --json")
    assert (ran.code, ran.json["methods"]) == (0, {"certificate": 1})


def test_a_certificate_that_starts_by_the_bar_is_proved_by_our_own_steps(cli, tmp_path):
    assert cli(f"show 1|0 {SPACE} --certificate steps.jsonl").code == 0
    header, *_, vector = map(json.loads, (tmp_path / "steps.jsonl").read_text().splitlines())
    start = {"rule": "start", "mu": vector["mu"], "terms": vector["terms"]}
    text = "".join(f"{json.dumps(line)}\n" for line in (header | {"steps": 1}, start, vector))
    assert cli("check - --json", stdin=text).json["methods"] == {"certificate": 1}
    ran = cli("coq - --json", stdin=text)
    assert (ran.code, ran.json["methods"]) == (0, {"derivation": 1})


def test_each_way_of_being_wrong_is_proved_wrong(cli):
    command = f"coq - {SPACE} --json" + " --mu 2|1" * (1 + len(WRONG_IN_EACH_WAY))
    ran = cli(command, stdin="".join([RIGHT, *WRONG_IN_EACH_WAY]))
    assert (ran.code, ran.json["certified"]) == (1, 1)
    assert ran.json["refutations_proved"] == ran.json["refuted"] == len(WRONG_IN_EACH_WAY)


def test_coq_refuses_a_wrong_vector_that_the_kernel_lets_through(cli, monkeypatch):
    monkeypatch.setattr(Judge, "decide", lambda *_: Decision(Verdict("certified", "bar")))
    ran = cli(f"coq - {SPACE} --mu 2|1 --json", stdin=WRONG_IN_EACH_WAY[0])
    assert (ran.code, reasons(ran)) == (1, ["refused-by-coq"])


def test_with_no_derivation_there_is_no_theorem(cli, monkeypatch):
    text = cli(f"show 1|0 {SPACE} --format json").out
    monkeypatch.setattr(ByHigherSteps, "step", lambda *_: 1 / 0)
    ran = cli("coq - --json", stdin=text)
    assert (ran.code, reasons(ran)) == (3, ["not-proved"])
    assert "a proof needs a derivation" in ran.err


def test_the_kept_project_builds_until_a_coefficient_is_changed(cli, tmp_path):
    assert cli(f"coq - {SPACE} --mu 2|1 --out proof", stdin=RIGHT).code == 0
    source = tmp_path / "proof" / "l2_level2_001.v"
    assert r"| (2\|1) | (2\|1) | right |" in (source.parent / "README.md").read_text("utf-8")

    def builds():
        return (
            subprocess.run(["make", "-j2"], cwd=source.parent, capture_output=True).returncode == 0
        )

    assert builds()
    source.write_text(source.read_text("utf-8").replace("v^ 3 ·", "v^ 5 ·"), "utf-8")
    assert not builds()
