"""The decomposition matrix of one size, in blocks."""

from collections.abc import Callable
from typing import NamedTuple

from certify.compute.certifier import Certifier, Effort
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition, Terms, rows_for, trim
from reference.diagrams import core, diagrams


class Block(NamedTuple):
    """The rows and columns with one l-core, each from the largest diagram down."""

    core: Partition
    weight: int
    rows: list[Partition]
    columns: dict[Partition, Terms]


def certified_blocks(
    span: Range, effort: Effort, advance: Callable[[int], None]
) -> tuple[list[Block], Tally]:
    """The blocks, heaviest first, for a range of one size. A column that fails is left out."""
    k, l, size = span.k, span.l, span.max_size
    certifier, tally = Certifier(l, effort), Tally()
    blocks: dict[Partition, Block] = {}
    for padded in diagrams(size, rows_for(k, size)):
        lam, kappa = trim(padded), trim(core(padded, l))
        block = blocks.setdefault(kappa, Block(kappa, (size - sum(kappa)) // l, [], {}))
        block.rows.append(lam)
        if lam in span:
            terms, verdict = certifier.compute(k, lam)
            if not tally.record(Expansion(k, l, lam, terms), verdict):
                block.columns[lam] = terms
            advance(1)
    ordered = sorted(blocks.values(), key=lambda b: (b.weight, b.rows[-1]), reverse=True)
    return [
        b._replace(rows=b.rows[::-1], columns=dict(reversed(b.columns.items()))) for b in ordered
    ], tally
