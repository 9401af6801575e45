"""Finding out, line by line, what kind of thing a file holds."""

import re
from collections import deque
from collections.abc import Iterator

from certify.formats.claims import Claim, Item, LineError, Skipped, at_line
from certify.formats.jsontext import starts_json
from certify.formats.lines import Lines
from certify.formats.peers.matrices import is_row, read_matrix
from certify.formats.peers.printed import (
    items,
    lone_label,
    looks_like_vector,
    read_printed,
    refuse_unsupported,
)
from certify.formats.peers.saved import read_saved, starts_record
from certify.formats.peers.transcripts import Session, is_prompt, stated_in
from certify.formats.records import read_json
from certify.model.errors import InputError, excerpt
from certify.model.notation import write_partition

_NOTEBOOK_OUTPUT = re.compile(r"^\s*out\s*\[[0-9 ]*\]:", re.I)


class _Document:
    def __init__(self, lines: Lines) -> None:
        self.lines = lines
        self.session = Session()
        self.comments: deque[str] = deque(maxlen=20)  # those since the last saved matrix
        self.label: Claim | None = None  # a label on a line of its own, until its vector comes
        self.label_promises = False
        self.in_json = False  # below JSON, other text is damage and not a heading

    def statements(self) -> Iterator[Item]:
        while text := self.lines.peek():
            number = self.lines.next_number
            with at_line(number):
                yield from self._next(number, text)
        yield from self._unanswered_label()
        yield from self.session.finish()
        if any("gap library file" in comment.lower() for comment in self.comments):
            raise InputError("a saved matrix is cut off after its comments")

    def _next(self, number: int, text: str) -> Iterator[Item]:
        if is_prompt(text, continued=self.session.continuable):
            next(self.lines)
            yield from self._unanswered_label()
            yield from self.session.command(number, text)
        elif text.lstrip().startswith("#"):
            self.comments.append(next(self.lines).text)
            if not self.session.states(text) and looks_like_vector(text):
                yield Skipped(number)
        elif starts_json(text):
            yield from self._unanswered_label()
            self.in_json = True
            yield from read_json(self.lines)
        elif starts_record(text):
            yield read_saved(self.lines, " ".join(self.comments), self.session.setting)
            self.comments.clear()
        elif is_row(text):
            yield read_matrix(self.lines, self.session.setting)
        else:
            next(self.lines)
            if not self.session.failed:
                refuse_unsupported(text)
            for item in items(_NOTEBOOK_OUTPUT.sub("", text, count=1)):
                yield from self._printed(number, item)

    def _printed(self, number: int, text: str) -> Iterator[Item]:
        """A vector, a label for one, or other text."""
        if looks_like_vector(text):
            before, mu, terms = read_printed(text, self.lines)
            if self.label and mu in (None, self.label.mu):
                mu, self.label = self.label.mu, None
            yield from self._unanswered_label()
            setting, mu = self.session.answer(mu)
            yield Claim(number, stated_in(before, setting), mu, terms)
        elif (label := lone_label(text)) and (label[1] or not self.session.active):
            yield from self._unanswered_label()
            mu, separator, other_text = label
            self.label = Claim(number, self.session.setting, mu, None)
            self.label_promises = separator or other_text
            if other_text:
                yield from self._unanswered_label()
        elif not self.session.output(text):
            if self.in_json:
                raise InputError(f"expected a JSON vector, not '{excerpt(text)}'")
            yield Skipped(number)

    def _unanswered_label(self) -> Iterator[Claim]:
        label, self.label = self.label, None
        if label and not self.label_promises:
            raise LineError(
                label.line,
                f"this names {write_partition(label.mu or ())} and does not expand it:"
                " in Sage, print F(G[mu]) with F = Fock.natural()",
            )
        if label:
            yield label


def read(lines: Lines) -> Iterator[Item]:
    """What a file says, in order. A file that says nothing about any vector is an error."""
    empty = True
    for statement in _Document(lines).statements():
        empty &= isinstance(statement, Skipped)
        yield statement
    if empty:
        raise InputError("no vector or matrix was found (docs/formats.md lists what is read)")
