"""Diagrams that are hidden among other numbers, as (4,1,1) is in `e3_4_1_1` and in `./llt 3 411`.

This is the loosest reading of a text. It is tried only for a vector that has no other label.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from certify.model.limits import is_multipartition
from certify.model.terms import Label
from certify.peers.labels.places import WORD, Place
from certify.peers.text.diagrams import Mention, Readings, size_of
from reference.diagrams import is_diagram

_LONGEST = 1_000  # characters
_PART = re.compile(r"(\D*+)(\d{1,9})(?:\^(\d{1,2}))?")
_DIGIT = re.compile(r"(\D*+)(\d)(?:\^(\d))?")


class _Part(NamedTuple):
    gap: int  # the length of what stands before it
    value: int


def _parts(text: str, pattern: re.Pattern[str]) -> list[_Part]:
    parts = []
    for gap, value, power in pattern.findall(text[:_LONGEST]):
        parts += [_Part(len(gap), int(value))] + [_Part(0, int(value))] * (int(power or 1) - 1)
    return parts


def _of_size(parts: list[_Part], size: int) -> Iterator[list[_Part]]:
    """Each stretch of two parts or more that has this sum."""
    start = total = 0
    for end, part in enumerate(parts):
        total += part.value
        while total > size:
            start, total = start + 1, total - parts[start].value
        if total == size and start < end:
            yield parts[start : end + 1]


def _as_multipartition(stretch: list[_Part]) -> Label:
    """Its components are divided by its longest gaps."""
    longest = max(part.gap for part in stretch[1:])
    components = [[stretch[0].value]]
    for gap, value in stretch[1:]:
        if gap == longest > 0:
            components.append([])
        components[-1].append(value)
    return tuple(tuple(filter(None, parts)) for parts in components)


def diagrams_among(text: str, like: Label) -> Readings:
    """The stretches of numbers, or of a number's digits, that could be a label like this one.

    >>> diagrams_among("3; 5,1", (6,)), diagrams_among("3 411", (6,))
    (((5, 1),), ((4, 1, 1),))
    >>> diagrams_among("21.1", ((2,), (2,)))
    (((2, 1), (1,)),)
    """
    stretches = list(_of_size(_parts(text, _PART), size_of(like)))
    if is_multipartition(like):
        stretches += _of_size(_parts(text, _DIGIT), size_of(like))
        return tuple(dict.fromkeys(map(_as_multipartition, stretches)))
    stretches += [_parts(number, _DIGIT) for number in re.findall(r"\d\d++", text[:_LONGEST])]
    found = (tuple(part.value for part in stretch) for stretch in stretches)
    return tuple(mu for mu in found if sum(mu) == sum(like) and 0 not in mu and is_diagram(mu))


def _follows(first: Place, second: Place) -> bool:
    """Whether no vector and no word divides two runs of numbers, or they are written alike."""
    a, b = first.phrase, second.phrase
    if first.index != second.index or first.side != second.side:
        return False
    are_alike = (a.mention.brackets and b.mention.brackets) or a.before == b.before == "="
    if first.line == second.line and are_alike:  # a=[2] b=[1]   mu1=5, mu2=1
        return True
    return second.line - first.line < 2 and not re.search(
        r"[^\W\d_]{2}|\0| {5}", a.after + b.before
    )


def _rows(unexplained: list[Place], counts: list[Place]) -> list[list[Place]]:
    """The numbers that follow each other beside a vector with no label. A count alone is none."""
    places = [
        place
        for place in unexplained + counts
        if place.origin != "code" and not all(v.is_labelled or v.is_held for v in place.neighbours)
    ]
    rows: list[list[Place]] = []
    for place in sorted(places, key=lambda p: (p.index, p.line, p.phrase.mention.start)):
        if place.phrase.after == "=" and place.phrase.before[-1:].isalpha():
            continue  # the index in mu1=5
        if not rows or not _follows(rows[-1][-1], place):
            rows.append([])
        rows[-1].append(place)
    are_counts = set(counts)
    return [row for row in rows if len(row) > 1 or row[0] not in are_counts]


def read_loosely(unexplained: list[Place], counts: list[Place]) -> Iterable[list[Place]]:
    """A place for each row that hides a diagram, in groups that have the same words."""
    alike: dict[str, list[Place]] = defaultdict(list)
    for row in _rows(unexplained, counts):
        first, phrase = row[0], row[0].phrase
        is_lone = len(row) == 1 and phrase.mention.number is not None
        if is_lone and not (phrase.is_separated or first.side == "below"):
            continue
        text = "".join(f"{p.phrase.mention.as_written}{p.phrase.after}" for p in row)
        readings = tuple(mu for v in first.neighbours for mu in diagrams_among(text, v.mu))
        if readings:
            phrase = phrase._replace(mention=Mention(0, 0, f"{text}…", "", readings))
            place = replace(first, phrase=phrase, fellows=[phrase], if_missing=None)
            alike[str(WORD.findall(phrase.before))].append(place)
    return alike.values()
