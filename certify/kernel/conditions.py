"""The two conditions that single out G̃(mu) (Lemma 4.1), in either basis.

The bases differ only in (G̃1). In "plus", the paper's, the lower coefficients are in vZ[v]. In
"minus", Leclerc and Thibon's G⁻, they are in v⁻¹Z[v⁻¹].
"""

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
from .verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict, require
from .wedge import bar

LATTICES = {"plus": "vZ[v]", "minus": "v^-1Z[v^-1]"}


def read_basis(basis: Any) -> None:
    require(type(basis) is str and basis in LATTICES, "bad-basis")


def require_G1(k: int | None, mu: Partition, vector: Vector, basis: str) -> None:
    """(G̃1): mu has the coefficient 1, the others are in the lattice, and each diagram fits.

    The paper prints "mod L" for "mod vL": see the erratum `G1`.
    """
    if vector.get(mu) != {0: 1}:
        found = pairs(vector.get(mu, {}))
        raise Refusal(Verdict("refuted", "leading-coefficient", mu, found, ((0, 1),)))
    size, rows, plus = sum(mu), rows_needed(k, mu), basis == "plus"
    offenders = [
        lam
        for lam, c in vector.items()
        if sum(lam) != size
        or len(lam) > rows
        or ((min(c) < 1 if plus else max(c) > -1) and lam != mu)
    ]
    if offenders:
        lam = max(offenders)
        if sum(lam) != size:
            raise Refusal(Verdict("refuted", "wrong-size", lam, pairs(vector[lam]), ()))
        if len(lam) > rows:
            raise Refusal(Verdict("refuted", "too-many-rows", lam, pairs(vector[lam]), ()))
        raise Refusal(Verdict("refuted", f"not-in-{LATTICES[basis]}", lam, pairs(vector[lam])))


def require_equal(vector: Vector, other: Vector, reason: str) -> None:
    """Two vectors are equal. If not, the witness is the largest diagram that differs."""
    if vector != other:
        lam = max(lam for lam in vector | other if vector.get(lam) != other.get(lam))
        found, required = pairs(vector.get(lam, {})), pairs(other.get(lam, {}))
        raise Refusal(Verdict("refuted", reason, lam, found, required))


def require_both(
    k: int | None, l: int, mu: Partition, vector: Vector, basis: str, budget: Budget
) -> None:
    """(G̃1), and (G̃2): the vector is fixed by the bar involution."""
    require_G1(k, mu, vector, basis)
    rows = rows_needed(k, mu)
    budget.spend((rows * rows + rows) * len(vector))
    wedges = {wedge(lam, rows): c for lam, c in vector.items()}
    if (image := bar(wedges, rows, l, budget)) != wedges:
        require_equal(vector, {partition(x): c for x, c in image.items()}, "not-self-dual")


def check(
    k: Any, l: Any, mu: Any, terms: Any, budget: int = DEFAULT_BUDGET, basis: Any = "plus"
) -> Verdict:
    """Whether `terms` is G̃(mu) at level l, cut to k rows, or to none if k is None.

    `terms` is a dictionary {partition: {exponent: coefficient}}.

    >>> check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).status
    'certified'
    >>> check(2, 2, (2,), {(2,): {0: 1}}).reason
    'not-self-dual'
    >>> check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {-1: -1}}, basis="minus").status
    'certified'
    """
    try:
        read_space(k, l)
        read_basis(basis)
        require_both(k, l, read_mu(mu, k), read_vector(terms), basis, Budget(budget))
    except Refusal as refusal:
        return refusal.verdict
    return Verdict("certified", "bar")
