"""The functions of the Python interface. Each puts the question that its command puts."""

from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeVar

from certify.api.containers import ByPartition
from certify.api.entries import Entry
from certify.api.matrices import Matrix
from certify.api.vectors import Vector
from certify.api.verdicts import ExplainedVerdict, NotCertified, explained
from certify.engine import matrices, vectors
from certify.engine.algorithms import ALGORITHMS
from certify.judge.python_objects import judge_object
from certify.judge.verdicts import Judge
from certify.kernel import Verdict
from certify.model.errors import InputError, Unfinished
from certify.model.failures import Failure
from certify.model.limits import MAX_BUDGET, valid_seconds, whole_number
from certify.model.ranges import Range
from certify.model.space import Space
from certify.model.tally import Answer
from certify.model.terms import Label
from certify.system.limits import MEGABYTES_TO_JUDGE, Limits, megabytes_to_compute

T = TypeVar("T")

Memory = int | Literal["half"] | None  # megabytes, half of the machine's, or no limit


def valid_limits(
    budget: int | None, timeout: float | None, memory: Memory, jobs: int = 1
) -> Limits:
    megabytes = megabytes_to_compute() if isinstance(memory, str) and memory == "half" else memory
    return Limits(
        None if timeout is None else valid_seconds(timeout),
        None if megabytes is None else whole_number(megabytes, "the memory", 1, 10**9),
        None if budget is None else whole_number(budget, "the budget", 0, MAX_BUDGET),
        jobs=whole_number(jobs, "jobs", 1, 1_024),
    )


def certified(ask: Callable[[], Answer[T]]) -> T:
    """The value of an answer, if it has one."""
    try:
        value, tally = ask()
    except Unfinished as error:
        raise NotCertified(str(error), Verdict("undecided", error.reason)) from None
    if value is None:
        verdict = min(tally.failures, key=Failure.order).verdict
        raise NotCertified("\n".join(tally.failure_lines()), verdict)
    return value


def compute(
    mu: Sequence[int],
    *,
    l: int,
    k: int | None = None,
    algorithm: str | None = None,
    budget: int | None = None,
    timeout: float | None = None,
    memory: Memory = "half",
) -> Vector:
    """G̃(mu) at an l-th root of unity, cut to k rows. Only a certified vector is returned.

    `algorithm` is "llt", "modified", "soergel" or "short"; left out, the faster way is taken.
    `budget`, `timeout` and `memory` are as on the command line.

    >>> print(compute((12, 9), l=5, k=4))
    G(12,9) = (12,9) + v (12,4,4,1) + v (8,8,5) + v^2 (8,8,4,1)
    """
    if algorithm not in (None, *ALGORITHMS):
        raise InputError(f"the algorithm must be one of {', '.join(ALGORITHMS)}")
    space, request = Space(k, l), vectors.Request(valid_limits(budget, timeout, memory), algorithm)
    G = certified(lambda: vectors.vector(space, mu, request))
    terms = {lam: dict(G.terms[lam]) for lam in sorted(G.terms, reverse=True)}
    return Vector(space.k, space.l, G.mu, terms)


def matrix(
    *,
    l: int,
    size: int | None = None,
    core: Sequence[int] | None = None,
    weight: int | None = None,
    k: int | None = None,
    singular: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
    budget: int | None = None,
    memory: Memory = "half",
) -> Matrix:
    """The certified decomposition matrix of one size or, given `core` and `weight`, of one block.

    Its columns are the l-regular diagrams or, if `singular`, all of them.

    >>> M = matrix(l=3, size=3)
    >>> M.columns, M[(2, 1), (3,)], M.at_one()
    ([(3,), (2, 1)], v, [[1, 0], [1, 1], [0, 1]])
    """
    if (size is None) == (core is None) or (core is None) != (weight is None):
        raise InputError("give either size or, for one block, core and weight")
    span = Range.of_matrix(Space(k, l), bool(singular), size, core, weight)
    limits = valid_limits(budget, timeout, memory, jobs)
    return Matrix(span, certified(lambda: matrices.matrix(span, limits)))


def row(
    lam: Sequence[int],
    *,
    l: int,
    k: int | None = None,
    singular: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
    budget: int | None = None,
    memory: Memory = "half",
) -> dict[Label, Entry]:
    """The nonzero d_{lam, mu}, for each l-regular mu or, if `singular`, for each mu.

    >>> row((4, 2, 2), l=3)[6, 2]
    v^2
    """
    space, limits = Space(k, l), valid_limits(budget, timeout, memory, jobs)
    found = certified(lambda: matrices.row(space, lam, bool(singular), limits))
    return ByPartition((mu, Entry(d)) for mu, d in found.entries.items())


def verify(
    terms: Any,
    *,
    mu: Sequence[int],
    l: int,
    k: int | None = None,
    budget: int | None = None,
    timeout: float | None = None,
    memory: int | None = MEGABYTES_TO_JUDGE,
) -> ExplainedVerdict:
    """Whether `terms` is G̃(mu).

    It may be {lam: polynomial}, an element of Sage's Fock space, printed text or a `Vector`. A
    polynomial is {exponent: coefficient}, or one of Sage's or sympy's.

    >>> verify("|2> + q*|1, 1>", mu=(2,), l=2).status
    'certified'
    >>> verdict = verify({(2,): {0: 1}}, mu=(2,), l=2)
    >>> verdict.reason, verdict.lam, verdict.right
    ('not-self-dual', (1, 1), ((1, 1),))
    """
    space = Space(k, l)
    return verdict_on(
        terms, space, space.valid_mu(mu), Judge(valid_limits(budget, timeout, memory))
    )


def verdict_on(given: Any, space: Space, mu: Label, judge: Judge) -> ExplainedVerdict:
    plain = given._expansion if isinstance(given, Vector) else given
    return explained(judge_object(plain, space, mu, judge))
