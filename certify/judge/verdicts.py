"""The verdict on one foreign vector: graded, at v = 1, or with a certificate."""

import time
from typing import NamedTuple

from certify.engine.certifier import OUT_OF_TIME, Certifier, Effort
from certify.formats.claims import Certificate, LineError
from certify.judge.diagnosis import Smallest, Suspect
from certify.kernel import Ledger, Verdict
from certify.kernel.data import pairs
from certify.kernel.verdict import DEFAULT_BUDGET
from certify.model.errors import AlgorithmFailed, InputError
from certify.model.failures import Failure
from certify.model.notation import write_partition
from certify.model.terms import Expansion, at_one, first_difference, rows_for
from certify.system.deadline import Allowance


class Replay(NamedTuple):
    """The verdict on a certificate, and the line of the step that failed, if one did."""

    verdict: Verdict
    failed_step: int | None = None


class Referee:
    """Gives verdicts at any level, and explains the smallest refutations when a run is over."""

    def __init__(self, effort: Effort) -> None:
        self.effort = effort
        self._certifiers: dict[int, Certifier] = {}
        self._smallest = Smallest(effort.megabytes)
        self._started = time.monotonic()  # when the work on the last vector began

    def _certifier(self, l: int) -> Certifier:
        """The certifier for the next vector."""
        self._started = time.monotonic()
        if l not in self._certifiers:
            self._certifiers[l] = Certifier(l, self.effort)
        return self._certifiers[l]

    def judge(self, vector: Expansion) -> Verdict:
        """Whether these are the terms of G̃(mu)."""
        return self._certifier(vector.l).judge(vector.k, vector.mu, vector.terms)

    def judge_at_one(self, vector: Expansion) -> Verdict:
        """Whether these are the values at v = 1 of G̃(mu), which we compute and certify."""
        if vector.terms != at_one(vector.terms):
            raise InputError("a coefficient has a power of v, so this is no table at v = 1")
        try:
            right, verdict = self._certifier(vector.l).compute(vector.k, vector.mu)
        except AlgorithmFailed:
            return Verdict("undecided", "algorithm-failed")
        if verdict.status == "refuted":
            raise RuntimeError(f"our own G̃{write_partition(vector.mu)} is refuted: {verdict}")
        if not verdict:
            return verdict
        values = at_one(right)
        if (lam := first_difference(vector.terms, values)) is None:
            return Verdict("certified", "at-one")
        found, required = pairs(vector.terms.get(lam, {})), pairs(values.get(lam, {}))
        return Verdict("refuted", "differs-at-one", lam, found, required)

    def replay(self, vector: Expansion, certificate: Certificate) -> Replay:
        """Whether the steps establish this vector. The kernel alone takes part."""
        allowance = Allowance(self.effort.seconds, self.effort.megabytes)
        self._started = time.monotonic()
        return allowance.run(lambda: self._replay(vector, certificate)) or Replay(OUT_OF_TIME)

    def _replay(self, vector: Expansion, certificate: Certificate) -> Replay:
        budget = DEFAULT_BUDGET if self.effort.budget is None else self.effort.budget
        ledger = Ledger(rows_for(vector.k, sum(vector.mu)), vector.l, budget)
        for line, step in certificate.steps:
            verdict = ledger.replay(step)
            if verdict.status == "invalid":
                raise LineError(line, f"the kernel cannot read this step: {verdict.reason}")
            if not verdict:
                return Replay(verdict, line)
        verdict = ledger.check(vector.k, vector.l, vector.mu, vector.terms)
        return Replay(Verdict("certified", "certificate") if verdict else verdict)

    def explain_later(self, failure: Failure, vector: Expansion, graded: bool = True) -> None:
        """Keep the vector that was judged last, in case it is among the smallest refuted."""
        seconds = (self.effort.seconds or float("inf")) - (time.monotonic() - self._started)
        self._smallest.offer(Suspect(failure, vector.terms, graded, seconds))

    def explain(self) -> None:
        """Add the right coefficient and hints to the smallest refutations."""
        self._certifiers.clear()  # to make room
        self._smallest.diagnose()
