"""Judging what files claim."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from heapq import nlargest
from itertools import chain, islice
from typing import Any

from certify import certificates
from certify.certifier import Certifier, Effort
from certify.coverage import Coverage, require_rows
from certify.diagnosis import Smallest, ask_for_level, leading_diagram
from certify.errors import InputError
from certify.kernel.verdict import DEFAULT_BUDGET
from certify.limits import valid_mu
from certify.notation import counted, write_partition, write_space
from certify.plain import Partition, Terms, at_one, first_difference
from certify.ranges import Range
from certify.reading.claims import (
    Certificate,
    Claim,
    Header,
    Setting,
    Skipped,
    Statement,
    Table,
    at_line,
    in_file,
)
from certify.reading.document import read
from certify.reading.lines import display_name, open_lines
from certify.results import Failure, Tally
from certify.vector import Vector
from reference.diagrams import is_regular


@dataclass
class Report:
    """The verdicts on some files, and what had to be assumed."""

    tally: Tally = field(default_factory=Tally)
    spaces: dict[tuple[int | None, int], None] = field(default_factory=dict)  # each (k, l) met
    inferred: int = 0
    first_inferred: Partition = ()
    notes: list[str] = field(default_factory=list)  # for standard error

    def lines(self) -> list[str]:
        spaces = [write_space(k, l) for k, l in islice(self.spaces, 5)]
        lines = ["; ".join(spaces) + "; ..." * (len(self.spaces) > 5)] if spaces else []
        *checked, verdict = self.tally.closing_lines()
        if self.inferred:
            which = write_partition(self.first_inferred) + ", ..." * (self.inferred > 1)
            checked.append(
                f"μ was inferred for {counted(self.inferred, 'vector')}, as {which}: the right"
                " vector of another μ would pass too, unless you give --mu"
            )
            verdict += "; μ inferred"
        return [*lines, *self.tally.failure_lines(), *checked, verdict]

    def as_json(self) -> dict[str, Any]:
        only_at_one = self.tally.methods["at-one"]
        return self.tally.as_json() | {"mu_inferred": self.inferred, "only_at_one": only_at_one}


class Checker:
    """Checks files against the flags that were given: l, k, the mu asked for, and `--at-one`."""

    def __init__(
        self,
        flags: Setting,
        mus: Sequence[Partition],
        graded: bool,
        effort: Effort,
        advance: Callable[[int], None],
    ) -> None:
        self._flags, self._graded, self._effort, self._advance = flags, graded, effort, advance
        self._mus = list(mus) if mus else None
        self._certifiers: dict[int, Certifier] = {}
        self._smallest = Smallest()
        self._report = Report()
        self._name = ""

    def check(self, names: Sequence[str]) -> Report:
        for name in names:
            self._name = display_name(name)
            with in_file(self._name), open_lines(name) as lines:
                self._file(read(lines))
        for mu in self._mus or ():
            missing = Failure(
                "undecided", "missing", self._flags.k, self._flags.l, mu, where="--mu"
            )
            self._report.tally.failures.append(missing)
        self._smallest.diagnose()
        return self._report

    def _where(self, line: int) -> str:
        return f"{self._name}, line {line}"

    def _file(self, statements: Iterator[Statement]) -> None:
        promised: Coverage | None = None
        skipped: list[int] = []
        for statement in statements:
            with at_line(statement.line):
                if isinstance(statement, Skipped):
                    skipped.append(statement.line)
                elif isinstance(statement, Header):
                    if promised:
                        promised.report_missing(self._report.tally)
                    self._space(Setting(statement.span.l, statement.span.k, True))
                    promised = Coverage(statement.span, self._where(statement.line))
                elif isinstance(statement, Certificate):
                    self._certificate(statement)
                elif not (statement.setting.l or self._flags.l or promised):
                    raise self._no_level(chain([statement], statements))
                elif isinstance(statement, Table):
                    self._table(statement)
                else:
                    self._claim(statement, promised)
        if promised:
            promised.report_missing(self._report.tally)
        if skipped:
            shown = ", ".join(map(str, skipped[:8])) + ", ..." * (len(skipped) > 8)
            plural = "s" * (len(skipped) > 1)
            self._report.notes.append(f"{self._name}: not read as a vector: line{plural} {shown}")

    def _space(self, stated: Setting, header: Range | None = None) -> tuple[int | None, int]:
        """k and l, from the file and the flags, which must not contradict each other."""
        known = Setting(header.l, header.k, True) if header else self._flags
        source = "the header has " if header else "the command has --"
        if stated.l and known.l and stated.l != known.l:
            raise InputError(f"the file has l = {stated.l} here, but {source}l {known.l}")
        if stated.k_stated and known.k_stated and stated.k != known.k:
            rows = f"k = {stated.k}" if stated.k else "no limit on rows"
            raise InputError(f"the file has {rows} here, but {source}k {known.k or 'null'}")
        if not (l := stated.l or known.l):
            raise InputError("l is not stated: give --l")
        k = stated.k if stated.k_stated else known.k
        self._report.spaces[k, l] = None
        return k, l

    def _no_level(self, statements: Iterator[Statement]) -> InputError:
        claims: list[Claim] = []
        with suppress(InputError):
            for statement in islice(statements, 200):
                claims += statement.columns if isinstance(statement, Table) else []
                claims += [statement] if isinstance(statement, Claim) else []
        samples = [
            (leading_diagram(c.terms) if c.mu is None else c.mu, c.terms, c.graded and self._graded)
            for c in nlargest(20, claims, key=lambda claim: len(claim.terms or ()))
            if c.terms
        ]
        stated = claims[0].setting if claims and claims[0].setting.k_stated else self._flags
        return InputError(ask_for_level(stated.k, samples))

    def _mu(self, stated: Partition | None) -> Partition | None:
        """The mu that was asked for, by the file or by the next `--mu`."""
        if self._mus is None:
            return stated
        if not self._mus:
            raise InputError("there are more vectors than --mu flags: give one for each, in order")
        if stated is None:
            return self._mus.pop(0)
        if stated not in self._mus:
            raise InputError(
                f"the file has μ = {write_partition(stated)} here,"
                f" but the command has --mu {write_partition(self._mus[0])}"
            )
        self._mus.remove(stated)
        return stated

    def _table(self, table: Table) -> None:
        k, l = self._space(table.setting)
        if table.rows is not None:
            require_rows(table.rows, k, l, table.size)
        singular = not all(is_regular(column.mu or (), l) for column in table.columns)
        promised = Coverage(Range(k, l, table.size, table.size, singular), self._where(table.line))
        for column in table.columns:
            self._claim(column, promised)
        promised.report_missing(self._report.tally)

    def _claim(self, claim: Claim, promised: Coverage | None) -> None:
        k, l = self._space(claim.setting, promised.span if promised else None)
        asked, terms, tally = self._mu(claim.mu), claim.terms, self._report.tally
        graded = claim.graded and self._graded
        mu = valid_mu(leading_diagram(terms or {}) if asked is None else asked, k)
        if asked is None:
            if not self._report.inferred:
                self._report.first_inferred = mu
            self._report.inferred += 1
        repeated = promised is not None and not promised.is_new(mu)
        if terms is None:
            outcome: Failure | str = Failure("undecided", "missing", k, l, mu)
        else:
            tally.terms += len(terms)
            outcome = (
                self._judge(k, l, mu, terms) if graded else self._judge_at_one(k, l, mu, terms)
            )
        if isinstance(outcome, str) and repeated:
            outcome = Failure("undecided", "repeated", k, l, mu)
        if isinstance(outcome, str):
            tally.methods[outcome] += 1
        else:
            outcome.where, outcome.inferred = self._where(claim.line), asked is None
            tally.failures.append(outcome)
            self._smallest.offer(outcome, terms or {}, graded)
        self._advance(1)

    def _certifier(self, l: int) -> Certifier:
        if l not in self._certifiers:
            self._certifiers[l] = Certifier(l, self._effort)
        return self._certifiers[l]

    def _judge(self, k: int | None, l: int, mu: Partition, terms: Terms) -> Failure | str:
        """The method by which the vector is certified, or the failure."""
        verdict = self._certifier(l).judge(k, mu, terms)
        return verdict.reason if verdict else Failure.of(verdict, k, l, mu)

    def _judge_at_one(self, k: int | None, l: int, mu: Partition, terms: Terms) -> Failure | str:
        if terms != at_one(terms):
            raise InputError("a coefficient has a power of v, so this is no table at v = 1")
        right, verdict = self._certifier(l).compute(k, mu)
        if verdict.status == "refuted":
            raise RuntimeError(f"our own G̃{write_partition(mu)} is refuted: {verdict}")
        if not verdict:
            return Failure.of(verdict, k, l, mu)
        values = at_one(right)
        if (lam := first_difference(terms, values)) is None:
            return "at-one"
        found = terms.get(lam, {})
        return Failure("refuted", "differs-at-one", k, l, mu, lam, found, values.get(lam, {}))

    def _certificate(self, certificate: Certificate) -> None:
        claim, tally = certificate.claim, self._report.tally
        k, l = self._space(claim.setting)
        vector = Vector(k, l, valid_mu(self._mu(claim.mu), k), claim.terms or {})
        budget = DEFAULT_BUDGET if self._effort.budget is None else self._effort.budget
        verdict, index = certificates.replay(
            vector, (step for _, step in certificate.steps), budget
        )
        line = claim.line if index is None else certificate.steps[index][0]
        tally.terms += len(vector.terms)
        if verdict:
            tally.methods["certificate"] += 1
        elif verdict.status == "invalid":
            with at_line(line):
                raise InputError(f"the kernel cannot read this step: {verdict.reason}")
        else:
            failure = Failure.of(verdict, k, l, vector.mu)
            failure.where = self._where(line)
            if index is not None or verdict.reason == "not-established":
                failure.notes.append("the certificate fails here; the vector itself was not judged")
            elif verdict.required is not None:
                failure.right = dict(verdict.required)
            tally.failures.append(failure)
        self._advance(1)
