"""All our LaTeX. In a document, what stands between two comments can be pasted into a paper."""

from collections.abc import Callable, Iterator, Sequence

from certify.engine.blocks import Block
from certify.model.notation import (
    Style,
    fill,
    write_compact,
    write_partition,
    write_polynomial,
    write_terms,
)
from certify.model.ranges import Range
from certify.model.terms import Expansion, Partition, Polynomial, Terms
from certify.model.weyl import Weight, Word
from certify.render.tables import panels

PAGE_WIDTH = 96  # in characters of the text table, at the small size
PAGE_ROWS = 48
DISPLAY_ROWS = 200  # TeX holds a display in memory, so a long equation is spread over several


def latex_polynomial(d: Polynomial) -> str:
    return write_polynomial(d, power="^{{{}}}")


def latex_partition(lam: Partition) -> str:
    return write_compact(lam, power="^{{{}}}") if lam else r"\emptyset"


def latex_name(vector: Expansion) -> str:
    """G(mu), with a tilde if there is a limit on rows."""
    G = "G" if vector.k is None else r"\tilde{G}"
    return G + (latex_partition(vector.mu) if vector.mu else r"(\emptyset)")


def _rows(name: str, terms: Terms, basis: Callable[[Partition], str], sort: bool) -> list[str]:
    """An equation, as the rows of an `align*` or `aligned` environment."""
    pieces = write_terms(terms, Style(latex_polynomial, r"\,", basis), sort)
    first, *rest = fill(pieces, indent=r"&\quad ")
    return [f"{name} &= {first}", *rest]


def _vector_rows(vector: Expansion) -> list[str]:
    return _rows(latex_name(vector), vector.terms, latex_partition, sort=True)


def latex_equation(vector: Expansion) -> str:
    """G̃(mu) and its terms, to be set in mathematics."""
    return r"\begin{aligned}" + " \\\\\n".join(_vector_rows(vector)) + r"\end{aligned}"


def _space(k: int | None, l: int) -> str:
    return f"for $l = {l}$ and {'no limit on rows' if k is None else f'$k = {k}$'}"


def _document(caption: str, body: list[str]) -> str:
    return "\n".join(
        [
            r"\documentclass{article}",
            r"\usepackage{amsmath}",
            r"\usepackage[margin=2cm]{geometry}",
            r"\allowdisplaybreaks",
            r"\begin{document}",
            "% begin",
            rf"\noindent {caption}.",
            *body,
            "% end",
            r"\end{document}",
        ]
    )


def _displays(rows: list[str]) -> list[str]:
    body = []
    for start in range(0, len(rows), DISPLAY_ROWS):
        display = " \\\\\n".join(rows[start : start + DISPLAY_ROWS])
        body += [r"\begin{align*}", display, r"\end{align*}"]
    return body


def vector_document(vector: Expansion) -> str:
    caption = f"The canonical basis vector, {_space(vector.k, vector.l)}"
    return _document(caption, _displays(_vector_rows(vector)))


def _entry_row(lam: Partition, mu: Partition, d: Polynomial, at_one: bool = False) -> str:
    name = f"d_{{{latex_partition(lam)},\\,{latex_partition(mu)}}}({'1' if at_one else 'v'})"
    return f"{name} &= {latex_polynomial(d)}"


def entry_document(k: int | None, l: int, lam: Partition, mu: Partition, d: Polynomial) -> str:
    return _document(f"One entry, {_space(k, l)}", _displays([_entry_row(lam, mu, d)]))


def row_document(
    k: int | None, l: int, lam: Partition, row: dict[Partition, Polynomial], at_one: bool
) -> str:
    caption = f"The nonzero entries in the row of ${latex_partition(lam)}$, {_space(k, l)}"
    return _document(caption, _displays([_entry_row(lam, mu, d, at_one) for mu, d in row.items()]))


def character_document(l: int, highest: Weight, terms: Terms) -> str:
    caption = (
        f"A tilting character of quantum $\\mathrm{{sl}}_{{{len(highest) + 1}}}$, for $l = {l}$"
    )
    name = rf"\operatorname{{ch}} T{write_partition(highest)}"
    rows = _rows(name, terms, lambda weight: rf"\chi{write_partition(weight)}", sort=False)
    return _document(caption, _displays(rows))


def word_document(k: int, word: Word, polynomials: Terms) -> str:
    def subscript(y: Word) -> str:
        return "_{" + ("".join(f"s_{{{i}}}" for i in y) or "e") + "}"

    caption = f"A self-dual element of the antispherical module, for $k = {k}$"
    name = r"\underline{N}" + subscript(word)
    rows = _rows(name, polynomials, lambda y: "N" + subscript(y), sort=False)
    return _document(caption, _displays(rows))


def latex_array(rows: Sequence[Partition], columns: dict[Partition, Terms]) -> list[str]:
    """A table with its labels, to be set in mathematics."""
    lines = [rf"\begin{{array}}{{l|{'c' * len(columns)}}}"]
    lines.append("".join(f" & {latex_partition(mu)}" for mu in columns) + r" \\ \hline")
    for lam in rows:
        cells = [latex_polynomial(G[lam]) if lam in G else r"\cdot" for G in columns.values()]
        lines.append(" & ".join([latex_partition(lam), *cells]) + r" \\")
    return [*lines, r"\end{array}"]


def _tables(block: Block, l: int) -> Iterator[str]:
    """Plain arrays that each fit a page. A longtable would need a second run to line up."""
    pieces = [
        (rows[start : start + PAGE_ROWS], columns)
        for rows, columns in panels(block, PAGE_WIDTH)
        for start in range(0, len(rows), PAGE_ROWS)
    ]
    for number, (rows, columns) in enumerate(pieces):
        title = f"Block with ${l}$-core ${latex_partition(block.core)}$, weight {block.weight}"
        yield r"\par\bigskip\noindent\begin{minipage}{\textwidth}"
        yield rf"{title}, continued.\\[1ex]" if number else rf"{title}.\\[1ex]"
        array = "\n".join(latex_array(rows, {mu: block.columns[mu] for mu in columns}))
        yield rf"{{\small\arraycolsep=3pt ${array}$}}\end{{minipage}}"


def matrix_document(blocks: list[Block], span: Range, at_one: bool) -> str:
    d = rf"d_{{\lambda\mu}}({'1' if at_one else 'v'})"
    what = "The matrix" if span.core is None else "One block of the matrix"
    caption = rf"{what} $({d})$ of size {span.max_size}, with columns $\mu$"
    tables = [line for block in blocks for line in _tables(block, span.l)]
    return _document(f"{caption}, {_space(span.k, span.l)}", tables)
