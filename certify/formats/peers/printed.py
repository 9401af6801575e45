"""Finding a printed vector among other lines: its label, its end, and what only resembles one."""

import re

from certify.formats.lines import Joined, Lines
from certify.formats.partitions import read_partition
from certify.formats.peers.expressions import BARE_KET, MARKED_KET, PARTS, read_expansion
from certify.formats.peers.transcripts import is_prompt
from certify.model.errors import InputError, excerpt
from certify.model.terms import Partition, Terms

_MARK = re.compile(r"\|\s*[0-9>\[]|[0-9]>|(?<![a-z])[vq]?(?:[sw]q?\s*\(\s*(?:[0-9]|$)|f\[)", re.I)
_BARE = re.compile(
    rf"(?:^|[=:])\s*{BARE_KET}\s*(?:$|[-+;.\\])"  # a first term
    rf"|(?:[+-]|\)\s*=)[-+()\s0-9vq^*]{{0,200}}{BARE_KET}",  # one with a coefficient
    re.I,
)
_BEGUN = re.compile(rf"\s*(?:\||[swf]q?\(?|(?:g?\[|g\(){PARTS})\\?", re.I)  # too short to tell
_SEPARATOR = re.compile(r":=|=>|->|[:=]")
_BRACKETED = re.compile(rf"\[{PARTS}\]|\({PARTS}\)")
_LEADING_LABEL = re.compile(rf"\s*(\[{PARTS}\]|\((?=[0-9^\s]*,|\)){PARTS}\))")
_LONE_LABEL = re.compile(
    rf"\s*(?P<name>(?:mu|μ)\s*=?\s*|[ga][~\u0303]?\s*)?(?P<mu>\[{PARTS}\]|\({PARTS}\))"
    r"\s*(?P<separator>:=|=>|->|[:=])?\s*(?P<rest>.*)",
    re.I,
)
_CONTINUES = re.compile(r"\s*(?:\+|\*(?!\*)|-\s+[^-\s])")
_DECLINED = [
    (
        re.compile(r"^lambda,|^row (?:λ|lambda), column"),
        "our tables are not read back: use certify matrix --format json",
    ),
    (
        re.compile(r"\\(?:lvert|rangle|phantom|tilde|begin\{align)", re.I),
        "LaTeX is not read: print the vector plainly, in Sage with print(F(G[mu]))",
    ),
    (
        re.compile(r"\|\s*\[[^>]*\]\s*,\s*\[|f\[\s*\[|f\(\s*\[[^)]*\]\s*,\s*\[", re.I),
        "a ket holds several partitions: level 2 and above is not supported",
    ),
    (
        re.compile(r'"(?:lambda|terms|mu|rule|format)"\s*:', re.I),
        "this looks like part of a JSON vector, but it does not start with {",
    ),
    (
        re.compile(r"[+*][\s0-9vq^]{0,40}(?:[ga]\[|[pdf]q?\()\s*[0-9]", re.I),
        "this sum is not in the natural basis: expand it, in Sage with F(...), in GAP with Pq",
    ),
]


def refuse_unsupported(text: str) -> None:
    """Stop at a line that holds a vector in a form that is not read."""
    for pattern, message in _DECLINED:
        if pattern.search(text[:2_000]):
            raise InputError(message)


def looks_like_vector(text: str) -> bool:
    """GAP 4 describes an object between angle brackets, and that is no ket."""
    described = re.fullmatch(r"\s*<[a-z][^<>|(]*>", text, re.I)
    return not described and bool(
        _MARK.search(text) or _BARE.search(text) or _BEGUN.fullmatch(text)
    )


def lone_label(text: str) -> tuple[Partition, bool, bool] | None:
    """For a line with no vector that starts with a partition: that, and what follows it.

    The two flags say whether a separator such as ":" follows, and whether other text does.
    """
    match = _LONE_LABEL.fullmatch(text)
    if not match or (match["rest"] and not match["separator"] and match["name"]):
        return None  # a title, such as "G(6,2) for l = 3"
    if match["mu"].startswith("(") and not (match["name"] or match["separator"]):
        return None  # a numbered remark
    separator = bool(match["separator"]) or "=" in (match["name"] or "")
    try:
        return read_partition(match["mu"]), separator, bool(match["rest"])
    except InputError:
        if separator:
            raise
        return None  # some other list of numbers


def items(text: str) -> list[str]:
    """The vectors of a list, tuple or dictionary that Sage printed; for any other line, itself.

    >>> items("[([2], |2> + q*|1, 1>), ([1], |1>)]")
    ['[2]: |2> + q*|1, 1>', '[1]: |1>']
    """
    if "|" not in text:
        return [text]
    pieces = re.split(r"(?<=>)[\])}]*+(?:,|$)", text)
    opened = (re.sub(r"^\s*(?:[\[({]{1,3}(?=[|\[]))?", "", piece) for piece in pieces if piece)
    return [re.sub(r"(?<=\]),(?= \|)", ":", piece, count=1) for piece in opened]


def _whole(first: str, lines: Lines) -> str:
    """The line with those that continue it. GAP 3 breaks lines with no marker."""
    ket = BARE_KET if _BARE.search(first) and not _MARK.search(first) else MARKED_KET
    ends = re.compile(rf"(?:{ket})\s*[;,.]*$", re.I)
    joined = Joined()
    tail = joined.add(first)
    while (following := lines.peek()) and not is_prompt(following):
        if not (joined.cut or _CONTINUES.match(following)) and ends.search(tail[-8_000:]):
            break
        tail = tail[-8_000:] + joined.add(next(lines).text)
    if joined.cut:
        raise InputError("the vector is cut off after a backslash")
    return str(joined).rstrip(";,. ")


def read_printed(first: str, lines: Lines) -> tuple[str, Partition | None, Terms]:
    """The text before a vector, the mu that this text names, and the vector's terms."""
    text = _whole(first, lines)
    start = max((match.end() for match in _SEPARATOR.finditer(text)), default=0)
    marked = bool(_MARK.search(text, start))
    if marked and (leading := _LEADING_LABEL.match(text, start)):
        start = leading.end()
    label = text[:start]
    if _MARK.search(label) or re.search(r"[+*]", label):
        raise InputError(f"cannot tell the label from the vector in '{excerpt(text)}'")
    if _BEGUN.fullmatch(text):
        raise InputError("a vector or its label is cut off")
    terms = read_expansion(text[start:], marked)
    if named := _BRACKETED.findall(label):
        return label, read_partition(named[-1]), terms
    if named := re.findall(rf"(?:^|(?:mu|μ)\s*=\s*)([0-9]{PARTS})(?:[:=]|->)", label, re.I):
        return label, read_partition(named[-1]), terms
    if re.search(r"[\[\]()]", label):
        raise InputError(f"cannot read a partition in the label '{excerpt(label)}'")
    return label, None, terms
