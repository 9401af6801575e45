"""A range of diagrams: what a sweep covers, and what the header of its file promises."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from certify.model.errors import InputError
from certify.model.limits import (
    MAX_ROWS,
    MAX_SWEEP_SIZE,
    MAX_SWEEP_VECTORS,
    valid_k,
    valid_l,
    whole_number,
)
from certify.model.notation import counted, write_space
from certify.model.terms import Partition, rows_for, trim
from reference.diagrams import diagrams, is_regular


@dataclass(frozen=True)
class Range:
    """The diagrams with at most k rows and a size between two bounds, l-regular unless `singular`.

    They come by size, and in increasing lexicographic order within a size.

    >>> span = Range(k=2, l=2, min_size=0, max_size=3)
    >>> list(span), span.count
    ([(), (1,), (2,), (2, 1), (3,)], 5)
    """

    k: int | None
    l: int
    min_size: int
    max_size: int
    singular: bool = False

    def __post_init__(self) -> None:
        valid_k(self.k)
        valid_l(self.l)
        whole_number(self.max_size, "the size", 0, MAX_SWEEP_SIZE if self.k else MAX_ROWS)
        whole_number(self.min_size, "the least size", 0, MAX_SWEEP_SIZE)
        if self.min_size > self.max_size:
            raise InputError(f"the least size, {self.min_size}, is above the most, {self.max_size}")
        if self.count > MAX_SWEEP_VECTORS:
            raise InputError(f"the range is past the limit of {MAX_SWEEP_VECTORS:,} diagrams")

    def __iter__(self) -> Iterator[Partition]:
        for n in range(self.min_size, self.max_size + 1):
            yield from map(
                trim, diagrams(n, rows_for(self.k, n), None if self.singular else self.l)
            )

    def __contains__(self, mu: Partition) -> bool:
        return (
            self.min_size <= sum(mu) <= self.max_size
            and (self.k is None or len(mu) <= self.k)
            and (self.singular or is_regular(mu, self.l))
        )

    @cached_property
    def count(self) -> int:
        """How many diagrams there are, found without listing them; past the limit, a lower bound.

        Let R_j count the diagrams with exactly j rows, by size. Taking away the first column
        leaves one with j - m rows, where m rows had length 1, and m < l if the diagram is regular.
        So R_j = q^j·(R_j + ... + R_{j-l+1}).
        """
        by_rows = [[1] + [0] * self.max_size]
        total = int(self.min_size == 0)
        for j in range(1, rows_for(self.k, self.max_size) + 1):
            earlier = by_rows if self.singular else by_rows[1 - self.l :]
            shorter = [sum(counts) for counts in zip(*earlier, strict=True)]
            R = [0] * (self.max_size + 1)
            for n in range(j, self.max_size + 1):
                R[n] = R[n - j] + shorter[n - j]
            by_rows.append(R)
            total += sum(R[self.min_size :])
            if total > MAX_SWEEP_VECTORS:
                break
        return total

    def describe(self) -> str:
        """
        >>> Range(4, 5, 0, 40).describe()
        'k = 4, l = 5: 7,386 regular diagrams μ with |μ| ≤ 40'
        """
        if self.min_size == self.max_size:
            sizes = f"|μ| = {self.max_size}"
        elif self.min_size:
            sizes = f"{self.min_size} ≤ |μ| ≤ {self.max_size}"
        else:
            sizes = f"|μ| ≤ {self.max_size}"
        diagram = "diagram" if self.singular else "regular diagram"
        return f"{write_space(self.k, self.l)}: {counted(self.count, diagram)} μ with {sizes}"
