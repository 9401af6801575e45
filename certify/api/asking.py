"""What the functions and methods of the Python interface share: limits in, and a value out."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Literal, ParamSpec, TypeVar

from certify.api.verdicts import NotCertified
from certify.kernel import Verdict
from certify.model.errors import InputError, Unfinished
from certify.model.failures import Failure
from certify.model.limits import MAX_BUDGET, valid_seconds, whole_number
from certify.model.tally import Answer
from certify.system.limits import Limits, megabytes_to_compute

T = TypeVar("T")
P = ParamSpec("P")

_OPTION = r"--(k|l|basis|charge|singular|size|core|weight|block-of)\b"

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


def naming_keywords(function: Callable[P, T]) -> Callable[P, T]:
    """Have a refusal name our keywords, where it would name the options of a command."""

    @wraps(function)
    def wrapped(*arguments: P.args, **keywords: P.kwargs) -> T:
        try:
            return function(*arguments, **keywords)
        except InputError as error:
            message = re.sub(_OPTION, lambda option: f"{option[1].replace('-', '_')}=", str(error))
            raise InputError(message) from None

    return wrapped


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
