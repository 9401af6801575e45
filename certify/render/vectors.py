"""What `show` prints of a vector, an entry, a character or a word's element, in each format."""

from certify.formats.answers import character_json, entry_json, word_json
from certify.formats.vectors import json_line
from certify.model.notation import (
    STYLES,
    WIDTH,
    fill,
    write_partition,
    write_polynomial,
    write_sum,
)
from certify.model.results import AlcoveElement, Character, Expansion, MatrixEntry
from certify.model.space import Space
from certify.model.terms import Terms, at_one
from certify.render import latex


def write_equation(name: str, space: Space, terms: Terms, indent: str = "") -> str:
    """`name = terms`, wrapped so that each later line begins with a sign."""
    first, *rest = space.write_terms(terms)
    return "\n".join(fill([f"{indent}{name} = {first}", *rest], indent + "    "))


def write_vector(vector: Expansion) -> str:
    """
    >>> write_vector(Expansion(Space(2, 2), (2,), {(2,): {0: 1}, (1, 1): {1: 1}}))
    'G(2) = (2) + v (1,1)'
    """
    return write_equation(f"G{vector.space.write(vector.mu)}", vector.space, vector.terms)


def _sage_code(vector: Expansion) -> list[str]:
    """Lines that Sage can run. A list is summed, since Python cannot compile a very long sum."""
    rows = "" if vector.space.k is None else f", truncated={vector.space.k}"
    ordered = sorted(vector.terms.items(), reverse=True)
    terms = [f"({list(lam)}, {write_polynomial(d, 'q', '*', '**{}', '')})," for lam, d in ordered]
    return [
        "from sage.algebras.quantum_groups.fock_space import FockSpace",
        f"Fock = FockSpace({vector.space.l}{rows}); F = Fock.natural(); q = Fock.q()",
        "x = F.sum(d * F[lam] for lam, d in [",
        *(f"    {line}" for line in fill(terms, indent="", width=WIDTH - 4)),
        "])",
    ]


def vector_lines(vector: Expansion, style: str) -> list[str]:
    if style == "text":
        return [str(vector.space), write_vector(vector)]
    if style == "json":
        return [json_line(vector)]
    if style == "latex":
        return [latex.vector_document(vector)]
    if style == "sage-code":
        return _sage_code(vector)
    return [" ".join(vector.space.write_terms(vector.terms, style))]


def entry_lines(entry: MatrixEntry, style: str) -> list[str]:
    space, lam, mu, d = entry
    if style == "text":
        return [str(space), f"d({space.write(lam)}, {space.write(mu)}) = {write_polynomial(d)}"]
    if style == "json":
        return [entry_json(entry)]
    if style == "latex":
        return [latex.entry_document(entry)]
    return [STYLES[style.removesuffix("-code")].polynomial(d)]


def character_lines(character: Character, style: str) -> list[str]:
    if style == "json":
        return [character_json(character)]
    if style == "latex":
        return [latex.character_document(character)]
    space, highest, graded = character

    def line(start: str, terms: Terms) -> list[str]:
        return fill([start, *write_sum(terms, lambda weight: f"χ{write_partition(weight)}")])

    return [
        f"quantum sl_{space.k} at l = {space.l}, in weights; χ is Weyl's character",
        *line(f"ch T{write_partition(highest)} =", at_one(graded)),
        *line("graded:", graded),
    ]


def alcove_element_lines(element: AlcoveElement, style: str) -> list[str]:
    if style == "json":
        return [word_json(element)]
    if style == "latex":
        return [latex.word_document(element)]
    space, w, mu, polynomials = element
    names = {y: ",".join(map(str, y)) or "e" for y in polynomials}
    width = max(len("n_{y,w}"), *(len(write_polynomial(d)) for d in polynomials.values()))
    return [
        f"affine Weyl group of sl_{space.k}, w = {names[w]}",
        f"its alcove is that of μ = {space.write(mu)} at {space}",
        f"{'n_{y,w}':{width}}  y",
        *(f"{write_polynomial(d):{width}}  {names[y]}" for y, d in polynomials.items()),
    ]
