"""A transcript that is quoted in an email or in Markdown, with > before each of its lines."""

import re
from collections.abc import Iterator

_QUOTED_PROMPT = re.compile(  # > > sage: F(G[2])
    r"(?P<quote> ?>(?: ?>){0,9})(?<!>>>)[ \t]++(?:sage:|gap>|>>> |in \[[0-9]++\]:)", re.I
)


def without_quoting(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A quoted prompt shows the mark, which is taken off for as long as the lines have it.

    >>> [text for _, text in without_quoting(enumerate(["> gap> for", "> > od;", "So", "> 1"]))]
    ['gap> for', '> od;', 'So', '> 1']
    """
    quote = ""
    for number, text in lines:
        if quoted := _QUOTED_PROMPT.match(text):
            quote = quoted["quote"]
        elif text.strip() and not text.startswith(quote):
            quote = ""
        yield number, text.removeprefix(quote).removeprefix(" ") if quote else text
