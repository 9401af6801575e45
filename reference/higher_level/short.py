"""G(mu) for a mu with regular components, by short steps: Ã(mu) = f_r^(m) G(nu), then reduce."""

from collections.abc import Generator, Iterator
from typing import NamedTuple

from reference.higher_level.fock import Fock, Label, Vector
from reference.higher_level.multipartitions import (
    Charge,
    Multipartition,
    changed,
    has_regular_components,
    nodes,
    removable_residues,
)
from reference.laurent import ONE
from reference.recursion import Recursion
from reference.reduction import Reduction, reduce


class LastRun(NamedTuple):
    """mu is nu with m r-nodes added."""

    nu: Multipartition
    r: int
    m: int


def last_runs(mu: Multipartition, l: int, charge: Charge) -> Iterator[LastRun]:
    """Each way to remove the top m r-nodes, all above the first indent one, and stay regular.

    Those that start higher come first, and of these the longer. There is one unless the first
    component is empty.

    >>> next(last_runs(((2,), (2,)), 2, (0, 0)))
    LastRun(nu=((1,), (2,)), r=1, m=1)
    """
    for r in dict.fromkeys(removable_residues(mu, l, charge)):
        every = nodes(mu, r, l, charge)
        most = next((i for i, node in enumerate(every) if node.sign == 1), len(every))
        for m in range(most, 0, -1):
            if has_regular_components(nu := changed(mu, every[:m]), l):
                yield LastRun(nu, r, m)


class HigherShortSteps:
    """G(mu), for the charges that end `charge` and are as many as mu has components.

    `routes` holds each run. A mu that has none is ∅, or has an empty first component.

    >>> HigherShortSteps(l=2, charge=(0, 0)).G(((2,), (1,)))
    {((2,), (1,)): 1, ((1, 1), (1,)): v, ((1,), (2,)): v^2, ((1,), (1, 1)): v^3}
    """

    def __init__(self, l: int, charge: Charge) -> None:
        self.l = l
        self.focks = {len(charge) - c: Fock(l, charge[c:]) for c in range(len(charge))}
        self.routes: dict[Multipartition, LastRun] = {}
        self.reduction = Recursion(self._reduction)

    def G(self, mu: Multipartition) -> Vector:
        return self.reduction(mu).G

    def _reduction(self, mu: Label) -> Generator[Label, Reduction, Reduction]:
        if not has_regular_components(mu, self.l):
            raise ValueError(f"{mu} has a component that is not {self.l}-regular")
        if not any(mu):
            return Reduction({mu: ONE}, (), {mu: ONE})
        fock = self.focks[len(mu)]
        if (run := next(last_runs(mu, self.l, fock.charge), None)) is None:
            G: Vector = {((), *lam): d for lam, d in (yield mu[1:]).G.items()}  # Fayers
            return Reduction(G, (), G)
        self.routes[mu] = run
        return (yield from reduce(mu, fock.f(run.r, run.m, (yield run.nu).G)))
