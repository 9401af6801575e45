"""The Python interface. It takes the integers and partitions of Sage, numpy and sympy as well."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from certify.engine.blocks import certified_blocks, certified_row
from certify.engine.certifier import Certifier, Effort
from certify.engine.columns import Means
from certify.engine.algorithms import ALGORITHMS
from certify.engine.single import Request, certified_vector
from certify.judge.foreign import rule_on
from certify.kernel import Verdict
from certify.kernel.verdict import Status
from certify.model import limits
from certify.model.errors import InputError, Unfinished
from certify.model.failures import Failure
from certify.model.limits import valid_k, valid_l, valid_mu, valid_partition, whole_number
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Partition
from certify.render.lookup import ByPartition
from certify.render.values import Entry, Matrix, Ruling, Vector
from certify.system.deadline import Allowance

__all__ = ["InputError", "NotCertified", "Vector", "Verdict", "compute", "matrix", "row", "verify"]

T = TypeVar("T")


class NotCertified(Exception):
    """A vector was computed that the kernel did not certify. `verdict` says why."""

    def __init__(self, message: str, verdict: Verdict) -> None:
        super().__init__(message, verdict)
        self.verdict = verdict

    def __str__(self) -> str:
        return str(self.args[0])


def _effort(budget: int | None, timeout: float | None, memory: int | None = None) -> Effort:
    return Effort(
        None if budget is None else whole_number(budget, "the budget", 0, limits.MAX_BUDGET),
        seconds=None if timeout is None else limits.valid_seconds(timeout),
        megabytes=None if memory is None else whole_number(memory, "the memory", 1, 10**9),
    )


def compute(
    mu: Sequence[int],
    *,
    l: int,
    k: int | None = None,
    algorithm: str | None = None,
    budget: int | None = None,
    timeout: float | None = None,
) -> Vector:
    """G̃(mu) at level l, cut to k rows. Only a certified vector is returned.

    `algorithm` is "llt", "modified", "soergel" or "short"; left out, the faster way is taken.
    `budget` and `timeout` are as on the command line.

    >>> print(compute((12, 9), l=5, k=4))
    G(12,9) = (12,9) + v (12,4,4,1) + v (8,8,5) + v^2 (8,8,4,1)
    """
    l, k = valid_l(l), valid_k(k)
    mu = valid_mu(mu, k)
    if algorithm not in (None, *ALGORITHMS):
        raise InputError(f"the algorithm must be one of {', '.join(ALGORITHMS)}")
    request = Request(Certifier(l, _effort(budget, timeout)), algorithm)
    vector, verdict, tally = certified_vector(request, k, mu)
    if not verdict:
        raise NotCertified("\n".join(tally.failure_lines()), verdict)
    return Vector(k, l, mu, dict(sorted(vector.terms.items(), reverse=True)))


def _certified(work: Callable[[Means], tuple[T, Tally]], timeout: float | None, jobs: int) -> T:
    """The result of a run of many columns, if each one is certified."""
    allowance = Allowance(_effort(None, timeout).seconds)
    try:
        result, tally = work(Means(Effort(), allowance, whole_number(jobs, "jobs", 1, 1_024)))
    except Unfinished as error:
        raise NotCertified(str(error), Verdict("undecided", "unfinished")) from None
    if tally.verdict != "certified":
        reason = min(tally.failures, key=Failure.order).reason
        status: Status = "refuted" if tally.verdict == "refuted" else "undecided"
        raise NotCertified("\n".join(tally.failure_lines()), Verdict(status, reason))
    return result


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
) -> Matrix:
    """The certified decomposition matrix of one size or, given `core` and `weight`, of one block.

    Its columns are the l-regular diagrams or, if `singular`, all of them.

    >>> M = matrix(l=3, size=3)
    >>> M.columns, M[(2, 1), (3,)], M.at_one()
    ([(3,), (2, 1)], v, [[1, 0], [1, 1], [0, 1]])
    """
    if (size is None) == (core is None) or (core is None) != (weight is None):
        raise InputError("give either size or, for one block, core and weight")
    kappa = None if core is None else valid_partition(core)
    span = Range.of_matrix(k, l, size, kappa, weight, bool(singular))
    return Matrix(span, _certified(lambda means: certified_blocks(span, means), timeout, jobs))


def row(
    lam: Sequence[int],
    *,
    l: int,
    k: int | None = None,
    singular: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
) -> dict[Partition, Entry]:
    """The nonzero d_{lam, mu}, for each l-regular mu or, if `singular`, for each mu.

    >>> row((4, 2, 2), l=3)[6, 2]
    v^2
    """
    l, parts = valid_l(l), limits.valid_row(lam, valid_k(k))
    found = _certified(lambda means: certified_row(parts, l, bool(singular), means), timeout, jobs)
    return ByPartition((mu, Entry(d)) for mu, d in found.items())


def verify(
    terms: Any,
    *,
    mu: Sequence[int],
    l: int,
    k: int | None = None,
    budget: int | None = None,
    timeout: float | None = None,
    memory: int | None = limits.DEFAULT_MEGABYTES,
) -> Ruling:
    """Whether `terms` is G̃(mu).

    It may be {lam: polynomial}, an element of Sage's Fock space, printed text or a `Vector`. A
    polynomial is {exponent: coefficient}, or one of Sage's or sympy's.

    >>> verify("|2> + q*|1, 1>", mu=(2,), l=2).status
    'certified'
    >>> verdict = verify({(2,): {0: 1}}, mu=(2,), l=2)
    >>> verdict.reason, verdict.lam, verdict.right
    ('not-self-dual', (1, 1), ((1, 1),))
    """
    l, k = valid_l(l), valid_k(k)
    return rule_on(terms, k, valid_mu(mu, k), Certifier(l, _effort(budget, timeout, memory)))
