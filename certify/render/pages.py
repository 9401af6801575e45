"""What `show` and `matrix` print. Nothing is shown that is not certified."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from certify.compute.blocks import Block, certified_blocks
from certify.compute.certifier import Certifier, Effort
from certify.compute.derivations import certificate_steps
from certify.formats.certificates import write_certificate
from certify.formats.vectors import json_line, matrix_note
from certify.model import terms as plain
from certify.model.errors import Unfinished
from certify.model.notation import STYLES, write_expansion, write_space, write_terms
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition
from certify.render.explain import explain, explain_check
from certify.render.latex import matrix_document, vector_document
from certify.render.tables import csv_lines, text_lines
from certify.system.deadline import within
from certify.system.files import write_whole


class Page(NamedTuple):
    """The verdicts, and the lines to print. There are no lines unless all is certified."""

    tally: Tally
    lines: Iterable[str] = ()


def show_vector(
    certifier: Certifier,
    k: int | None,
    mu: Partition,
    algorithm: str,
    style: str,
    certificate: Path | None,
) -> Page:
    """G̃(mu) in one of the styles of `--format`, or in the style "explained"."""
    l, seconds = certifier.l, certifier.effort.seconds
    if style == "explained":
        if not (told := within(seconds, lambda: explain(certifier.engine, k, mu, algorithm))):
            raise Unfinished("time or memory ran out (raise --timeout)")
        story, terms = told
        verdict = certifier.judge(k, mu, terms)
    else:
        terms, verdict = certifier.compute(k, mu, algorithm)
    vector, tally = Expansion(k, l, mu, terms), Tally()
    if tally.record(vector, verdict):
        return Page(tally)
    if certificate:
        steps = certificate_steps(certifier.engine.modified, vector, seconds)
        write_whole(certificate, write_certificate(vector, steps).encode())
    if style == "explained":
        result = ["Result:", write_expansion(vector), *explain_check(verdict.reason)]
        return Page(tally, [write_space(k, l), *story, *result])
    return Page(tally, _vector_lines(vector, style))


def _vector_lines(vector: Expansion, style: str) -> list[str]:
    if style == "text":
        return [write_space(vector.k, vector.l), write_expansion(vector)]
    if style == "json":
        return [json_line(vector)]
    if style == "latex":
        return [vector_document(vector)]
    return [" ".join(write_terms(vector.terms, STYLES[style]))]


def show_matrix(
    span: Range, effort: Effort, style: str, at_one: bool, advance: Callable[[int], None]
) -> Page:
    """The decomposition matrix whose columns are the diagrams of a range."""
    blocks, tally = certified_blocks(span, effort, advance)
    if tally.verdict != "certified":
        return Page(tally)
    if at_one:
        for block in blocks:
            block.columns.update({mu: plain.at_one(terms) for mu, terms in block.columns.items()})
    return Page(tally, _matrix_lines(blocks, span, style, at_one))


def _matrix_lines(blocks: list[Block], span: Range, style: str, at_one: bool) -> Iterator[str]:
    if style == "text":
        key = "row λ, column μ: the coefficient of λ in G̃(μ)"
        yield span.describe()
        yield f"{key}, at v = 1" if at_one else key
        yield from text_lines(blocks, span.l)
        yield ""
    elif style == "csv":
        yield from csv_lines(blocks)
    elif style == "latex":
        yield matrix_document(blocks, span.k, span.l, span.max_size, at_one)
    else:
        extra: dict[str, object] = {"matrix": matrix_note(span)}
        if at_one:
            extra["at_one"] = True
        for block in blocks:
            for mu, terms in block.columns.items():
                yield json_line(Expansion(span.k, span.l, mu, terms), core=block.core, **extra)
