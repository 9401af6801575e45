"""The two referees of `certify coq`.

Coq is fast only on many vectors at once, so the files are gone through twice. The first time, the
kernel finds the wrong vectors, and each of the others becomes a goal. The second time gives the
verdicts, and "certified" can come from Coq alone.
"""

import hashlib
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress

from certify.engine.certifier import Effort, has_few_rows
from certify.engine.derivations import Derivation, Step
from certify.engine.algorithms import Way, faster_way
from certify.formats.claims import Certificate
from certify.coq.goals import Goal, Method
from certify.coq.prover import NOT_PROVED, REFUSED
from certify.coq.source import name_for
from certify.judge.referee import Referee, Replay
from certify.kernel import Verdict
from certify.model.errors import AlgorithmFailed
from certify.model.failures import Failure
from certify.model.terms import Expansion, rows_for

NOT_GRADED = Verdict("undecided", "not-graded")


def _key(vector: Expansion, how: str | Certificate) -> bytes:
    """What is claimed. So a file that changes between the hearings gains nothing by it."""
    return hashlib.sha256(repr((vector, how)).encode()).digest()


class FirstHearing(Referee):
    """Gives the kernel's verdicts, and keeps for each claim a goal, or why it has none."""

    def __init__(self, effort: Effort) -> None:
        super().__init__(effort)
        self.goals: dict[bytes, Goal] = {}
        self.dismissed: dict[bytes, Replay] = {}
        self._derivations: dict[tuple[int, int, Way], Derivation] = {}  # by l and rows
        self._names: Counter[tuple[int | None, int, str]] = Counter()

    def judge(self, vector: Expansion) -> Verdict:
        verdict, key = super().judge(vector), _key(vector, "graded")
        by_derivation = verdict.reason == "derivation" or not has_few_rows(vector.k, vector.mu)
        if not verdict and verdict.reason != "budget":
            self.dismissed[key] = Replay(verdict)
        elif by_derivation and (steps := self._steps(vector)):
            self._add_goal(key, vector, "derivation", steps)
        else:
            self._add_goal(key, vector, "bar")
        return verdict

    def judge_at_one(self, vector: Expansion) -> Verdict:
        verdict = super().judge_at_one(vector)
        wrong = verdict.status == "refuted"
        self.dismissed[_key(vector, "at-one")] = Replay(verdict if wrong else NOT_GRADED)
        return verdict

    def replay(self, vector: Expansion, certificate: Certificate) -> Replay:
        replay, key = super().replay(vector, certificate), _key(vector, certificate)
        if replay.verdict or replay.verdict.reason == "budget":
            self._add_goal(key, vector, "certificate", [step for _, step in certificate.steps])
        else:
            self.dismissed[key] = replay
        return replay

    def explain(self) -> None:
        """The second hearing explains. This one only makes room for Coq."""
        self._certifiers.clear()
        self._derivations.clear()

    def _add_goal(
        self, key: bytes, vector: Expansion, method: Method, steps: Sequence[Step] = ()
    ) -> None:
        if key not in self.goals:
            plain = (vector.k, vector.l, name_for(vector.mu))
            self.goals[key] = Goal(name_for(vector.mu, self._names[plain]), vector, method, steps)
            self._names[plain] += 1

    def _steps(self, vector: Expansion) -> list[Step] | None:
        """The shared derivation, extended to this vector, which the kernel has just judged."""
        certifier, rows = self._certifiers[vector.l], rows_for(vector.k, sum(vector.mu))
        way = faster_way(rows, vector.mu, vector.l)
        key = (vector.l, rows, way)
        derivation = self._derivations.pop(key, None) or Derivation(certifier.engine, rows, way)

        def extended() -> list[Step]:
            derivation.extend_to(vector.mu)
            self._derivations[key] = derivation  # one that was interrupted is not taken up again
            return derivation.steps

        with suppress(AlgorithmFailed):
            return certifier.run(extended)
        return None


class SecondHearing(Referee):
    """Gives Coq's verdict on each goal. Whatever else it says is refuted or undecided."""

    def __init__(self, first: FirstHearing, of_coq: Mapping[Goal, Verdict]) -> None:
        super().__init__(first.effort)
        self._first, self._of_coq = first, of_coq

    def judge(self, vector: Expansion) -> Verdict:
        return self._look_up(_key(vector, "graded")).verdict

    def judge_at_one(self, vector: Expansion) -> Verdict:
        return self._look_up(_key(vector, "at-one")).verdict

    def replay(self, vector: Expansion, certificate: Certificate) -> Replay:
        return self._look_up(_key(vector, certificate))

    def explain_later(self, failure: Failure, vector: Expansion, graded: bool = True) -> None:
        if failure.reason != REFUSED.reason:  # hints rest on the kernel, which has just been wrong
            super().explain_later(failure, vector, graded)

    def _look_up(self, key: bytes) -> Replay:
        self._started = time.monotonic()
        if key in self._first.goals:
            return Replay(self._of_coq.get(self._first.goals[key], NOT_PROVED))
        dismissed = self._first.dismissed.get(key)
        return Replay(NOT_PROVED) if dismissed is None or dismissed.verdict else dismissed
