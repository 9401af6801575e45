"""Computing and certifying many columns of one size, on one core or on several."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from certify.engine.certifier import Effort, forget, kept_certifier
from certify.model.errors import AlgorithmFailed
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition
from certify.system.deadline import Allowance
from certify.system.workers import local_workers

T = TypeVar("T")

COLUMNS_FOR_A_WORKER = 100  # with fewer, a second process would only repeat the first one's steps
LONGEST_TASK = 400


def no_progress(done: int) -> None:
    pass


class Means(NamedTuple):
    """What a run of many columns may use, and whom it tells how far it is."""

    effort: Effort
    allowance: Allowance  # for the whole run
    jobs: int = 1
    advance: Callable[[int], None] = no_progress


def certified_columns(
    k: int | None, l: int, mus: Sequence[Partition], means: Means, keep: Callable[[Expansion], T]
) -> tuple[dict[Partition, T], Tally]:
    """What `keep` makes of each certified G̃(mu). It runs where the vector was computed.

    Neighbours in `mus` go to one worker, so they should be of one block.
    """
    jobs = min(means.jobs, 1 + len(mus) // COLUMNS_FOR_A_WORKER)
    length = min(LONGEST_TASK, 1 + len(mus) // (8 * jobs))
    tasks = (mus[start : start + length] for start in range(0, len(mus), length))
    work = partial(_certify, os.urandom(8), k, l, means.effort, means.allowance, keep)
    kept: dict[Partition, T] = {}
    tally = Tally()
    try:
        with local_workers(jobs) as workers:
            for columns, verdicts in workers.map(work, tasks):
                kept |= columns
                tally.merge(verdicts)
                means.advance(verdicts.total)
                if means.allowance.seconds_left <= 0 and verdicts.failures:
                    tally.unlisted += len(mus) - tally.total
                    break
    finally:
        forget()
    tally.require_total(len(mus))
    return kept, tally


def _certify(
    run: bytes,
    k: int | None,
    l: int,
    effort: Effort,
    allowance: Allowance,
    keep: Callable[[Expansion], T],
    mus: Sequence[Partition],
) -> tuple[dict[Partition, T], Tally]:
    certifier, kept, tally = kept_certifier(run, l, effort), {}, Tally()
    for mu in mus:
        try:
            terms, verdict = certifier.column(k, mu, allowance)
        except AlgorithmFailed as error:
            tally.record_raised(Expansion(k, l, mu, {}), [error])
            continue
        vector = Expansion(k, l, mu, terms)
        if not tally.record(vector, verdict):
            kept[mu] = keep(vector)
    return kept, tally
