"""`certify show`, `matrix` and `draw`. They print nothing that is not certified."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from certify.cli import options
from certify.cli.terminal import progress, say
from certify.model.errors import InputError
from certify.model.limits import MAX_SWEEP_SIZE, valid_mu
from certify.model.notation import fill

if TYPE_CHECKING:
    from certify.render.pages import Page

PICTURE_FORMATS = (".svg", ".pdf", ".png")


def _print(page: "Page", style: str) -> int:
    """The verdict goes to standard error, unless the page is text for a person to read."""
    closing = [line for text in page.tally.closing_lines() for line in fill(text.split())]
    say(page.lines)
    say(page.tally.failure_lines() + closing, aside=style != "text")
    return page.tally.exit_code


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
    from certify.compute.certifier import Certifier, Effort
    from certify.formats.partitions import read_partition
    from certify.render.pages import show_vector

    if explain and style != "text":
        raise InputError("--explain is text: leave out --format")
    parts = valid_mu(read_partition(" ".join(mu)), k)
    certifier = Certifier(l, Effort(budget, bar_only, timeout))
    page = show_vector(
        certifier, k, parts, algorithm, "explained" if explain else style, certificate
    )
    return _print(page, style)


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
    from certify.compute.certifier import Effort
    from certify.model.ranges import Range
    from certify.render.pages import show_matrix

    span = Range(k, l, size, size, singular)
    with progress("certifying", span.count) as advance:
        page = show_matrix(span, Effort(budget, bar_only), style, at_one, advance)
    return _print(page, style)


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
    from certify.compute.certifier import Certifier, Effort
    from certify.formats.partitions import read_partition
    from certify.model.ranges import Range

    if out.suffix.lower() not in PICTURE_FORMATS:
        raise InputError(f"--out: the name must end in .svg, .pdf or .png, not {out.name}")
    if bool(mu) == (size is not None):
        raise InputError("give either MU, to draw its alcoves, or --size, to draw a matrix")
    if mu and k != 3:
        raise InputError("alcoves are drawn in the plane, which needs --k 3")
    try:
        from certify.render import drawing
    except ImportError:
        raise InputError('draw needs matplotlib: pip install ".[draw]" in a clone') from None
    if size is None:
        parts = valid_mu(read_partition(" ".join(mu)), k)
        tally = drawing.draw_vector(Certifier(l, Effort(seconds=timeout)), parts, out)
    else:
        span = Range(k, l, size, size, singular)
        with progress("certifying", span.count) as advance:
            tally = drawing.draw_matrix(span, Effort(), out, advance)
    say(tally.failure_lines() + tally.closing_lines())
    if tally.verdict == "certified":
        say([f"drawn in {out}"])
    return tally.exit_code
