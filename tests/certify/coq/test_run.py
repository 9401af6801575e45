"""`certify coq`, with real Coq."""

import shutil
import subprocess

import pytest

from certify import kernel
from certify.coq import source as coq_source
from certify.engine.ways import ByMasks
from certify.judge.verdicts import Decision, Judge
from tests.support import SAMPLES

pytestmark = pytest.mark.coq

RIGHT = "|6, 2> + q*|4, 4> + q^2*|4, 2, 2>\n"
WRONG = "|6, 2> + q*|4, 4> + q^3*|4, 2, 2>\n"
HIDING_THE_SPEC = """
Definition is_canonical_unlimited (l : Z) (mu : list Z) (V : vector) := True.
Lemma check_unlimited_sound l mu V : true = true -> is_canonical_unlimited l mu V.
Proof. constructor. Qed.
"""
CERTIFIED = kernel.Verdict("certified", "bar")


def reasons(ran):
    return [failure["reason"] for failure in ran.json["failures"]]


@pytest.mark.parametrize("name", ["vectors-v1", "certificate-v1", "certificate-v2"])
def test_each_stored_format_gets_the_report_that_check_gives(cli, name):
    path = SAMPLES / f"{name}.jsonl"
    ran = cli("coq --json", path)
    assert (ran.code, ran.json) == (0, cli("check --json", path).json)


def test_many_rows_and_singular_mu_are_proved_by_derivation(cli):
    matrix = cli("matrix --l 2 --size 9 --singular --format json").out
    ran = cli("coq - --json", stdin=matrix)
    assert (ran.code, ran.json["methods"]) == (0, {"derivation": 30})  # 9 has 30 partitions


def test_a_wrong_vector_is_refuted_and_the_others_are_still_proved(cli, tmp_path):
    ran = cli("coq - --l 3 --mu 6,2 --mu 6,2 --json --out proof", stdin=WRONG + RIGHT)
    assert (ran.code, ran.json["certified"], reasons(ran)) == (1, 1, ["not-self-dual"])
    assert "holds only the vectors that were proved" in ran.err
    assert "v^ 3" not in (tmp_path / "proof" / "l3_001.v").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "mu"),
    [(WRONG, "6,2"), ("|9> + q^5*|8, 1>", "9")],
    ids=["by the bar", "by a derivation"],
)
def test_coq_refuses_what_a_broken_kernel_lets_through(cli, monkeypatch, text, mu):
    monkeypatch.setattr(kernel, "check", lambda *_: CERTIFIED)
    assert cli("check - --l 3 --mu", mu, stdin=text).code == 0
    ran = cli("coq - --l 3 --json --mu 6,2 --mu", mu, stdin=RIGHT + text)
    assert (ran.code, ran.json["certified"], reasons(ran)) == (1, 1, ["refused-by-coq"])


def test_coq_refuses_a_forged_certificate_that_a_broken_kernel_lets_through(cli, monkeypatch):
    monkeypatch.setattr(Judge, "_replay", lambda *_: Decision(CERTIFIED))
    lines = (SAMPLES / "certificate-v2.jsonl").read_text("utf-8")
    forged = lines.replace('"rule": "runner"', '"rule": "shift"').replace('"runner"', '"shift"')
    assert forged != lines
    assert reasons(cli("coq - --json", stdin=forged)) == ["refused-by-coq"]


def test_a_faulty_derivation_of_our_own_refutes_nothing(cli, monkeypatch):
    text = cli("show 9 --l 3 --format json").out
    last_step = ByMasks.step

    def with_no_operator(self, l, mu):
        step = last_step(self, l, mu)
        return step | {"f": []} if "f" in step else step

    monkeypatch.setattr(ByMasks, "step", with_no_operator)
    ran = cli("coq - --json", stdin=text)
    assert (ran.code, reasons(ran)) == (3, ["not-proved"])


def test_a_theorem_that_is_only_admitted_does_not_count(cli, monkeypatch):
    monkeypatch.setattr(coq_source, "_proof", lambda _: ["Admitted."])
    ran = cli("coq - --l 3 --json", stdin=RIGHT)
    assert (ran.code, reasons(ran)) == (3, ["not-proved"])


def test_a_lost_vector_leaves_the_file_undecided(cli):
    lines = (SAMPLES / "vectors-v1.jsonl").read_text("utf-8").splitlines(keepends=True)
    ran = cli("coq - --json", stdin="".join(lines[:-1]))
    assert (ran.code, reasons(ran)) == (3, ["missing"])


def test_the_kept_project_builds_with_make_until_a_coefficient_is_changed(cli, tmp_path):
    assert cli("coq - --l 3 --mu 6,2 --out proof", stdin=RIGHT).code == 0
    folder = shutil.move(tmp_path / "proof", tmp_path / "moved elsewhere")
    source = folder / "l3_001.v"
    text = source.read_text("utf-8")
    assert "is_canonical_unlimited 3 [6; 2] G_6_2." in text

    def builds(edited):
        source.write_text(edited, "utf-8")
        return subprocess.run(["make", "-j2"], cwd=folder, capture_output=True).returncode == 0

    assert builds(text)
    wrong = text.replace("1 ·v^ 2 · [4; 2; 2]", "2 ·v^ 2 · [4; 2; 2]")
    assert not builds(wrong)
    assert not builds(wrong.replace("Qed.", "Admitted."))
    with (folder / "library" / "Ledger.v").open("a", encoding="utf-8") as ledger:
        ledger.write(HIDING_THE_SPEC)
    assert not builds(wrong)
    assert builds(wrong.replace("Ledger Spec.", "Ledger."))  # so it is the order that guards
