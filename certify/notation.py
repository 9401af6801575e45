"""Partitions, polynomials and vectors written as text, Sage, GAP and LaTeX."""

from collections.abc import Iterable
from itertools import groupby

from certify.plain import Partition, Polynomial, Terms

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


def write_compact(lam: Partition, power: str = "^{}") -> str:
    """
    >>> write_compact((4, 2, 2, 1, 1, 1))
    '(4,2^2,1^3)'
    """
    runs = [(part, len(list(run))) for part, run in groupby(lam)]
    return f"({','.join(str(p) + power.format(n) * (n > 1) for p, n in runs) or 0})"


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
        factors += [variable + power.format(e) * (e != 1)] if e else []
        sign = "-" if c < 0 else "+"
        text += (space + sign + space if text else sign.strip("+")) + times.join(factors)
    return text or "0"


def latex_polynomial(d: Polynomial) -> str:
    return write_polynomial(d, power="^{{{}}}")


def latex_partition(lam: Partition) -> str:
    return write_compact(lam, power="^{{{}}}") if lam else r"\emptyset"


def write_terms(terms: Terms, style: str = "text") -> list[str]:
    """The terms from the largest diagram down. Each but the first begins with its sign.

    >>> write_terms({(2,): {0: 1}, (1, 1): {1: 1, 3: 2}}, "sage")
    ['|2>', '+ (2*q^3+q)*|1, 1>']
    """
    written: list[str] = []
    for lam, d in sorted(terms.items(), reverse=True):
        negative = len(d) == 1 and min(d.values()) < 0
        d = {e: -c for e, c in d.items()} if negative else d
        if style == "sage":
            c, times, ket = (
                write_polynomial(d, "q", "*", space=""),
                "*",
                f"|{str(list(lam))[1:-1]}>",
            )
        elif style == "gap":
            c, times, ket = write_polynomial(d, "v", "*", space=""), "*", "S" + write_partition(lam)
        elif style == "latex":
            c, times, ket = latex_polynomial(d), r"\,", latex_partition(lam)
        else:
            c, times, ket = write_polynomial(d), " ", write_partition(lam)
        factor = "" if c == "1" else (f"({c})" if len(d) > 1 else c) + times
        written.append(("- " if negative else "+ " * bool(written)) + factor + ket)
    return written or ["0"]


def fill(pieces: Iterable[str], indent: str = "    ", width: int = WIDTH) -> list[str]:
    """Lines of at most `width` columns, broken only between pieces."""
    lines: list[str] = []
    for piece in pieces:
        if lines and len(lines[-1]) + 1 + len(piece) <= width:
            lines[-1] += " " + piece
        else:
            lines.append(indent * bool(lines) + piece)
    return lines


def write_equation(name: str, terms: Terms, indent: str = "") -> str:
    """`name = terms`, wrapped so that each later line begins with a sign."""
    first, *rest = write_terms(terms)
    return "\n".join(fill([f"{indent}{name} = {first}", *rest], indent + "    "))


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
    return f"{n:,} {noun}{'s' * (n != 1)}"


def listed(names: Iterable[str]) -> str:
    """
    >>> listed("abc")
    'a, b and c'
    """
    *most, last = names
    return f"{', '.join(most)} and {last}" if most else last
