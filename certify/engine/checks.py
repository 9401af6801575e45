"""Every call of the kernel, which takes plain data and knows no `Space`."""

from certify import kernel
from certify.kernel import Verdict, higher_level
from certify.kernel.data import partition, wedge
from certify.kernel.higher_level import wedge as higher_wedge
from certify.kernel.verdict import Budget, Refusal
from certify.kernel.wedge import bar
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.terms import Label, Step, Terms


def check_by_bar(vector: Expansion, budget: int) -> Verdict:
    space, mu, terms = vector
    if space.charge:
        return higher_level.check(space.l, space.charge, mu, terms, budget)
    return kernel.check(space.k, space.l, mu, terms, budget, space.basis)


def explicit_bar(space: Space, terms: Terms, budget: int) -> Terms | None:
    """The bar of any vector, or None if the budget runs out."""
    work = Budget(budget)
    try:
        size = max(map(space.size, terms))
        if space.charge:
            charge = higher_wedge.spread(space.charge, space.l, size)
            return higher_wedge.bar(terms, space.l, charge, work)
        rows = min(size, space.k or size)
        work.spend(rows * rows * len(terms))
        image = bar({wedge(lam, rows): d for lam, d in terms.items()}, rows, space.l, work)
    except Refusal:
        return None
    return {partition(x): d for x, d in image.items()}


class Replay:
    """The kernel's ledger for the vectors of a space that have as many rows as G̃(mu)."""

    def __init__(self, space: Space, mu: Label, budget: int) -> None:
        self._ledger = (
            higher_level.Ledger(space.l, space.charge, budget)
            if space.charge
            else kernel.Ledger(space.rows(mu), space.l, budget, space.basis)
        )
        self.steps = 0  # that it has been given

    def take(self, step: Step) -> Verdict:
        self.steps += 1
        return self._ledger.replay(step)

    def check(self, vector: Expansion) -> Verdict:
        space, mu, terms = vector
        if space.charge:
            return self._ledger.check(space.l, space.charge, mu, terms)
        return self._ledger.check(space.k, space.l, mu, terms)

    def vector(self, mu: Label) -> tuple[Verdict, Terms]:
        return self._ledger.vector(mu)

    def forget(self, mu: Label) -> None:
        self._ledger.forget(mu)
