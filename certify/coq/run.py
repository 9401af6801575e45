"""One run of `certify coq`, from the files to the report.

Coq is fast only on many vectors at once. So the kernel first finds the wrong vectors, and each of
the others becomes a goal. The verdicts are entered last, and "certified" can come from Coq alone.
"""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from certify.coq.coqc import find_coq
from certify.coq.goals import Goal, Method
from certify.coq.library import Library
from certify.coq.project import keep_project
from certify.coq.prover import Prover
from certify.coq.source import name_for
from certify.engine.certifier import has_few_rows
from certify.engine.derivations import Derivation
from certify.engine.ways import Way
from certify.judge.checking import decided_cases
from certify.judge.flags import Flags
from certify.judge.report import Report
from certify.judge.verdicts import Case, Decision, Judge
from certify.kernel import Verdict
from certify.model.errors import AlgorithmFailed
from certify.model.notation import counted
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.tally import SHOWN
from certify.model.terms import Step
from certify.system import progress
from certify.system.limits import Limits

NOT_GRADED = Verdict("undecided", "not-graded")


class CoqReport(NamedTuple):
    """The report that `check` would give if Coq were its kernel, and the number of theorems."""

    report: Report
    theorems: int
    version: str  # of Coq

    def lines(self) -> list[str]:
        *details, verdict = self.report.lines()
        if self.theorems:
            proved = counted(self.theorems, "theorem")
            details.append(f"Coq {self.version} accepted {proved}, with no axiom")
        return [*details, verdict]


class _Goals:
    """A goal for each different claim that the kernel has not found wrong."""

    def __init__(self, judge: Judge) -> None:
        self.by_claim: dict[str, Goal] = {}
        self._judge = judge
        self._derivations: dict[Way, Derivation] = {}
        self._names: Counter[tuple[Space, str]] = Counter()

    def goal_for(self, case: Case, decision: Decision) -> Goal | Decision:
        """The goal or else, if there is nothing to prove, a decision that certifies nothing."""
        verdict, vector = decision.verdict, case.vector
        if not case.graded and verdict.reason != "missing" and verdict.status != "refuted":
            return Decision(NOT_GRADED)
        if not verdict and verdict.reason != "budget":
            return decision
        if (claim := repr(case)) not in self.by_claim:
            method: Method = "certificate"
            steps = [step for _, step in case.steps]
            if not steps:
                derive = verdict.reason == "derivation" or not has_few_rows(vector.space, vector.mu)
                steps = self._steps(vector) if derive else []
                method = "derivation" if steps else "bar"
            plain = (vector.space, name_for(vector.mu))
            name = name_for(vector.mu, self._names[plain])
            self.by_claim[claim] = Goal(name, vector, method, steps)
            self._names[plain] += 1
        return self.by_claim[claim]

    def _steps(self, vector: Expansion) -> list[Step]:
        """The shared derivation, extended to this vector, which the kernel has just judged."""
        certifier = self._judge.certifier
        way = certifier.algorithms.faster_way(vector.space, vector.mu)
        derivation = self._derivations.pop(way, None) or Derivation(way)
        with suppress(AlgorithmFailed):
            if steps := certifier.run(lambda: derivation.extend_to(vector.space, vector.mu)):
                self._derivations[way] = derivation  # one that was interrupted is not taken up
                return steps
        return []


def prove_files(names: Sequence[str], flags: Flags, limits: Limits, out: Path | None) -> CoqReport:
    """Coq's verdicts on all that these files claim. `out` gets what was proved."""
    library, judge, report, prover = Library(find_coq()), Judge(limits), Report(), Prover()
    with progress.stage("reading"):
        found = _Goals(judge)
        cases = decided_cases(names, flags, judge, report)
        waiting = [(found.goal_for(case, decision), enter) for case, decision, enter in cases]
    goals = list(found.by_claim.values())
    del found  # to make room for Coq
    judge.forget()
    if goals:
        with TemporaryDirectory(prefix="certify-coq-") as temporary:
            scratch = Path(temporary).absolute()
            compiled = library.compiled(scratch, limits.jobs)
            with progress.stage("proving", len(goals)):
                prover.prove(goals, library.coq, compiled, scratch, limits)
    for goal, enter in waiting:
        enter(Decision(prover.verdicts[goal]) if isinstance(goal, Goal) else goal)
    judge.explain()
    report.notes += prover.troubles[:SHOWN]
    theorems = sum(map(len, prover.proved))
    if out and not theorems:
        report.notes.append(f"nothing was proved, so nothing was written to {out}")
    elif out:
        place = {goal: i for i, goal in enumerate(goals)}
        keep_project(out, sorted(prover.proved, key=lambda batch: place[batch[0]]), library)
        if report.tally.verdict != "certified":
            report.notes.append(f"{out} holds only the vectors that were proved")
    return CoqReport(report, theorems, library.coq.version)
