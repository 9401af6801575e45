import pytest

import certify
from certify.testing import assert_canonical
from reference import Modified
from reference.laurent import v
from tests.support import true_vector

G = {(12, 9): {0: 1}, (12, 4, 4, 1): {1: 1}, (8, 8, 5): {1: 1}, (8, 8, 4, 1): {2: 1}}


@pytest.mark.parametrize("algorithm", ["llt", "modified", "soergel"])
def test_compute(algorithm):
    assert certify.compute([12, 9, 0], l=5, k=4, algorithm=algorithm) == certify.Vector(
        4, 5, (12, 9), G
    )


def test_verify_by_either_method():
    assert certify.verify(G, mu=(12, 9), l=5, k=4).reason == "bar"
    assert certify.verify(G, mu=(12, 9), l=5, k=4, budget=0).reason == "derivation"
    wrong = G | {(8, 8, 5): {3: 1}}
    for budget in (None, 0):
        verdict = certify.verify(wrong, mu=(12, 9), l=5, k=4, budget=budget)
        assert (bool(verdict), verdict.status, verdict.lam) == (False, "refuted", (8, 8, 5))


@pytest.mark.parametrize(
    "call",
    [
        {"l": 1}, {"l": 2.0}, {"k": 0}, {"k": 10**9}, {"mu": (1, 2)}, {"mu": "21"}, {"mu": 3},
        {"mu": (1, 1, 1), "k": 2}, {"mu": (5000,)}, {"algorithm": "guess"}, {"budget": 1.5},
        {"budget": -1},
    ],
)  # fmt: skip
def test_bad_arguments(call):
    with pytest.raises(certify.InputError):
        certify.compute(**{"mu": (2,), "l": 2} | call)


@pytest.mark.parametrize("terms", [None, [], {(2,): 1}, {"2": {0: 1}}, {(2,): {0: 1.0}}])
def test_what_is_no_vector(terms):
    with pytest.raises(certify.InputError):
        certify.verify(terms, mu=(2,), l=2)


def test_compute_returns_nothing_uncertified(monkeypatch):
    with pytest.raises(certify.NotCertified, match="time") as caught:
        certify.compute((10**9,), k=3, l=3, timeout=0.05)
    assert caught.value.verdict.status == "undecided"
    monkeypatch.setattr(Modified, "G", lambda self, mu: {mu: v(0)})
    with pytest.raises(certify.NotCertified, match="G̃2"):
        certify.compute((2,), l=2)


def test_the_helper_passes_a_right_function_and_names_the_smallest_fault():
    assert assert_canonical(true_vector, k=3, l=4, max_size=30) == 1041
    with pytest.raises(AssertionError, match=r"(?s)μ = \(2,1\).*\(1,1,1\).*the right one is v"):
        assert_canonical(lambda k, l, mu: {mu: {0: 1}}, k=3, l=3, max_size=9)
    with pytest.raises(AssertionError, match="mapping"):
        assert_canonical(lambda k, l, mu: None, l=3, max_size=2)
    with pytest.raises(ZeroDivisionError, match=r"mu = \(\)"):
        assert_canonical(lambda k, l, mu: 1 // len(mu), l=3, max_size=2)
