"""The Python interface: compute a vector, and certify a vector."""

from collections.abc import Mapping, Sequence

from certify.compute.certifier import Certifier, Effort
from certify.compute.engine import ALGORITHMS
from certify.kernel import Verdict
from certify.kernel.data import read_vector
from certify.kernel.verdict import Refusal
from certify.model.errors import InputError
from certify.model.failures import Failure
from certify.model.limits import MAX_BUDGET, valid_k, valid_l, valid_mu, whole_number
from certify.model.terms import Terms
from certify.render.values import Vector

__all__ = ["InputError", "NotCertified", "Vector", "Verdict", "compute", "verify"]


class NotCertified(Exception):
    """`compute` found a vector that the kernel did not certify. `verdict` says why."""

    def __init__(self, message: str, verdict: Verdict) -> None:
        super().__init__(message, verdict)
        self.verdict = verdict

    def __str__(self) -> str:
        return str(self.args[0])


def _certifier(l: int, budget: int | None) -> Certifier:
    checked = None if budget is None else whole_number(budget, "the budget", 0, MAX_BUDGET)
    return Certifier(valid_l(l), Effort(checked))


def compute(
    mu: Sequence[int],
    *,
    l: int,
    k: int | None = None,
    algorithm: str = "modified",
    budget: int | None = None,
) -> Vector:
    """G̃(mu) at level l, cut to k rows. Only a certified vector is returned.

    `algorithm` is "llt", "modified" or "soergel". `budget` is as `--budget` on the command line.

    >>> print(compute((12, 9), l=5, k=4))
    G(12,9) = (12,9) + v (12,4,4,1) + v (8,8,5) + v^2 (8,8,4,1)
    """
    l, k = valid_l(l), valid_k(k)
    mu = valid_mu(mu, k)
    if algorithm not in ALGORITHMS:
        raise InputError(f"the algorithm must be one of {', '.join(ALGORITHMS)}")
    terms, verdict = _certifier(l, budget).compute(k, mu, algorithm)
    if not verdict:
        raise NotCertified("\n".join(Failure.of(verdict, k, l, mu).lines()), verdict)
    return Vector(k, l, mu, dict(sorted(terms.items(), reverse=True)))


def verify(
    terms: Mapping[tuple[int, ...], Mapping[int, int]],
    *,
    mu: Sequence[int],
    l: int,
    k: int | None = None,
    budget: int | None = None,
) -> Verdict:
    """Whether `terms`, given as {lam: {exponent: coefficient}}, is G̃(mu).

    >>> verify({(2,): {0: 1}, (1, 1): {1: 1}}, mu=(2,), l=2).status
    'certified'
    >>> verify({(2,): {0: 1}}, mu=(2,), l=2).reason
    'not-self-dual'
    """
    certifier, k = _certifier(l, budget), valid_k(k)
    return certifier.judge(k, valid_mu(mu, k), foreign_terms(terms))


def foreign_terms(terms: object) -> Terms:
    """A caller's own vector, as the kernel reads it. What is no vector raises `InputError`."""
    if not isinstance(terms, Mapping) or not all(isinstance(d, Mapping) for d in terms.values()):
        raise InputError("a vector must be a mapping {partition: {exponent: coefficient}}")
    try:
        return read_vector({lam: dict(d) for lam, d in terms.items()})
    except Refusal as refusal:
        raise InputError(
            f"{refusal.verdict.reason}: a vector has distinct partitions, as tuples of int, for its"
            " keys, and {exponent: coefficient}, both int, for its values"
        ) from None
