"""Who asked for each answer, and what is still owed: by commands, and by labels.

A file with no prompts is a transcript too, in which only labels and headings speak.
"""

import ast
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from certify.formats.claims import Claim, Item, Setting, Table, Unchecked, Unread
from certify.formats.doubts import Doubt
from certify.formats.peers.debts import Debt, Forecast, Owed
from certify.formats.peers.headings import Stated, stated_in
from certify.formats.peers.labels import Caption
from certify.formats.peers.meanings import Wanted
from certify.model.errors import InputError
from certify.model.notation import write_partition
from certify.model.terms import Partition, Terms

if TYPE_CHECKING:
    from certify.formats.peers.following import Follower


class _Suspect(NamedTuple):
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
        self._follower: Follower | None = None
        self._line = 0  # of the current command
        self._forecast = Forecast()
        self._owed = Owed(self._forecast)
        self.hidden = True  # the current command is not shown
        self._error: int | None = None  # the line on which it reported an error
        self._strayed = False  # it has printed a vector that was not foreseen one by one
        self._waiting: list[_Suspect] = []  # since the last vector
        self._suspects: list[_Suspect] = []

    @property
    def expects_caption(self) -> bool:
        return self._owed.next_is_captioned

    @property
    def uses_vectors(self) -> bool:
        """Whether the current command has to do with a vector or a matrix."""
        return self._forecast.computes or bool(self._forecast.debts)

    @property
    def follower(self) -> "Follower":
        from certify.formats.peers.following import Follower

        self._follower = self._follower or Follower()
        return self._follower

    def command(self, line: int, statements: list[ast.stmt], hidden: bool) -> Iterator[Item]:
        """End the last command, and start one."""
        yield from self.finish()
        self.has_prompts, self._line, self.hidden = True, line, hidden
        self._forecast = self.follower.follow(statements)
        self._owed = Owed(self._forecast)
        if self._forecast.makes_algebra:
            self.stated = Stated(at_one=self.stated.at_one)

    def error(self, line: int) -> None:
        self._error, self.in_message = self._error or line, True

    def description(self) -> None:
        self._owed.pay_description()

    def label(self, line: int, mu: Partition, binding: bool, report: Item | None = None) -> None:
        """A label on a line of its own, which promises the next vector."""
        self._waiting.append(_Suspect(report or self.missing(line, mu), mu, True, binding))

    def suspect(self, report: Item, names: Partition | None = None, binding: bool = False) -> None:
        """A line that may stand in the place of a vector."""
        self._waiting.append(_Suspect(report, names, False, binding))

    def missing(self, line: int, mu: Partition) -> Claim:
        return Claim(line, self._setting(None), mu, None)

    def _source(self) -> Wanted:
        """What an answer belongs to if no request is known for it."""
        sources = self._forecast.sources
        return next(iter(sources)) if len(sources) == 1 else Wanted()

    def _setting(self, debt: Debt | None) -> Setting:
        if debt:
            return debt.wanted.setting.or_else(self.stated.setting)
        return self.stated.setting.or_else(self._source().setting)

    def _wanted(self, debt: Debt | None) -> Wanted:
        wanted = debt.wanted if debt else self._source()
        if wanted.declined:
            raise InputError(wanted.declined)
        self._strayed |= not debt or debt.repeats
        self.in_message = False
        doubt = wanted.doubt or (None if debt and wanted.setting.l else self.stated.doubt)
        if wanted.setting.l:
            doubt = doubt or self._forecast.doubt
        out_of_turn = debt is not None and (not debt.in_turn or self._forecast.shuffled)
        if out_of_turn and len(self._forecast.sources) > 1 and wanted.setting.l:
            doubt = doubt or Doubt.ALGEBRAS
        return replace(wanted, setting=self._setting(debt), doubt=doubt)

    def _labels(self, own: list[Partition], leading: Partition) -> list[Partition]:
        """The vector's own labels or the one above it. Lines that it explains are let go."""
        above = next((s for s in reversed(self._waiting) if s.is_label), None)
        labels = own or ([above.names] if above and above.names is not None else [])
        for suspect in self._waiting:
            if suspect.names not in (labels or [leading]) or (
                suspect.is_label and suspect != above
            ):
                self._suspects.append(suspect)
        self._waiting = []
        return labels

    def _doubt(
        self, caption: Doubt | None, source: Doubt | None, debt: Debt | None
    ) -> Doubt | None:
        """What stands before a vector cannot excuse one that a command is known to print there."""
        if self._owed.is_mixed:
            return Doubt.MIXED
        is_asked_for = debt is not None and debt.in_turn
        if caption and not (is_asked_for and caption.may_be_ignored):
            return caption
        return source

    def vector(self, line: int, caption: Caption, terms: Terms, words: str = "") -> Claim:
        """A printed vector, with the l, k and mu that were asked for. `words` stand before it."""
        leading = max(terms, default=())
        labels = self._labels(caption.labels, leading)
        debt = self._owed.pay_vector(labels, leading)
        wanted = self._wanted(debt)
        doubt = self._doubt(caption.doubt, wanted.doubt, debt)
        other_request = self._owed.doubt_about(debt, labels, leading)
        if debt and wanted.mu is not None and (debt.in_turn or labels):
            labels = [wanted.mu]
        elif len(labels) > 1:
            labels, doubt = [], doubt or Doubt.LABELS
            self.suspect(Unread(line, Doubt.LABELS), binding=True)
        if doubt and doubt.may_be_ignored and debt and debt.wanted.doubt != Doubt.DERIVED:
            doubt = debt.wanted.doubt or Doubt.OTHER_LABEL  # the command may print a G̃(mu) here
        stated = stated_in(words, self.stated._replace(setting=wanted.setting))
        may_be_at_one = (stated.at_one and not (debt and debt.required and not words)) or (
            wanted.doubt == Doubt.DERIVED and len(terms) > 1
        )
        graded = wanted.graded and (_is_graded(terms) or not may_be_at_one)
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
        debt = self._owed.pay_matrix(table.size) if table.printed else None
        wanted = self._wanted(debt)
        setting = table.setting.or_else(wanted.setting)
        graded = table.columns[0].graded if table.columns else False
        if debt and wanted.is_matrix and wanted.graded:
            graded = True
        self.stated.require_supported(graded)
        columns = [
            column._replace(setting=setting, graded=graded, doubt=wanted.doubt)
            for column in table.columns
        ]
        return table._replace(
            setting=setting,
            columns=columns,
            singular=table.singular or wanted.singular,
            entire=wanted.entire,
            block=wanted.mu,
        )

    def finish(self) -> Iterator[Item]:
        """End the current command, with all that it or a label promised and did not give."""
        forecast, unpaid = self._forecast, self._owed.unpaid()
        for wanted in unpaid:
            yield self._unanswered(wanted)
        only_vectors = bool(forecast.debts) and not forecast.prints_more
        among_vectors = not self.has_prompts or self._strayed or (only_vectors and not unpaid)
        owed = {wanted.mu for wanted in unpaid} - {None}
        for suspect in self._suspects + self._waiting:
            if (suspect.binding or among_vectors) and suspect.names not in owed:
                yield suspect.report
        if self._error is not None:
            if self._follower:
                self._follower.names.forget(forecast.assigned)
            if self.hidden:
                yield Unread(self._error, "an error is reported here, so vectors may be missing")
            elif not unpaid and (forecast.computes or forecast.debts or self._strayed):
                yield Unchecked(self._line, "missing", "the command broke off with an error")
        self._forecast, self._owed = Forecast(), Owed(Forecast())
        self._waiting, self._suspects, self._error, self._strayed = [], [], None, False
        self.in_message = False

    def _unanswered(self, wanted: Wanted) -> Item:
        if wanted.mu is not None and not wanted.is_matrix:
            return Claim(self._line, wanted.setting.or_else(self.stated.setting), wanted.mu, None)
        what = "vector" if not wanted.is_matrix else "matrix"
        if wanted.mu is not None:
            what = f"block of {write_partition(wanted.mu)}"
        return Unchecked(self._line, "missing", f"the {what} that is asked for here did not come")
