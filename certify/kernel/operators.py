"""The operations that a derivation may use. Each takes self-dual vectors to self-dual vectors."""

from itertools import combinations
from math import comb

from .data import Images, Partition, Vector, add, pairs, partition, shared, wedge
from .verdict import Budget, Refusal, Verdict


def images(lam: Partition, r: int, m: int, k: int, l: int, budget: Budget) -> Images:
    """Add m indent r-nodes to lam, in all ways, within k rows (Lemma 3.6).

    Each added node counts the indent r-nodes above it that are not added, less the removable ones.
    """
    rows, indent = (*lam, 0)[:k], []
    above = 0  # the indent r-nodes so far, added or not, less the removable ones
    for i, part in enumerate(rows):
        residue = (part - i - r) % l  # 0 if the next node is an r-node, and 1 if the last one is
        if residue == 0 and (i == 0 or rows[i - 1] > part):
            indent.append((i, above))
            above += 1
        elif residue == 1 and i + 1 < len(rows) and part > rows[i + 1]:
            above -= 1
    budget.spend(k + comb(len(indent), m) * k)
    found = []
    for added in combinations(indent, m) if m <= len(indent) else ():
        mu, N = list(rows), -comb(m, 2)  # `above` counted each pair of added nodes once
        for i, above in added:
            mu[i] += 1
            N += above
        found.append((shared(tuple(filter(None, mu))), N))
    return tuple(found)


def divided_power(
    vector: Vector, r: int, m: int, k: int, l: int, budget: Budget, known: dict[Partition, Images]
) -> Vector:
    """f_r^(m)·vector. `known` remembers the images of diagrams under this one operator."""
    result: Vector = {}
    for lam, c in vector.items():
        if (terms := known.get(lam)) is None:
            terms = known[lam] = images(lam, r, m, k, l, budget)
        budget.spend(len(terms) * len(c))
        add(result, terms, c, 1)
    return result


def add_full_columns(vector: Vector, m: int, k: int) -> Vector:
    """Add m to each entry of each wedge. The bar sees only the differences of entries."""
    return {partition(tuple([a + m for a in wedge(lam, k)])): c for lam, c in vector.items()}


def remove_runner(vector: Vector, k: int, l: int) -> Vector:
    """From level l + 1 to level l: delete the multiples of l + 1, which no wedge may hold.

    The entries that are left keep their order and their congruences, and the bar sees no more.
    """
    result: Vector = {}
    for lam, c in vector.items():
        x = wedge(lam, k)
        if 0 in [a % (l + 1) for a in x]:
            raise Refusal(Verdict("refuted", "runner-not-empty", lam, pairs(c)))
        result[partition(tuple([a - a // (l + 1) - 1 for a in x]))] = c
    return result
