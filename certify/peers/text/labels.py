"""The numbers in one piece of text, and which of them, if any, is a label beyond doubt."""

import re
from functools import lru_cache
from typing import NamedTuple

from certify.formats.doubts import Doubt
from certify.model.terms import Label
from certify.peers.text.diagrams import (
    JOIN,
    Mention,
    mentions_in,
    read_parts,
)
from certify.peers.text.headings import without_statements
from certify.peers.text.prose import holds_data, holds_polynomial

_SEPARATOR = r"(?::=|=>|-++>|[:=])"  # :=  =>  ->  :  =
_NAME = r"(?:(?<![a-z])(?:g[~\u0303]?|pq|mu|lambda|partition|shape)|[μλ])[\s_=:(\[{'\"*`]*+$"
_NAMED = re.compile(_NAME)  # the text before a diagram: mu =
_ALONE = re.compile(rf"[\W_]*+$|[\W_]*?(?:f\(|\w++\.)?{_NAME}")  # F(G
_OTHER_FIELD = re.compile(r"(?:core|block|quotient|conjugate|transpose)(?: of| is)?[\s=:]*+$")
_ENDS = re.compile(rf"[\s\0\])*`'\",]*+({_SEPARATOR})?([\s\0=*`,;-]*+$)?")
_OPERATOR = re.compile(r"[+*^/]\s*+[\[(]*+\s*+$|\+|-\s*+[\[(]++\s*+$|\w(?<!rec)\($")  # 2*(
_APPLIED = re.compile(  # A(mu)  f_1  .f(
    r"\b(?!g\W)[^\W\d]\w{0,20}+[~\u0303]?\(\s*+[^\W\d]++\)|\b(?:[ef]_?[0-9]|bar\b)|\.[ef]\(", re.I
)


class Phrase(NamedTuple):
    """A run of numbers, with the words between it and its neighbours, in lower case."""

    mention: Mention
    before: str
    after: str

    @property
    def is_named(self) -> bool:
        return _NAMED.search(self.before[-40:]) is not None

    @property
    def is_other_field(self) -> bool:
        """Whether it is said to be something else than mu, such as a core."""
        return _OTHER_FIELD.search(self.before[-40:]) is not None

    @property
    def is_separated(self) -> bool:
        """Whether a sign such as ":" follows it."""
        return bool((ends := _ENDS.match(self.after)) and ends[1])

    @property
    def is_diagram(self) -> bool:
        """Whether it is written as only a diagram is, whatever its size."""
        if not (self.mention.readings and self.mention.is_usual):
            return False
        if self.mention.brackets or self.is_named:
            return True
        has_parts = "," in self.mention.written or JOIN in self.mention.written
        return has_parts and (self.is_separated or self.after.startswith("\t"))

    def mu(self, leading: Label | None = None) -> Label:
        """The diagram. Of several readings, the one that the vector shows is meant."""
        if leading is not None and leading in self.mention.readings:
            return leading
        return read_parts(self.mention.written)


def phrases_in(text: str) -> list[Phrase]:
    text = without_statements(text).lower()
    found = mentions_in(text)
    starts = [mention.start for mention in found[1:]] + [len(text)]
    ends = [0] + [mention.end for mention in found]
    return [
        Phrase(mention, text[end : mention.start], text[mention.end : start])
        for mention, end, start in zip(found, ends, starts, strict=False)
    ]


class Caption(NamedTuple):
    """What stands before a vector on its line, and any reason to think that it is no G̃(mu)."""

    text: str = ""
    phrases: tuple[Phrase, ...] = ()
    label: Phrase | None = None
    doubt: Doubt | None = None


def _label_among(phrases: list[Phrase]) -> Phrase | None:
    """The one diagram that is called mu or the like. Else the only one, if no word is before it."""
    diagrams = [p for p in phrases if p.is_diagram and not p.is_other_field]
    named = [p for p in diagrams if p.is_named and (p.mention.brackets or "=" in p.before[-3:])]
    if len({p.mention.readings for p in named or diagrams}) != 1:
        return None
    first = (named or diagrams)[0]
    if named or (not first.is_named and re.search(r"(?:^[\W\d_]*+|\bfor\s++)$", first.before)):
        return first
    return None


@lru_cache(maxsize=4)
def read_caption(text: str) -> Caption | None:
    """None if the text holds more than words, statements such as l = 3, and numbers.

    >>> read_caption("mu=[3] core=[1]:").label.mu(), read_caption("2*(")
    ((3,), None)
    """
    if not text:
        return Caption()
    phrases = phrases_in(text)
    words = "0".join([*(p.before for p in phrases), phrases[-1].after]) if phrases else text
    if (
        holds_data(text)
        or holds_polynomial(words.replace("0", " "))
        or _OPERATOR.search(words.lstrip("* "))
    ):
        return None
    if _APPLIED.search(text):
        return Caption(text, tuple(phrases), None, Doubt.APPLIED)
    return Caption(text, tuple(phrases), _label_among(phrases))


def announced_in(phrases: list[Phrase]) -> tuple[Phrase | None, bool]:
    """The diagram with which a line announces a vector, and whether the line says no more.

    >>> [announced_in(phrases_in(text))[1] for text in ("G([3]) =", "[3] failed", "So for [3]:")]
    [True, False, True]
    """
    phrases = [p for p in phrases if not p.is_other_field]
    if not phrases:
        return None, False
    first, last = phrases[0], phrases[-1]
    says_no_more = first is last and bool((ends := _ENDS.match(last.after)) and ends[2] is not None)
    if says_no_more and first.is_separated and first == _label_among(phrases):
        return first, True
    if not _ALONE.match(first.before[:100]) or not (first.is_diagram or first.is_separated):
        return None, False
    if says_no_more and first.is_diagram:
        return first, True
    is_title = first.is_named or first.mention.brackets == "("  # G(6,2) for l = 3
    return (first if first.is_separated or "=" in first.before or not is_title else None), False
