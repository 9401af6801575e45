"""Short steps: Lemma 4.3 with a tableau of one run, so that Ã(mu) = f_r^(m) G̃(nu).

With many rows, Cases 2 to 4 often fall back on the whole ladder tableau, whose A(mu) is huge. The
lemma allows any tableau with (L′) from a regular nu: see the erratum `lemma-4.3`.
"""

from collections.abc import Generator, Iterator

from reference.diagrams import Diagram, indent_rows, is_regular, removable_rows
from reference.fock import Fock, Vector
from reference.laurent import ONE
from reference.recursion import Recursion
from reference.reduction import Reduction, reduce
from reference.tableaux import Run


def last_runs(mu: Diagram, l: int) -> Iterator[tuple[int, Run]]:
    """Each run with (L′) from a regular nu to mu, after the weight of nu less that of mu.

    Such a run adds the top m removable r-nodes of mu, and no indent r-node is above them. If mu has
    c more removable than indent r-nodes, the weight changes by m(c - m).

    >>> list(last_runs((3, 1, 0), l=2))
    [(-2, Run(lam=(2, 1, 0), r=0, rows=(0,)))]
    """
    for r in {(part - 1 - i) % l for i, part in enumerate(mu) if part}:
        indent, removable = indent_rows(mu, r, l), removable_rows(mu, r, l)
        c = len(removable) - len(indent)
        for m, lowest in enumerate(removable, start=1):
            if indent and indent[0] < lowest:
                break
            rows = tuple(removable[:m])
            nu = tuple([part - (i in rows) for i, part in enumerate(mu)])
            if is_regular(nu, l):
                yield m * (c - m), Run(nu, r, rows)


def one_run(mu: Diagram, l: int) -> Run:
    """The run from the block of least weight and, on a tie, the one that starts highest.

    A regular mu that is not empty has at least one run, its last ladder.

    >>> one_run((4, 2, 0), l=3)
    Run(lam=(3, 1, 0), r=0, rows=(0, 1))
    """
    return min(last_runs(mu, l), key=lambda choice: (choice[0], choice[1].rows))[1]


class ShortSteps:
    """G̃(mu) for l-regular mu, by one divided power and a reduction. `routes` holds each run.

    >>> sorted(ShortSteps(l=3).G((6, 2, 0)).items(), reverse=True)
    [((6, 2, 0), 1), ((4, 4, 0), v), ((4, 2, 2), v^2)]
    """

    def __init__(self, l: int) -> None:
        self.l = l
        self.fock = Fock(l)
        self.routes: dict[Diagram, Run] = {}
        self.reduction = Recursion(self._reduction)

    def G(self, mu: Diagram) -> Vector:
        """G̃(mu), cut to as many rows as mu has parts."""
        return self.reduction(mu).G

    def _reduction(self, mu: Diagram) -> Generator[Diagram, Reduction, Reduction]:
        if not is_regular(mu, self.l):
            raise ValueError(f"{mu} is not {self.l}-regular")
        if not any(mu):
            return Reduction({mu: ONE}, (), {mu: ONE})
        nu, r, rows = self.routes[mu] = one_run(mu, self.l)
        A = self.fock.f(r, len(rows), (yield nu).G)  # Def 4.2
        return (yield from reduce(mu, A))
