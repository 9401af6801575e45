"""Every call of the kernel, which takes plain data and knows no `Space`."""

from certify import kernel
from certify.kernel import Verdict
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.terms import Label, Step


def check_by_bar(vector: Expansion, budget: int) -> Verdict:
    space, mu, terms = vector
    return kernel.check(space.k, space.l, mu, terms, budget)


class Replay:
    """The kernel's ledger for the vectors of a space that have as many rows as G̃(mu)."""

    def __init__(self, space: Space, mu: Label, budget: int) -> None:
        self._ledger = kernel.Ledger(space.rows(mu), space.l, budget)
        self.steps = 0  # that it has been given

    def take(self, step: Step) -> Verdict:
        self.steps += 1
        return self._ledger.replay(step)

    def check(self, vector: Expansion) -> Verdict:
        space, mu, terms = vector
        return self._ledger.check(space.k, space.l, mu, terms)

    def forget(self, mu: Label) -> None:
        self._ledger.forget(mu)
