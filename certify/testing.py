"""A helper for testing a Python implementation, under pytest or any other runner."""

from collections.abc import Callable
from typing import Any

from certify.engine.certifier import Certifier, Effort
from certify.judge.foreign import rule_on
from certify.model.errors import InputError
from certify.model.limits import DEFAULT_MEGABYTES
from certify.model.notation import write_partition
from certify.model.ranges import Range

__all__ = ["assert_canonical"]


def assert_canonical(
    function: Callable[..., Any],
    *,
    l: int,
    max_size: int,
    k: int | None = None,
    min_size: int = 0,
    singular: bool = False,
) -> int:
    """Certify `function(k, l, mu)` for every mu of a range, and return how many there were.

    The function returns anything that `certify.verify` takes. The smallest answer that is not
    certified raises `AssertionError`.

    >>> assert_canonical(lambda k, l, mu: {mu: {0: 1}}, k=2, l=5, max_size=4)
    9
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    span = Range(k, l, min_size, max_size, bool(singular))
    k, l = span.k, span.l
    certifier = Certifier(l, Effort(megabytes=DEFAULT_MEGABYTES))
    for mu in span:
        try:
            answer = function(k, l, mu)
        except Exception as error:
            error.add_note(f"while computing k = {k}, l = {l}, mu = {mu}")
            raise
        try:
            verdict = rule_on(answer, k, mu, certifier)
        except InputError as error:
            raise AssertionError(f"μ = {write_partition(mu)}: {error}") from None
        if not verdict:
            raise AssertionError(str(verdict))
    return span.count
