"""Lists of numbers as people type them: a highest weight, or a word in simple reflections."""

import re

from certify.model.errors import InputError, excerpt
from certify.model.limits import MAX_PART, MAX_ROWS, MAX_WORD, whole_number
from certify.model.parsing import plain_text, read_integer
from certify.model.weyl import Weight, Word


def _pieces(text: str) -> list[str]:
    body = plain_text(text).strip()
    if body[:1] + body[-1:] in ("()", "[]"):
        body = body[1:-1].strip()
    body = " ".join(body.removesuffix(",").split())
    return re.split(" ?[,*] ?| ", body) if body else []  # 0,1 or 0, 1 or 0*1 or 0 1


def read_weight(text: str) -> Weight:
    """
    >>> read_weight("5,1"), read_weight("(0, 7)")
    ((5, 1), (0, 7))
    """
    pieces = _pieces(text)
    if not pieces or "*" in text or not all(re.fullmatch("-?[0-9]+", p) for p in pieces):
        raise InputError(f"cannot read '{excerpt(text)}' as a weight: write it like 5,1")
    if len(pieces) >= MAX_ROWS:
        raise InputError(f"the weight needs more than the limit of {MAX_ROWS:,} rows")
    name = "each coordinate of a dominant weight"
    return tuple(whole_number(read_integer(piece), name, 0, MAX_PART) for piece in pieces)


def read_word(text: str) -> Word:
    """
    >>> read_word("0,1"), read_word("[0, 1]"), read_word("s0*s1"), read_word("e")
    ((0, 1), (0, 1), (0, 1), ())
    """
    pieces = [] if text.strip() == "e" else _pieces(text)
    if len(pieces) > MAX_WORD:
        raise InputError(f"the word is past the limit of {MAX_WORD:,} letters")
    letters = []
    for place, piece in enumerate(pieces, start=1):
        if not (letter := re.fullmatch("(?:[sS]_?)?(0|-?[1-9][0-9]*)", piece)):  # 2, s2 or s_2
            raise InputError(
                f"the word cannot be read at letter {place}, '{excerpt(piece)}': write like 0,1,2"
            )
        letters.append(read_integer(letter[1]))
    return tuple(letters)
