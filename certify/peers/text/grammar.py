"""Vectors and polynomials as Sage, GAP and `certify show` print them."""

import re
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from certify.formats.brackets import nesting
from certify.model.errors import InputError, excerpt
from certify.model.limits import valid_coefficient, valid_exponent
from certify.model.parsing import read_integer
from certify.model.terms import Partition, Polynomial, Terms
from certify.peers.text.diagrams import (
    BARE_KET,
    MARKED_KET,
    SQUARE_KET,
    read_ket,
    require_one_level,
)

_GRAMMAR = r"""
vector: [SIGN] term                -> first_term
      | vector SIGN term           -> next_term
term: KET                          -> lone_ket
    | product "*"? KET             -> multiple
sum: [SIGN] product                -> signed
   | sum SIGN product              -> plus
?product: number | factor
        | product "*"? factor      -> times
        | product "*" number       -> times
        | product "/" (factor | number) -> over
?factor: VARIABLE                  -> variable
       | VARIABLE "^" exponent     -> variable
       | "(" sum ")"
?exponent: [SIGN] INTEGER          -> integer
         | "(" exponent ")" | "{" exponent "}"
number: INTEGER
SIGN: "+" | "-"
VARIABLE: /[vq]/i
INTEGER: /[0-9]+/
%ignore /\s+/
"""
_ONE_KET = re.compile(MARKED_KET, re.I)
_MOST_PRODUCTS = 100_000


def _add(total: Polynomial, sign: str | None, d: Polynomial) -> Polynomial:
    for e, c in d.items():
        if c := valid_coefficient(total.pop(e, 0) + (-c if sign == "-" else c)):
            total[e] = c
    return total


@v_args(inline=True)
class _Evaluate(Transformer[Token, Any]):
    def first_term(self, sign: str | None, term: tuple[Partition, Polynomial]) -> Terms:
        return self.next_term({}, sign, term)

    def next_term(
        self, terms: Terms, sign: str | None, term: tuple[Partition, Polynomial]
    ) -> Terms:
        lam, d = term
        if not _add(terms.setdefault(lam, {}), sign, d):
            del terms[lam]
        return terms

    def lone_ket(self, ket: str) -> tuple[Partition, Polynomial]:
        return self.multiple({0: 1}, ket)

    def multiple(self, d: Polynomial, ket: str) -> tuple[Partition, Polynomial]:
        return read_ket(ket), d

    def signed(self, sign: str | None, d: Polynomial) -> Polynomial:
        return _add({}, sign, d)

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

    def variable(self, _: str, exponent: int = 1) -> Polynomial:
        return {valid_exponent(exponent): 1}

    def integer(self, sign: str | None, digits: str) -> int:
        return read_integer((sign or "") + digits)

    def number(self, digits: str) -> Polynomial:
        return _add({}, "+", {0: read_integer(digits)})


@cache
def _parser(ket: str) -> Lark:
    grammar = f"{_GRAMMAR}KET.2: /{ket}/i\n"
    return Lark(grammar, parser="lalr", start=["vector", "sum"], transformer=_Evaluate())


def _parse(text: str, ket: str, start: str, what: str) -> Any:
    nesting(text)
    text = text.replace("**", "^")
    try:
        return _parser(ket).parse(text, start=start)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", None) == "$END":
            raise InputError(f"the {what} is cut off after '{excerpt(text[-20:])}'") from None
        near = excerpt(text[error.pos_in_stream :], 20)
        raise InputError(f"cannot read the {what} at '{near}'") from None


def read_expansion(text: str, marked: bool) -> Terms:
    """
    >>> read_expansion("|2> + ((q^2+1)/q)*|1, 1>", marked=True)
    {(2,): {0: 1}, (1, 1): {1: 1, -1: 1}}
    """
    if marked and _ONE_KET.fullmatch(text):  # most blocks have a single diagram
        return {read_ket(text): {0: 1}}
    ket = MARKED_KET if marked else SQUARE_KET if "[" in text else BARE_KET
    terms: Terms = _parse(text, ket, "vector", "vector")
    require_one_level(terms)
    return terms


def read_entry(text: str) -> Polynomial:
    """An entry of a printed matrix.

    >>> read_entry("(2)v^2+v"), read_entry(".")
    ({2: 2, 1: 1}, {})
    """
    d: Polynomial = {} if text == "." else _parse(text, MARKED_KET, "sum", "entry")
    return d
