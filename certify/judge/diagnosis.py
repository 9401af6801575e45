"""Making a refutation useful: the right coefficient, and the slip that would explain it.

Nothing here can change a verdict.
"""

from collections.abc import Iterator
from contextlib import suppress
from heapq import nsmallest
from typing import NamedTuple

from certify.engine.certifier import Certifier, Effort
from certify.model.errors import AlgorithmFailed
from certify.model.failures import Failure
from certify.model.limits import DEFAULT_MEGABYTES, MAX_LEVEL, MAX_ROWS
from certify.model.notation import counted, write_partition
from certify.model.tally import SHOWN
from certify.model.terms import Partition, Terms, at_one, rows_for, to_terms
from certify.system.deadline import Allowance, within
from reference import LLT
from reference.alcoves import same_orbit
from reference.diagrams import diagram, is_regular, plus_rho

SECONDS_FOR_A_TRY = 1.5  # of one hint, or of one value of l
SECONDS_FOR_RIGHT_VECTOR = 3.0
SECONDS_FOR_HINTS = 2.5
SECONDS_FOR_A_VECTOR = 5.0  # the right vector and all hints; or else all values of l
SECONDS_FOR_A_RUN = 10.0
LEVELS_TRIED = 100


def leading_diagram(terms: Terms) -> Partition:
    """The mu that a vector seems to be meant for: its largest diagram with coefficient 1."""
    return max([lam for lam, d in terms.items() if d == {0: 1}] or terms, default=())


def conjugate(lam: Partition) -> Partition:
    return tuple(sum(part > j for part in lam) for j in range(max(lam, default=0)))


def is_canonical(k: int | None, l: int, mu: Partition, terms: Terms, graded: bool = True) -> bool:
    """Whether the kernel soon certifies that these are the terms of G̃(mu), or its values at 1."""
    rows = max(map(len, [mu, *terms]))
    if rows > (k or MAX_ROWS) or rows_for(k, sum(mu)) > MAX_ROWS:
        return False
    x = plus_rho(diagram(mu, rows))
    if not all(same_orbit(x, plus_rho(diagram(lam, rows)), l) for lam in terms):
        return False
    certifier = Certifier(l, Effort())

    def attempt() -> bool:
        if graded:
            return bool(certifier.judge(k, mu, terms))
        right, verdict = certifier.compute(k, mu)
        return bool(verdict) and at_one(right) == terms

    return bool(within(SECONDS_FOR_A_TRY, attempt))


def levels_to_try(mu: Partition) -> range:
    """From l = 2 to one past mu's longest hook. For all larger l, G̃(mu) is mu alone."""
    return range(2, min(max(mu, default=0) + len(mu) + 1, MAX_LEVEL, LEVELS_TRIED) + 1)


def slips(failure: Failure, l: int, terms: Terms, graded: bool) -> Iterator[tuple[str, str]]:
    """The usual mistakes that would give exactly these terms."""
    k, mu = failure.k, failure.mu
    rows = max(map(len, [mu, *terms]))
    if rows < rows_for(k, sum(mu)) and is_canonical(rows, l, mu, terms, graded):
        yield (
            "cut-to-k-rows",
            f"this is the right vector cut to {counted(rows, 'row')}: was --k {rows} meant?",
        )
    if k is not None and rows > k and is_canonical(rows, l, mu, terms, graded):
        yield "more-rows", f"this is the right vector for {rows} rows: raise --k, or leave it out"
    other = leading_diagram(terms)
    if other != mu and is_canonical(k, l, other, terms, graded):
        yield "other-mu", f"this is the right vector of another μ, {write_partition(other)}"
    inverted = {lam: {-e: c for e, c in d.items()} for lam, d in terms.items()}
    if inverted != terms and is_canonical(k, l, mu, inverted):
        yield "v-inverted", "this is the right vector with v and v^-1 swapped"
    if all(sum(lam) <= MAX_ROWS for lam in terms):
        flipped = {conjugate(lam): d for lam, d in terms.items()}
        top = leading_diagram(flipped) if graded else max(flipped, default=())
        if flipped != terms and is_canonical(k, l, top, flipped, graded):
            name = write_partition(top)
            yield "conjugated", f"this is G̃{name} with every partition replaced by its conjugate"
    if graded and is_regular(mu, l):
        padded = diagram(mu, rows_for(k, sum(mu)))
        if terms == within(SECONDS_FOR_A_TRY, lambda: to_terms(LLT(l).A(padded))):
            yield "unreduced", "this is the unreduced first approximation A(μ), not G̃(μ)"
    if graded and terms == at_one(terms) and is_canonical(k, l, mu, terms, graded=False):
        yield "at-one", "these are the right values at v = 1: check them as such with --at-one"
    if len(terms) > 1:  # a lone diagram fits every large l
        for level in levels_to_try(mu):
            if level != l and is_canonical(k, level, mu, terms, graded):
                yield "wrong-l", f"this is the right vector for l = {level}: is l wrong?"
                break


