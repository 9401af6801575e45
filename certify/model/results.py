"""The values that `engine/` returns and `render/` shows."""

from dataclasses import dataclass
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from certify.model.ranges import Range
from certify.model.space import Space
from certify.model.terms import Label, Partition, Polynomial, Terms

T = TypeVar("T")


class Expansion(NamedTuple):
    """Terms that are meant to be G̃(mu)."""

    space: Space
    mu: Label
    terms: Terms


class MatrixEntry(NamedTuple):
    """d_{lam, mu}."""

    space: Space
    lam: Label
    mu: Label
    d: Polynomial


class MatrixRow(NamedTuple):
    """The d_{lam, mu} that are not zero, from the largest mu down; regular unless `singular`."""

    space: Space
    lam: Label
    singular: bool
    entries: Terms


@dataclass
class Block(Generic[T]):
    """The columns of one block, from the largest mu down. Each is its terms, or made from them."""

    space: Space
    columns: dict[Label, T]

    @cached_property
    def name(self) -> Label:
        """As `Space.block` gives it."""
        return self.space.block(next(iter(self.columns)))

    @property
    def weight(self) -> int:
        return self.space.weight(self.name, self.space.size(next(iter(self.columns))))

    @cached_property
    def rows(self) -> list[Label]:
        return list(Range.block_of(self.space, next(iter(self.columns)), singular=True))[::-1]

    @cached_property
    def row_names(self) -> dict[Label, str]:
        return {lam: self.space.write(lam, "compact") for lam in self.rows}


class Character(NamedTuple):
    """G̃(mu) for a highest weight of sl_k, with each term named by its weight."""

    space: Space
    highest: tuple[int, ...]
    terms: Terms


class AlcoveElement(NamedTuple):
    """G̃(mu) at l = k for the alcove of a word w, with each term named by its word."""

    space: Space
    w: tuple[int, ...]
    mu: Partition
    terms: Terms
