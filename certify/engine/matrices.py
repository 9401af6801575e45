"""A decomposition matrix in blocks, or one row of it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import accumulate
from operator import attrgetter, ge
from typing import TypeVar

from certify.engine.columns import Means, certified_columns
from certify.model.cores import core_of
from certify.model.errors import Unfinished
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition, Polynomial, Terms

T = TypeVar("T")


@dataclass
class Block:
    """The rows and columns with one l-core, each from the largest diagram down."""

    k: int | None
    l: int
    core: Partition
    weight: int
    columns: dict[Partition, Terms]

    @cached_property
    def rows(self) -> list[Partition]:
        return list(Range.block(self.k, self.l, self.core, self.weight, singular=True))[::-1]


def _listed(listing: Callable[[], T], means: Means) -> T:
    if (diagrams := means.allowance.run(listing)) is None:
        raise Unfinished("time or memory ran out while the diagrams were listed (raise --timeout)")
    return diagrams


def _in_blocks(span: Range) -> list[Partition]:
    """The heaviest block first, and each block from its largest diagram down."""
    blocks: dict[Partition, list[Partition]] = {}
    for mu in span:
        blocks.setdefault(core_of(mu, span.l), []).append(mu)
    cores = sorted(blocks, key=lambda core: (-sum(core), blocks[core][-1]), reverse=True)
    return [mu for core in cores for mu in reversed(blocks[core])]


def matrix_columns(
    span: Range, means: Means, keep: Callable[[Expansion], T]
) -> tuple[dict[Partition, T], Tally]:
    """What `keep` makes of each column of a range of one size, block after block."""
    mus = _listed(lambda: _in_blocks(span), means)
    kept, tally = certified_columns(span.k, span.l, mus, means, keep)
    tally.require_total(span.count)
    return kept, tally


def certified_blocks(span: Range, means: Means) -> tuple[list[Block], Tally]:
    """The blocks of a range of one size, heaviest first. A column that fails is left out."""
    k, l = span.k, span.l
    columns, tally = matrix_columns(span, means, attrgetter("terms"))
    blocks: dict[Partition, Block] = {}
    for mu, terms in columns.items():
        if (core := core_of(mu, l)) not in blocks:
            blocks[core] = Block(k, l, core, (sum(mu) - sum(core)) // l, {})
        blocks[core].columns[mu] = terms
    return list(blocks.values()), tally


def _coefficient(lam: Partition, vector: Expansion) -> Polynomial:
    return vector.terms.get(lam, {})


def _dominates(mu: Partition, lam: Partition) -> bool:
    """For diagrams of one size. A row's zeros rest on this, so it is not taken from `reference`.

    >>> _dominates((6, 2), (4, 2, 2)), _dominates((4, 1, 1), (3, 3))
    (True, False)
    """
    return all(map(ge, accumulate(mu), accumulate(lam)))


def certified_row(
    lam: Partition, l: int, singular: bool, means: Means
) -> tuple[dict[Partition, Polynomial], Tally]:
    """The d_{lam, mu} that are not zero, from the largest mu down.

    Only a mu of lam's block that dominates lam can have one. Such a mu has no more rows than lam,
    and cutting G̃(mu) to that many rows leaves d_{lam, mu} as it is.
    """
    k, core = max(len(lam), 1), core_of(lam, l)
    block = Range.block(k, l, core, (sum(lam) - sum(core)) // l, singular)
    mus = _listed(lambda: [mu for mu in block if _dominates(mu, lam)], means)
    entries, tally = certified_columns(k, l, mus[::-1], means, partial(_coefficient, lam))
    return {mu: d for mu, d in entries.items() if d}, tally
