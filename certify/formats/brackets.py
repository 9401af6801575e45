"""Counting brackets."""

import re

from certify.model.errors import InputError
from certify.model.limits import MAX_NESTING

TOO_DEEP = f"brackets are nested past the limit of {MAX_NESTING}"
_BRACKET = re.compile(r"[()\[\]{}]")


def unclosed(text: str) -> int:
    """How many more brackets this text opens than it closes."""
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def nesting(text: str, depth: int = 0) -> int:
    """How many brackets are open after this text. Too many at any point is an error."""
    for bracket in _BRACKET.findall(text):
        depth += 1 if bracket in "([{" else -1
        if depth > MAX_NESTING:
            raise InputError(TOO_DEEP)
    return depth
