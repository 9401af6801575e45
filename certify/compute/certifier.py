"""Choosing how to put a vector to the kernel. The verdict is always the kernel's own."""

from typing import NamedTuple

from certify import kernel
from certify.compute.derivations import Derivations
from certify.compute.engine import Engine
from certify.kernel import Verdict
from certify.kernel.verdict import DEFAULT_BUDGET
from certify.model.terms import Partition, Terms, rows_for, to_terms
from certify.system.deadline import within
from reference.diagrams import is_regular


class Effort(NamedTuple):
    """How hard to try on one vector."""

    budget: int | None = None  # for the explicit bar; None lets the certifier choose
    bar_only: bool = False
    seconds: float | None = None  # for computing a vector or its derivation


def first_budget(rows: int, terms: Terms) -> int:
    """What the explicit bar may spend before a derivation takes over.

    It depends on the vector alone, so the method does too, however a sweep is shared out. The
    main job needs at most 410 for each term. Past 16 rows the bar seldom finishes, and a whole
    matrix of failed attempts would cost more than computing it.
    """
    return 1_000_000 + 1_000 * len(terms) if rows <= 16 else 0


class Certifier:
    """Verdicts at level l. It remembers what it has computed and derived."""

    def __init__(self, l: int, effort: Effort) -> None:
        self.l, self.effort = l, effort
        self.engine = Engine(l)
        self._derivations: dict[int, Derivations] = {}

    def judge(self, k: int | None, mu: Partition, terms: Terms) -> Verdict:
        """Try the bar briefly, then a derivation, then the bar at length."""
        budget = self.effort.budget
        if not self.effort.bar_only and is_regular(mu, self.l):
            rows = rows_for(k, sum(mu))
            first = first_budget(rows, terms) if budget is None else budget
            verdict = kernel.check(k, self.l, mu, terms, first)
            if verdict.status != "undecided":
                return verdict
            if rows not in self._derivations:
                self._derivations[rows] = Derivations(self.engine.modified, rows)
            derived = within(
                self.effort.seconds, lambda: self._derivations[rows].check(k, mu, terms)
            )
            # A derivation that the kernel refuses says nothing about the vector.
            if derived is not None and derived.reason != "not-established":
                return derived
        return kernel.check(k, self.l, mu, terms, DEFAULT_BUDGET if budget is None else budget)

    def compute(
        self, k: int | None, mu: Partition, algorithm: str = "modified"
    ) -> tuple[Terms, Verdict]:
        """G̃(mu) and its verdict. If time ran out there are no terms."""
        vector = within(self.effort.seconds, lambda: self.engine.G(k, mu, algorithm))
        if vector is None:
            return {}, Verdict("undecided", "timeout")
        terms = to_terms(vector)
        return terms, self.judge(k, mu, terms)
