"""Who asked for each answer, and which answers that a command or label announces are missing.

A file with no prompts is a transcript too, in which only labels and headings speak.
"""

import ast
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from certify.formats.claims import Claim, Item, Table, Unchecked, Unread
from certify.formats.doubts import Doubt
from certify.model.errors import InputError
from certify.model.notation import write_partition
from certify.model.setting import Setting
from certify.model.terms import Partition, Terms
from certify.peers.labels.check import LabelCheck
from certify.peers.labels.places import Origin, Section, Source
from certify.peers.text.headings import Stated, stated_in
from certify.peers.text.labels import Caption, Phrase
from certify.peers.transcripts.expected_output import ExpectedOutput, ExpectedVector, PendingVectors
from certify.peers.transcripts.values import Requested

if TYPE_CHECKING:
    from certify.peers.transcripts.statements import StatementReader

_TYPING_ERROR = re.compile(  # after one of these, a statement has assigned nothing
    r"(?:syntax|indentation|name|attribute|type|value) ?error|must have a|no method", re.I
)
_NO_REQUEST = Requested()


def _is_graded(terms: Terms) -> bool:
    return any(e for d in terms.values() for e in d)


class Session:
    """What is known at this point of a file."""

    def __init__(self, given_l: int | None) -> None:
        self.stated = Stated()
        self.has_prompts = False
        self.in_message = False  # whether there has been an error since the last vector
        self.labels = LabelCheck()
        self.label: Phrase | None = None  # on a line of its own, for the next vector
        self.last_terms: Terms = {}
        self._given_l = given_l
        self._statements: StatementReader | None = None
        self._line = 0  # of the current command
        self._expected = ExpectedOutput()
        self._pending = PendingVectors(self._expected)
        self.hidden = True  # the current command is not shown
        self._error: int | None = None  # the line on which it reported an error
        self._is_typing_error = False
        self._unforeseen = False  # it has printed a vector that was not foreseen one by one
        self._held: list[tuple[Item, bool]] = []

    @property
    def known_l(self) -> int | None:
        return self.stated.setting.l or self._source().setting.l or self._given_l

    @property
    def has_charges(self) -> bool:
        return self._setting(None).charge is not None

    @property
    def expects_caption(self) -> bool:
        return self._pending.next_is_captioned

    @property
    def prints_vectors(self) -> bool:
        return bool(self._expected.vectors)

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
        if not (hidden and self.hidden):
            self.labels.section = Section()
        self.label = None
        self.has_prompts, self._line, self.hidden = True, line, hidden
        self._expected = self.statements.follow(statements)
        self._pending = PendingVectors(self._expected)
        if self._expected.makes_algebra:
            self.stated = Stated(at_one=self.stated.at_one)

    def error(self, line: int, message: str) -> None:
        self._is_typing_error = _TYPING_ERROR.search(message) is not None
        self._error, self.in_message = self._error or line, True

    def description(self) -> None:
        self._pending.match_description()

    def hold(self, report: Item, always: bool = False) -> None:
        """A line to report, unless it may be other output that the current command prints."""
        self._held.append((report, always))

    def missing(self, line: int, mu: Partition) -> Claim:
        return Claim(line, self._setting(None), mu, None)

    def _source(self) -> Requested:
        """What an answer belongs to if no request is known for it."""
        sources = self._expected.sources
        return next(iter(sources)) if len(sources) == 1 else _NO_REQUEST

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

    def _label(self, caption: Caption, leading: Partition) -> Partition | None:
        """The mu that the vector's own label, or else the one above it, gives beyond doubt."""
        label, self.label = caption.label or self.label, None
        if label is None:
            return None
        counts_vectors = label.mention.number in (self.labels.count, self.labels.count + 1, 1)
        if counts_vectors and not label.is_named and label.mu() != leading:
            return None
        return label.mu(leading)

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

    def vector(
        self, line: int, caption: Caption, terms: Terms, own_mu: Partition | None = None
    ) -> Claim:
        """A vector, with the l, k and mu that were asked for."""
        leading = max(terms, default=())
        mu = self._label(caption, leading)
        mu = mu if own_mu is None else own_mu
        keys = [p for p in caption.phrases if p.is_diagram or (p.is_separated and not self.hidden)]
        names = [mu] if mu is not None else [n for p in keys for n in p.mention.readings[:1]]
        names = [name for name in names if mu is not None or self._pending.is_asked_for(name)]
        expected = self._pending.match_vector(names, leading)
        request = self._request(expected)
        doubt = self._doubt(caption.doubt, request.doubt, expected)
        other_request = self._pending.doubt_about(expected, names, leading)
        is_labelled = mu is not None
        if is_asked_for := bool(
            expected and request.mu is not None and (expected.in_turn or names)
        ):
            mu = request.mu
        if doubt and doubt.may_be_ignored and expected and expected.request.doubt != Doubt.DERIVED:
            doubt = expected.request.doubt or Doubt.OTHER_LABEL  # it may print a G̃(mu) here
        stated = stated_in(caption.text, self.stated._replace(setting=request.setting))
        if stated.lone_k and expected and expected.request.setting.k_stated:
            stated = stated._replace(setting=request.setting._replace(l=stated.setting.l))
        elif stated.lone_k and not self._source().setting.k_stated:
            other_request = other_request or Doubt.COUNTER
        elif stated.lone_k:
            stated = stated._replace(setting=self._source().setting.or_else(stated.setting))
        may_be_at_one = (
            stated.at_one and not (expected and expected.required and not caption.text)
        ) or (request.doubt == Doubt.DERIVED and len(terms) > 1)
        graded = request.graded and (_is_graded(terms) or not may_be_at_one)
        stated.require_supported(graded)
        origin: Origin = "code" if caption.doubt == Doubt.APPLIED else "text"
        self.labels.add_text(Source(line, caption.phrases, origin, "below"), None)
        self.labels.add_vector(
            line, leading if mu is None else mu, terms, is_asked_for, is_labelled
        )
        self.last_terms = terms
        return Claim(line, stated.setting, mu, terms, graded, doubt=doubt or other_request)

    def record(self, claim: Claim) -> Claim:
        """A JSON vector, whose own l, k and mu come first."""
        asked = self.vector(claim.line, Caption(), claim.terms or {}, claim.mu)
        setting = claim.setting.or_else(asked.setting)
        return claim._replace(setting=setting, mu=asked.mu if claim.mu is None else claim.mu)

    def stated_for_table(self) -> Stated:
        """What holds for a table that is not GAP's. No command is known to print one."""
        request = self._request(None)
        doubt = request.doubt or (None if self.hidden else Doubt.DERIVED)
        return self.stated._replace(setting=request.setting, doubt=doubt)

    def table(self, table: Table) -> Table:
        """A matrix, with what its request says of it."""
        expected = self._pending.match_matrix(table.size) if table.printed else None
        request = self._request(expected)
        setting = table.setting.or_else(request.setting)
        graded = table.columns[0].graded if table.columns else False
        if expected and request.is_matrix and request.graded:
            graded = True
        self.stated.require_supported(graded)
        self.labels.add_table(table.line, [column.mu or () for column in table.columns])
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
        self.labels.section.missing |= {request.mu for request in unanswered}
        self.labels.section.prints_more = not (among_vectors or self.hidden)
        yield from (report for report, always in self._held if always or among_vectors)
        if self._error is not None:
            if self._statements:
                self._statements.names.after_error(output.assigned, self._is_typing_error)
            if self.hidden:
                yield Unread(self._error, "an error is reported here, so vectors may be missing")
            elif not unanswered and (output.computes or output.vectors or self._unforeseen):
                yield Unchecked(self._line, "missing", "the command broke off with an error")
        self._expected, self._pending = ExpectedOutput(), PendingVectors(ExpectedOutput())
        self._held, self._error, self._unforeseen = [], None, False
        self.in_message = False

    def _unanswered(self, request: Requested) -> Item:
        if request.mu is not None and not request.is_matrix:
            return Claim(self._line, request.setting.or_else(self.stated.setting), request.mu, None)
        what = "vector" if not request.is_matrix else "matrix"
        if request.mu is not None:
            what = f"block of {write_partition(request.mu)}"
        return Unchecked(self._line, "missing", f"the {what} that is asked for here did not come")
