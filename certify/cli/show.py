"""`certify show`: one vector, asked for by its diagram, its highest weight or its word."""

from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import print_answer
from certify.model.errors import InputError
from certify.model.space import Setting
from certify.system.limits import Limits

EVERY_STYLE = ("text", "json", "latex", "sage", "sage-code", "gap")


@click.command()
@click.argument("mu", nargs=-1, metavar="[MU]")
@options.setting(l_required=False)
@click.option("--entry", metavar="LAMBDA", help="Give only the coefficient of this diagram.")
@click.option("--highest-weight", metavar="A,B,...", help="In place of MU: a tilting character.")
@click.option("--word", metavar="I,J,...", help="In place of MU: Kazhdan-Lusztig polynomials.")
@click.option("--algorithm", type=options.ALGORITHM, help="Default: the faster way.")
@click.option("--explain", is_flag=True, help="Walk through the computation in the paper's terms.")
@options.output("--certificate", "Also write a certificate that `certify check` verifies.")
@options.output_format(*EVERY_STYLE)
@options.limits(
    options.timeout(120, "Time allowed for computing and certifying."),
    options.memory_to_compute,
    options.budget,
)
def show(
    mu: tuple[str, ...],
    setting: Setting,
    entry: str | None,
    highest_weight: str | None,
    word: str | None,
    algorithm: str | None,
    explain: bool,
    certificate: Path | None,
    style: str,
    limits: Limits,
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
    from certify.engine import explanations, vectors
    from certify.formats.numbers import read_weight, read_word
    from certify.render import vectors as render
    from certify.render.explanations import explanation_lines

    if [bool(mu), highest_weight is not None, word is not None].count(True) != 1:
        raise InputError("give one of MU, --highest-weight and --word")
    if not mu and (explain or entry is not None or style not in EVERY_STYLE[:3]):
        raise InputError("--explain, --entry and the formats of Sage and GAP need a diagram MU")
    if explain and (style != "text" or entry is not None):
        raise InputError("--explain is text, and of a whole vector: leave out --format and --entry")
    request, k = vectors.Request(limits, algorithm, certificate), setting.k
    if word is not None:
        if k is None or k < 2:
            raise InputError("--word needs --k, at least 2: the reflections are 0 to k - 1")
        element = vectors.alcove_element(k, read_word(word), request)
        return print_answer(element, render.alcove_element_lines, style)
    if highest_weight is not None:
        weight = read_weight(highest_weight)
        if k not in (None, len(weight) + 1):
            raise InputError(f"--k is {k}, but this is a weight of sl_{len(weight) + 1}")
        character = vectors.character(setting._replace(k=len(weight) + 1).space(), weight, request)
        return print_answer(character, render.character_lines, style)
    space = setting.space()
    label = space.read(" ".join(mu))
    if entry is not None:
        with options.blaming("--entry"):
            lam = space.read(entry)
        return print_answer(vectors.entry(space, lam, label, request), render.entry_lines, style)
    if explain:
        explained = explanations.explanation(space, label, request)
        return print_answer(explained, lambda value, _: explanation_lines(value), style)
    return print_answer(vectors.vector(space, label, request), render.vector_lines, style)
