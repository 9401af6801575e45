"""Looking for counterexamples: exhaustively up to a bound, and at random with Hypothesis."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import TypeVar

import hypothesis
from hypothesis import strategies
from hypothesis.configuration import set_hypothesis_home_dir

from certify.lemmas.statement import (
    Depth,
    Domain,
    Evidence,
    Instance,
    NoInstance,
    Result,
    Statement,
)
from reference.diagrams import Diagram, diagrams, minus_rho

T = TypeVar("T")


def _result(met: int, witness: Instance | None) -> Result:
    """A search in which no case met the premises has decided nothing."""
    return "counterexample" if witness else "no-counterexample" if met else "undecided"


def _size(case: Instance) -> int:
    return int(sum(case["mu"]) + len(case.get("rows", ())))


def every_case(domain: Domain, l: int, mu: Diagram) -> Iterator[Instance]:
    """The cases built from one diagram. The construction is run again for each set of choices."""
    scripts: list[list[int]] = [[]]  # the first choices of each run that is still to be made

    def choose(options: Sequence[T]) -> T:
        if not options:
            raise NoInstance
        if len(made) < len(script):
            made.append(script[len(made)])
        else:
            scripts.extend([*made, i] for i in range(len(options) - 1, 0, -1))
            made.append(0)
        return options[made[-1]]

    while scripts:
        script: list[int] = scripts.pop()
        made: list[int] = []
        with suppress(NoInstance):
            yield domain.build(choose, l, mu)


def exhaustive(statement: Statement, depth: Depth) -> Evidence:
    """Try every case, by size and then by k and l, so that the first witness is a smallest one."""
    domain, scale = statement.domain, statement.domain.scale
    size = round(scale.size * depth.sizes)
    cases = {
        tuple(case.values()): case
        for n in range(size + 1)
        for k in range(1, scale.rows + 1)
        for l in range(2, scale.level + 1)
        for mu in diagrams(n, k)
        for case in every_case(domain, l, mu)
    }
    met, witness = 0, None
    for case in sorted(cases.values(), key=lambda case: (_size(case), len(case["mu"]), case["l"])):
        if statement.premises(**case):
            met += 1
            if not statement.conclusion(**case):
                witness = case
                break
    scope = f"{domain.what}; from k ≤ {scale.rows}, l ≤ {scale.level}, size ≤ {size}"
    return Evidence("exhaustive", _result(met, witness), scope, met, witness)


@strategies.composite
def points(draw: strategies.DrawFn, domain: Domain) -> tuple[int, Diagram]:
    """A level and a diagram, built on a face whose dimension is chosen first."""
    scale, integers = domain.scale, strategies.integers
    k = draw(strategies.sampled_from(list(scale.heights)))
    possible = [c for c in domain.codimensions or range(k) if 1 <= k - c <= scale.random_level]
    classes = k - draw(strategies.sampled_from(possible))
    least = max(classes, 2)
    l = draw(
        integers(least, min(least + 2, scale.random_level)) | integers(least, scale.random_level)
    )
    distances: list[int] = []
    for later in range(classes - 1, 0, -1):  # residues that are neighbours matter most
        distances.append(draw(strategies.just(1) | integers(1, l - sum(distances) - later)))
    residues = list(accumulate(distances, initial=draw(integers(0, l - 1))))
    repeats = [draw(strategies.sampled_from(residues)) for _ in range(k - classes)]
    x, room = [-1], scale.heights[k]
    for residue in draw(strategies.permutations(residues + repeats)):
        height = draw(integers(0, 1) | integers(min_value=0) if room is None else integers(0, room))
        room = None if room is None else room - height
        x.append(x[-1] + 1 + (residue - x[-1] - 1) % l + height * l)
    return l, minus_rho(tuple(x[:0:-1]))


@strategies.composite
def cases(draw: strategies.DrawFn, domain: Domain) -> Instance | None:
    def choose(options: Sequence[T]) -> T:
        if not options:
            raise NoInstance
        return options[draw(strategies.integers(0, len(options) - 1))]

    try:
        return domain.build(choose, *draw(points(domain)))
    except NoInstance:
        return None


class _Refuted(Exception):
    pass


def at_random(statement: Statement, depth: Depth, seed: int) -> Evidence:
    """Try constructed cases until enough have met the premises, and shrink any that fails."""
    met: dict[tuple[object, ...], Instance] = {}
    failures: list[Instance] = []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=depth.examples,
        database=None,
        deadline=None,
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(cases(statement.domain))
    def attempt(case: Instance | None) -> None:
        if case is None or not statement.premises(**case):
            hypothesis.reject()
        if not failures:
            met[tuple(case.values())] = case
        if not statement.conclusion(**case):
            failures.append(case)  # the last one to be run is the most shrunk
            raise _Refuted

    with tempfile.TemporaryDirectory() as scratch:  # or Hypothesis leaves a folder behind
        set_hypothesis_home_dir(scratch)
        try:
            with suppress(_Refuted, hypothesis.errors.Unsatisfiable):
                attempt()
        finally:
            set_hypothesis_home_dir(None)
    witness = failures[-1] if failures else None
    scope = f"{statement.domain.what}; seed {seed}"
    if met:
        k, l = max(len(c["mu"]) for c in met.values()), max(c["l"] for c in met.values())
        size = max(map(_size, met.values()))
        beyond = sum(len(c["mu"]) > c["l"] for c in met.values())
        scope += f", reaching k = {k}, l = {l:,}, size {size:.4g}, {beyond:,} with k > l"
    return Evidence("hypothesis", _result(len(met), witness), scope, len(met), witness)
