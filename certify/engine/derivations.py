"""Turning an algorithm's work into steps for the kernel to replay."""

from collections.abc import Generator
from typing import Any

from certify.engine.algorithms import Engine, Way, blaming
from certify.kernel import Ledger, Verdict
from certify.model.terms import Partition, Terms, to_terms, trim
from reference import Modified
from reference.diagrams import Diagram, diagram, is_regular
from reference.modified import without_full_columns
from reference.recursion import Recursion
from reference.runner import add_runner
from reference.tableaux import residue_sequence

Step = dict[str, Any]  # as `Ledger.replay` takes it
_Goal = tuple[int, Partition]  # G̃(mu) at some level

NO_BUDGET = 10**30  # a replay costs about what computing did, so only time and memory limit it


def modified_step(modified: Modified, mu: Diagram) -> Step:
    """The last step that the modified algorithm takes on its way to G̃(mu)."""
    if mu[-1] > 0:
        return {"rule": "shift", "mu": trim(mu), "nu": trim(without_full_columns(mu))}
    reduction = modified.reduction(mu)
    if mu not in modified.routes:
        return {"rule": "start", "mu": trim(mu), "terms": to_terms(reduction.G)}
    T = modified.routes[mu].T
    return {
        "rule": "induce",
        "mu": trim(mu),
        "nu": trim(T.start),
        "f": residue_sequence(T, modified.l),
        "minus": [(trim(lam), dict(c.pairs())) for lam, c in reduction.corrections],
    }


def premises(step: Step, l: int) -> list[_Goal]:
    """The vectors that a step at level l rests on, each as its level and its mu.

    >>> premises({"rule": "runner", "mu": (1, 1), "nu": (3, 2)}, l=2)
    [(3, (3, 2))]
    """
    start = [(l + 1 if step["rule"] == "runner" else l, step["nu"])] if "nu" in step else []
    return start + [(l, lam) for lam, _ in step.get("minus", ())]


class Derivation:
    """The steps to some vectors with k rows, found on demand. Each comes after those it uses."""

    def __init__(self, engine: Engine, k: int, way: Way) -> None:
        self._engine, self._k, self._way = engine, k, way
        self._reach = Recursion(self._after_its_premises)
        self.steps: list[Step] = []

    def extend_to(self, mu: Partition) -> None:
        with blaming(self._way if self._way == "modified" else "short steps on bit masks", mu):
            self._reach((self._engine.l, mu))

    def _after_its_premises(self, goal: _Goal) -> Generator[_Goal, Step, Step]:
        l, mu = goal
        step = self._last_step(l, mu)
        if l != self._engine.l:
            step["l"] = l
        for premise in premises(step, l):  # noqa: UP028  (a list cannot be sent the answers)
            yield premise
        self.steps.append(step)
        return step

    def _last_step(self, l: int, mu: Partition) -> Step:
        if l == self._engine.l and not is_regular(mu, l):
            return {"rule": "runner", "mu": mu, "nu": trim(add_runner(diagram(mu, self._k), l))}
        if self._way == "modified" or not mu:
            return modified_step(self._engine.modified(l), diagram(mu, self._k))
        nu, f, minus, _ = self._engine.masks(self._k, l).step(mu)
        return {"rule": "induce", "mu": mu, "nu": nu, "f": f, "minus": minus}


class Replayer:
    """A derivation, with a ledger that keeps up with it."""

    def __init__(self, engine: Engine, k: int, way: Way) -> None:
        self.derivation = Derivation(engine, k, way)
        self._ledger, self._l, self._replayed = Ledger(k, engine.l, NO_BUDGET), engine.l, 0

    def check(self, k: int | None, mu: Partition, terms: Terms) -> Verdict:
        """The kernel's verdict: "not-established" if it refused a step that mu needs."""
        self.derivation.extend_to(mu)
        for step in self.derivation.steps[self._replayed :]:
            self._ledger.replay(step)
            self._replayed += 1
        return self._ledger.check(k, self._l, mu, terms)
