"""What a file says. Our own JSON is read by `formats/` alone, and anything else by `peers/`."""

import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import Any, BinaryIO

from certify.formats.claims import (
    Claim,
    Item,
    LineError,
    Skipped,
    Table,
    Unchecked,
    UnknownKeys,
    Unread,
)
from certify.formats.lines import Line, decode
from certify.formats.records import own_record, read_record
from certify.model.errors import InputError
from certify.model.setting import Setting

_NO_FLAGS = Setting()


class _NotOurs(Exception):
    """A line is not as we write it."""


def _items(source: Iterator[Line], given: Setting) -> Iterator[Item]:
    """From the first item that has a line which is not ours, the rest goes to `peers/`."""
    taken: list[Line] = []  # the lines of the item that is being read

    def own_records() -> Iterator[tuple[int, Any]]:
        for line in source:
            if line.text.strip():
                taken.append(line)
                if (record := own_record(line.text)) is None:
                    raise _NotOurs
                yield line.number, record

    records, last = own_records(), None
    with suppress(_NotOurs):
        for number, record in records:
            yield (last := read_record(record, number, records))
            taken.clear()
    if taken:
        from certify.peers import read_text

        yield from read_text(chain(taken, source), given, last)


def read(stream: BinaryIO, given: Setting = _NO_FLAGS) -> Iterator[Item]:
    """What a file says, in order. A file that says nothing about any vector is an error.

    `given` is what the flags state. It tells which diagrams are singular, and so need no vector,
    and whether [[2], [1]] is a multipartition.
    """
    empty = True
    unread: Unread | None = None
    for item in _items(decode(stream), given):
        empty &= isinstance(item, Skipped | UnknownKeys | Unread)
        if unread is None and isinstance(item, Unread):
            unread = item
        yield item
    if empty and unread:
        raise LineError(unread.line, unread.cause)
    if empty:
        raise InputError("no vector or matrix was found: give one in a form of docs/reading.md")


def read_one_vector(text: str) -> Claim:
    """The vector in a text that holds one, printed or in JSON, and nothing that is unread.

    >>> claim = read_one_vector("[2]: |2> + q*|1, 1>")
    >>> claim.mu, claim.terms
    ((2,), {(2,): {0: 1}, (1, 1): {1: 1}})
    """
    claims: list[Claim] = []
    for item in read(io.BytesIO(text.encode("utf-8", "replace"))):
        if isinstance(item, Unread | Unchecked):
            raise LineError(item.line, item.cause)
        if isinstance(item, Claim):
            if item.terms is None:
                raise LineError(item.line, "a vector is promised here, and is missing")
            if item.doubt:
                raise LineError(item.line, f"this may not be meant as G̃(μ): {item.doubt}")
            claims.append(item)
        elif not isinstance(item, Skipped | UnknownKeys):
            what = "a matrix" if isinstance(item, Table) else "a header or a certificate"
            raise LineError(item.line, f"expected one vector, and this is {what}")
    if len(claims) > 1:
        raise InputError(f"expected one vector, and the text holds {len(claims):,}")
    return claims[0]
