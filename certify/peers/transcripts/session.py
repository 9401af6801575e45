"""Who asked for each answer, and which answers that a command or label announces are missing.

A file with no prompts is a transcript too, in which only labels and headings speak.
"""

import ast
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from certify.formats.claims import Claim, Item, Table, Unchecked, Unread
from certify.formats.doubts import Doubt
from certify.model.errors import InputError
from certify.model.notation import write_partition
from certify.model.space import Setting
from certify.model.terms import Partition, Terms
from certify.peers.text.headings import Stated, stated_in
from certify.peers.text.labels import Caption
from certify.peers.transcripts.expected_output import ExpectedOutput, ExpectedVector, PendingVectors
from certify.peers.transcripts.values import Requested

if TYPE_CHECKING:
    from certify.peers.transcripts.statements import StatementReader


class _HeldLine(NamedTuple):
    """A line to report, unless the next vector is that of the diagram which it names."""

    report: Item
    names: Partition | None = None
    is_label: bool = False  # the next vector is held to it
    binding: bool = False  # it is reported even among the other output of a command


def _is_graded(terms: Terms) -> bool:
    return any(e for d in terms.values() for e in d)


class Session:
    """What is known at this point of a file."""

    def __init__(self) -> None:
        self.stated = Stated()
        self.has_prompts = False
        self.in_message = False  # whether there has been an error since the last vector
        self.last_mu: Partition | None = None  # of the last vector
        self._statements: StatementReader | None = None
        self._line = 0  # of the current command
        self._expected = ExpectedOutput()
        self._pending = PendingVectors(self._expected)
        self.hidden = True  # the current command is not shown
        self._error: int | None = None  # the line on which it reported an error
        self._unforeseen = False  # it has printed a vector that was not foreseen one by one
        self._waiting: list[_HeldLine] = []  # since the last vector
        self._unexplained: list[_HeldLine] = []

    @property
    def expects_caption(self) -> bool:
        return self._pending.next_is_captioned

    @property
    def uses_vectors(self) -> bool:
        """Whether the current command has to do with a vector or a matrix."""
        return self._expected.computes or bool(self._expected.vectors)

    @property
    def statements(self) -> "StatementReader":
        from certify.peers.transcripts.statements import StatementReader

        self._statements = self._statements or StatementReader()
        return self._statements

    def command(self, line: int, statements: list[ast.stmt], hidden: bool) -> Iterator[Item]:
        """End the last command, and start one."""
        yield from self.finish()
        self.has_prompts, self._line, self.hidden = True, line, hidden
        self._expected = self.statements.follow(statements)
        self._pending = PendingVectors(self._expected)
        if self._expected.makes_algebra:
            self.stated = Stated(at_one=self.stated.at_one)

    def error(self, line: int) -> None:
        self._error, self.in_message = self._error or line, True

    def description(self) -> None:
        self._pending.match_description()

    def label(self, line: int, mu: Partition, binding: bool, report: Item | None = None) -> None:
        """A label on a line of its own, which promises the next vector."""
        self._waiting.append(_HeldLine(report or self.missing(line, mu), mu, True, binding))

    def hold(self, report: Item, names: Partition | None = None, binding: bool = False) -> None:
        """A line that may stand in the place of a vector."""
        self._waiting.append(_HeldLine(report, names, False, binding))

    def missing(self, line: int, mu: Partition) -> Claim:
        return Claim(line, self._setting(None), mu, None)

    def _source(self) -> Requested:
        """What an answer belongs to if no request is known for it."""
        sources = self._expected.sources
        return next(iter(sources)) if len(sources) == 1 else Requested()

    def _setting(self, expected: ExpectedVector | None) -> Setting:
        if expected:
            return expected.request.setting.or_else(self.stated.setting)
        return self.stated.setting.or_else(self._source().setting)

    def _request(self, expected: ExpectedVector | None) -> Requested:
        request = expected.request if expected else self._source()
        if request.declined:
            raise InputError(request.declined)
        self._unforeseen |= not expected or expected.repeats
        self.in_message = False
        doubt = request.doubt or (None if expected and request.setting.l else self.stated.doubt)
        if request.setting.l:
            doubt = doubt or self._expected.doubt
        out_of_turn = expected is not None and (not expected.in_turn or self._expected.shuffled)
        if out_of_turn and len(self._expected.sources) > 1 and request.setting.l:
            doubt = doubt or Doubt.ALGEBRAS
        return replace(request, setting=self._setting(expected), doubt=doubt)

    def _labels(self, own: list[Partition], leading: Partition) -> list[Partition]:
        """The vector's own labels or the one above it. Lines that it explains are let go."""
        above = next((s for s in reversed(self._waiting) if s.is_label), None)
        labels = own or ([above.names] if above and above.names is not None else [])
        for hold in self._waiting:
            if hold.names not in (labels or [leading]) or (hold.is_label and hold != above):
                self._unexplained.append(hold)
        self._waiting = []
        return labels

    def _doubt(
        self, caption: Doubt | None, source: Doubt | None, expected: ExpectedVector | None
    ) -> Doubt | None:
        """What stands before a vector cannot excuse one that a command is known to print there."""
        if self._pending.is_mixed:
            return Doubt.MIXED
        is_asked_for = expected is not None and expected.in_turn
        if caption and not (is_asked_for and caption.may_be_ignored):
            return caption
        return source

    def vector(self, line: int, caption: Caption, terms: Terms, words: str = "") -> Claim:
        """A printed vector, with the l, k and mu that were asked for. `words` stand before it."""
        leading = max(terms, default=())
        labels = self._labels(caption.labels, leading)
        expected = self._pending.match_vector(labels, leading)
        request = self._request(expected)
        doubt = self._doubt(caption.doubt, request.doubt, expected)
        other_request = self._pending.doubt_about(expected, labels, leading)
        if expected and request.mu is not None and (expected.in_turn or labels):
            labels = [request.mu]
        elif len(labels) > 1:
            labels, doubt = [], doubt or Doubt.LABELS
            self.hold(Unread(line, Doubt.LABELS), binding=True)
        if doubt and doubt.may_be_ignored and expected and expected.request.doubt != Doubt.DERIVED:
            doubt = (
                expected.request.doubt or Doubt.OTHER_LABEL
            )  # the command may print a G̃(mu) here
        stated = stated_in(words, self.stated._replace(setting=request.setting))
        may_be_at_one = (stated.at_one and not (expected and expected.required and not words)) or (
            request.doubt == Doubt.DERIVED and len(terms) > 1
        )
        graded = request.graded and (_is_graded(terms) or not may_be_at_one)
        stated.require_supported(graded)
        self.last_mu = labels[0] if labels else leading
        mu = labels[0] if labels else None
        return Claim(line, stated.setting, mu, terms, graded, doubt=doubt or other_request)

    def record(self, claim: Claim) -> Claim:
        """A JSON vector, whose own l, k and mu come first."""
        if not (self.has_prompts or self._waiting or self.stated != Stated()):
            return claim
        caption = Caption([] if claim.mu is None else [claim.mu])
        asked = self.vector(claim.line, caption, claim.terms or {})
        setting = claim.setting.or_else(asked.setting)
        return claim._replace(setting=setting, mu=asked.mu if claim.mu is None else claim.mu)

    def table(self, table: Table) -> Table:
        """A matrix, with what its request says of it."""
        expected = self._pending.match_matrix(table.size) if table.printed else None
        request = self._request(expected)
        setting = table.setting.or_else(request.setting)
        graded = table.columns[0].graded if table.columns else False
        if expected and request.is_matrix and request.graded:
            graded = True
        self.stated.require_supported(graded)
        columns = [
            column._replace(setting=setting, graded=graded, doubt=request.doubt)
            for column in table.columns
        ]
        return table._replace(
            setting=setting,
            columns=columns,
            singular=table.singular or request.singular,
            entire=request.entire,
            block=request.mu,
        )

    def finish(self) -> Iterator[Item]:
        """End the current command, with all that it or a label promised and did not give."""
        output, unanswered = self._expected, self._pending.unanswered()
        for request in unanswered:
            yield self._unanswered(request)
        only_vectors = bool(output.vectors) and not output.prints_more
        among_vectors = (
            not self.has_prompts or self._unforeseen or (only_vectors and not unanswered)
        )
        required = {request.mu for request in unanswered} - {None}
        for hold in self._unexplained + self._waiting:
            if (hold.binding or among_vectors) and hold.names not in required:
                yield hold.report
        if self._error is not None:
            if self._statements:
                self._statements.names.forget(output.assigned)
            if self.hidden:
                yield Unread(self._error, "an error is reported here, so vectors may be missing")
            elif not unanswered and (output.computes or output.vectors or self._unforeseen):
                yield Unchecked(self._line, "missing", "the command broke off with an error")
        self._expected, self._pending = ExpectedOutput(), PendingVectors(ExpectedOutput())
        self._waiting, self._unexplained, self._error, self._unforeseen = [], [], None, False
        self.in_message = False

    def _unanswered(self, request: Requested) -> Item:
        if request.mu is not None and not request.is_matrix:
            return Claim(self._line, request.setting.or_else(self.stated.setting), request.mu, None)
        what = "vector" if not request.is_matrix else "matrix"
        if request.mu is not None:
            what = f"block of {write_partition(request.mu)}"
        return Unchecked(self._line, "missing", f"the {what} that is asked for here did not come")
