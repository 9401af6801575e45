"""What `show` prints for a diagram, a highest weight or a word. All of it is certified."""

from collections.abc import Iterable
from typing import NamedTuple

from certify.engine.single import Request, certified_vector
from certify.formats.answers import character_json, entry_json, word_json
from certify.formats.vectors import json_line
from certify.model import weyl
from certify.model.errors import InputError, Unfinished
from certify.model.failures import REASONS
from certify.model.limits import valid_partition
from certify.model.notation import (
    STYLES,
    Style,
    fill,
    write_expansion,
    write_partition,
    write_polynomial,
    write_sage_code,
    write_space,
    write_terms,
)
from certify.model.tally import Tally
from certify.model.terms import Partition, at_one
from certify.render import latex
from certify.render.explain import explain, explain_check


class Page(NamedTuple):
    """The verdicts, and the lines to print. There are no lines unless all is certified."""

    tally: Tally
    lines: Iterable[str] = ()


def show_vector(request: Request, k: int | None, mu: Partition, style: str) -> Page:
    """G̃(mu), in one of the styles of `--format`."""
    vector, verdict, tally = certified_vector(request, k, mu)
    if not verdict:
        return Page(tally)
    if style == "text":
        return Page(tally, [write_space(k, vector.l), write_expansion(vector)])
    if style == "json":
        return Page(tally, [json_line(vector)])
    if style == "latex":
        return Page(tally, [latex.vector_document(vector)])
    if style == "sage-code":
        return Page(tally, write_sage_code(vector))
    return Page(tally, [" ".join(write_terms(vector.terms, STYLES[style]))])


def show_explained(request: Request, k: int | None, mu: Partition) -> Page:
    """G̃(mu) and the way to it, by the paper's own algorithm unless another is named."""
    certifier, algorithm = request.certifier, request.algorithm or "modified"
    vector, verdict, tally = certified_vector(request._replace(algorithm=algorithm), k, mu)
    if not verdict:
        return Page(tally)
    if not (told := certifier.run(lambda: explain(certifier.engine, k, mu, algorithm))):
        raise Unfinished(f"for the explanation, {REASONS['timeout']}")
    story, terms = told
    if terms != vector.terms:
        raise RuntimeError("the explanation does not lead to the certified vector")
    result = ["Result:", write_expansion(vector), *explain_check(verdict.reason)]
    return Page(tally, [write_space(k, vector.l), *story, *result])


def show_entry(request: Request, k: int | None, mu: Partition, lam: Partition, style: str) -> Page:
    """d_{lam, mu}, from G̃(mu) cut to as few rows as lam and mu have, which leaves it the same."""
    if sum(lam) != sum(mu):
        raise InputError(f"--entry: λ has size {sum(lam):,}, and μ has size {sum(mu):,}")
    column, verdict, tally = certified_vector(request, max(len(lam), len(mu), 1), mu)
    if not verdict:
        return Page(tally)
    d = column.terms.get(lam, {})
    if style == "text":
        entry = f"d({write_partition(lam)}, {write_partition(mu)}) = {write_polynomial(d)}"
        return Page(tally, [write_space(k, column.l), entry])
    if style == "json":
        return Page(tally, [entry_json(k, column, lam)])
    if style == "latex":
        return Page(tally, [latex.entry_document(k, column.l, lam, mu, d)])
    return Page(tally, [STYLES[style.removesuffix("-code")].polynomial(d)])


def show_character(request: Request, highest: weyl.Weight, style: str) -> Page:
    """The character of the tilting module with this highest weight, for quantum sl_k."""
    k, l = len(highest) + 1, request.certifier.l
    mu = valid_partition(weyl.diagram_of_weight(highest))
    vector, verdict, tally = certified_vector(request, k, mu)
    if not verdict:
        return Page(tally)
    graded = weyl.by_weight(vector, k)
    if style == "json":
        return Page(tally, [character_json(l, highest, graded)])
    if style == "latex":
        return Page(tally, [latex.character_document(l, highest, at_one(graded))])
    chi = Style(write_polynomial, " ", lambda weight: f"χ{write_partition(weight)}")
    title = f"quantum sl_{k} at l = {l}, in weights; χ is Weyl's character"
    character = [f"ch T{write_partition(highest)} =", *write_terms(at_one(graded), chi, sort=False)]
    with_v = ["graded:", *write_terms(graded, chi, sort=False)]
    return Page(tally, [title, *fill(character), *fill(with_v)])


def show_word(request: Request, k: int, word: weyl.Word, style: str) -> Page:
    """The polynomials n_{y,w} of the antispherical module. The certifier must be at level k."""
    mu = weyl.diagram_of_alcove(weyl.alcove_of_word(word, k))
    vector, verdict, tally = certified_vector(request, k, mu)
    if not verdict:
        return Page(tally)
    polynomials = weyl.by_word(vector, word, k)
    if style == "json":
        return Page(tally, [word_json(k, word, polynomials)])
    if style == "latex":
        return Page(tally, [latex.word_document(k, word, polynomials)])
    names = {y: ",".join(map(str, y)) or "e" for y in polynomials}
    width = max(len("n_{y,w}"), *(len(write_polynomial(d)) for d in polynomials.values()))
    return Page(
        tally,
        [
            f"affine Weyl group of sl_{k}, w = {names[word]}",
            f"its alcove is that of μ = {write_partition(mu)} at {write_space(k, k)}",
            f"{'n_{y,w}':{width}}  y",
            *(f"{write_polynomial(d):{width}}  {names[y]}" for y, d in polynomials.items()),
        ],
    )
