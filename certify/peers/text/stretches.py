"""Diagrams that are hidden among other numbers, as (4,1,1) is in `e3_4_1_1` and in `./llt 3 411`.

This is the loosest reading of a text. It is tried only for a vector that has no other label.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from certify.model.limits import is_multipartition
from certify.model.terms import Label
from certify.peers.text.diagrams import Readings, size_of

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


def _is_partition(parts: tuple[int, ...]) -> bool:
    return 0 not in parts and list(parts) == sorted(parts, reverse=True)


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
    return tuple(mu for mu in found if sum(mu) == sum(like) and _is_partition(mu))
