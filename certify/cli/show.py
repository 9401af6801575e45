"""`certify show`: one vector, asked for by its diagram, its highest weight or its word."""

from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import print_page
from certify.model.errors import InputError
from certify.model.limits import valid_mu, valid_row

EVERY_STYLE = ("text", "json", "latex", "sage", "sage-code", "gap")


@click.command()
@click.argument("mu", nargs=-1, metavar="[MU]")
@options.level(required=False)
@options.rows
@options.partition("--entry", "LAMBDA", "Give only the coefficient of this diagram.")
@click.option("--highest-weight", metavar="A,B,...", help="In place of MU: a tilting character.")
@click.option("--word", metavar="I,J,...", help="In place of MU: Kazhdan-Lusztig polynomials.")
@click.option("--algorithm", type=options.ALGORITHM, help="Default: the faster way.")
@click.option("--explain", is_flag=True, help="Walk through the computation in the paper's terms.")
@options.output("--certificate", "Also write a certificate that `certify check` verifies.")
@options.output_format(*EVERY_STYLE)
@options.effort
@options.timeout(120, "Time allowed for computing and certifying.")
@options.memory
def show(
    mu: tuple[str, ...],
    l: int | None,
    k: int | None,
    entry: tuple[int, ...] | None,
    highest_weight: str | None,
    word: str | None,
    algorithm: str | None,
    explain: bool,
    certificate: Path | None,
    style: str,
    budget: int | None,
    bar_only: bool,
    timeout: float,
    memory: int,
) -> int:
    """Compute and certify one vector G(mu).

    MU is typed like 12,9 or "12 9" or "(4,2^2,1^2)"; 0 is the empty diagram. A word lists simple
    reflections 0 to K-1, where 0 is the affine one; its polynomials do not depend on L.

    \b
    Examples:
      certify show 12,9 --k 4 --l 5 --explain
      certify show 12,9 --l 5 --entry 8,8,4,1
      certify show --highest-weight 5,1 --l 5
      certify show --word 0,1,2,0 --k 3
    """
    from certify.engine.certifier import Certifier, Effort
    from certify.engine.single import Request
    from certify.formats.numbers import read_weight, read_word
    from certify.model.parsing import read_partition
    from certify.render import pages

    if [bool(mu), highest_weight is not None, word is not None].count(True) != 1:
        raise InputError("give one of MU, --highest-weight and --word")
    if not mu and (explain or entry is not None or style not in EVERY_STYLE[:3]):
        raise InputError("--explain, --entry and the formats of Sage and GAP need a diagram MU")
    if explain and (style != "text" or entry is not None):
        raise InputError("--explain is text, and of a whole vector: leave out --format and --entry")

    def request(level: int | None) -> Request:
        if level is None:
            raise InputError("give --l")
        effort = Effort(budget, bar_only, timeout, memory)
        return Request(Certifier(level, effort), algorithm, certificate)

    if word is not None:
        if k is None or k < 2:
            raise InputError("--word needs --k, at least 2: the reflections are 0 to k - 1")
        return print_page(pages.show_word(request(k), k, read_word(word), style), style)
    if highest_weight is not None:
        weight = read_weight(highest_weight)
        if k not in (None, len(weight) + 1):
            raise InputError(f"--k is {k}, but this is a weight of sl_{len(weight) + 1}")
        return print_page(pages.show_character(request(l), weight, style), style)
    parts = read_partition(" ".join(mu))
    if entry is not None:
        parts, lam = valid_mu(parts, k or len(parts) + 1), valid_row(entry, k)
        return print_page(pages.show_entry(request(l), k, parts, lam, style), style)
    if explain:
        return print_page(pages.show_explained(request(l), k, valid_mu(parts, k)), style)
    return print_page(pages.show_vector(request(l), k, valid_mu(parts, k), style), style)
