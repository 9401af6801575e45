"""What `matrix` and `row` print. All of it is certified."""

from collections.abc import Iterator
from functools import partial

from certify.engine.blocks import Block, certified_blocks, certified_row, matrix_columns
from certify.engine.columns import Means
from certify.formats.answers import row_json
from certify.formats.vectors import column_line
from certify.model.notation import write_compact, write_partition, write_polynomial, write_space
from certify.model.ranges import Range
from certify.model.terms import Partition, at_one
from certify.render.latex import matrix_document, row_document
from certify.render.pages import Page
from certify.render.tables import csv_lines, text_lines


def show_matrix(span: Range, means: Means, style: str, only_at_one: bool) -> Page:
    """The decomposition matrix whose columns are the diagrams of a range."""
    if style == "json":  # each worker writes the lines of its own columns
        lines, tally = matrix_columns(span, means, partial(column_line, span, only_at_one))
        return Page(tally, lines.values() if tally.verdict == "certified" else ())
    blocks, tally = certified_blocks(span, means)
    if tally.verdict != "certified":
        return Page(tally)
    if only_at_one:
        for block in blocks:
            block.columns = {mu: at_one(terms) for mu, terms in block.columns.items()}
    if style == "csv":
        return Page(tally, csv_lines(blocks))
    if style == "latex":
        return Page(tally, [matrix_document(blocks, span, only_at_one)])
    return Page(tally, matrix_text(blocks, span, only_at_one))


def matrix_text(blocks: list[Block], span: Range, only_at_one: bool) -> Iterator[str]:
    key = "row λ, column μ: the coefficient of λ in G̃(μ)"
    yield span.describe()
    yield f"{key}, at v = 1" if only_at_one else key
    yield from text_lines(blocks, span.l)
    yield ""


def show_row(
    k: int | None,
    l: int,
    lam: Partition,
    singular: bool,
    means: Means,
    style: str,
    only_at_one: bool,
) -> Page:
    """The graded composition factors of the Specht module of lam or, if `singular`, Weyl module."""
    row, tally = certified_row(lam, l, singular, means)
    if tally.verdict != "certified":
        return Page(tally)
    if only_at_one:
        row = at_one(row)
    if style == "json":
        return Page(tally, [row_json(k, l, lam, row, only_at_one)])
    if style == "latex":
        return Page(tally, [row_document(k, l, lam, row, only_at_one)])
    which = "μ" if singular else "regular μ"
    key = f"row λ = {write_partition(lam)}: each {which} with λ in G̃(μ), and the coefficient"
    width = max(len(write_compact(mu)) for mu in row)
    entries = [f"{write_compact(mu):{width}}  {write_polynomial(d)}" for mu, d in row.items()]
    return Page(tally, [write_space(k, l), f"{key} at v = 1" if only_at_one else key, *entries])
