"""Vectors and polynomials as Sage, GAP and `certify show` print them."""

import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from certify.formats.brackets import nesting
from certify.model.errors import InputError, excerpt
from certify.model.limits import valid_coefficient, valid_exponent
from certify.model.parsing import read_integer
from certify.model.terms import Polynomial, Terms
from certify.peers.text import diagrams

_GRAMMAR = r"""
first: [SIGN] [product "*"?] KET   -> signed
next: SIGN [product "*"?] KET      -> signed
sum: [SIGN] product                -> signed
   | sum SIGN product              -> plus
?product: number | factor
        | product "*"? factor      -> times
        | product "*" number       -> times
        | product "/" (factor | number) -> over
?factor: /[vq]/i ["^" exponent]    -> variable
       | "(" sum ")"
?exponent: [SIGN] INTEGER          -> integer
         | "(" exponent ")" | "{" exponent "}"
number: INTEGER
KET: "\x00"
SIGN: "+" | "-"
INTEGER: /[0-9]+/
%ignore /\s+/
"""
_MOST_PRODUCTS = 100_000


def _add(total: Polynomial, sign: str | None, d: Polynomial) -> Polynomial:
    for e, c in d.items():
        if c := valid_coefficient(total.pop(e, 0) + (-c if sign == "-" else c)):
            total[e] = c
    return total


@v_args(inline=True)
class _Evaluate(Transformer[Token, Any]):
    def signed(self, sign: str | None, d: Polynomial | None, *_: str) -> Polynomial:
        return _add({}, sign, {0: 1} if d is None else d)

    def plus(self, total: Polynomial, sign: str, d: Polynomial) -> Polynomial:
        return _add(total, sign, d)

    def times(self, a: Polynomial, b: Polynomial) -> Polynomial:
        if len(a) * len(b) > _MOST_PRODUCTS:
            raise InputError("a product of polynomials is too large: multiply it out")
        total: Polynomial = {}
        for e, c in a.items():
            _add(total, "+", {valid_exponent(e + f): c * d for f, d in b.items()})
        return total

    def over(self, a: Polynomial, b: Polynomial) -> Polynomial:
        if len(b) != 1 or any(c % d for c in a.values() for d in b.values()):
            raise InputError("a fraction is not a Laurent polynomial over a single power of v")
        [(f, d)] = b.items()
        return {valid_exponent(e - f): c // d for e, c in a.items()}

    def variable(self, _: str, exponent: int | None) -> Polynomial:
        return {1 if exponent is None else valid_exponent(exponent): 1}

    def integer(self, sign: str | None, digits: str) -> int:
        return read_integer((sign or "") + digits)

    def number(self, digits: str) -> Polynomial:
        return _add({}, "+", {0: read_integer(digits)})


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", start=["first", "next", "sum"], transformer=_Evaluate())


@lru_cache(maxsize=1 << 12)
def _parse(text: str, start: str) -> Any:
    """A polynomial, or the coefficient of a term in which a zero byte stands for the ket."""
    nesting(text)
    return _parser().parse(text, start=start)


def _refusal(error: UnexpectedInput, what: str, text: str, start: int) -> InputError:
    if getattr(getattr(error, "token", None), "type", None) == "$END":
        return InputError(f"the {what} is cut off after '{excerpt(text[-20:])}'")
    near = excerpt(text[start + (error.pos_in_stream or 0) :], 20)
    return InputError(f"cannot read the {what} at '{near}'")


def read_expansion(text: str, marked: bool, by_digits: bool = False) -> Terms:
    """
    >>> read_expansion("|2> + ((q^2+1)/q)*|1, 1>", marked=True)
    {(2,): {0: 1}, (1, 1): {1: 1, -1: 1}}
    """
    bare = diagrams.SQUARE_KET if "[" in text else diagrams.BARE_KET
    pattern = rf"(?<!\^)({diagrams.MARKED_KET if marked else bare})"
    text, end = text.replace("**", "^"), 0
    terms: Terms = {}
    try:
        for ket in re.finditer(pattern, text, re.I):
            d = _parse(text[end : ket.start()] + "\0", "next" if end else "first")
            lam, end = diagrams.read_ket(ket[0]), ket.end()
            lam = (lam, *diagrams.readings_of(ket[0]))[-1] if by_digits else lam
            terms[lam] = _add(terms[lam], "+", d) if lam in terms else dict(d)
        if text[end:]:
            _parse(text[end:], "next")  # which has no ket, and is refused
    except UnexpectedInput as error:
        raise _refusal(error, "vector", text, end) from None
    diagrams.require_one_level(terms)
    return {lam: d for lam, d in terms.items() if d}


def read_entry(text: str) -> Polynomial:
    """An entry of a printed matrix.

    >>> read_entry("(2)v^2+v"), read_entry(".")
    ({2: 2, 1: 1}, {})
    """
    text = text.replace("**", "^")
    try:
        return {} if text == "." else dict(_parse(text, "sum"))
    except UnexpectedInput as error:
        raise _refusal(error, "entry", text, 0) from None
