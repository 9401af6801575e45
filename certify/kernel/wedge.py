"""The bar involution on F_k, by the q-wedge formula of Leclerc and Thibon. No f_r appears in it."""

from itertools import combinations

from .data import Vector, Wedge
from .verdict import Budget


def exchange(a: int, b: int, l: int) -> list[tuple[int, int, int]]:
    """For a ≤ b, u_a ∧ u_b = -Σ v^power·u_c ∧ u_d, over the (c, d, power) listed."""
    r = (b - a) % l
    if a == b:
        return []
    if r == 0:
        return [(b, a, 0)]
    if r == b - a:
        return [(b, a, -1)]
    return [(b, a, -1), (b - r, a + r, 0), (a + r, b - r, -1)]


def straighten(vector: Vector, i: int, l: int, budget: Budget) -> bool:
    """Rewrite the vector until x_i > x_{i+1} in every term, and say whether it had to change.

    The widest gap goes first. What it leaves unsorted has a narrower gap, so terms that are going
    to cancel meet before either is rewritten.
    """
    j, work = i + 1, len(vector)
    waiting: dict[int, list[Wedge]] = {}  # by gap
    for x in vector:
        if x[i] <= x[j]:
            waiting.setdefault(x[j] - x[i], []).append(x)
    changed = bool(waiting)
    while waiting and work <= budget.left:
        work += len(waiting)
        for x in waiting.pop(max(waiting)):
            if c := vector.pop(x, None):
                work += len(x) + len(c)
                entries = list(x)
                for a, b, power in exchange(x[i], x[j], l):
                    entries[i], entries[j] = a, b
                    y = tuple(entries)
                    total = vector.setdefault(y, {})  # as `add`, without the cost of a call
                    for e in c:
                        if n := total.pop(e + power, 0) - c[e]:
                            total[e + power] = n
                    if not total:
                        del vector[y]
                    if a <= b:
                        waiting.setdefault(b - a, []).append(y)
    budget.spend(work)  # which refuses, if the loop was cut short
    return changed


def bar(vector: Vector, k: int, l: int, budget: Budget) -> Vector:
    """Reverse each wedge, and straighten until all decrease.

    bar(c(v)·u_{x_1} ∧ ... ∧ u_{x_k}) = c(1/v)·(-1)^{k(k-1)/2}·v^alpha·u_{x_k} ∧ ... ∧ u_{x_1},
    where alpha counts the pairs of entries that differ modulo l.
    """
    sign = -1 if k * (k - 1) // 2 % 2 else 1
    image: Vector = {}
    for x, c in vector.items():
        alpha = len([a for a, b in combinations(x, 2) if (a - b) % l])
        image[x[::-1]] = {alpha - e: sign * n for e, n in c.items()}
    i = k - 2  # every position to the right of i is in order
    while i >= 0:
        i = min(i + 1, k - 2) if straighten(image, i, l, budget) else i - 1
    return image
