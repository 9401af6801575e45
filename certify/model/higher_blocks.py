"""The multipartitions with given residues, found without listing the others of their size.

Each component has a core, and a weight w: its residues are its core's, with w more of each. So a
block is a union of products of blocks of level 1.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from certify.model import cores
from certify.model.errors import InputError
from certify.model.terms import Partition
from reference.higher_level.multipartitions import (
    Charge,
    Multipartition,
    changed,
    indent_residues,
    nodes,
    residues,
)

Residues = tuple[int, ...]  # of all the nodes, in increasing order

_MOST_CORES = 20_000  # that fit in one component


def weight(block: Residues, l: int, charge: Charge) -> int:
    """Fayers's weight, which is negative if no multipartition has these residues.

    >>> weight((0, 0, 1, 1), 2, (0,)), weight((0, 0), 2, (0,))
    (2, -2)
    """
    n = Counter(block)
    return sum(n[s % l] for s in charge) - sum(n[r] * (n[r] - n[(r + 1) % l]) for r in n)


@lru_cache(maxsize=64)
def _cores(block: Residues, l: int, s: int) -> dict[Partition, Counter[int]]:
    """Each core whose residues are among these. A core with all its indent r-nodes is a core."""
    allowed, waiting, found = (
        Counter(block),
        list[Multipartition]([((),)]),
        dict[Partition, Counter[int]](),
    )
    while waiting:
        lam = waiting.pop()
        if lam[0] not in found and (used := Counter(residues(lam, l, (s,)))) <= allowed:
            found[lam[0]] = used
            waiting += [changed(lam, nodes(lam, r, l, (s,))) for r in indent_residues(lam, l, (s,))]
        if len(found) > _MOST_CORES:
            raise InputError(f"the block is past the limit of {_MOST_CORES:,} cores in a component")
    return found


@lru_cache(maxsize=1 << 14)
def _first_components(
    block: Residues, l: int, charge: Charge
) -> list[tuple[Partition, int, Residues]]:
    """Each core and weight that the first component can have, and the residues that are left."""
    if len(charge) == 1:  # the residues decide the core
        w = weight(block, l, charge)
        return [] if w < 0 else [(_core_with(block, l, charge[0]), w, ())]
    found = []
    for kappa, used in _cores(block, l, charge[0]).items():
        left = Counter(block) - used
        for w in range(1 + (min(left.values()) if len(left) == l else 0)):
            rest = tuple(r for r in sorted(left) for _ in range(left[r] - w))
            if weight(rest, l, charge[1:]) >= 0 and _first_components(rest, l, charge[1:]):
                found.append((kappa, w, rest))
    return found


def _core_with(block: Residues, l: int, s: int) -> Partition:
    """The core of a block of level 1. An r-node moves a bead from the runner r to r + 1."""
    rows = len(block) + 1
    beads = Counter((s - i) % l for i in range(rows))
    beads.update((r + 1) % l for r in block)
    beads.subtract(block)
    return cores.core_on_runners(l, *sorted((r - s + rows - 1) % l for r in beads.elements()))


def block_labels(block: Residues, l: int, charge: Charge) -> Iterator[Multipartition]:
    """
    >>> sorted(block_labels((0, 1), 2, (0, 1)))
    [((), (1, 1)), ((), (2,)), ((1,), (1,)), ((1, 1), ()), ((2,), ())]
    """
    if not charge:
        yield ()
    for kappa, w, rest in _first_components(block, l, charge) if charge else ():
        firsts, others = cores.block_diagrams(kappa, w, None, l), block_labels(rest, l, charge[1:])
        yield from ((first, *more) for first, more in product(firsts, others))


@lru_cache(maxsize=1 << 14)
def count_block(block: Residues, l: int, charge: Charge) -> int:
    if not charge:
        return 1
    return sum(
        cores.count_block(kappa, w, None, l, singular=True) * count_block(rest, l, charge[1:])
        for kappa, w, rest in _first_components(block, l, charge)
    )
