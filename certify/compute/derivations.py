"""Turning the modified algorithm's work into steps for the kernel to replay."""

import sys
from collections.abc import Generator
from typing import Any

from certify.kernel import Ledger, Verdict
from certify.model.errors import Unfinished
from certify.model.terms import Expansion, Partition, Terms, rows_for, to_terms, trim
from certify.system.deadline import within
from reference import Modified
from reference.diagrams import Diagram, diagram, is_regular
from reference.modified import without_full_columns
from reference.recursion import Recursion
from reference.tableaux import residue_sequence

Step = dict[str, Any]  # as `Ledger.replay` takes it


class Derivations:
    """A ledger with k rows, filled on demand. It has no budget: replay costs what computing did."""

    def __init__(self, modified: Modified, k: int) -> None:
        self._modified, self._k = modified, k
        self._ledger = Ledger(k, modified.l, budget=sys.maxsize)
        self._step = Recursion(self._replay)

    def check(self, k: int | None, mu: Partition, terms: Terms) -> Verdict:
        """The kernel's verdict, for regular mu: "not-established" if it refused any step."""
        self._step(diagram(mu, self._k))
        return self._ledger.check(k, self._modified.l, mu, terms)

    def steps(self) -> list[Step]:
        """The steps replayed so far, in order."""
        return list(self._step.known.values())

    def _replay(self, mu: Diagram) -> Generator[Diagram, Step, Step]:
        reduction = self._modified.reduction(mu)
        step: Step
        if mu[-1] > 0:
            nu = without_full_columns(mu)
            yield nu
            step = {"rule": "shift", "mu": trim(mu), "nu": trim(nu)}
        elif mu in self._modified.routes:
            T = self._modified.routes[mu].T
            yield T.start
            for lam, _ in reduction.corrections:
                yield lam
            step = {
                "rule": "induce",
                "mu": trim(mu),
                "nu": trim(T.start),
                "f": residue_sequence(T, self._modified.l),
                "minus": [(trim(lam), dict(c.pairs())) for lam, c in reduction.corrections],
            }
        else:
            step = {"rule": "start", "mu": trim(mu), "terms": to_terms(reduction.G)}
        self._ledger.replay(step)
        return step


def certificate_steps(modified: Modified, vector: Expansion, seconds: float | None) -> list[Step]:
    """The steps of a certified vector's certificate. A singular mu has only one: apply the bar."""
    k, mu = vector.k, vector.mu
    if not is_regular(mu, modified.l):
        return [{"rule": "start", "mu": mu, "terms": vector.terms}]
    fresh = Derivations(modified, rows_for(k, sum(mu)))
    verdict = within(seconds, lambda: fresh.check(k, mu, vector.terms))
    if verdict is None:
        raise Unfinished("time or memory ran out for the certificate (raise --timeout)")
    if not verdict:
        raise RuntimeError(f"the kernel refuses the derivation of a certified vector: {verdict}")
    return fresh.steps()
