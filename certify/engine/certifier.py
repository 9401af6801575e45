"""Choosing how to put a vector to the kernel. The verdict is always the kernel's own."""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, TypeVar

from certify import kernel
from certify.engine.derivations import Replayer, Step
from certify.engine.algorithms import Engine, Way, faster_way
from certify.kernel import Verdict
from certify.kernel.verdict import DEFAULT_BUDGET
from certify.model.errors import AlgorithmFailed, Unfinished
from certify.model.failures import REASONS
from certify.model.terms import Expansion, Partition, Terms, rows_for
from certify.system.deadline import Allowance, megabytes_in_use
from reference.diagrams import is_regular

T = TypeVar("T")

OUT_OF_TIME = Verdict("undecided", "timeout")


class Effort(NamedTuple):
    """How hard to try on one vector."""

    budget: int | None = None  # for the explicit bar; None lets the certifier choose
    bar_only: bool = False
    seconds: float | None = None  # for all the work on it
    megabytes: int | None = None  # by which that work may enlarge the process


def first_budget(rows: int, terms: Terms) -> int:
    """What the explicit bar may spend before a derivation takes over.

    It depends on the vector alone, so the method does too, however a sweep is shared out. The
    main job needs at most 410 for each term. Past 16 rows the bar seldom finishes.
    """
    return 1_000_000 + 1_000 * len(terms) if rows <= 16 else 0


def has_few_rows(k: int | None, mu: Partition) -> bool:
    """Whether the bar is likely to be cheaper than a derivation that other vectors share."""
    return sum(mu) <= 8 or rows_for(k, sum(mu)) <= 4


class Certifier:
    """Verdicts at level l. It remembers what it has computed and derived.

    `judge` and `compute` each begin a new `allowance`, and `run` goes on with the last one.
    """

    def __init__(self, l: int, effort: Effort) -> None:
        self.l, self.effort = l, effort
        self.allowance = Allowance(effort.seconds, effort.megabytes)
        self.engine = Engine(l)
        self._replayers: dict[tuple[int, Way], Replayer] = {}

    def run(self, work: Callable[[], T], at_most: float = float("inf")) -> T | None:
        """As `Allowance.run`. What unfinished work has filled memory with is dropped."""
        if self.allowance.seconds_left <= 0:
            return None
        result = self.allowance.run(work, at_most)
        if result is None:
            self.engine, self._replayers = Engine(self.l), {}
            gc.collect()  # the algorithms refer to themselves
        return result

    def judge(self, k: int | None, mu: Partition, terms: Terms) -> Verdict:
        """Whether these are the terms of G̃(mu)."""
        self.allowance = Allowance(self.effort.seconds, self.effort.megabytes)
        return self._judge(k, mu, terms)

    def compute(
        self, k: int | None, mu: Partition, algorithm: str | None = None
    ) -> tuple[Terms, Verdict]:
        """G̃(mu) and its verdict. If time or memory ran out for computing, there are no terms."""
        self.allowance = Allowance(self.effort.seconds, self.effort.megabytes)
        terms = self.run(lambda: self.engine.terms(k, mu, algorithm))
        return ({}, OUT_OF_TIME) if terms is None else (terms, self._judge(k, mu, terms))

    def column(self, k: int | None, mu: Partition, allowance: Allowance) -> tuple[Terms, Verdict]:
        """As `compute`, for one of many columns that share an allowance and most of a derivation.

        So the derivation goes first, except where the bar is known to be cheap.
        """
        self.allowance = allowance
        if (terms := self.run(lambda: self.engine.terms(k, mu))) is None:
            return {}, OUT_OF_TIME
        bar_first = has_few_rows(k, mu) or self.effort.bar_only or self.effort.budget is not None
        derived = None if bar_first else self._derive(k, mu, terms)
        return terms, self._judge(k, mu, terms) if derived is None else derived

    def _judge(self, k: int | None, mu: Partition, terms: Terms) -> Verdict:
        """Try the bar briefly, then a derivation, then the bar at length."""
        budget = self.effort.budget
        if not self.effort.bar_only:
            first = first_budget(rows_for(k, sum(mu)), terms) if budget is None else budget
            verdict = self._bar(k, mu, terms, first)
            if verdict.status != "undecided":
                return verdict
            if (derived := self._derive(k, mu, terms)) is not None:
                return derived
        return self._bar(k, mu, terms, DEFAULT_BUDGET if budget is None else budget)

    def _bar(self, k: int | None, mu: Partition, terms: Terms, budget: int) -> Verdict:
        verdict = self.run(lambda: kernel.check(k, self.l, mu, terms, budget))
        return OUT_OF_TIME if verdict is None else verdict

    def _derive(self, k: int | None, mu: Partition, terms: Terms) -> Verdict | None:
        """The verdict of a derivation. One that fails, or is refused, says nothing of the vector.

        A tenth of the time is kept back, in case the bar can do what the derivation cannot.
        """
        rows = rows_for(k, sum(mu))
        key = (rows, faster_way(rows, mu, self.l))
        if key not in self._replayers:
            self._replayers[key] = Replayer(self.engine, *key)
        with suppress(AlgorithmFailed):
            seconds = 0.9 * self.allowance.seconds_left
            verdict = self.run(lambda: self._replayers[key].check(k, mu, terms), seconds)
            if verdict is not None and verdict.reason != "not-established":
                return verdict
        return None

    def certificate_steps(self, vector: Expansion, method: str) -> list[Step]:
        """Steps that establish a vector which was just certified by this method.

        Where the bar sufficed they are the paper's own or, for a singular mu, the bar once more.
        """
        k, mu, rows = vector.k, vector.mu, rows_for(vector.k, sum(vector.mu))
        if method == "bar" and not is_regular(mu, self.l):
            return [{"rule": "start", "mu": mu, "terms": vector.terms}]
        way = "modified" if method == "bar" else faster_way(rows, mu, self.l)
        self._replayers.clear()  # to make room
        fresh = Replayer(self.engine, rows, way)
        verdict = self.run(lambda: fresh.check(k, mu, vector.terms))
        if verdict is None:
            raise Unfinished(f"for the certificate, {REASONS['timeout']}")
        if not verdict:
            raise RuntimeError(
                f"the kernel refuses the derivation of a certified vector: {verdict}"
            )
        return fresh.derivation.steps


_worker = threading.local()


def kept_certifier(key: object, l: int, effort: Effort) -> Certifier:
    """This thread's certifier, which is kept from task to task for as long as the key is equal."""
    if getattr(_worker, "key", None) != key:
        grown = megabytes_in_use() - getattr(_worker, "megabytes", float("inf"))
        forget()
        if grown > 5:  # a collection is slow in a large program such as Sage, so it must pay
            gc.collect()  # the algorithms refer to themselves
        _worker.key, _worker.certifier = key, Certifier(l, effort)
        _worker.megabytes = megabytes_in_use()
    certifier: Certifier = _worker.certifier
    return certifier


def forget() -> None:
    """Drop this thread's kept certifier."""
    vars(_worker).clear()
