"""A decomposition matrix as text and as CSV."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from certify.engine.blocks import Block
from certify.model.notation import WIDTH, fill, write_compact, write_parts, write_polynomial
from certify.model.terms import Partition, Polynomial

GAP = 2  # spaces between columns


class Panel(NamedTuple):
    """As many columns of a block as fit side by side, with the rows in which they are not zero."""

    rows: list[Partition]
    widths: dict[Partition, int]


def _entry(d: Polynomial) -> str:
    return write_polynomial(d, space="")


def label_width(block: Block) -> int:
    return max(len(write_compact(lam)) for lam in block.rows)


def panels(block: Block, width: int) -> Iterator[Panel]:
    """Split a block into panels, each at most `width` characters wide if that can be done."""
    room = width - label_width(block)
    groups: list[dict[Partition, int]] = []
    for mu, terms in block.columns.items():
        widest = min(max(len(_entry(d)) for d in terms.values()), room - GAP)
        needed = GAP + max(widest, len(write_compact(mu)))
        if not groups or sum(groups[-1].values()) + needed > room:
            groups.append({})
        groups[-1][mu] = needed
    for group in groups:
        yield Panel(sorted({lam for mu in group for lam in block.columns[mu]}, reverse=True), group)


def entry_lines(d: Polynomial, width: int) -> list[str]:
    """An entry, broken before a sign if it is too long for one line."""
    text = _entry(d)
    if len(text) <= width:
        return [text]
    return [line.replace(" ", "") for line in fill(text.replace("+", " +").split(), "", width)]


def text_lines(blocks: list[Block], l: int) -> Iterator[str]:
    for block in blocks:
        left = label_width(block)
        for number, (rows, widths) in enumerate(panels(block, WIDTH)):
            title = f"block with {l}-core {write_compact(block.core)}, weight {block.weight}"
            yield ""
            yield f"{title}, continued" if number else title
            yield " " * left + "".join(write_compact(mu).rjust(w) for mu, w in widths.items())
            for lam in rows:
                cells = [
                    entry_lines(block.columns[mu][lam], w - GAP)
                    if lam in block.columns[mu]
                    else ["."]
                    for mu, w in widths.items()
                ]
                for label, *pieces in zip_longest([write_compact(lam)], *cells, fillvalue=""):
                    line = label.ljust(left) + "".join(map(str.rjust, pieces, widths.values()))
                    yield line.rstrip()


def csv_lines(blocks: list[Block]) -> Iterator[str]:
    """One table, block after block. Square brackets, because a spreadsheet reads (5) as -5."""

    def label(lam: Partition) -> str:
        return f'"[{write_parts(lam)}]"' if len(lam) > 1 else f"[{write_parts(lam)}]"

    columns = {mu: terms for block in blocks for mu, terms in block.columns.items()}
    yield ",".join(["lambda", *map(label, columns), "core"])
    for block in blocks:
        for lam in block.rows:
            entries = [_entry(terms[lam]) if lam in terms else "0" for terms in columns.values()]
            yield ",".join([label(lam), *entries, label(block.core)])
