"""What a recording of a terminal holds beside its text: colours, and commands drawn many times."""

import re
from collections.abc import Iterator

_ESCAPE = re.compile(
    r"\x1b\[[0-9;?]*+[A-Za-z]"  # ESC[31m, a colour or another instruction to the terminal
    r"|\x1b\][0-9];[\w :/.~@-]*+\x07"  # ESC]0;IPython: work BEL, the title of its window
)
_EDITING, _EDITED = "\x1b[?2004h", "\x1b[?2004l"  # these stand around the typing of one command
_REDRAWN = re.compile(rf"\x1b\[J(?:{_ESCAPE.pattern}){{0,20}}+(?:sage:|In \[)")  # erase, and prompt
_BEFORE_SIGNAL = re.compile(rf"(?={re.escape(_EDITING)}|{re.escape(_EDITED)}|{_REDRAWN.pattern})")
_COLUMN = re.compile(r"\x1b\[([0-9]{1,3})C")  # ESC[79C, after a return to the start of the line
_KET = re.compile(r"\|\s*+[0-9>]")  # |2>, which nobody types
_MOST_DRAFTS = 100_000  # lines
_LONGEST_DRAWN = 5_000  # characters in a line, with its colours


def without_escapes(text: str) -> str:
    return _ESCAPE.sub("", text) if "\x1b" in text else text


def without_drafts(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """While a command is typed, Sage erases it and draws it again. Only the last drawing is run.

    One line can hold the end of a command that prints nothing, and the start of the next.
    """
    editing = False
    drawing: list[tuple[int, str]] = []
    for number, text in lines:
        if not editing and _EDITING not in text:
            yield number, text
            continue
        for piece in _BEFORE_SIGNAL.split(text):
            if piece.startswith((_EDITING, _EDITED)) or len(drawing) > _MOST_DRAFTS:
                yield from drawing
                drawing, editing = [], piece.startswith(_EDITING)
            elif editing and _REDRAWN.match(piece):
                yield from (line for line in drawing if _KET.search(line[1]))
                drawing = []
            column = _COLUMN.match(piece)  # the last column of a full line is drawn apart
            if column and drawing and len(drawing[-1][1]) < _LONGEST_DRAWN:
                start, drawn = drawing.pop()
                drawing.append(
                    (start, without_escapes(drawn).rstrip().ljust(int(column[1])) + piece)
                )
            elif editing:
                drawing.append((number, piece))
            else:
                yield number, piece
    yield from drawing
