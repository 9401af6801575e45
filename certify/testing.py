"""A helper for testing a Python implementation, under pytest or any other runner."""

from collections.abc import Callable, Mapping

from certify.api import foreign_terms
from certify.compute.certifier import Certifier, Effort
from certify.judge.diagnosis import diagnose
from certify.model.errors import InputError
from certify.model.failures import Failure
from certify.model.notation import write_partition
from certify.model.ranges import Range
from certify.render.values import Vector

__all__ = ["assert_canonical"]

Answer = Vector | Mapping[tuple[int, ...], Mapping[int, int]]


def assert_canonical(
    function: Callable[..., Answer],
    *,
    l: int,
    max_size: int,
    k: int | None = None,
    min_size: int = 0,
    singular: bool = False,
) -> int:
    """Certify `function(k, l, mu)` for every mu of a range, and return how many there were.

    The function returns {partition: {exponent: coefficient}}. The smallest answer that is not
    certified raises `AssertionError`.

    >>> assert_canonical(lambda k, l, mu: {mu: {0: 1}}, k=2, l=5, max_size=4)
    9
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    span = Range(k, l, min_size, max_size, singular)
    certifier = Certifier(l, Effort())
    for mu in span:
        try:
            answer = function(k, l, mu)
        except Exception as error:
            error.add_note(f"while computing k = {k}, l = {l}, mu = {mu}")
            raise
        try:
            terms = foreign_terms(answer.terms if isinstance(answer, Vector) else answer)
        except InputError as error:
            raise AssertionError(f"μ = {write_partition(mu)}: {error}") from None
        if not (verdict := certifier.judge(k, mu, terms)):
            failure = Failure.of(verdict, k, l, mu)
            if verdict.status == "refuted":
                diagnose(failure, terms)
            raise AssertionError("\n".join(failure.lines()))
    return span.count
