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
    rf"\s*+[,、،{JOIN}]\s*+",
    rf"(?:{_SIGN}|[_x]|--)",
    r" ",
    rf"\s++(?:{_SIGN}|and|et|und|y|и)\s++|\s*+;\s*+| ++",
]
_ANY_RUN = rf"{_PART}(?:(?:{'|'.join(_JOINS)}){_PART})*+"
_IN_BRACKETS = re.compile(  # [4; 2]  (6,)  |4, 2>  G()
    rf"[\[({{<|]\s*+{_ANY_RUN}[\s,]*+(?:[\])}}>]|\|(?!\S))|(?<![^\W_gG])(?:\[\s*+\]|\(\))|∅"
)
_RUNS = [re.compile(rf"(?<!\d){_PART}(?:(?:{join}){_PART})++") for join in _JOINS]
_USUAL = re.compile(PARTS)
_NUMBER = re.compile(_PART)
_MAY_MENTION = re.compile(r"[\d\[(∅]")
_TWO_NUMBERS = re.compile(r"\d\D{1,9}\d")
_THREE_NUMBERS = re.compile(r"\d{1,9}(?:[\s,]++\d{1,9}){2,999}")
_JOINED_NUMBER = re.compile(rf"(?<=\d)(?:{'|'.join(_JOINS)})\d")
_ENDS_IN_NUMBER = re.compile(rf"\d(?:{'|'.join(_JOINS)})$")
_WRAPPED = re.compile(  # a part in a list, written as '4', 4.0 or np.int64(4)
    r"""(?<=[\[(, ])(?:['"](\d++)['"]|(\d++)\.0|(?:np\.int\d++|integer)\((\d++)\))(?=[,\])])"""
)
_MEASURE = re.compile(
    r"""
      (?=\d)(?<![\d,.])(?:
        \d++(?:\.\d++|,\d{3})?\s?(?:%|(?:[mμnu]?s|se[ck]\w*+|min\w*+|[kmg]i?b|terms?|vectors)\b)(?!=)
      | \d++-(?:core|regular|singular|restricted|quotient|weight)
      | \d{4}[-/]\d\d[-/]\d\d | \d\d?:\d\d:\d\d(?:[.,]\d++)?       # a date, or the time of day
      | \d++\.\.\d++
      )
    | \(g\u0303[12]\)                                              # the two conditions
    | \b(?:n|size|degree|rank|weight|level|line|partitions\sof)\s*+[=:]?\s*+\d++(?![,^]\d)
    | \bresidues\s\([0-9,^]*+\)(?=,\sweight|\sand\sweight)
    | \b(?:time|took|elapsed|version)\W{0,3}\d++\.[\d.]++
    | \b(?:sym|partitions|s?range|fockspace|specht|schur|integer|gf|[sg]l)\(\d++\)
    """,
    re.X,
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
    def as_written(self) -> str:
        """With blanks in place of its brackets."""
        return f" {self.written} " if self.brackets else self.written

    @property
    def is_usual(self) -> bool:
        """Whether its parts are separated as Sage, GAP and papers separate them."""
        return _USUAL.fullmatch(self.written) is not None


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
    found = []
    if JOIN in run:
        by_digits = re.sub(r"(?<=\d)(?=[1-9])", ",", run)  # 21|1
        with suppress(InputError):
            found.append(read_parts(run))
            if "," not in run and by_digits != run:
                found.append(read_parts(by_digits))
        return tuple(found)
    parts = re.findall(r"\d++(?:\^\d++)?", run)
    if any(len(part) > 40 or re.match(r"0\d", part) for part in parts):
        return ()
    spellings = [parts]
    if re.search(r"[,^]", run) or "0" not in parts:
        in_order = sorted(parts, key=lambda part: -int(part.partition("^")[0]))
        spellings = [parts if re.search("[./:]", run) else in_order]
    if "," not in run and (len(parts) == 1 or "^" in run):  # each digit a part
        spellings.append(re.findall(r"1[0-9](?=[2-9])|\d(?:\^\d)?", run))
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
    return readings_of(run)[: 1 if len(parts) > 1 and not re.search(f"[{JOIN}^]", run) else 2]


def with_digits_as_parts(text: str, marked: bool) -> str:
    """
    >>> with_digits_as_parts("|31> + q|21^2>", True)
    '|3,1> + q|2,1,1>'
    """

    def respelt(run: re.Match[str]) -> str:
        return write_parts(readings[-1]) if (readings := readings_of(run[0])) else run[0]

    kets = KET if marked else re.compile(BARE_KET)
    return kets.sub(lambda ket: re.sub(r"[0-9][0-9^ ]*+", respelt, ket[0]), text)


def _beside_number(run: str) -> Readings:
    """In "6 4 2", "1,4,2" and "4 2 17" a number at one end may be a size, a counter or a time."""
    if not _THREE_NUMBERS.fullmatch(run):
        return ()
    first, *middle, last = map(int, re.findall(r"\d++", run))
    is_size = first == sum(middle) + last and "," not in run
    parts = [] if first < middle[0] or is_size else [first]
    parts += middle if last > middle[-1] else [*middle, last]
    return diagram_in(str(parts)) if 1 < len(parts) < len(middle) + 2 else ()


def _blanked(match: re.Match[str]) -> str:
    """What takes the place of a match, so that the rest of the text stays where it is."""
    return "\0" * len(match[0])


def mentions_in(text: str) -> list[Mention]:
    """Each run of numbers in a text in lower case, but for sizes, times and other measures.

    >>> [mention.written for mention in mentions_in("2. g_{4,2} or 3 3, of size 6 (0.5 s)")]
    ['2', '4,2', '3 3']
    """
    if not _MAY_MENTION.search(text):
        return []
    text = _WRAPPED.sub(lambda part: part[part.lastindex or 0].rjust(len(part[0])), text)
    rest, measures = _MEASURE.subn(_blanked, text)
    return sorted(_runs_in(rest) + (_measures_in_runs(text) if measures else []))


def _measures_in_runs(text: str) -> list[Mention]:
    """A measure may also be a part of a diagram, as in "4 2 terms" or "size 4-2"."""
    found = []
    for measure in _MEASURE.finditer(text):
        start, end = measure.span()
        if not (_ENDS_IN_NUMBER.search(text, max(0, start - 9), start) or joins_number(text, end)):
            continue
        least = max(0, start - 100)
        for run in _runs_in(text[least : end + 100]):
            first, last = least + run.start, least + run.end
            overlaps = first < start < last or first < end < last
            if overlaps and (readings := diagram_in(run.written)):
                written = text[min(first, start) : max(last, end)]
                found.append(Mention(start, end, written, "", readings))
                break
    return found


def joins_number(text: str, place: int) -> bool:
    """Whether a run of numbers that has come as far as this place would go on."""
    return _JOINED_NUMBER.match(text, place) is not None


def _runs_in(text: str) -> list[Mention]:
    found: list[Mention] = []

    def take(match: re.Match[str]) -> str:
        brackets = "" if match[0][0].isdecimal() else match[0][0]
        written = match[0][1:-1].strip() if brackets else match[0]
        readings = readings_of(written) + (() if brackets else _beside_number(written))
        found.append(Mention(*match.span(), written, brackets, readings))
        return _blanked(match)

    text = _IN_BRACKETS.sub(take, text)
    if _TWO_NUMBERS.search(text):
        is_csv = text.endswith(",")  # then a comma is the loosest join, and not the closest
        for pattern in (*_RUNS[is_csv:], _RUNS[0]):
            text = pattern.sub(take, text)
    _NUMBER.sub(take, text)
    return found
