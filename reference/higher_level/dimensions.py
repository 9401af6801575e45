"""Graded dimensions: (Σ_r f_r)^n ∅ = Σ dim S^lam·lam = Σ dim D^mu·G(mu)."""

from collections.abc import Generator

from reference.higher_level.multipartitions import (
    Charge,
    Multipartition,
    changed,
    nodes,
    removable_residues,
)
from reference.laurent import ONE, ZERO, Laurent
from reference.recursion import Recursion


def specht_dimensions(l: int, charge: Charge) -> Recursion[Multipartition, Laurent]:
    """The function that gives dim S^lam. It sums over the node that is added last.

    >>> specht_dimensions(2, (0,))(((3, 1),))
    2v + v^-1
    """

    def dimension(lam: Multipartition) -> Generator[Multipartition, Laurent, Laurent]:
        total = ZERO
        for r in set(removable_residues(lam, l, charge)):
            N = 0  # the indent r-nodes so far, less the removable ones
            for node in nodes(lam, r, l, charge):
                if node.sign == -1:
                    total += (yield changed(lam, [node])).times_v(N)
                N += node.sign
        return total or ONE

    return Recursion(dimension)
