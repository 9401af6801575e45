"""Choosing how to put a vector to the kernel. The verdict is always the kernel's own."""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from certify.engine.algorithms import Algorithms
from certify.engine.checks import Replay, check_by_bar
from certify.engine.derivations import Derivation
from certify.engine.ways import Way
from certify.kernel import Verdict
from certify.kernel.verdict import DEFAULT_BUDGET
from certify.model.errors import AlgorithmFailed
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.tally import Tally
from certify.model.terms import Label, Step
from certify.system import progress
from certify.system.deadline import megabytes_in_use
from certify.system.limits import Limits

T = TypeVar("T")

NO_BUDGET = 10**30  # a replay costs about what computing did, so only time and memory limit it


def first_budget(vector: Expansion) -> int:
    """What the explicit bar may spend before a derivation takes over.

    It depends on the vector alone, so the method does too, however a sweep is shared out. The
    main job needs at most 410 for each term. Past 16 rows the bar seldom finishes.
    """
    return 1_000_000 + 1_000 * len(vector.terms) if vector.space.rows(vector.mu) <= 16 else 0


def has_few_rows(space: Space, mu: Label) -> bool:
    """Whether the bar is likely to be cheaper than a derivation that other vectors share."""
    return space.size(mu) <= 8 or space.rows(mu) <= 4


class Certifier:
    """Verdicts, all within one deadline. It remembers what it has computed and derived."""

    def __init__(self, limits: Limits) -> None:
        self.limits, self.deadline = limits, limits.start()
        self.algorithms = Algorithms()
        self._derived: dict[Way, tuple[Derivation, Replay]] = {}
        self._block: Label | None = None

    def restart(self) -> None:
        """Begin a new deadline, for the next vector."""
        self.deadline = self.limits.start()

    def steps(self) -> int:
        """How many vectors have been worked out, and how many replayed."""
        replays = [replay for _, replay in list(self._derived.values())]
        return self.algorithms.steps() + sum(replay.steps for replay in replays)

    def run(self, work: Callable[[], T], at_most: float = float("inf")) -> T | None:
        """As `Deadline.run`. What unfinished work has filled memory with is dropped."""
        had_time = self.deadline.seconds_left > 0
        result = self.deadline.run(work, at_most)
        if result is None and had_time:
            self.algorithms, self._derived = Algorithms(), {}
            gc.collect()  # the algorithms refer to themselves
        return result

    def begin_block(self, space: Space, mu: Label) -> None:
        """Let go of the columns of the last block, if mu has another. No step to mu needs them."""
        if space.block(mu) != self._block:
            self._block = space.block(mu)
            for derivation, replay in self._derived.values():
                for column in derivation.forget(space, space.size(mu)):
                    replay.forget(column)

    def ran_out(self) -> Verdict:
        return Verdict("undecided", self.deadline.reason)

    def compute(
        self, space: Space, mu: Label, algorithm: str | None = None, one_of_many: bool = False
    ) -> tuple[Expansion, Verdict]:
        """G̃(mu) and its verdict. If a limit ran out while it was computed, it has no terms."""
        terms = self.run(lambda: self.algorithms.terms(space, mu, algorithm))
        vector = Expansion(space, mu, terms or {})
        return vector, self.ran_out() if terms is None else self.judge(vector, one_of_many)

    def certified(
        self,
        tally: Tally,
        space: Space,
        mu: Label,
        algorithm: str | None = None,
        one_of_many: bool = False,
    ) -> Expansion | None:
        """G̃(mu), if it is certified. In any case its verdict goes into the tally."""
        try:
            vector, verdict = self.compute(space, mu, algorithm, one_of_many)
        except AlgorithmFailed as error:
            tally.record_raised(Expansion(space, mu, {}), [error])
            return None
        return None if tally.record(vector, verdict) else vector

    def judge(self, vector: Expansion, one_of_many: bool = False) -> Verdict:
        """Whether this is G̃(mu). Try the bar briefly, then a derivation, then the bar at length.

        Many columns share most of a derivation, so they skip the first, unless it is cheap.
        """
        budget = self.limits.budget
        if not self.limits.bar_only:
            if not one_of_many or budget is not None or has_few_rows(vector.space, vector.mu):
                verdict = self._bar(vector, first_budget(vector) if budget is None else budget)
                if verdict.status != "undecided":
                    return verdict
            if (derived := self._derive(vector)) is not None:
                return derived
        verdict = self._bar(vector, DEFAULT_BUDGET if budget is None else budget)
        return self.ran_out() if verdict.reason == "budget" and self.deadline.reason else verdict

    def _bar(self, vector: Expansion, budget: int) -> Verdict:
        verdict = self.run(lambda: check_by_bar(vector, budget))
        return self.ran_out() if verdict is None else verdict

    def _derive(self, vector: Expansion) -> Verdict | None:
        """The verdict of a derivation. One that fails, or is refused, says nothing of the vector.

        A tenth of the time is kept back, in case the bar can do what the derivation cannot.
        """

        def attempt() -> Verdict:
            return self._replayed(vector, self.algorithms.faster_way(vector.space, vector.mu))

        with suppress(AlgorithmFailed):
            verdict = self.run(attempt, 0.9 * self.deadline.seconds_left)
            if verdict is not None and verdict.reason != "not-established":
                return verdict
        return None

    def _replayed(self, vector: Expansion, way: Way) -> Verdict:
        """The kernel's verdict: "not-established" if it refused a step that mu needs."""
        if way not in self._derived:
            self._derived[way] = Derivation(way), Replay(vector.space, vector.mu, NO_BUDGET)
        derivation, replay = self._derived[way]
        for step in derivation.extend_to(vector.space, vector.mu)[replay.steps :]:
            replay.take(step)
        return replay.check(vector)

    def certificate_steps(self, vector: Expansion, method: str) -> list[Step]:
        """Steps that establish a vector which was just certified by this method.

        Where the bar sufficed they are the paper's own or, for a singular mu, the bar once more.
        """
        space, mu, terms = vector
        if method == "bar" and not space.is_regular(mu):
            return [{"rule": "start", "mu": mu, "terms": terms}]
        choose = self.algorithms.papers_way if method == "bar" else self.algorithms.faster_way
        way, self._derived = choose(space, mu), {}
        verdict = self.deadline.finish(lambda: self._replayed(vector, way), "for the certificate")
        if not verdict:
            raise RuntimeError(f"the kernel refuses the steps to a certified vector: {verdict}")
        return self._derived[way][0].steps


_worker = threading.local()


def kept_certifier(key: object, limits: Limits) -> Certifier:
    """This thread's certifier, which is kept from task to task for as long as the key is equal."""
    if getattr(_worker, "key", None) != key:
        grown = megabytes_in_use() - getattr(_worker, "megabytes", float("inf"))
        drop_certifier()
        if grown > 5:  # a collection is slow in a large program such as Sage, so it must pay
            gc.collect()  # the algorithms refer to themselves
        _worker.key, _worker.certifier = key, Certifier(limits)
        _worker.megabytes = megabytes_in_use()
        progress.current.steps = _worker.certifier.steps
    certifier: Certifier = _worker.certifier
    return certifier


def drop_certifier() -> None:
    """Drop this thread's kept certifier."""
    vars(_worker).clear()
    progress.current.steps = int
