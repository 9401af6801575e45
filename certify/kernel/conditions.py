"""The two conditions that single out G̃(mu) (Lemma 4.1)."""

from typing import Any

from .data import (
    Partition,
    Vector,
    pairs,
    partition,
    read_mu,
    read_space,
    read_vector,
    rows_needed,
    wedge,
)
from .verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict
from .wedge import bar


def require_G1(k: int | None, mu: Partition, vector: Vector) -> None:
    """(G̃1): the vector lies in mu + Σ vZ[v]·lam, over lam of mu's size with at most k rows.

    The paper prints "mod L" for "mod vL": see the erratum `G1`.
    """
    if vector.get(mu) != {0: 1}:
        found = pairs(vector.get(mu, {}))
        raise Refusal(Verdict("refuted", "leading-coefficient", mu, found, ((0, 1),)))
    size, rows = sum(mu), rows_needed(k, mu)
    offenders = [
        lam
        for lam, c in vector.items()
        if sum(lam) != size or len(lam) > rows or (min(c) < 1 and lam != mu)
    ]
    if offenders:
        lam = max(offenders)
        if sum(lam) != size:
            raise Refusal(Verdict("refuted", "wrong-size", lam, pairs(vector[lam]), ()))
        if len(lam) > rows:
            raise Refusal(Verdict("refuted", "too-many-rows", lam, pairs(vector[lam]), ()))
        raise Refusal(Verdict("refuted", "not-in-vZ[v]", lam, pairs(vector[lam])))


def require_equal(vector: Vector, other: Vector, reason: str) -> None:
    """Two vectors are equal. If not, the witness is the largest diagram that differs."""
    if vector != other:
        lam = max(lam for lam in vector | other if vector.get(lam) != other.get(lam))
        found, required = pairs(vector.get(lam, {})), pairs(other.get(lam, {}))
        raise Refusal(Verdict("refuted", reason, lam, found, required))


def require_both(k: int | None, l: int, mu: Partition, vector: Vector, budget: Budget) -> None:
    """(G̃1), and (G̃2): the vector is fixed by the bar involution."""
    require_G1(k, mu, vector)
    rows = rows_needed(k, mu)
    budget.spend((rows * rows + rows) * len(vector))
    wedges = {wedge(lam, rows): c for lam, c in vector.items()}
    if (image := bar(wedges, rows, l, budget)) != wedges:
        require_equal(vector, {partition(x): c for x, c in image.items()}, "not-self-dual")


def check(k: Any, l: Any, mu: Any, terms: Any, budget: int = DEFAULT_BUDGET) -> Verdict:
    """Whether `terms` is G̃(mu) at level l, cut to k rows, or to none if k is None.

    `terms` is a dictionary {partition: {exponent: coefficient}}.

    >>> check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).status
    'certified'
    >>> check(2, 2, (2,), {(2,): {0: 1}}).reason
    'not-self-dual'
    """
    try:
        read_space(k, l)
        require_both(k, l, read_mu(mu, k), read_vector(terms), Budget(budget))
    except Refusal as refusal:
        return refusal.verdict
    return Verdict("certified", "bar")
