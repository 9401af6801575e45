"""Each way to forge the empty runner. The honest derivation is worked by hand, at k = 2.

At l = 2 the singular (3,3) has the wedge (4,3), which stands for (7,5) at level 3: the diagram
(6,5). And (2) has the wedge (3,0), which stands for (5,1): the diagram (4,1).
"""

import pytest

from certify.kernel import Ledger, Verdict

DERIVED = Verdict("certified", "derivation")
G41 = {(4, 1): {0: 1}, (3, 2): {1: 1}}


def start(l, mu, terms=None):
    return {"rule": "start", "l": l, "mu": mu, "terms": terms or {mu: {0: 1}}}


def runner(mu, nu, **more):
    return {"rule": "runner", "mu": mu, "nu": nu, **more}


@pytest.fixture
def ledger():
    ledger = Ledger(2, 2)
    for step in [start(3, (6, 5)), start(3, (4, 1), G41), start(3, (2,)), start(2, (3,))]:
        assert ledger.replay(step) == DERIVED
    return ledger


def test_an_honest_runner(ledger):
    assert ledger.replay(runner((3, 3), (6, 5))) == DERIVED
    assert ledger.check(2, 2, (3, 3), {(3, 3): {0: 1}}) == DERIVED
    assert ledger.replay(runner((2,), (4, 1))) == DERIVED
    assert ledger.check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}) == DERIVED


def test_two_runners_in_turn():
    ledger = Ledger(2, 2)
    assert ledger.replay(start(4, (9, 7)))
    assert ledger.replay(runner((6, 5), (9, 7), l=3)) == DERIVED
    assert ledger.replay(runner((3, 3), (6, 5))) == DERIVED


@pytest.mark.parametrize(
    ("step", "verdict"),
    [
        (runner((1,), (2,)), ("runner-not-empty", (2,), ((0, 1),))),
        (runner((4, 2), (6, 5)), ("leading-coefficient", (4, 2), (), ((0, 1),))),
        (runner((6, 5), (6, 5)), ("leading-coefficient", (6, 5), (), ((0, 1),))),
        (runner((1, 1), (4, 1)), ("leading-coefficient", (1, 1), ((1, 1),), ((0, 1),))),
        (runner((2, 2), (4, 4)), ("not-established", (4, 4))),
        (runner((2,), (3,)), ("not-established", (3,))),  # it is of level 2
        (runner((3, 3), (6, 5), l=3), ("not-established", (6, 5))),  # not of level 4
    ],
)
def test_a_forged_runner_is_refuted_and_enters_nothing(ledger, step, verdict):
    assert ledger.replay(step) == Verdict("refuted", *verdict)
    assert ledger.check(2, 2, step["mu"], {step["mu"]: {0: 1}}).reason == "not-established"


def test_no_entry_may_be_on_the_runner():
    for nu in [(2, 1), (1,), (4, 3)]:  # the wedges (3,1), (2,0) and (5,3)
        ledger = Ledger(2, 2)
        assert ledger.replay(start(3, nu, {nu: {0: 1}}))
        assert ledger.replay(runner((1,), nu)).reason == "runner-not-empty"


def test_a_vector_of_one_level_is_of_no_use_at_another(ledger):
    """(2) alone is self-dual at level 3, and not at level 2."""
    assert ledger.check(2, 2, (2,), {(2,): {0: 1}}).reason == "not-established"
    assert ledger.check(2, 3, (2,), {(2,): {0: 1}}).reason == "not-established"
    for step in [
        {"rule": "shift", "mu": (2,), "nu": (2,)},
        {"rule": "induce", "mu": (2,), "nu": (2,), "f": [], "minus": []},
        {"rule": "induce", "mu": (3,), "nu": (3,), "f": [], "minus": [((2,), {})]},
        {"rule": "shift", "l": 3, "mu": (3,), "nu": (3,)},
    ]:
        assert ledger.replay(step).reason == "not-established"
    assert ledger.replay(start(2, (2,))).reason == "not-self-dual"


def test_each_level_has_its_own_operators():
    """f_1 takes (1) to (2) + v(1,1) at level 2, and to (2) alone at level 3."""
    ledger = Ledger(2, 2)
    for l in (3, 2):
        step = {"rule": "induce", "l": l, "mu": (2,), "nu": (1,), "f": [(1, 1)], "minus": []}
        assert ledger.replay(start(l, (1,))) == ledger.replay(step) == DERIVED
    assert ledger.check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}) == DERIVED
    assert ledger.replay(step | {"mu": (1, 1), "f": [(2, 1)], "l": 3}) == DERIVED
    assert ledger.replay(step | {"mu": (1, 1), "f": [(2, 1)]}) == Verdict("invalid", "bad-step")


@pytest.mark.parametrize("l", [1, 0, 2.0, True, None, "3"])
def test_the_level_of_a_step_must_be_one(ledger, l):
    assert ledger.replay(start(l, ())) == Verdict("invalid", "bad-l")
