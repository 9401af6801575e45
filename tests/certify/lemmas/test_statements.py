"""A quick, seeded part of `certify lemmas`, and the notes that must agree with it."""

import dataclasses
import re

import pytest

from certify.lemmas import catalogue, trial
from certify.lemmas.catalogue import STATEMENTS
from certify.lemmas.proofs import prove
from certify.lemmas.search import at_random, exhaustive
from certify.lemmas.statement import DEPTHS
from tests.certify.lemmas.table import NOTES, table

QUICK = DEPTHS["quick"]
ERRATA = [name for name, s in STATEMENTS.items() if s.form == "erratum"]


@pytest.mark.parametrize("name", [name for name in STATEMENTS if name not in ERRATA])
def test_no_search_finds_a_counterexample(name):
    for evidence in (
        exhaustive(STATEMENTS[name], QUICK),
        at_random(STATEMENTS[name], QUICK, seed=0),
    ):
        assert evidence.result == "no-counterexample", evidence
        assert evidence.met >= 10


@pytest.mark.parametrize("name", ERRATA)
def test_the_search_finds_the_witness_that_the_errata_give(name):
    evidence = exhaustive(STATEMENTS[name], QUICK)
    assert evidence.result == "counterexample"
    errata = (NOTES / "errata.md").read_text(encoding="utf-8")
    [row] = [line for line in errata.splitlines() if f"`certify lemmas {name}`" in line]
    assert f"| {trial.write_case(evidence.witness)} |" in row


def test_hypothesis_shrinks_its_own_witness():
    assert at_random(STATEMENTS["A1"], QUICK, seed=0).witness == {"l": 2, "mu": (2, 0)}


@pytest.mark.parametrize("name", [name for name, s in STATEMENTS.items() if s.symbolic])
def test_crosshair_proves_it_for_three_rows(name):
    evidence = prove(STATEMENTS[name], STATEMENTS[name].symbolic, k=3, seconds=QUICK.seconds)
    assert evidence.result == "proved", evidence


def test_the_table_of_statements_is_the_codes():
    """To bring it up to date: python -m tests.certify.lemmas.table"""
    assert (NOTES / "statements.md").read_text(encoding="utf-8").endswith(table())


def test_errata_that_the_code_points_to_exist():
    sources = "".join(
        path.read_text("utf-8")
        for name in ("reference", "certify")
        for path in (NOTES.parent / name).rglob("*.py")
    )
    cited = set(re.findall(r"erratum\s+`([\w.-]+)`", sources))
    assert len(cited) >= 4
    assert cited <= set(ERRATA)


@pytest.mark.parametrize(
    ("asked", "names"),
    [
        ("case-4", ["case-4", "case-4-repaired"]),
        ("5.11", ["lemma-5.11"]),
        ("Prop 4.4", ["prop-4.4"]),
        ("Lemma 5.8", ["lemma-5.8-step", "lemma-5.8"]),
    ],
)
def test_choosing_statements(asked, names):
    assert [s.name for s in catalogue.select([asked])] == names


def test_the_command(cli):
    ran = cli("lemmas least-regular --quick --json --seed 3")
    printed, repaired = ran.json["statements"]
    assert (ran.code, printed["as_printed"], printed["status"]) == (0, True, "refuted")
    assert printed["witness"] == {"k": 2, "l": 2, "mu": [2]}
    assert (repaired["as_printed"], repaired["status"], repaired["witness"]) == (
        False,
        "holds",
        None,
    )
    assert [e["method"] for e in repaired["evidence"]] == ["exhaustive", "hypothesis"]
    assert cli("lemmas least-regular --quick --json --seed 3 --jobs 1").out == ran.out


@pytest.mark.parametrize(
    ("change", "code", "status"),
    [
        ({"conclusion": lambda **_: False}, 1, "refuted"),
        ({"premises": lambda **_: False}, 3, "undecided"),
    ],
)
def test_a_status_that_is_not_the_documented_one_fails(cli, monkeypatch, change, code, status):
    monkeypatch.setitem(
        STATEMENTS, "prop-4.6", dataclasses.replace(STATEMENTS["prop-4.6"], **change)
    )
    ran = cli("lemmas prop-4.6 --quick --jobs 1")
    assert (ran.code, ran.out.split(":")[0]) == (code, status)
    assert "NOT AS DOCUMENTED" in ran.out


def test_the_paper_is_reproduced(cli):
    ran = cli("paper --quick --timeout 1 --json")
    rows = ran.json["table"]
    assert ran.code == 0
    assert [(row["terms"], row["modified"]["N"]) for row in rows] == [
        (24, 5),
        (36, 17),
        (216, 8),
        (336, 48),
    ]
    assert {row["verdict"] for row in rows} == {"certified"}
    assert (rows[0]["llt"]["N"], rows[3]["llt"]) == (16, None)
    grid = ran.json["theorem_5_3"]
    assert {(cell["k"] > cell["l"]) - (cell["k"] < cell["l"]) for cell in grid} == {-1, 0, 1}
    assert min(sum(cell[place] for cell in grid) for place in ("on_alcoves", "on_walls")) > 1000


def test_the_comparison_can_fail(cli, monkeypatch):
    monkeypatch.setattr("reference.Soergel.G", lambda self, mu: {})
    ran = cli("paper --quick --timeout 0.1")
    assert ran.code == 1
    assert "first at μ = (0)" in ran.out
