"""All our LaTeX. In a document, what stands between two comments can be pasted into a paper."""

from collections.abc import Iterator

from certify.compute.blocks import Block
from certify.model.notation import Style, fill, write_compact, write_polynomial, write_terms
from certify.model.terms import Expansion, Partition, Polynomial
from certify.render.tables import panels

PAGE_WIDTH = 96  # in characters of the text table, at the small size
PAGE_ROWS = 48


def latex_polynomial(d: Polynomial) -> str:
    return write_polynomial(d, power="^{{{}}}")


def latex_partition(lam: Partition) -> str:
    return write_compact(lam, power="^{{{}}}") if lam else r"\emptyset"


def latex_name(vector: Expansion) -> str:
    """G(mu), with a tilde if there is a limit on rows."""
    G = "G" if vector.k is None else r"\tilde{G}"
    return G + (latex_partition(vector.mu) if vector.mu else r"(\emptyset)")


def _rows(vector: Expansion) -> list[str]:
    """The rows of an `align*` or `aligned` environment."""
    terms = write_terms(vector.terms, Style(latex_polynomial, r"\,", latex_partition))
    first, *rest = fill(terms, indent=r"&\quad ")
    return [f"{latex_name(vector)} &= {first}", *rest]


def latex_equation(vector: Expansion) -> str:
    """G̃(mu) and its terms, to be set in mathematics."""
    return r"\begin{aligned}" + " \\\\\n".join(_rows(vector)) + r"\end{aligned}"


def _document(k: int | None, l: int, caption: str, body: list[str]) -> str:
    rows = "no limit on rows" if k is None else f"$k = {k}$"
    return "\n".join(
        [
            r"\documentclass{article}",
            r"\usepackage{amsmath}",
            r"\usepackage[margin=2cm]{geometry}",
            r"\allowdisplaybreaks",
            r"\begin{document}",
            "% begin",
            rf"\noindent {caption}, for $l = {l}$ and {rows}.",
            *body,
            "% end",
            r"\end{document}",
        ]
    )


def vector_document(vector: Expansion, rows_per_display: int = 200) -> str:
    """TeX holds a display in memory, so a long vector is spread over several."""
    rows = _rows(vector)
    body = []
    for start in range(0, len(rows), rows_per_display):
        display = " \\\\\n".join(rows[start : start + rows_per_display])
        body += [r"\begin{align*}", display, r"\end{align*}"]
    return _document(vector.k, vector.l, "The canonical basis vector", body)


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
        yield rf"{{\small\arraycolsep=3pt $\begin{{array}}{{l|{'c' * len(columns)}}}"
        yield "".join(f" & {latex_partition(mu)}" for mu in columns) + r" \\ \hline"
        for lam in rows:
            entries = [block.columns[mu].get(lam) for mu in columns]
            cells = [latex_polynomial(d) if d else r"\cdot" for d in entries]
            yield " & ".join([latex_partition(lam), *cells]) + r" \\"
        yield r"\end{array}$}\end{minipage}"


def matrix_document(blocks: list[Block], k: int | None, l: int, size: int, at_one: bool) -> str:
    value = "1" if at_one else "v"
    caption = rf"The matrix $(d_{{\lambda\mu}}({value}))$ of size {size}, with columns $\mu$"
    return _document(k, l, caption, [line for block in blocks for line in _tables(block, l)])
