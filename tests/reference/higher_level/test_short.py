"""Short steps and good nodes with several charges."""

import json

import pytest

from reference import LLT
from reference.diagrams import diagram
from reference.higher_level.good_nodes import follow, good_path
from reference.higher_level.multipartitions import has_regular_components, multipartitions
from reference.higher_level.short import HigherShortSteps
from tests.support import DATA, needs_data


def kleshchev(n, l, charge):
    return [mu for mu in multipartitions(n, len(charge)) if good_path(mu, l, charge) is not None]


@needs_data
def test_the_vectors_in_sages_documentation():
    lines = (DATA / "published" / "higher-level-sage.jsonl").read_text().splitlines()
    for record in map(json.loads, lines):
        G = HigherShortSteps(record["l"], tuple(record["charge"])).G(
            tuple(map(tuple, record["mu"]))
        )
        wanted = {tuple(map(tuple, t["lambda"])): dict(t["d"]) for t in record["terms"]}
        assert {lam: dict(d.pairs()) for lam, d in G.items()} == wanted
    assert len(lines) > 1


@pytest.mark.parametrize(("l", "s"), [(2, 0), (3, 0), (3, 2), (4, -3)])
def test_one_charge_gives_level_one(l, s):
    steps, llt = HigherShortSteps(l, (s,)), LLT(l)
    regular = [mu for mu in multipartitions(9, 1) if has_regular_components(mu, l)]
    assert kleshchev(9, l, (s,)) == regular
    for mu in regular:
        assert {diagram(lam, 9): d for (lam,), d in steps.G(mu).items()} == llt.G(diagram(mu[0], 9))


@pytest.mark.parametrize(
    ("l", "charge"), [(2, (0, 0)), (3, (0, 1)), (2, (1, 0, 0, 1)), (4, (0, 2, 1))]
)
def test_the_steps_to_a_kleshchev_mu_stay_kleshchev(l, charge):
    steps = HigherShortSteps(l, charge)
    for mu in kleshchev(6, l, charge):
        assert follow(good_path(mu, l, charge), l, charge) == mu
        steps.G(mu)
    assert set(steps.reduction.known) <= {mu for n in range(7) for mu in kleshchev(n, l, charge)}


def test_what_has_no_answer():
    with pytest.raises(ValueError, match="not 2-regular"):
        HigherShortSteps(2, (0, 0)).G(((), (1, 1)))
    with pytest.raises(ValueError, match="no cogood"):
        follow([1], 2, (0, 0))
