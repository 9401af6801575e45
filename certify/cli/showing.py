"""`certify show`, `matrix` and `draw`. They print nothing that is not certified."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from certify.cli import options
from certify.cli.terminal import progress, say
from certify.errors import InputError, Unfinished
from certify.limits import MAX_SWEEP_SIZE, valid_mu
from certify.notation import fill, write_space, write_terms

if TYPE_CHECKING:
    from certify.results import Tally

PICTURE_FORMATS = ("svg", "pdf", "png")


def _withhold(tally: "Tally", aside: bool) -> int:
    """Say why there is nothing to show."""
    from certify.results import EXIT_CODES

    say(tally.failure_lines() + tally.closing_lines(), aside)
    return EXIT_CODES[tally.verdict]


@click.command()
@click.argument("mu", nargs=-1, required=True, metavar="MU")
@options.level()
@options.rows
@click.option("--algorithm", type=options.ALGORITHM, default="modified", help="Default: modified.")
@click.option("--explain", is_flag=True, help="Walk through the computation in the paper's terms.")
@options.output("--certificate", "Also write a certificate that `certify check` verifies.")
@options.output_format("text", "json", "latex", "sage", "gap")
@options.effort
@options.timeout(120, "Time allowed for computing, and again for a derivation.")
def show(
    mu: tuple[str, ...],
    l: int,
    k: int | None,
    algorithm: str,
    explain: bool,
    certificate: Path | None,
    style: str,
    budget: int | None,
    bar_only: bool,
    timeout: float,
) -> int:
    """Compute and certify one vector G(mu).

    MU is typed like 12,9 or "12 9" or "(4,2^2,1^2)"; 0 is the empty diagram.

    \b
    Example:
      certify show 12,9 --k 4 --l 5 --explain
    """
    from certify.certificates import write_certificate
    from certify.certifier import Certifier, Effort
    from certify.deadline import within
    from certify.derivations import certificate_steps
    from certify.files import write_whole
    from certify.reading.partitions import read_partition
    from certify.render import explain as explanations
    from certify.render.latex import vector_document
    from certify.results import Tally
    from certify.vector import Vector, json_line

    if explain and style != "text":
        raise InputError("--explain is text: leave out --format")
    parts = valid_mu(read_partition(" ".join(mu)), k)
    certifier = Certifier(l, Effort(budget, bar_only, timeout))
    story: list[str] = []
    if explain:
        if not (told := within(timeout, lambda: explanations.explain(k, l, parts, algorithm))):
            raise Unfinished("time or memory ran out (raise --timeout)")
        story, terms = told
        verdict = certifier.judge(k, parts, terms)
    else:
        terms, verdict = certifier.compute(k, parts, algorithm)
    vector, tally = Vector(k, l, parts, terms), Tally()
    tally.record(vector, verdict)
    if not verdict:
        return _withhold(tally, aside=style != "text")
    if certificate:
        steps = certificate_steps(certifier.engine.modified, vector, timeout)
        write_whole(certificate, write_certificate(vector, steps).encode())
    if style == "text":
        check = explanations.explain_check(verdict.reason) if explain else []
        say([write_space(k, l), *story, *["Result:"] * explain, str(vector), *check])
    elif style == "json":
        say([json_line(vector)])
    elif style == "latex":
        say([vector_document(vector)])
    else:
        say([" ".join(write_terms(terms, style))])
    say(tally.closing_lines(), aside=style != "text")
    return 0


@click.command()
@options.level()
@options.number("--size", 0, MAX_SWEEP_SIZE, "The size of the diagrams.", required=True)
@options.rows
@options.singular
@click.option("--at-one", is_flag=True, help="Give the values at v = 1.")
@options.output_format("text", "csv", "json", "latex")
@options.effort
def matrix(
    l: int,
    size: int,
    k: int | None,
    singular: bool,
    at_one: bool,
    style: str,
    budget: int | None,
    bar_only: bool,
) -> int:
    """Compute and certify the decomposition matrix of one size.

    Row lambda and column mu hold the coefficient of lambda in G(mu).

    \b
    Example:
      certify matrix --l 3 --size 6 --at-one
    """
    from certify import plain
    from certify.certifier import Effort
    from certify.matrix import certified_blocks
    from certify.ranges import Range
    from certify.render.latex import matrix_document
    from certify.render.tables import text_lines, write_csv
    from certify.vector import Vector, json_line

    span = Range(k, l, size, size, singular)
    with progress("certifying", span.count) as advance:
        blocks, tally = certified_blocks(span, Effort(budget, bar_only), advance)
    if tally.verdict != "certified":
        return _withhold(tally, aside=style != "text")
    if at_one:
        for block in blocks:
            block.columns.update({mu: plain.at_one(terms) for mu, terms in block.columns.items()})
    if style == "text":
        key = "row λ, column μ: the coefficient of λ in G̃(μ)" + ", at v = 1" * at_one
        say([span.describe(), key, *text_lines(blocks, l), ""])
    elif style == "csv":
        write_csv(blocks, sys.stdout)
    elif style == "latex":
        say([matrix_document(blocks, k, l, size, at_one)])
    else:
        extra = {"at_one": True} if at_one else {}
        for block in blocks:
            columns = (Vector(k, l, mu, terms) for mu, terms in block.columns.items())
            say(json_line(column, core=block.core, **extra) for column in columns)
    closing = [line for text in tally.closing_lines() for line in fill(text.split())]
    say(closing, aside=style != "text")
    return 0


@click.command()
@click.argument("mu", nargs=-1, metavar="[MU]")
@options.level()
@options.rows
@options.number("--size", 0, MAX_SWEEP_SIZE, "Draw the decomposition matrix of this size.")
@options.singular
@options.output("--out", "The picture: a name that ends in .svg, .pdf or .png.", required=True)
@options.timeout(120, "Time allowed for computing the vector of MU.")
def draw(
    mu: tuple[str, ...],
    l: int,
    k: int | None,
    size: int | None,
    singular: bool,
    out: Path,
    timeout: float,
) -> int:
    """Draw the alcoves and paths of one mu, for k = 3, or a decomposition matrix.

    \b
    Examples:
      certify draw 19,8 --k 3 --l 5 --out alcoves.svg
      certify draw --size 12 --l 3 --out matrix.png
    """
    from certify.certifier import Certifier, Effort
    from certify.files import write_whole
    from certify.matrix import certified_blocks
    from certify.ranges import Range
    from certify.reading.partitions import read_partition
    from certify.results import Tally
    from certify.vector import Vector

    suffix = out.suffix.lower().removeprefix(".")
    if suffix not in PICTURE_FORMATS:
        raise InputError(f"--out: the name must end in .svg, .pdf or .png, not {out.name}")
    if bool(mu) == (size is not None):
        raise InputError("give either MU, to draw its alcoves, or --size, to draw a matrix")
    if mu and k != 3:
        raise InputError("alcoves are drawn in the plane, which needs --k 3")
    try:
        from certify.render import alcove_picture, canvas, matrix_picture
    except ImportError:
        raise InputError('draw needs matplotlib: pip install ".[draw]" in a clone') from None
    if size is None:
        parts = valid_mu(read_partition(" ".join(mu)), k)
        certifier, tally = Certifier(l, Effort(seconds=timeout)), Tally()
        terms, verdict = certifier.compute(k, parts)
        vector = Vector(k, l, parts, terms)
        tally.record(vector, verdict)
    else:
        span = Range(k, l, size, size, singular)
        with progress("certifying", span.count) as advance:
            blocks, tally = certified_blocks(span, Effort(), advance)
    if tally.verdict != "certified":
        return _withhold(tally, aside=False)
    if size is None:
        figure = alcove_picture.draw(vector, certifier.engine.modified)
    else:
        figure = matrix_picture.draw(blocks, span)
    write_whole(out, canvas.render(figure, suffix))
    say([*tally.closing_lines(), f"drawn in {out}"])
    return 0
