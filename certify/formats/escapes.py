"""What a recording of a terminal holds beside its text: colours, and commands drawn many times."""

import re
from collections.abc import Iterator

_ESCAPE = re.compile(
    r"\x1b\[[0-9;?]*+[A-Za-z]"  # ESC[31m, a colour or another instruction to the terminal
    r"|\x1b\][0-9];[\w :/.~@-]*+\x07"  # ESC]0;IPython: work BEL, the title of its window
)
_EDITING, _EDITED, _ERASE = "\x1b[?2004h", "\x1b[?2004l", "\x1b[J"
_KET = re.compile(r"\|\s*+[0-9>]")  # |2>, which nobody types
_MOST_DRAFTS = 100_000  # lines


def without_escapes(text: str) -> str:
    return _ESCAPE.sub("", text) if "\x1b" in text else text


def without_drafts(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """While a command is typed, Sage erases it and draws it again. Only the last drawing is run."""
    drafts: list[tuple[int, str]] = []
    for number, text in lines:
        if not drafts and _EDITING not in text:
            yield number, text
            continue
        erased, erases, drawn = text.partition(_EDITED)[0].rpartition(_ERASE)
        if erases and without_escapes(drawn).startswith(("sage:", "In [")):
            before = erased.partition(_EDITING)[0] if _EDITING in erased else ""
            yield from [(number, before), *(line for line in drafts if _KET.search(line[1]))]
            drafts, text = [], text[len(before if _KET.search(erased) else erased) :]
        drafts.append((number, text))
        if text.rfind(_EDITED) > text.rfind(_EDITING) or len(drafts) > _MOST_DRAFTS:
            yield from drafts
            drafts = []
    yield from drafts
