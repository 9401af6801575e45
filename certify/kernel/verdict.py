"""What the kernel answers, and how it stops early."""

from dataclasses import dataclass
from typing import Literal

DEFAULT_BUDGET = 50_000_000

Status = Literal["certified", "refuted", "undecided", "invalid"]
Pairs = tuple[tuple[int, int], ...]  # a polynomial, as (exponent, coefficient) in increasing order


@dataclass(frozen=True)
class Verdict:
    """A status, with a stable reason. It is true only when the status is "certified".

    The reason for "certified" is the method: "bar" or "derivation". A refutation has a witness:
    a diagram `lam`, the coefficient `found` there and, where one is known, the coefficient
    `required` for the check to pass.
    """

    status: Status
    reason: str
    lam: tuple[int, ...] | None = None
    found: Pairs | None = None
    required: Pairs | None = None

    def __bool__(self) -> bool:
        return self.status == "certified"


class Refusal(Exception):
    """Ends a check with a verdict other than "certified"."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict


def require(condition: bool, reason: str) -> None:
    """Refuse data that is not well formed."""
    if not condition:
        raise Refusal(Verdict("invalid", reason))


class Budget:
    """Work that may still be done, counted roughly in integers read or written."""

    def __init__(self, work: int) -> None:
        require(type(work) is int, "bad-budget")
        self.left = work

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise Refusal(Verdict("undecided", "budget"))
