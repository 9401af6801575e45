"""The two conditions that single out G(mu)."""

from typing import Any

from ..conditions import require_equal
from ..data import pairs
from ..verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict
from .data import (
    Charge,
    Multipartition,
    Vector,
    read_charge,
    read_multipartition,
    read_vector,
    size,
)
from .wedge import bar, spread


def require_G1(mu: Multipartition, vector: Vector) -> None:
    """(G̃1): the vector lies in mu + Σ vZ[v]·lam, over lam of mu's size."""
    if vector.get(mu) != {0: 1}:
        found = pairs(vector.get(mu, {}))
        raise Refusal(Verdict("refuted", "leading-coefficient", mu, found, ((0, 1),)))
    n = size(mu)
    if offenders := [
        lam for lam, c in vector.items() if size(lam) != n or (min(c) < 1 and lam != mu)
    ]:
        lam = max(offenders)
        if size(lam) != n:
            raise Refusal(Verdict("refuted", "wrong-size", lam, pairs(vector[lam]), ()))
        raise Refusal(Verdict("refuted", "not-in-vZ[v]", lam, pairs(vector[lam])))


def require_both(
    l: int, charge: Charge, mu: Multipartition, vector: Vector, budget: Budget
) -> None:
    """(G̃1), and (G̃2): the vector is fixed by the bar involution, with the charges spread."""
    require_G1(mu, vector)
    if size(mu) > 0:  # the bar fixes ∅, the only label of its size, however long its wedge is
        require_equal(vector, bar(vector, l, spread(charge, l, size(mu)), budget), "not-self-dual")


def check(l: Any, charge: Any, mu: Any, terms: Any, budget: int = DEFAULT_BUDGET) -> Verdict:
    """Whether `terms` is G(mu), in Sage's convention, where only the charges' residues count.

    >>> check(2, (0, 0), ((1,), ()), {((1,), ()): {0: 1}, ((), (1,)): {1: 1}}).status
    'certified'
    >>> check(2, (0, 1), ((1,), ()), {((1,), ()): {0: 1}, ((), (1,)): {1: 1}}).reason
    'not-self-dual'
    """
    try:
        level = len(charge := read_charge(l, charge))
        mu, vector = read_multipartition(mu, level), read_vector(terms, level)
        require_both(l, charge, mu, vector, Budget(budget))
    except Refusal as refusal:
        return refusal.verdict
    return Verdict("certified", "bar")
