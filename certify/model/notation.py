"""Partitions, polynomials and vectors as plain text: our own, Sage's and GAP's."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from certify.model.terms import Expansion, Partition, Polynomial, Terms

WIDTH = 80


def write_partition(lam: Iterable[int]) -> str:
    """
    >>> write_partition((12, 9)), write_partition(())
    ('(12,9)', '(0)')
    """
    return f"({write_parts(lam)})"


def write_parts(lam: Iterable[int]) -> str:
    """The parts alone, as they are typed on a command line."""
    return ",".join(map(str, lam)) or "0"


def write_power(base: object, exponent: int, power: str = "^{}") -> str:
    """
    >>> write_power("v", 2), write_power("v", 1)
    ('v^2', 'v')
    """
    return str(base) if exponent == 1 else f"{base}{power.format(exponent)}"


def write_compact(lam: Partition, power: str = "^{}") -> str:
    """
    >>> write_compact((4, 2, 2, 1, 1, 1))
    '(4,2^2,1^3)'
    """
    runs = [write_power(part, len(list(run)), power) for part, run in groupby(lam)]
    return f"({','.join(runs) or 0})"


def write_polynomial(
    d: Polynomial, variable: str = "v", times: str = "", power: str = "^{}", space: str = " "
) -> str:
    """
    >>> write_polynomial({3: 2, 1: -1, 0: 1})
    '2v^3 - v + 1'
    """
    text = ""
    for e, c in sorted(d.items(), reverse=True):
        factors = [str(abs(c))] if abs(c) != 1 or e == 0 else []
        if e:
            factors.append(write_power(variable, e, power))
        if text:
            text += f"{space}{'-' if c < 0 else '+'}{space}"
        elif c < 0:
            text = "-"
        text += times.join(factors)
    return text or "0"


class Style(NamedTuple):
    """How a term is written: its coefficient, the sign for "times", and its diagram."""

    polynomial: Callable[[Polynomial], str]
    times: str
    diagram: Callable[[Partition], str]


STYLES = {
    "text": Style(write_polynomial, " ", write_partition),
    "sage": Style(
        lambda d: write_polynomial(d, "q", "*", space=""),
        "*",
        lambda lam: f"|{', '.join(map(str, lam))}>",
    ),
    "gap": Style(
        lambda d: write_polynomial(d, "v", "*", space=""),
        "*",
        lambda lam: f"S{write_partition(lam)}",
    ),
}


def write_terms(terms: Terms, style: Style = STYLES["text"], sort: bool = True) -> list[str]:
    """The terms from the largest diagram down, or as given. All but the first begin with a sign.

    >>> write_terms({(2,): {0: 1}, (1, 1): {1: 1, 3: 2}}, STYLES["sage"])
    ['|2>', '+ (2*q^3+q)*|1, 1>']
    """
    written: list[str] = []
    for lam, d in sorted(terms.items(), reverse=True) if sort else terms.items():
        sign = "+ " if written else ""
        if len(d) == 1 and min(d.values()) < 0:
            sign, d = "- ", {e: -c for e, c in d.items()}
        if d == {0: 1}:
            factor = ""
        elif len(d) == 1:
            factor = style.polynomial(d) + style.times
        else:
            factor = f"({style.polynomial(d)}){style.times}"
        written.append(sign + factor + style.diagram(lam))
    return written or ["0"]


def fill(pieces: Iterable[str], indent: str = "    ", width: int = WIDTH) -> list[str]:
    """Lines of at most `width` columns, broken only between pieces."""
    lines: list[str] = []
    for piece in pieces:
        if not lines:
            lines.append(piece)
        elif len(lines[-1]) + 1 + len(piece) <= width:
            lines[-1] += " " + piece
        else:
            lines.append(indent + piece)
    return lines


def write_equation(name: str, terms: Terms, indent: str = "") -> str:
    """`name = terms`, wrapped so that each later line begins with a sign."""
    first, *rest = write_terms(terms)
    return "\n".join(fill([f"{indent}{name} = {first}", *rest], indent + "    "))


def write_expansion(vector: Expansion) -> str:
    """
    >>> write_expansion(Expansion(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}))
    'G(2) = (2) + v (1,1)'
    """
    return write_equation(f"G{write_partition(vector.mu)}", vector.terms)


def write_sage_code(vector: Expansion) -> list[str]:
    """Lines that Sage can run. A list is summed, since Python cannot compile a very long sum."""
    rows = "" if vector.k is None else f", truncated={vector.k}"
    ordered = sorted(vector.terms.items(), reverse=True)
    terms = [f"({list(lam)}, {write_polynomial(d, 'q', '*', '**{}', '')})," for lam, d in ordered]
    return [
        "from sage.algebras.quantum_groups.fock_space import FockSpace",
        f"Fock = FockSpace({vector.l}{rows}); F = Fock.natural(); q = Fock.q()",
        "x = F.sum(d * F[lam] for lam, d in [",
        *(f"    {line}" for line in fill(terms, indent="", width=WIDTH - 4)),
        "])",
    ]


def write_space(k: int | None, l: int) -> str:
    """
    >>> write_space(4, 5), write_space(None, 5)
    ('k = 4, l = 5', 'l = 5, no limit on rows')
    """
    return f"l = {l}, no limit on rows" if k is None else f"k = {k}, l = {l}"


def counted(n: int, noun: str) -> str:
    """
    >>> counted(7386, "vector"), counted(1, "term")
    ('7,386 vectors', '1 term')
    """
    return f"1 {noun}" if n == 1 else f"{n:,} {noun}s"


def listed(names: Iterable[str]) -> str:
    """
    >>> listed("abc")
    'a, b and c'
    """
    *most, last = names
    return f"{', '.join(most)} and {last}" if most else last


def first_few(names: Sequence[str], most: int, separator: str = ", ") -> str:
    """
    >>> first_few("abc", 2), first_few("ab", 2)
    ('a, b, ...', 'a, b')
    """
    return separator.join([*names[:most], "..."] if len(names) > most else names)
