"""Computing and certifying many columns of one size, in this process or in others."""

import os
from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import TypeVar

from certify.engine.certifier import forget, kept_certifier
from certify.kernel import Verdict
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.tally import Tally
from certify.model.terms import Label
from certify.system import progress
from certify.system.deadline import Deadline
from certify.system.limits import Limits
from certify.system.workers import workers_for

T = TypeVar("T")

COLUMNS_FOR_A_WORKER = 100  # with fewer, a second process would only repeat the first one's steps
LONGEST_TASK = 25


class Columns:
    """One run, which has one deadline and one tally."""

    def __init__(self, space: Space, limits: Limits) -> None:
        self.space, self.limits, self.deadline, self.tally = space, limits, limits.start(), Tally()

    def listed(self, listing: Callable[[], T]) -> T:
        with progress.stage("listing the diagrams"):
            return self.deadline.finish(listing, "while the diagrams were listed")

    def certified(
        self, groups: Sequence[Sequence[Label]], keep: Callable[[Expansion], T]
    ) -> Generator[dict[Label, T], None, None]:
        """For each group whose columns are all certified, what `keep` makes of each of them.

        `keep` runs where the vector was computed. A group is one block, in increasing order, so
        that each column needs few steps that the earlier ones did not. Time or memory running out
        ends the run.
        """
        count = sum(map(len, groups))
        limits = self.limits._replace(seconds=self.deadline.seconds_left)
        work = partial(_certify, os.urandom(8), self.space, limits, keep)
        tasks = [
            [mus[i : i + LONGEST_TASK] for i in range(0, len(mus), LONGEST_TASK)] for mus in groups
        ]
        with (
            progress.stage("certifying", count),
            workers_for(limits, 1 + count // COLUMNS_FOR_A_WORKER) as workers,
        ):
            results = workers.map(work, (task for group in tasks for task in group))
            try:
                for mus, group in zip(groups, tasks, strict=True):
                    kept: dict[Label, T] = {}
                    for task in group:
                        columns, tally = self.deadline.run(partial(next, results)) or (
                            {},
                            _ran_out(self.space, task[0], self.deadline),
                        )
                        kept |= columns
                        self.tally.merge(tally)
                        progress.advance(tally.total)
                        if tally.ran_out:
                            self.tally.unlisted += count - self.tally.total
                            return
                    if len(kept) == len(mus):
                        yield {mu: kept[mu] for mu in reversed(mus)}
            finally:
                results.close()
                forget()
        self.tally.require_total(count)


def _ran_out(space: Space, mu: Label, deadline: Deadline) -> Tally:
    tally = Tally()
    tally.record(Expansion(space, mu, {}), Verdict("undecided", deadline.reason))
    return tally


def _certify(
    run: bytes, space: Space, limits: Limits, keep: Callable[[Expansion], T], mus: Sequence[Label]
) -> tuple[dict[Label, T], Tally]:
    certifier, kept, tally = kept_certifier(run, limits), {}, Tally()
    for mu in mus:
        if vector := certifier.certified(tally, space, mu, one_of_many=True):
            kept[mu] = keep(vector)
        elif tally.ran_out:
            break
    return kept, tally