class Suspect(NamedTuple):
    """A refuted vector, and the time that is left for the work on it."""

    failure: Failure
    terms: Terms
    graded: bool = True
    seconds: float = SECONDS_FOR_A_VECTOR


def diagnose(suspect: Suspect, megabytes: int | None = DEFAULT_MEGABYTES) -> None:
    """Add the right coefficient and any hints to a refutation, as far as time and memory allow."""
    failure, terms, graded, seconds = suspect
    if (l := failure.l) is None:
        return
    allowance = Allowance(min(seconds, SECONDS_FOR_A_VECTOR), megabytes)

    def find_right_coefficient() -> None:
        right, verdict = Certifier(l, Effort()).compute(failure.k, failure.mu)
        if verdict and failure.lam is not None:
            failure.right = (right if graded else at_one(right)).get(failure.lam, {})

    if failure.reason in ("leading-coefficient", "wrong-size", "too-many-rows"):  # (G̃1) says it
        failure.right = {0: 1} if failure.lam == failure.mu else {}
    with suppress(AlgorithmFailed):
        if failure.right is None:
            allowance.run(find_right_coefficient, SECONDS_FOR_RIGHT_VECTOR)
        allowance.run(
            lambda: failure.hints.update(slips(failure, l, terms, graded)), SECONDS_FOR_HINTS
        )
    if failure.right is None:
        failure.notes.append("the right vector was not found in the time allowed")


class Smallest:
    """Keeps the few smallest refutations, to diagnose them when a run is over."""

    def __init__(self, megabytes: int | None) -> None:
        self._kept: list[Suspect] = []
        self._megabytes = megabytes

    def offer(self, suspect: Suspect) -> None:
        if suspect.failure.status == "refuted":
            self._kept = nsmallest(SHOWN, [*self._kept, suspect], key=lambda s: s.failure.order())

    def diagnose(self) -> None:
        run = Allowance(SECONDS_FOR_A_RUN)
        for suspect in self._kept:
            seconds = min(suspect.seconds, run.seconds_left)
            diagnose(suspect._replace(seconds=seconds), self._megabytes)


def ask_for_level(
    k: int | None, samples: list[tuple[Partition, Terms, bool]], seconds: float | None = None
) -> str:
    """A request for l, with the values that fit some vectors, each given as (mu, terms, graded)."""
    request = "l is not stated anywhere: give --l"
    allowance = Allowance(min(seconds or float("inf"), SECONDS_FOR_A_VECTOR), DEFAULT_MEGABYTES)
    with suppress(AlgorithmFailed):
        if fitting := allowance.run(lambda: _fitting_levels(k, samples)):
            return f"{request}. {fitting}"
    return request


def _fitting_levels(k: int | None, samples: list[tuple[Partition, Terms, bool]]) -> str:
    levels = max((levels_to_try(mu) for mu, _, _ in samples), key=len, default=range(0))
    rows = max((len(lam) for _, terms, _ in samples for lam in terms), default=0) or 1
    for limit in (k,) if k else (None, rows):
        fit = [l for l in levels if all(is_canonical(limit, l, *sample) for sample in samples)]
        if fit:
            values = ", ".join(map(str, fit))
            if fit[-1] == levels[-1] < LEVELS_TRIED:
                values += " and every larger l"
            condition = "" if limit == k else f", with --k {limit}"
            return f"Values that would fit{condition}: {values}"
    return f"No value up to {levels[-1]} was found to fit" if levels else ""
