"""Reading plain data, which is never trusted to be well formed, and adding up vectors."""

from functools import lru_cache
from typing import Any

from .verdict import Pairs, require

Partition = tuple[int, ...]  # no trailing zeros
Wedge = tuple[int, ...]  # (x_1, ..., x_k) stands for u_{x_1} ∧ ... ∧ u_{x_k}
Polynomial = dict[int, int]  # {exponent: coefficient}, with no coefficient 0
Vector = dict[tuple[int, ...], Polynomial]  # on partitions or on wedges; no polynomial is 0
Images = tuple[tuple[Partition, int], ...]  # a sum of terms v^N·mu, as pairs (mu, N)

SHARED = 32_768  # how many diagrams, and how many polynomials, are kept ready for sharing


def integers(values: Any) -> bool:
    """Whether all the values are integers. Floats, booleans and subclasses of int are not."""
    return {int}.issuperset(map(type, values))


def read_space(k: Any, l: Any) -> None:
    require(type(l) is int and l >= 2, "bad-l")
    require(k is None or (type(k) is int and k >= 1), "bad-k")


def read_partition(parts: Any) -> Partition:
    require(type(parts) in (tuple, list) and integers(parts), "bad-partition")
    require([*parts, 0] == sorted([*parts, 0], reverse=True), "bad-partition")
    return tuple(filter(None, parts))


def read_mu(parts: Any, k: int | None) -> Partition:
    mu = read_partition(parts)
    require(k is None or len(mu) <= k, "mu-too-long")
    return mu


def read_polynomial(c: Any) -> Polynomial:
    require(type(c) is dict and integers([*c, *c.values()]), "bad-polynomial")
    return {e: n for e, n in c.items() if n} if 0 in c.values() else c.copy()


def read_vector(terms: Any) -> Vector:
    require(type(terms) is dict, "bad-vector")
    vector = {read_partition(lam): read_polynomial(c) for lam, c in terms.items()}
    require(len(vector) == len(terms), "repeated-partition")
    return {lam: c for lam, c in vector.items() if c}


def rows_needed(k: int | None, mu: Partition) -> int:
    """No diagram of size n has more than n rows, so a larger k, or none, cuts nothing more."""
    return sum(mu) if k is None else min(k, sum(mu))


def wedge(lam: Partition, k: int) -> Wedge:
    """x = lam + rho, for lam with at most k rows."""
    return tuple([part + k - 1 - i for i, part in enumerate(lam + (0,) * (k - len(lam)))])


def partition(x: Wedge) -> Partition:
    """The inverse of `wedge`."""
    return tuple(filter(None, [entry - (len(x) - 1 - i) for i, entry in enumerate(x)]))


def pairs(c: Polynomial) -> Pairs:
    return tuple(sorted(c.items()))


def add(vector: Vector, terms: Images, c: Polynomial, factor: int) -> None:
    """vector += factor·c·Σ v^power·x, over the (x, power) listed. The factor is not 0."""
    for x, power in terms:
        total = vector.setdefault(x, {})
        for e in c:
            if n := total.pop(e + power, 0) + factor * c[e]:
                total[e + power] = n
        if not total:
            del vector[x]


@lru_cache(maxsize=SHARED)
def shared(lam: Partition) -> Partition:
    """lam, or an equal diagram that is in memory already."""
    return lam


@lru_cache(maxsize=SHARED)
def shared_polynomial(terms: Pairs) -> Polynomial:
    """One dictionary for all who ask for these terms, so it must never be changed."""
    return dict(terms)
