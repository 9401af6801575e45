"""`certify matrix`, `row` and `draw`. They print nothing that is not certified."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import print_page, progress, say
from certify.engine.certifier import Certifier, Effort
from certify.engine.columns import Means
from certify.model.errors import InputError, missing_extra
from certify.model.limits import DEFAULT_MEGABYTES, valid_mu, valid_row
from certify.model.ranges import Range
from certify.system.deadline import Allowance
from certify.system.workers import core_count

PICTURE_FORMATS = (".svg", ".pdf", ".png")


@contextmanager
def _means(
    effort: Effort, timeout: float | None, jobs: int | None, columns: int | None
) -> Iterator[Means]:
    with progress("certifying", columns) as advance:
        yield Means(effort, Allowance(timeout), jobs or core_count(), advance)


@click.command()
@options.level()
@options.size_or_block
@options.rows
@options.singular
@options.at_one
@options.output_format("text", "csv", "json", "latex")
@options.jobs
@options.timeout(None, "Time allowed for the whole matrix. Default: no limit.")
@options.effort
def matrix(
    l: int,
    size: int | None,
    core: tuple[int, ...] | None,
    weight: int | None,
    k: int | None,
    singular: bool,
    at_one: bool,
    style: str,
    jobs: int | None,
    timeout: float | None,
    budget: int | None,
    bar_only: bool,
) -> int:
    """Compute and certify a decomposition matrix, or one block.

    Row lambda and column mu hold the coefficient of lambda in G(mu).

    \b
    Examples:
      certify matrix --l 3 --size 6 --at-one
      certify matrix --l 3 --core 3,1 --weight 2
    """
    from certify.render.matrix_pages import show_matrix

    span = Range.of_matrix(k, l, size, core, weight, singular)
    with _means(Effort(budget, bar_only), timeout, jobs, span.count) as means:
        page = show_matrix(span, means, style, at_one)
    return print_page(page, style)


@click.command()
@click.argument("lam", nargs=-1, required=True, metavar="LAMBDA")
@options.level()
@options.rows
@options.singular
@options.at_one
@options.output_format("text", "json", "latex")
@options.jobs
@options.timeout(None, "Time allowed for the whole row. Default: no limit.")
@options.effort
def row(
    lam: tuple[str, ...],
    l: int,
    k: int | None,
    singular: bool,
    at_one: bool,
    style: str,
    jobs: int | None,
    timeout: float | None,
    budget: int | None,
    bar_only: bool,
) -> int:
    """Compute and certify one row of a decomposition matrix.

    It holds the graded composition factors of a Specht module or, with --singular, a Weyl module.

    \b
    Example:
      certify row 4,2,2 --l 3
    """
    from certify.model.parsing import read_partition
    from certify.render.matrix_pages import show_row

    parts = valid_row(read_partition(" ".join(lam)), k)
    with _means(Effort(budget, bar_only), timeout, jobs, None) as means:
        page = show_row(k, l, parts, singular, means, style, at_one)
    return print_page(page, style)


@click.command()
@click.argument("mu", nargs=-1, metavar="[MU]")
@options.level()
@options.rows
@options.size_or_block
@options.singular
@options.output("--out", "The picture: a name that ends in .svg, .pdf or .png.", required=True)
@options.jobs
@options.timeout(None, "Time allowed for computing. Default: 120 for MU, and none for a matrix.")
def draw(
    mu: tuple[str, ...],
    l: int,
    k: int | None,
    size: int | None,
    core: tuple[int, ...] | None,
    weight: int | None,
    singular: bool,
    out: Path,
    jobs: int | None,
    timeout: float | None,
) -> int:
    """Draw the alcoves and paths of one mu, or a matrix.

    Alcoves are drawn in the plane, so they need k = 3.

    \b
    Examples:
      certify draw 19,8 --k 3 --l 5 --out alcoves.svg
      certify draw --size 12 --l 3 --out matrix.png
    """
    from certify.engine.single import Request
    from certify.model.parsing import read_partition

    if out.suffix.lower() not in PICTURE_FORMATS:
        raise InputError(f"--out: the name must end in .svg, .pdf or .png, not {out.name}")
    if bool(mu) == ((size, core, weight) != (None, None, None)):
        raise InputError("give either MU, to draw its alcoves, or --size or --core, for a matrix")
    if mu and k != 3:
        raise InputError("alcoves are drawn in the plane, which needs --k 3")
    try:
        from certify.render import drawing
    except ImportError:
        raise missing_extra("draw", "matplotlib", "draw") from None
    if mu:
        certifier = Certifier(l, Effort(seconds=timeout or 120, megabytes=DEFAULT_MEGABYTES))
        page = drawing.draw_vector(
            Request(certifier), valid_mu(read_partition(" ".join(mu)), k), out
        )
    else:
        span = Range.of_matrix(k, l, size, core, weight, singular)
        with _means(Effort(), timeout, jobs, span.count) as means:
            page = drawing.draw_matrix(span, means, out)
    say([*page.tally.failure_lines(), *page.tally.closing_lines(), *page.lines])
    return page.tally.exit_code
