"""What a worker does with one batch of diagrams. The result depends on the batch alone."""

import gc
import threading
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from certify.compute.certifier import Certifier, Effort
from certify.compute.engine import ALGORITHMS
from certify.formats.jsontext import load_json
from certify.formats.vectors import json_line, read_terms
from certify.model.errors import InputError
from certify.model.failures import Failure
from certify.model.notation import listed
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition, Terms, first_difference, rows_for, to_terms
from reference.alcoves import a_plus, length
from reference.diagrams import diagram, plus_rho


class Job(NamedTuple):
    """A sweep, as workers are told of it."""

    name: str  # new for each run, so that a worker starts each run with nothing remembered
    span: Range
    algorithms: tuple[str, ...]  # if empty, all that are fast enough
    effort: Effort
    with_lines: bool


@dataclass
class Outcome:
    """The verdicts on a batch, or on a whole run."""

    tally: Tally = field(default_factory=Tally)
    computed: Counter[str] = field(default_factory=Counter)  # vectors, by algorithm
    disagreements: int = 0
    kept: int = 0  # vectors taken from an earlier run's file
    lines: list[str] = field(default_factory=list)  # the certified vectors, if asked for

    def merge(self, other: "Outcome") -> None:
        self.tally.merge(other.tally)
        self.computed += other.computed
        self.disagreements += other.disagreements
        self.kept += other.kept


def default_algorithms(k: int | None, l: int, size: int) -> list[str]:
    """All three, less those that would take many minutes on one size when k is well above l."""
    rows = rows_for(k, size)
    slow = set()
    if rows > max(l, 24):
        slow.add("llt")
    if rows > max(l, 5) and length(a_plus(plus_rho(diagram((size,), rows)), l)) > 36:
        slow.add("soergel")
    return [name for name in ALGORITHMS if name not in slow]


_worker = threading.local()


def _certifier(job: Job, size: int) -> Certifier:
    """This thread's certifier, kept from batch to batch while the job and the rows are the same."""
    key = (job.name, rows_for(job.span.k, size))
    if getattr(_worker, "key", None) != key:
        forget()
        gc.collect()  # the algorithms refer to themselves
        _worker.key, _worker.certifier = key, Certifier(job.span.l, job.effort)
    certifier: Certifier = _worker.certifier
    return certifier


def forget() -> None:
    """Drop what this thread remembers."""
    vars(_worker).clear()


def compute_batch(job: Job, batch: list[Partition]) -> Outcome:
    """Compute diagrams of one size by each algorithm, compare the results, and certify them."""
    k, l, size = job.span.k, job.span.l, sum(batch[0])
    certifier = _certifier(job, size)
    names = job.algorithms or default_algorithms(k, l, size)
    outcome = Outcome(computed=Counter(dict.fromkeys(names, len(batch))))
    for mu in batch:
        answers = [certifier.engine.G(k, mu, name) for name in names]
        vector = Expansion(k, l, mu, to_terms(answers[0]))
        if any(answer != answers[0] for answer in answers[1:]):
            by_name = dict(zip(names, map(to_terms, answers), strict=True))
            outcome.tally.failures.append(_disagreement(certifier, k, mu, by_name))
            outcome.tally.terms += len(vector.terms)
            outcome.disagreements += 1
        elif failure := outcome.tally.record(vector, certifier.judge(k, mu, vector.terms)):
            failure.notes.append(f"computed by {_titles(list(names))}")
        elif job.with_lines:
            outcome.lines.append(json_line(vector))
    return outcome


def _titles(names: list[str]) -> str:
    return listed(f"{ALGORITHMS[name].title} (--algorithm {name})" for name in names)


def _disagreement(
    certifier: Certifier, k: int | None, mu: Partition, answers: dict[str, Terms]
) -> Failure:
    """Let the kernel say which of the algorithms is wrong."""
    verdicts = {name: certifier.judge(k, mu, terms) for name, terms in answers.items()}
    wrong = [name for name in answers if verdicts[name].status == "refuted"]
    if wrong:
        failure = Failure.of(verdicts[wrong[0]], k, certifier.l, mu)
        failure.notes.append(f"the algorithms disagree; wrong: {_titles(wrong)}")
        return failure
    first, *others = answers.values()
    lam = first_difference(first, next(terms for terms in others if terms != first)) or ()
    failure = Failure("refuted", "algorithms-disagree", k, certifier.l, mu, lam, first.get(lam, {}))
    failure.notes.append(f"computed by {_titles(list(answers))}; the first one's is shown")
    return failure


def recheck_batch(job: Job, batch: list[tuple[Partition, bytes]]) -> Outcome:
    """Certify lines of an earlier file, up to the first that this run would not have written."""
    k, l = job.span.k, job.span.l
    certifier = _certifier(job, sum(batch[0][0]))
    outcome = Outcome()
    for mu, line in batch:
        try:
            record = load_json(line.decode("ascii", errors="replace"))
            terms = read_terms(record.get("terms") if isinstance(record, dict) else None)
        except InputError:
            break
        vector = Expansion(k, l, mu, terms)
        if line != json_line(vector).encode() + b"\n":
            break
        if not (verdict := certifier.judge(k, mu, terms)):
            break
        outcome.tally.record(vector, verdict)
        outcome.kept += 1
    return outcome
