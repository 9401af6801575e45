"""Limits on input, and the checks that apply them. `docs/limits.md` lists the same figures."""

from collections.abc import Sequence

from certify.model.errors import InputError, excerpt
from certify.model.notation import write_partition
from certify.model.terms import Partition

MAX_ROWS = 1_000
MAX_LEVEL = 10_000
MAX_PART = 10**12
MAX_EXPONENT = 10_000
MAX_COEFFICIENT = 10**30
MAX_BUDGET = 10**18
MAX_LINE = 8_000_000
MAX_NESTING = 20
MAX_SWEEP_SIZE = 100_000
MAX_SWEEP_VECTORS = 10**8


def whole_number(value: object, name: str, least: int, most: int) -> int:
    """The value, if it is an integer in the given range."""
    if type(value) is not int:
        raise InputError(f"{name} must be a whole number, not {excerpt(repr(value))}")
    if value < least and least >= 0:
        raise InputError(f"{name} must be at least {least}, not {excerpt(value)}")
    if abs(value) > most:
        raise InputError(f"{name} is past the limit of {most:,}")
    return value


def valid_l(l: object) -> int:
    return whole_number(l, "l", 2, MAX_LEVEL)


def valid_k(k: object) -> int | None:
    return None if k is None else whole_number(k, "k", 1, MAX_ROWS)


def valid_partition(parts: object) -> Partition:
    """The partition without its trailing zeros.

    >>> valid_partition([12, 9, 0, 0])
    (12, 9)
    """
    if isinstance(parts, str | bytes) or not isinstance(parts, Sequence):
        raise InputError(f"a partition must be a list of parts, not {excerpt(repr(parts))}")
    if len(parts) > MAX_ROWS:
        raise InputError(f"a partition is past the limit of {MAX_ROWS:,} rows")
    checked = [whole_number(part, "a part", 0, MAX_PART) for part in parts]
    if checked != sorted(checked, reverse=True):
        raise InputError(
            f"{excerpt(write_partition(tuple(checked)))} is not a partition: its parts increase"
        )
    return tuple(filter(None, checked))


def valid_mu(parts: object, k: int | None) -> Partition:
    """A partition that can label a vector with at most k rows."""
    mu = valid_partition(parts)
    if k is not None and len(mu) > k:
        raise InputError(f"μ = {excerpt(write_partition(mu))} has more than k = {k} rows")
    if k is None and sum(mu) > MAX_ROWS:
        raise InputError(
            f"with no limit on rows, μ = {excerpt(write_partition(mu))} needs {sum(mu):,} of them,"
            f" past the limit of {MAX_ROWS:,}: give --k"
        )
    return mu


def valid_exponent(exponent: object) -> int:
    return whole_number(exponent, "an exponent", -MAX_EXPONENT, MAX_EXPONENT)


def valid_coefficient(coefficient: object) -> int:
    return whole_number(coefficient, "a coefficient", -MAX_COEFFICIENT, MAX_COEFFICIENT)
