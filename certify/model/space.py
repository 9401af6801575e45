"""The space in which a vector lives. It answers every question about what a label is."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from certify.model import cores
from certify.model.errors import InputError, Miscounted, excerpt
from certify.model.limits import (
    MAX_ROWS,
    MAX_SWEEP_SIZE,
    valid_k,
    valid_l,
    valid_partition,
    whole_number,
)
from certify.model.notation import PARTITION_NOTATIONS, write_sum
from certify.model.parsing import read_partition
from certify.model.terms import Label, Terms, rows_for, trim
from reference.diagrams import diagrams, is_regular

_SHORT_COUNT = 2_000_000  # a row that takes more work to count is held to the limits on a block


@dataclass(frozen=True)
class Space:
    """The Fock space at an l-th root of unity, with at most k rows or, for None, any number.

    Its labels are partitions, and Python's order on them is the lexicographic one.

    >>> space = Space(k=4, l=5)
    >>> print(space, "has", space.write(space.read("4,2^2")))
    k = 4, l = 5 has (4,2,2)
    """

    k: int | None
    l: int

    def __post_init__(self) -> None:
        vars(self).update(l=valid_l(self.l), k=valid_k(self.k))  # as plain ints

    def __str__(self) -> str:
        if self.k is None:
            return f"l = {self.l}, no limit on rows"
        return f"k = {self.k}, l = {self.l}"

    def as_json(self) -> dict[str, Any]:
        """The keys that state this space in a file."""
        return {"k": self.k, "l": self.l}

    def flags(self) -> list[str]:
        """The options that ask for this space."""
        return [*(["--k", str(self.k)] if self.k else []), "--l", str(self.l)]

    # Reading and writing

    def label(self, given: object) -> Label:
        """A label, from any form in which Python or JSON may have it."""
        return valid_partition(given)

    def read(self, text: str) -> Label:
        """A label, from any form in which people type it."""
        return read_partition(text)

    def valid_lam(self, given: object, name: str = "λ") -> Label:
        """A label that has a coefficient in this space."""
        lam = self.label(given)
        if not self.holds(lam):
            raise InputError(f"{name} = {excerpt(self.write(lam))} has more than k = {self.k} rows")
        return lam

    def valid_mu(self, given: object) -> Label:
        """A label whose canonical vector can be asked for."""
        mu = self.valid_lam(given, "μ")
        if self.rows(mu) > MAX_ROWS:
            raise InputError(
                f"with no limit on rows, μ = {excerpt(self.write(mu))} needs {self.size(mu):,} of"
                f" them, past the limit of {MAX_ROWS:,}: give --k"
            )
        return mu

    def write(self, lam: Label, notation: str = "text") -> str:
        return PARTITION_NOTATIONS[notation](lam)

    def write_terms(self, terms: Terms, notation: str = "text") -> list[str]:
        """The terms from the largest label down. All but the first begin with a sign."""
        ordered = dict(sorted(terms.items(), reverse=True))
        return write_sum(ordered, lambda lam: self.write(lam, notation), notation)

    # One label

    def size(self, lam: Label) -> int:
        return sum(lam)

    def holds(self, lam: Label) -> bool:
        """Whether the limit on rows leaves this label in."""
        return self.k is None or len(lam) <= self.k

    def rows(self, mu: Label) -> int:
        """How many rows the terms of G̃(mu) can have."""
        return rows_for(self.k, self.size(mu))

    def with_rows_for(self, *labels: Label) -> "Space":
        """The space cut to as few rows as hold these labels. Their d_{lam, mu} stay the same."""
        return Space(max(1, *map(len, labels)), self.l)

    def is_regular(self, mu: Label) -> bool:
        return is_regular(mu, self.l)

    def block(self, lam: Label) -> Label:
        """What names the block of a label, among those of its size: the l-core."""
        return cores.core_of(lam, self.l)

    # Many labels

    @property
    def largest_size(self) -> int:
        """The limit on the size in a range."""
        return MAX_ROWS if self.k is None else MAX_SWEEP_SIZE

    def weight(self, block: Label, size: int) -> int:
        """How many rim hooks of length l each label of a block has outside its core."""
        return (size - sum(block)) // self.l

    def require_block(self, block: Label, size: int) -> None:
        cores.require_block(block, size, self.k, self.l)

    def labels(self, size: int, singular: bool, block: Label | None = None) -> Iterator[Label]:
        """The labels of one size, or one block, in increasing order; regular unless `singular`."""
        if block is None:
            return map(trim, diagrams(size, rows_for(self.k, size), None if singular else self.l))
        every = cores.block_diagrams(block, self.weight(block, size), self.k, self.l)
        return (lam for lam in every if singular or self.is_regular(lam))

    def count(self, sizes: range, singular: bool, block: Label | None = None) -> int:
        """How many labels `labels` gives for these sizes, found without listing them."""
        if block is None:
            return cores.count_diagrams(sizes, self.k, self.l, singular)
        return cores.count_block(block, self.weight(block, sizes[0]), self.k, self.l, singular)

    def labels_above(self, lam: Label) -> list[Label]:
        """In increasing order, each mu whose canonical vector may have lam as a term."""
        if (count := cores.count_above(lam, self.l, _SHORT_COUNT)) is None:
            self.require_block(
                self.block(lam), whole_number(sum(lam), "the size", 0, MAX_SWEEP_SIZE)
            )
            count = cores.count_above(lam, self.l)
        if len(set(found := list(cores.diagrams_above(lam, self.l)))) != count:
            raise Miscounted(f"{len(found):,} diagrams were listed above {self.write(lam)}")
        return found


class Setting(NamedTuple):
    """What a file or a command states of a space. A k of None that is stated means no limit."""

    l: int | None = None
    k: int | None = None
    k_stated: bool = False
    k_unknown: bool = False  # there is a limit on rows, and the file does not show which

    @staticmethod
    def of(space: Space) -> "Setting":
        return Setting(space.l, space.k, True)

    def or_else(self, other: "Setting") -> "Setting":
        """This setting, with what it leaves open taken from the other.

        >>> Setting(l=3).or_else(Setting(2, 4, True))[:2]
        (3, 4)
        """
        keeps_rows = self.k_stated or (self.k_unknown and not other.k_stated)
        return (self if keeps_rows else other)._replace(l=self.l or other.l)

    def space(self) -> Space:
        if self.l is None:
            raise InputError("give --l")
        return Space(self.k, self.l)
