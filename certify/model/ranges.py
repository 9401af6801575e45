"""A range of diagrams: what a sweep covers, and what the header of its file promises."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from certify.model.cores import block_diagrams, core_of, count_block
from certify.model.errors import InputError, Miscounted, excerpt
from certify.model.limits import (
    MAX_ROWS,
    MAX_SWEEP_SIZE,
    MAX_SWEEP_VECTORS,
    valid_k,
    valid_l,
    whole_number,
)
from certify.model.notation import counted, write_compact, write_partition, write_space
from certify.model.terms import Partition, rows_for, trim
from reference.diagrams import diagrams, is_regular


@dataclass(frozen=True)
class Range:
    """The diagrams with at most k rows and a size between two bounds, l-regular unless `singular`.

    With a `core`, the range is the part of one size that has this l-core: a block.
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
    core: Partition | None = None

    def __post_init__(self) -> None:
        largest = MAX_ROWS if self.k is None else MAX_SWEEP_SIZE
        vars(self).update(  # as plain ints, whatever kind of integer was given
            k=valid_k(self.k),
            l=valid_l(self.l),
            max_size=whole_number(self.max_size, "the size", 0, largest),
            min_size=whole_number(self.min_size, "the least size", 0, MAX_SWEEP_SIZE),
        )
        if self.min_size > self.max_size:
            raise InputError(f"the least size, {self.min_size}, is above the most, {self.max_size}")
        if self.core is not None:
            self._require_block(self.core)
        if self.count > MAX_SWEEP_VECTORS:
            raise InputError(f"the range is past the limit of {MAX_SWEEP_VECTORS:,} diagrams")

    def _require_block(self, core: Partition) -> None:
        k, l, name = self.k, self.l, excerpt(write_partition(core))
        if (right := core_of(core, l)) != core:
            own = (sum(core) - sum(right)) // l
            raise InputError(
                f"{name} is no {l}-core: its own block has the core {write_partition(right)}"
                f" and the weight {own}"
            )
        if k is not None and len(core) > k:
            raise InputError(f"the core {name} has more than k = {k} rows")
        if self.weight < 0 or self.min_size != sum(core) + l * self.weight:
            raise InputError(f"no diagram of size {self.max_size} has the {l}-core {name}")
        if count_block(core, self.weight, k, l, singular=True) > MAX_SWEEP_VECTORS:
            raise InputError(f"the block is past the limit of {MAX_SWEEP_VECTORS:,} diagrams")

    @staticmethod
    def block(k: int | None, l: int, core: Partition, weight: int, singular: bool) -> "Range":
        """
        >>> list(Range.block(None, 3, (1,), 1, singular=False))
        [(2, 2), (4,)]
        """
        size = sum(core) + valid_l(l) * whole_number(weight, "the weight", 0, MAX_SWEEP_SIZE)
        return Range(k, l, size, size, singular, core)

    @staticmethod
    def of_matrix(
        k: int | None,
        l: int,
        size: int | None,
        core: Partition | None,
        weight: int | None,
        singular: bool,
    ) -> "Range":
        """The columns of a matrix, which is given by its size or as one block."""
        if size is not None and core is None and weight is None:
            return Range(k, l, size, size, singular)
        if size is None and core is not None and weight is not None:
            return Range.block(k, l, core, weight, singular)
        raise InputError("give either --size or, for one block, --core and --weight")

    @property
    def weight(self) -> int:
        """For a block, how many rim hooks of length l each diagram has outside its core."""
        return (self.max_size - sum(self.core or ())) // self.l

    def __iter__(self) -> Iterator[Partition]:
        """The diagrams. A listing that is not what `count` promises ends with `Miscounted`."""
        listed, last = 0, None
        for mu in self._listing():
            if mu not in self or (last is not None and (sum(mu), mu) <= (sum(last), last)):
                raise Miscounted(
                    f"{write_partition(mu)} was listed out of place ({self.describe()})"
                )
            listed, last = listed + 1, mu
            yield mu
        if listed != self.count:
            raise Miscounted(f"the listing had {counted(listed, 'diagram')} ({self.describe()})")

    def _listing(self) -> Iterator[Partition]:
        if self.core is not None:
            yield from filter(self._admits, block_diagrams(self.core, self.weight, self.k, self.l))
            return
        for n in range(self.min_size, self.max_size + 1):
            yield from map(
                trim, diagrams(n, rows_for(self.k, n), None if self.singular else self.l)
            )

    def __contains__(self, mu: Partition) -> bool:
        return self._admits(mu) and (self.core is None or core_of(mu, self.l) == self.core)

    def _admits(self, mu: Partition) -> bool:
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
        if self.core is not None:
            return count_block(self.core, self.weight, self.k, self.l, self.singular)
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
        if self.core is not None:
            sizes = f"core {write_compact(self.core)} and weight {self.weight}"
        elif self.min_size == self.max_size:
            sizes = f"|μ| = {self.max_size}"
        elif self.min_size:
            sizes = f"{self.min_size} ≤ |μ| ≤ {self.max_size}"
        else:
            sizes = f"|μ| ≤ {self.max_size}"
        diagram = "diagram" if self.singular else "regular diagram"
        return f"{write_space(self.k, self.l)}: {counted(self.count, diagram)} μ with {sizes}"
