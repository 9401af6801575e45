"""What counts as a diagram in foreign text: in a ket, in a cell of a table, or among words."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from certify.formats.brackets import unclosed
from certify.model.errors import InputError
from certify.model.limits import is_multipartition
from certify.model.notation import write_parts
from certify.model.parsing import read_label, read_partition
from certify.model.terms import Label
from reference.diagrams import is_regular

Readings = tuple[Label, ...]  # what one spelling may mean, the likeliest first

JOIN = "¦"  # between the components of a multipartition (`spellings.py`)
PARTS = rf"[0-9,^\s{JOIN}]*+"  # 4, 2^2
BRACKETED = rf"\[{PARTS}\]|\({PARTS}\)"  # [4, 2]  (4,2)
MARKED_KET = (  # |2, 1>  |[2, 1]>  F[2, 1]  Sq(2,1)
    rf"\|\s*+(?:{BRACKETED}|{PARTS})\s*+>|f\s*+\[{PARTS}\]|[sw]q?\s*+\({PARTS}\)"
)
SQUARE_KET = rf"\[\s*+[0-9]{PARTS}\]"  # beside this or a marked ket, (2) is a coefficient
BARE_KET = rf"\(\s*+[0-9]{PARTS}\)|{SQUARE_KET}|\{{[0-9]{PARTS}\}}"
KET = re.compile(rf"(?:(?<![a-z])|(?<=[vq])|(?=\|))(?:{MARKED_KET})", re.I)  # not in "rows(2)"

_POWER = r"\s?(?:\^|\*\*)\s?(?:\d++|\{\d++\}|\(\d++\))"  # ^2  **2  ^{2}
_PART = rf"\d++(?:{_POWER})?+"
_SIGN = r"[^\w\s()\[\]{}<>=,\0]"
_JOINS = [  # the closest first, so that "1. 4,2" is a number and a diagram
    rf"\s*+[,、{JOIN}]\s*+",
    rf"(?:{_SIGN}|[_x]|--)",
    r" ",
    rf"\s++(?:{_SIGN}|and|et|und|y|и)\s++|\s*+;\s*+|\s++",
]
_ANY_RUN = rf"{_PART}(?:(?:{'|'.join(_JOINS)}){_PART})*+"
_IN_BRACKETS = re.compile(  # [4; 2]  (6,)  |4, 2>  G()
    rf"[\[({{<|]\s*+{_ANY_RUN}[\s,]*+(?:[\])}}>]|\|(?!\S))|(?<![^\W_gG])(?:\[\s*+\]|\(\))|∅"
)
_RUNS = [re.compile(rf"(?<!\d){_PART}(?:(?:{join}){_PART})++") for join in _JOINS]
_NUMBER = re.compile(_PART)
_WRAPPED = re.compile(  # a part in a list, written as '4', 4.0 or np.int64(4)
    r"""(?<=[\[(, ])(?:['"](\d++)['"]|(\d++)\.0|(?:np\.int\d++|integer)\((\d++)\))(?=[,\])])""",
    re.I,
)
_MEASURE = re.compile(
    r"""
      (?<![\d,.])(?:
        \d++(?:\.\d++|,\d{3})?\s?(?:%|(?:[mμnu]?s|se[ck]\w*+|min\w*+|[kmg]i?b|terms?|vectors)\b)
      | \d++-(?:core|regular|singular|restricted|quotient|weight)
      | \d{4}[-/]\d\d[-/]\d\d | \d\d?:\d\d:\d\d(?:[.,]\d++)?       # a date, or the time of day
      | \d++\.\.\d++
      )
    | \(g\u0303[12]\)                                              # the two conditions
    | \b(?:n|size|degree|rank|weight|level|line|partitions\sof)\s*+[=:]?\s*+\d++(?![,^]\d)
    | \bresidues\s\([0-9,^]*+\)
    | \b(?:time|took|elapsed|version)\W{0,3}\d++\.[\d.]++
    | \b(?:sym|partitions|s?range|fockspace|specht|schur|integer|gf|[sg]l)\(\d++\)
    """,
    re.I | re.X,
)
_CELL = re.compile(  # [5, 1]  5 1  G(5,1)  S^{(5,1)}  -5, which is what a spreadsheet makes of (5)
    rf"(?:(?:[gsdpwlfΔ]|mu|μ|lambda|λ)[~\u0303]?[\s_^=]*+)?[\[({{<|]{{0,2}}+\s*+"
    rf"(?:-?(?P<run>{_ANY_RUN})|(?<=[\[(|])|∅)[\s,]*+[\])}}>]{{0,2}}+",
    re.I,
)


class Mention(NamedTuple):
    """A run of numbers in a text that is no vector."""

    start: int
    end: int
    written: str  # without its brackets
    brackets: str  # the one that opens, if any
    readings: Readings

    @property
    def number(self) -> int | None:
        """Its value, if it is one number alone."""
        return int(self.written[:40]) if self.written.isdecimal() else None

    @property
    def is_usual(self) -> bool:
        """Whether its parts are separated as Sage, GAP and papers separate them."""
        return re.fullmatch(PARTS, self.written) is not None


def read_parts(parts: str) -> Label:
    """
    >>> read_parts("2,1"), read_parts("2,1¦0")
    ((2, 1), ((2, 1), ()))
    """
    return read_label(f"({parts.replace(JOIN, '|')})")


def size_of(lam: Label) -> int:
    return sum(map(sum, lam)) if is_multipartition(lam) else sum(lam)


def is_singular(mu: Label, l: int | None) -> bool:
    """Whether it is known to be: a multipartition is if one of its components is."""
    return bool(l) and not all(
        is_regular(c, l or 0) for c in (mu if is_multipartition(mu) else [mu])
    )


def require_one_level(labels: Iterable[Label]) -> None:
    if len({len(lam) if is_multipartition(lam) else 1 for lam in labels}) > 1:
        raise InputError("these diagrams do not all have the same number of components")


@lru_cache(maxsize=1 << 14)
def read_ket(ket: str) -> Label:
    """
    >>> read_ket("|[4, 2]>"), read_ket("Sq(2^2 1)")
    ((4, 2), (2, 2, 1))
    """
    parts = ket.strip("|<>()[]{} \tsSwWqQfF")
    return read_parts(parts) if JOIN in parts else read_partition(f"({parts})", "^" in parts)


@lru_cache(maxsize=1 << 12)
def readings_of(run: str) -> Readings:
    """
    >>> readings_of("4-2"), readings_of("1^2, 3"), readings_of("21^2"), readings_of("0.25")
    (((4, 2),), ((3, 1, 1),), ((21, 21), (2, 1, 1)), ())
    """
    run = re.sub(r"\s?(?:\^|\*\*)\s?[{(]?(\d++)[})]?", r"^\1", run[:10_000])
    if JOIN in run:
        with suppress(InputError):
            return (read_parts(run),)
        return ()
    parts = re.findall(r"\d++(?:\^\d++)?", run)
    if any(len(part) > 40 or re.match(r"0\d", part) for part in parts):
        return ()
    spellings = [parts]
    if re.search(r"[,^]", run) or "0" not in parts:
        in_order = sorted(parts, key=lambda part: -int(part.partition("^")[0]))
        spellings = [parts if re.search("[./:]", run) else in_order]
    if "," not in run and (len(parts) == 1 or "^" in run):  # each digit a part
        spellings.append(re.findall(r"1[0-9](?=[2-9])|\d(?:\^\d)?", run))
    found = []
    for spelling in spellings:
        with suppress(InputError):
            found.append(read_partition(f"({','.join(spelling)})"))
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=1 << 12)
def diagram_in(cell: str) -> Readings:
    """The readings of a cell or a key that is a diagram and nothing else.

    >>> diagram_in("G(5,1)"), diagram_in("[]"), diagram_in("v^2")
    (((5, 1),), ((),), ())
    """
    if not (match := _CELL.fullmatch(cell)) or unclosed(cell):
        return ()
    run = match["run"] or ""
    parts = [int(part[:40]) for part in re.findall(r"(?<![\d^{])\d++", run)]
    if not re.search(f"[{JOIN}^]", run) and parts != sorted(parts, reverse=True):
        return ()
    return readings_of(run)[: 1 if len(parts) > 1 and "^" not in run else 2]


def with_digits_as_parts(text: str, marked: bool) -> str:
    """
    >>> with_digits_as_parts("|31> + q|21^2>", True)
    '|3,1> + q|2,1,1>'
    """

    def respelt(run: re.Match[str]) -> str:
        return write_parts(readings[-1]) if (readings := readings_of(run[0])) else run[0]

    kets = KET if marked else re.compile(BARE_KET)
    return kets.sub(lambda ket: re.sub(r"[0-9][0-9^ ]*+", respelt, ket[0]), text)


def _after_first(run: str) -> Readings:
    """In "6 4 2" and "1,4,2" the first number may be a size or a counter."""
    if not (match := re.fullmatch(r"(\d{1,9})([\s,]++)(\d++[\s,][\d\s,]++)", run)):
        return ()
    first, rest = int(match[1]), readings_of(match[3])
    return tuple(
        mu for mu in rest if mu and (first < mu[0] or (first == sum(mu) and "," not in run))
    )


def _blanked(match: re.Match[str]) -> str:
    """What takes the place of a match, so that the rest of the text stays where it is."""
    return "\0" * len(match[0])


def mentions_in(text: str) -> list[Mention]:
    """Each run of numbers from left to right, but for sizes, times and other measures.

    >>> [mention.written for mention in mentions_in("2. G_{4,2} or 3 3, of size 6 (0.5 s)")]
    ['2', '4,2', '3 3']
    """
    found: list[Mention] = []
    if not re.search(r"[\d\[(∅]", text):
        return found

    def take(match: re.Match[str]) -> str:
        brackets = "" if match[0][0].isdecimal() else match[0][0]
        written = match[0][1:-1].strip() if brackets else match[0]
        readings = readings_of(written) + (() if brackets else _after_first(written))
        found.append(Mention(*match.span(), written, brackets, readings))
        return _blanked(match)

    text = _WRAPPED.sub(lambda part: part[part.lastindex or 0].rjust(len(part[0])), text)
    text = _IN_BRACKETS.sub(take, _MEASURE.sub(_blanked, text))
    if re.search(r"\d\D{1,9}\d", text):
        is_csv = text.endswith(",")  # then a comma is the loosest join, and not the closest
        for pattern in (*_RUNS[is_csv:], _RUNS[0]):
            text = pattern.sub(take, text)
    _NUMBER.sub(take, text)
    return sorted(found)
