"""Computing and certifying many columns of one size, in this process or in others."""

import os
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple, TypeVar

from certify.engine.certifier import drop_certifier, kept_certifier
from certify.kernel import Verdict
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.tally import Tally
from certify.model.terms import Label
from certify.system import progress
from certify.system.limits import Limits
from certify.system.workers import workers_for

T = TypeVar("T")

COLUMNS_FOR_A_WORKER = 100  # with fewer, a second process would only repeat the first one's steps
COLUMNS_IN_A_TASK = 25


class _Job(NamedTuple):
    """A run, as workers are told of it."""

    name: bytes  # new for each run, so that a worker starts it with nothing remembered
    space: Space
    limits: Limits
    keep: Callable[[Expansion], Any]


def _certify(job: _Job, mus: Sequence[Label]) -> tuple[dict[Label, Any], Tally]:
    """What a worker does with some columns of one block."""
    certifier, space, kept, tally = kept_certifier(job.name, job.limits), job.space, {}, Tally()
    certifier.begin_block(space, mus[0])
    for mu in mus:
        if vector := certifier.certified(tally, space, mu, one_of_many=True):
            kept[mu] = job.keep(vector)
        elif tally.ran_out:
            break
    return kept, tally


def _tasks(mus: Sequence[Label]) -> Iterator[Sequence[Label]]:
    return (mus[i : i + COLUMNS_IN_A_TASK] for i in range(0, len(mus), COLUMNS_IN_A_TASK))


class Columns:
    """One run, which has one deadline and one tally."""

    def __init__(self, space: Space, limits: Limits) -> None:
        self.space, self.limits, self.deadline, self.tally = space, limits, limits.start(), Tally()

    def listed(self, listing: Callable[[], T]) -> T:
        with progress.stage("listing the diagrams"):
            return self.deadline.finish(listing, "while the diagrams were listed")

    def certified(
        self, blocks: Sequence[Sequence[Label]], keep: Callable[[Expansion], T]
    ) -> Generator[dict[Label, T], None, None]:
        """For each block that is certified, what `keep` makes of its columns, from the largest.

        `keep` runs where the vector was computed. Each block is given in increasing order, so that
        a column needs few steps that earlier ones did not. Time or memory running out ends the run.
        """
        count = sum(map(len, blocks))
        limits = self.limits._replace(seconds=self.deadline.seconds_left)
        work = partial(_certify, _Job(os.urandom(8), self.space, limits, keep))
        try:
            with (
                progress.stage("certifying", count),
                workers_for(limits, 1 + count // COLUMNS_FOR_A_WORKER) as workers,
                closing(
                    workers.map(work, (task for mus in blocks for task in _tasks(mus)))
                ) as done,
            ):
                for mus in blocks:
                    if len(kept := self._take_block(mus, done)) == len(mus):
                        yield {mu: kept.pop(mu) for mu in reversed(mus)}
                    elif self.tally.ran_out:
                        self.tally.unlisted += count - self.tally.total
                        break
        finally:
            drop_certifier()
        self.tally.require_total(count)

    def _take_block(
        self, mus: Sequence[Label], done: Iterator[tuple[dict[Label, T], Tally]]
    ) -> dict[Label, T]:
        kept: dict[Label, T] = {}
        for task in _tasks(mus):
            if (result := self.deadline.run(partial(next, done))) is None:
                ran_out = Verdict("undecided", self.deadline.reason)
                self.tally.record(Expansion(self.space, task[0], {}), ran_out)
                break
            columns, tally = result
            kept |= columns
            self.tally.merge(tally)
            progress.advance(tally.total)
            if tally.ran_out:
                break
        return kept
