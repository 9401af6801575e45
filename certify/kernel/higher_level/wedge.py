"""Uglov's bar involution, for any integer charges. No f_r appears in it.

Row i of component c, counted from 0, is a bead at x = part - i + charge, with the mark -c. A wedge
lists the pairs (x, mark) from the largest down, as far as `floor`, below which all is full.
"""

from collections import Counter
from math import comb
from typing import Any

from ..data import add
from ..verdict import Budget
from .data import Charge, Multipartition, Vector, size

Bead = tuple[int, int]
Wedge = tuple[Bead, ...]


def wedge(lam: Multipartition, charge: Charge, floor: int) -> Wedge:
    beads = []
    for c, (parts, s) in enumerate(zip(lam, charge, strict=True)):
        rows = parts + (0,) * (s - floor + 1 - len(parts))
        beads += [(part - i + s, -c) for i, part in enumerate(rows)]
    return tuple(sorted(beads, reverse=True))


def multipartition(beads: Wedge, charge: Charge) -> Multipartition:
    """The inverse of `wedge`."""
    components = []
    for c, s in enumerate(charge):
        places = [x for x, mark in beads if mark == -c]
        components.append(tuple(filter(None, [x + i - s for i, x in enumerate(places)])))
    return tuple(components)


def R(c: int, d: int) -> list[tuple[int, int, int, int]]:
    """What becomes of two marks: Σ factor·v^power·(c', d'), as (c', d', factor, power)."""
    if c == d:
        return [(c, c, 1, 0)]
    return [(d, c, -1, 1), (c, d, 1, 0), (c, d, -1, 2)] if c < d else [(d, c, -1, 1)]


def exchange(first: Bead, second: Bead, l: int) -> list[tuple[Bead, Bead, int, int]]:
    """For first ≤ second, their wedge is Σ factor·v^power·x ∧ y, as (x, y, factor, power)."""
    (a, c), (b, d) = first, second
    if a == b:
        return [] if c == d else [(second, first, 1, 1)]
    r = (b - a) % l or l

    def moved(x: int, y: int) -> list[tuple[Bead, Bead, int, int]]:
        shift = 0 if r == l else -1
        return [((x, e), (y, f), -factor, power + shift) for e, f, factor, power in R(c, d)]

    if b - a <= l:
        return moved(b, a)
    return [*moved(b, a), ((b - r, c), (a + r, d), -1, 0), *moved(a + r, b - r)]


def straighten(vector: Vector, i: int, l: int, budget: Budget) -> bool:
    """Rewrite the vector until beads i and i + 1 are in order, and say whether it had to change.

    The widest gap goes first, so terms that are going to cancel meet before either is rewritten.
    """
    changed = False
    while unsorted := [x for x in vector if x[i] <= x[i + 1]]:
        changed, widest = True, max(x[i + 1][0] - x[i][0] for x in unsorted)
        budget.spend(len(vector))
        for x in [x for x in unsorted if x[i + 1][0] - x[i][0] == widest]:
            c = vector.pop(x)
            for first, second, factor, power in exchange(x[i], x[i + 1], l):
                budget.spend(len(x) + len(c))
                y: Any = (*x[:i], first, second, *x[i + 2 :])
                add(vector, ((y, power),), c, factor)
    budget.spend(len(vector))
    return changed


def equal_pairs(values: list[int]) -> int:
    return sum(comb(n, 2) for n in Counter(values).values())


def bar(vector: Vector, l: int, charge: Charge, budget: Budget) -> Vector:
    """Reverse each wedge, invert v, multiply by (-v)^p·v^-q, and straighten until all decrease.

    p counts the pairs of beads with one mark, and q those at congruent places.

    >>> bar({((1,), ()): {0: 1}}, 2, (2, 0), Budget(1000))
    {((), (1,)): {-1: -1, 1: 1}, ((1,), ()): {0: 1}}
    """
    floor = min(charge) - max(map(size, vector), default=0) + 1
    length = sum(s - floor + 1 for s in charge)
    budget.spend(length * length + length * len(vector))
    image: Vector = {}
    for lam, c in vector.items():
        beads = wedge(lam, charge, floor)
        p = equal_pairs([mark for _, mark in beads])
        q = equal_pairs([x % l for x, _ in beads])
        image[beads[::-1]] = {p - q - e: (-1) ** p * n for e, n in c.items()}
    i = length - 2  # every position to the right of i is in order
    while i >= 0:
        i = min(i + 1, length - 2) if straighten(image, i, l, budget) else i - 1
    return {multipartition(beads, charge): c for beads, c in image.items()}


def spread(charge: Charge, l: int, n: int) -> Charge:
    """Charges with the same residues, each at least n - 1 above the next.

    For these, up to size n, the order on nodes that the bar respects is that of Sage and Fayers.

    >>> spread((0, 1, 0), l=3, n=4)
    (9, 4, 0)
    """
    result = [charge[-1] % l]
    for s in reversed(charge[:-1]):
        least = result[0] + n - 1
        result.insert(0, least + (s - least) % l)
    return tuple(result)
