"""Finding out, line by line, what kind of thing a file holds (`docs/reading.md`).

Each piece of each line is passed on to be judged, or is harmless by a rule, or is reported unread.
"""

import ast
import io
import re
from collections import deque
from collections.abc import Iterator

from certify.formats.census import Census
from certify.formats.claims import (
    Claim,
    Item,
    LineError,
    Skipped,
    Table,
    Unchecked,
    Unread,
    at_line,
)
from certify.formats.doubts import Doubt
from certify.formats.jsontext import read_value, starts_json
from certify.formats.lines import Line, Lines, decode
from certify.formats.peers import prose
from certify.formats.peers.commands import command_in, is_also_vector, is_unfinished
from certify.formats.peers.headings import is_heading, stated_in
from certify.formats.peers.matrices import is_row, read_matrices
from certify.formats.peers.notebooks import is_notebook, transcript_of
from certify.formats.peers.printout import Printout
from certify.formats.peers.prompts import (
    Prompted,
    read_prompted,
    without_result_prompt,
)
from certify.formats.peers.saved import read_saved, starts_record
from certify.formats.peers.transcripts import Session
from certify.formats.records import read_records
from certify.model.errors import InputError, excerpt

_FRAGMENT = re.compile(r"\s*+[a-z]++", re.I)  # oops


class _Document:
    def __init__(self, source: Iterator[Line]) -> None:
        self._census = Census()
        self._lines = Lines(self._census.watch(source))
        self._session = Session()
        self._printout = Printout(self._lines, self._session, self._census)
        self._comments: deque[str] = deque(maxlen=20)  # those since the last saved matrix
        self._piped = False  # whether output has been seen to share a line with a prompt
        self._below_json = False

    def items(self) -> Iterator[Item]:
        while self._lines.peek():
            number = self._lines.next_number
            with at_line(number):
                yield from self._next(number)
            if self._lines.peek() and self._lines.next_number != self._lines.last_number:
                yield from self._census.settle(before=self._lines.next_number)
        yield from self._census.settle(before=None)
        yield from self._session.finish()
        if any("gap library file" in comment.lower() for comment in self._comments):
            raise InputError("a saved matrix is cut off after its comments")

    def _next(self, number: int) -> Iterator[Item]:
        if prompted := read_prompted(self._lines):
            self._below_json = False
            yield from self._prompted(number, prompted)
            return
        text = without_result_prompt(next(self._lines).text)
        if text.strip():
            yield from self._unprompted(Line(number, text))

    def _unprompted(self, line: Line, doubt: Doubt | None = None) -> Iterator[Item]:
        lines, (number, text) = self._lines, line
        if text.lstrip().startswith("#"):
            yield from self._comment(number, text)
            return
        below_json, self._below_json = self._below_json, False
        if below_json and _FRAGMENT.fullmatch(text) and starts_json(lines):
            yield Unread(number, f"expected a JSON vector, not '{excerpt(text)}'", damage=True)
            return
        lines.put_back(line)
        if starts_json(lines):
            yield from self._json()
        elif below_json and prose.is_json_fragment(text):
            self._census.set_aside(next(lines).text)
            yield Unread(number, prose.why_unread(text), damage=True)
        elif starts_record(text):
            yield self._session.table(read_saved(lines, " ".join(self._comments)))
            self._comments.clear()
        elif is_row(text):
            yield from map(self._session.table, read_matrices(lines, self._census))
        else:
            yield from self._printout.read(doubt)
            return
        self._printout.below_title = True

    def _comment(self, number: int, text: str) -> Iterator[Item]:
        self._comments.append(text)
        self._census.set_aside(text)
        stated = stated_in(text, self._session.stated) if len(text) < 1_000 else None
        if prose.holds_data(text):
            yield Skipped(number)
        elif stated and is_heading(text):
            self._session.stated = stated
        elif stated:
            self._session.stated = self._session.stated.after_remark(stated)

    def _json(self) -> Iterator[Item]:
        source = read_value(self._lines)
        if is_notebook(source.value):
            self._census.set_aside("\n".join(line.text for line in source.lines))
            yield from _Document(iter(transcript_of(source))).items()
            return
        self._below_json = True
        for item in read_records(source, self._lines, self._census):
            if isinstance(item, Claim):
                yield self._session.record(item)
            else:
                self._session.stated.require_supported(graded=True)
                yield item

    def _prompted(self, number: int, prompted: Prompted) -> Iterator[Item]:
        """Text after a prompt is a command if it parses as one, and is output otherwise."""
        text = prompted.text
        self._piped |= prompted.piped
        statements = command_in(prompted, self._piped)
        if statements is not None:
            if any(isinstance(statement, ast.Assign) for statement in statements):
                self._piped = False  # from here on, the commands are shown
            yield from self._session.command(number, statements, hidden=not text.strip())
            if is_also_vector(text):
                yield from self._unprompted(Line(number, text), Doubt.TYPED)
            else:
                self._census.set_aside(text)
            return
        self._piped |= prose.holds_data(prompted.lines[0].text)
        yield from self._session.command(number, [], hidden=self._piped)
        if not self._piped and is_unfinished(text) and not self._lines.peek():
            yield Unread(number, "the file ends in the middle of this command")
        if not prose.holds_data(text):
            self._session.follower.names.forget_text(text)
        written = [line for line in prompted.lines if line.text.strip()]
        self._lines.put_back(*written[1:])
        if written:
            yield from self._unprompted(written[0])


def read(lines: Lines) -> Iterator[Item]:
    """What a file says, in order. A file that says nothing about any vector is an error."""
    empty = True
    unread: Unread | None = None
    for item in _Document(lines).items():
        empty &= isinstance(item, Skipped | Unread)
        if unread is None and isinstance(item, Unread):
            unread = item
        yield item
    if empty and unread:
        raise LineError(unread.line, unread.cause)
    if empty:
        raise InputError("no vector or matrix was found (docs/reading.md lists what is read)")


def read_one_vector(text: str) -> Claim:
    """The vector in a text that holds one, printed or in JSON, and nothing that is unread.

    >>> claim = read_one_vector("[2]: |2> + q*|1, 1>")
    >>> claim.mu, claim.terms
    ((2,), {(2,): {0: 1}, (1, 1): {1: 1}})
    """
    claims: list[Claim] = []
    for item in read(Lines(decode(io.BytesIO(text.encode("utf-8", "replace"))))):
        if isinstance(item, Unread | Unchecked):
            raise LineError(item.line, item.cause)
        if isinstance(item, Claim):
            if item.terms is None:
                raise LineError(item.line, "a vector is promised here, and is missing")
            if item.doubt:
                raise LineError(item.line, f"this may not be meant as G̃(μ): {item.doubt}")
            claims.append(item)
        elif not isinstance(item, Skipped):
            what = "a matrix" if isinstance(item, Table) else "a header or a certificate"
            raise LineError(item.line, f"expected one vector, and this is {what}")
    if len(claims) > 1:
        raise InputError(f"expected one vector, and the text holds {len(claims):,}")
    return claims[0]
