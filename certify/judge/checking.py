"""`certify check`: going through files, and giving each thing that they claim a verdict."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from heapq import nlargest
from itertools import chain, islice

from certify.formats.claims import (
    Certificate,
    Claim,
    Header,
    Item,
    Setting,
    Skipped,
    Table,
    Unchecked,
    Unread,
    at_line,
    in_file,
)
from certify.formats.lines import display_name, open_input
from certify.judge.coverage import MISSING, Coverage, columns_of
from certify.judge.diagnosis import ask_for_level, leading_diagram
from certify.judge.documents import read
from certify.judge.flags import Flags
from certify.judge.referee import Referee
from certify.judge.report import Report
from certify.kernel import Verdict
from certify.model.errors import InputError
from certify.model.failures import Failure, Lapse
from certify.model.limits import valid_mu
from certify.model.notation import first_few, write_partition
from certify.model.ranges import Range
from certify.model.terms import Expansion


def check_files(
    names: Sequence[str],
    flags: Flags,
    referee: Referee,
    advance: Callable[[int], None],
    path_of: Callable[[str], str] = str,
) -> Report:
    """The verdicts on all that these files claim, and on all that the flags ask for.

    `path_of` may have a file read from a copy.
    """
    report = Report()
    for name in names:
        with in_file(display_name(name)), open_input(path_of(name)) as stream:
            _File(display_name(name), flags, referee, report, advance).judge(read(stream))
    for mu in flags.unanswered:
        failure = Failure.of(MISSING, flags.setting.k, flags.setting.l, mu)
        failure.where = "--mu"
        report.tally.failures.append(failure)
    referee.explain()
    return report


class _File:
    """Takes each item of one file to the referee, and enters the verdict in the report."""

    def __init__(
        self,
        name: str,
        flags: Flags,
        referee: Referee,
        report: Report,
        advance: Callable[[int], None],
    ) -> None:
        self._name, self._flags, self._referee = name, flags, referee
        self._report, self._advance = report, advance
        self._matrices: dict[tuple[Range, bool], Coverage] = {}  # those that JSON lines promise
        self._unread_lines: set[int] = set()

    def _where(self, line: int) -> str:
        return f"{self._name}, line {line}"

    def _space(self, stated: Setting, header: Range | None = None) -> tuple[int | None, int]:
        space = self._flags.space(stated, header)
        self._report.spaces[space] = None
        return space

    def judge(self, items: Iterator[Item]) -> None:
        promised: Coverage | None = None
        skipped: list[str] = []
        for item in items:
            with at_line(item.line):
                if isinstance(item, Skipped):
                    skipped.append(str(item.line))
                elif isinstance(item, Unread):
                    self._unread(item)
                elif isinstance(item, Unchecked):
                    self._unchecked(item)
                elif isinstance(item, Header):
                    if promised:
                        promised.report_missing(self._report.tally)
                    self._space(Setting(item.span.l, item.span.k, True))
                    promised = Coverage(item.span, self._where(item.line))
                elif isinstance(item, Certificate):
                    self._certificate(item)
                elif not (item.setting.l or self._flags.setting.l or promised):
                    raise _no_level(chain([item], items), self._flags, self._referee.effort.seconds)
                elif isinstance(item, Table):
                    self._table(item)
                else:
                    self._claim(item, promised)
        if promised:
            promised.report_missing(self._report.tally)
        for matrix in self._matrices.values():
            matrix.report_missing(self._report.tally)
        if skipped:
            lines = "lines" if len(skipped) > 1 else "line"
            note = f"{self._name}: not read as a vector: {lines} {first_few(skipped, 8)}"
            self._report.notes.append(note)

    def _unread(self, unread: Unread) -> None:
        if unread.damage and not self._flags.ignore_unread:
            raise InputError(unread.cause)
        if unread.line in self._unread_lines:
            return
        self._unread_lines.add(unread.line)
        self._report.unread += 1
        if self._flags.ignore_unread:
            self._report.ignored += 1
        else:
            self._unchecked(Unchecked(unread.line, "unread", unread.cause))

    def _unchecked(self, item: Unchecked) -> None:
        self._report.tally.lapses.append(Lapse(item.reason, self._where(item.line), item.cause))

    def _table(self, table: Table) -> None:
        k, l = self._space(table.setting)
        promised = Coverage(columns_of(table, k, l), self._where(table.line))
        for column in table.columns:
            self._claim(column, promised)
        promised.report_missing(self._report.tally)

    def _claim(self, claim: Claim, promised: Coverage | None) -> None:
        k, l = self._space(claim.setting, promised.span if promised else None)
        asked, terms = self._flags.take_mu(claim.mu), claim.terms or {}
        mu = valid_mu(leading_diagram(terms) if asked is None else asked, k)
        vector, graded = Expansion(k, l, mu, terms), claim.graded and self._flags.graded
        repeated = promised is not None and not promised.is_new(mu)
        if claim.matrix and not self._matrix(claim.matrix, claim).is_new(mu):
            repeated = True
        if claim.terms is None:
            verdict = MISSING
        elif graded:
            verdict = self._referee.judge(vector)
        else:
            verdict = self._referee.judge_at_one(vector)
        if verdict.status == "refuted" and claim.doubt and not self._flags.mus_given:
            cause = f"this is not G̃{write_partition(mu)}, and may not be meant to be: {claim.doubt}"
            if claim.doubt.may_be_ignored:
                self._unread(Unread(claim.line, cause))
            else:
                self._unchecked(Unchecked(claim.line, "unread", cause))
            return
        if asked is None:
            self._report.note_inferred(mu)
        if verdict and repeated:
            verdict = Verdict("undecided", "repeated")
        if failure := self._report.tally.record(vector, verdict):
            failure.where, failure.inferred = self._where(claim.line), asked is None
            self._referee.explain_later(failure, vector, graded)
        self._advance(1)

    def _matrix(self, span: Range, column: Claim) -> Coverage:
        """The columns seen so far of this column's matrix. A copy may follow a whole one."""
        key = (span, column.graded)
        if key not in self._matrices or self._matrices[key].is_whole:
            self._matrices[key] = Coverage(span, self._where(column.line))
        return self._matrices[key]

    def _certificate(self, certificate: Certificate) -> None:
        claim = certificate.claim
        k, l = self._space(claim.setting)
        vector = Expansion(k, l, valid_mu(self._flags.take_mu(claim.mu), k), claim.terms or {})
        verdict, failed_step = self._referee.replay(vector, certificate)
        if failure := self._report.tally.record(vector, verdict):
            failure.where = self._where(failed_step or claim.line)
            if failed_step or verdict.reason == "not-established":
                failure.notes.append("the certificate fails here; the vector itself was not judged")
        self._advance(1)


def _no_level(items: Iterator[Item], flags: Flags, seconds: float | None) -> InputError:
    """A request for l, with the values that would fit the longest of the first vectors."""
    claims: list[Claim] = []
    with suppress(InputError):
        for item in islice(items, 200):
            if isinstance(item, Table):
                claims += item.columns
            elif isinstance(item, Claim):
                claims.append(item)
    samples = [
        (leading_diagram(c.terms) if c.mu is None else c.mu, c.terms, c.graded and flags.graded)
        for c in nlargest(20, claims, key=lambda claim: len(claim.terms or ()))
        if c.terms
    ]
    stated = claims[0].setting if claims and claims[0].setting.k_stated else flags.setting
    return InputError(ask_for_level(stated.k, samples, seconds))
