"""An integer q·l + r that is never multiplied out. Every CrossHair proof trusts this class.

With a symbolic l, the operators % and // are non-linear, and the solver stalls. Here they read off
r and q. Carries are Booleans used as integers, so that the solver does not have to branch.
"""

from __future__ import annotations

from typing import Any


class Part:
    """q·l + r + offset, with 0 ≤ r < l. The offset is a small plain integer, carried on demand.

    >>> x = Part(q=2, r=4, l=5) + 3
    >>> x // 5, x % 5, x > 16
    (3, 2, True)
    """

    def __init__(self, q: int, r: int, l: int, offset: int = 0) -> None:
        self.q, self.r, self.l, self.offset = q, r, l, offset

    def _divmod(self) -> tuple[int, int]:
        q, r, l = self.q, self.r, self.l
        for _ in range(self.offset):
            carry = r + 1 == l
            q, r = q + carry, r + 1 - carry * l
        for _ in range(-self.offset):
            borrow = r == 0
            q, r = q - borrow, r - 1 + borrow * l
        return q, r

    def _own(self, l: int) -> None:
        if l is not self.l:
            raise TypeError("a Part works at its own level only")

    def __add__(self, other: Part | int) -> Part:
        if not isinstance(other, Part):
            return Part(self.q, self.r, self.l, self.offset + other)
        self._own(other.l)
        carry = self.r + other.r >= self.l
        r = self.r + other.r - carry * self.l
        return Part(self.q + other.q + carry, r, self.l, self.offset + other.offset)

    def __sub__(self, other: Part | int) -> Part:
        if not isinstance(other, Part):
            return self + -other
        self._own(other.l)
        borrow = self.r < other.r
        r = self.r - other.r + borrow * self.l
        return Part(self.q - other.q - borrow, r, self.l, self.offset - other.offset)

    def __floordiv__(self, l: int) -> int:
        self._own(l)
        return self._divmod()[0]

    def __mod__(self, l: int) -> int:
        self._own(l)
        return self._divmod()[1]

    def __ge__(self, other: Part | int) -> bool:
        return (self - other) // self.l >= 0

    def __gt__(self, other: Part | int) -> bool:
        return self - 1 >= other

    def __le__(self, other: Part | int) -> bool:
        return not self > other

    def __lt__(self, other: Part | int) -> bool:
        return not self >= other

    def __eq__(self, other: Any) -> bool:
        difference: Part = self - other
        return difference._divmod() == (0, 0)

    def __bool__(self) -> bool:
        return self != 0
