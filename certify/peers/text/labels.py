"""Labels: the text before a vector, or on a line above it, that says which mu it is for."""

import re
from typing import NamedTuple

from certify.formats.doubts import Doubt
from certify.model.errors import InputError
from certify.model.parsing import read_partition
from certify.model.terms import Partition
from certify.peers.text.headings import without_statements
from certify.peers.text.kets import PARTS
from certify.peers.text.prose import holds_data, holds_polynomial, is_numbers

_FLAGS = re.I | re.X
_SEPARATOR = r"(?::=|=>|-++>|[:=])"  # :=  =>  ->  :  =
_BRACKETED = rf"(?:\[{PARTS}\]|\({PARTS}\)|\{{[0-9]{PARTS}\}})"  # [6, 2]  (6,2)  {6,2}

_OTHER_FIELD = re.compile(  # core = [1]
    rf"\b(?:core|block|quotient|weight|size)(?:\sof|\sis)?\s*+[=:]?\s*+(?:{_BRACKETED}|[0-9]++)",
    re.I,
)
_NAMED = re.compile(
    rf"""
      (?P<bracketed>{_BRACKETED})                                    # [6, 2]
    | (?:(?:mu|μ)\s*+[=:]?\s*+|\bg_)(?P<after_mu>[0-9]{PARTS})       # mu = 6,2
    | ^\s*+(?P<alone>[0-9]{PARTS})(?={_SEPARATOR}\s*+$)              # 6,2:
    """,
    _FLAGS,
)
_SAYS_MU = re.compile(r"(?:\bmu|μ)\s*+=\s*+$", re.I)  # mu =
_OPERATOR = re.compile(r"[+*^/]\s*+[\[(]*+\s*+$|\+|-\s*+[\[(]++\s*+$|\w(?<!rec)\($")  # 2*(
_APPLIED = re.compile(
    r"\b(?!g\W*+(?:mu|μ)\W)[^\W\d]\w{0,20}+[~\u0303]?\(\s*+[^\W\d]++\)", re.I
)  # A(mu)
_LABEL_LINE = re.compile(
    rf"""
    [\s\#*=,;-]*+
    (?P<name>
        (?:[a-z][a-z ]{{0,60}}\s)?(?:mu|μ|partition)\s*+[=:]\s*+    # Result for mu =
      | (?:mu|μ)\s*+
      | (?:(?:[a-z]\w{{0,20}}+\.?|g[~\u0303])\s?[\[(]?(?=[\[({{a-z])){{1,3}}?  # G   G(   F(G   H.Pq
    )??
    (?P<mu>{_BRACKETED}|(?<=[=:\s])[0-9][0-9,^]*+|^[0-9]++\s*+,{PARTS})
    [\])]{{0,3}}+[\s,]*+(?P<separator>{_SEPARATOR})?\s*+(?P<rest>.*)
    """,
    _FLAGS,
)
_CANONICAL = re.compile(r"(?:f\()?(?:[ga][~\u0303_]?|(?:\w+\.)?pq)\s?[\[(]?", re.I)  # F(G


class Caption(NamedTuple):
    """The diagrams that are named before a vector, and any reason to think it is no G̃(mu)."""

    labels: list[Partition]
    doubt: Doubt | None = None


class WrittenLabel(NamedTuple):
    """A line that starts by naming a diagram, and holds no vector."""

    mu: Partition
    separated: bool  # a sign such as ":" says that a vector is to come
    written: str  # how: "named" as G[6, 2], "bracketed" as [6, 2], or "bare" as 6,2
    rest: str  # what stands in the place of the vector


def without_other_fields(text: str) -> str:
    """The text without the diagrams that it names as something else than mu, such as a core."""
    return _OTHER_FIELD.sub("", text)


def read_caption(text: str) -> Caption | None:
    """None if the text holds more than words, statements such as l = 3, and labels.

    >>> read_caption("mu=[3] core=[1]:").labels, read_caption("2*(")
    ([(3,)], None)
    """
    text = _OTHER_FIELD.sub("", without_statements(text)).lstrip(" ,;").replace("**", "")
    rest = _NAMED.sub("", text)
    if holds_data(text) or holds_polynomial(rest) or _OPERATOR.search(rest):
        return None
    if re.search(r"[\[({][-0-9\s,;]*+[\])}]", re.sub(r"[\[(][\s,]*+[\])]", "", rest)):
        return None  # numbers in brackets that are no diagram, such as [3;1]
    named = list(_NAMED.finditer(text))
    as_mu = [m for m in named if _SAYS_MU.search(text[max(0, m.start() - 9) : m.start()])]
    labels = [read_partition(m[m.lastgroup or 0].strip("{}")) for m in as_mu or named]
    if _APPLIED.search(text) or re.search(r"\b(?:[ef]_?[0-9]|bar\b)|\.[ef]\(", text, re.I):
        return Caption([], Doubt.APPLIED)
    return Caption(list(dict.fromkeys(labels)))


def read_label(text: str) -> WrittenLabel | None:
    """
    >>> read_label("G([3, 1]) ="), read_label("G(6,2) for a start")
    (WrittenLabel(mu=(3, 1), separated=True, written='named', rest=''), None)
    """
    match = _LABEL_LINE.fullmatch(_OTHER_FIELD.sub("", without_statements(text)).strip())
    if not match:
        return None
    name, mu, rest = match["name"] or "", match["mu"], match["rest"].strip(" =*-,;")
    says_mu = re.search("mu|μ|partition", name, re.I) is not None
    separated = bool(match["separator"]) or (says_mu and name.rstrip()[-1] in "=:")
    if mu == "()" and not (name or separated):
        return None
    if name and not says_mu and not _CANONICAL.fullmatch(name):
        return None
    if mu[0].isdigit() and not says_mu and (match.start("mu") or (rest and not separated)):
        return None  # numbers in a sentence
    in_sentence = says_mu and re.search("[a-z] [a-z]", name, re.I) and not match["separator"]
    if in_sentence or (not separated and (name or mu[0] == "(") and rest and not is_numbers(rest)):
        return None  # a title, or a numbered remark
    try:
        parts = read_partition(mu.strip("{}"))
    except InputError:
        if separated:
            raise
        return None  # some other list of numbers
    written = "named" if name else "bare" if mu[0].isdigit() else "bracketed"
    return WrittenLabel(parts, separated, written, rest)
