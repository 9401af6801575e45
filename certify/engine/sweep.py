"""Sharing a sweep out in batches, and summing it up."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import groupby, islice
from typing import Any, TypeVar

from certify.engine.certifier import Effort, forget
from certify.engine.algorithms import ALGORITHMS
from certify.model.errors import printable
from certify.model.notation import counted, listed
from certify.model.ranges import Range
from certify.sweep.output import Output
from certify.sweep.work import Job, Outcome, compute_batch, recheck_batch
from certify.system.workers import Workers

T = TypeVar("T")

BATCH = 700  # LLT reduces within one size, so a size is split only when it is large


def batches(items: Iterable[T], size_of: Callable[[T], int]) -> Iterator[list[T]]:
    for _, same_size in groupby(items, key=size_of):
        while batch := list(islice(same_size, BATCH)):
            yield batch


def sweep(
    span: Range,
    algorithms: Iterable[str],
    effort: Effort,
    workers: Workers,
    output: Output | None,
    advance: Callable[[int], None],
) -> Outcome:
    """Certify every vector of the range, and write those that pass to the output, in order."""
    asked = set(algorithms)
    names = tuple(name for name in ALGORITHMS if name in asked)
    job = Job(os.urandom(8).hex(), span, names, effort, with_lines=output is not None)
    total, complete = Outcome(), False
    try:
        if output:
            total = _recheck(job, workers, output, advance)
            output.open(keep=total.kept)
        rest = batches(islice(span, total.kept, None), sum)
        for outcome in workers.map(partial(compute_batch, job), rest):
            if output:
                output.append(outcome.lines)
            total.merge(outcome)
            advance(outcome.tally.total)
        total.tally.require_total(span.count)
        complete = total.tally.verdict == "certified"
    finally:
        forget()
        if output:
            output.close(complete)
    return total


def _recheck(job: Job, workers: Workers, output: Output, advance: Callable[[int], None]) -> Outcome:
    """Certify what an earlier run wrote, as far as it is right."""
    total = Outcome()
    lengths: list[int] = []

    def tasks() -> Iterator[Any]:
        pairs = zip(job.span, output.earlier_lines(), strict=False)
        for batch in batches(pairs, lambda pair: sum(pair[0])):
            lengths.append(len(batch))
            yield batch

    with closing(workers.map(partial(recheck_batch, job), tasks())) as outcomes:
        for i, outcome in enumerate(outcomes):
            total.merge(outcome)
            advance(outcome.kept)
            if outcome.kept < lengths[i]:
                print(
                    f"{printable(output.path)}, line {total.kept + 2}, does not pass the recheck:"
                    " computing afresh from there",
                    file=sys.stderr,
                )
                break
    return total


def summary(span: Range, outcome: Outcome, chosen: bool) -> list[str]:
    """What was computed, by which algorithms, and what was checked and how."""
    lines = [span.describe()]
    if outcome.kept:
        lines.append(f"kept from the earlier file, and checked again: {outcome.kept:,}")
    if used := [name for name in ALGORITHMS if outcome.computed[name]]:
        line = f"computed by {listed(ALGORITHMS[name].title for name in used)}"
        if outcome.disagreements:
            line += f": they disagree on {outcome.disagreements:,}"
        elif len(used) > 1:
            line += ": all equal"
        lines.append(line)
    for name in ALGORITHMS:
        if not chosen and (skipped := outcome.left_out[name]):
            lines.append(
                f"left out for {counted(skipped, 'vector')}, as too slow with so many rows:"
                f" {ALGORITHMS[name].title} (--algorithm {name} insists)"
            )
    return lines + outcome.tally.failure_lines() + outcome.tally.closing_lines()
