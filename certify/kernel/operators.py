"""The operations that a derivation may use. Each takes self-dual vectors to self-dual vectors."""

from itertools import combinations
from math import comb

from .data import Images, Partition, Vector, add, pairs, partition, shared, wedge
from .verdict import Budget, Refusal, Verdict

Reflections = dict[Partition, Partition | None]  # those already found, for one wall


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


def reflection(lam: Partition, r: int, gap: int, k: int, l: int) -> Partition | None:
    """lam + rho with its entries a ≡ s and b ≡ s + gap changed to a + gap and b - gap.

    Here s is the residue of the entries that f_r raises. No other entry may have a residue from s
    to s + gap. The result is None if the two would only change places.
    """
    x = list(wedge(lam, k))
    residues = [(a - (r + k - 1)) % l for a in x]  # counted from s
    if sorted([d for d in residues if d <= gap]) != [0, gap] or x[residues.index(gap)] < gap:
        raise Refusal(Verdict("refuted", "cannot-cross", lam))
    i, j = residues.index(0), residues.index(gap)
    if x[j] == x[i] + gap:
        return None
    x[i], x[j] = x[i] + gap, x[j] - gap
    return shared(partition(tuple(x)))


def cross(
    vector: Vector, r: int, gap: int, k: int, l: int, budget: Budget, known: Reflections
) -> Vector:
    """C·vector, where C = e_r f_r - (v + 1/v) once the empty runners in the gap are taken out.

    With u = -1/v, this is Soergel's action on the spherical module.
    """
    budget.spend(k * len(vector) + 2 * sum(map(len, vector.values())))
    result: Vector = {}
    for lam, c in vector.items():
        if lam not in known:
            known[lam] = reflection(lam, r, gap, k, l)
        if (mu := known[lam]) is None:
            add(result, ((lam, 1), (lam, -1)), c, -1)
        else:
            add(result, ((mu, 0),), c, 1)
            add(result, ((lam, -1 if mu > lam else 1),), c, -1)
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
