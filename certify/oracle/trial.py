"""Putting each diagram to the program, and judging the answer."""

import json
import shlex
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from certify.certifier import Certifier
from certify.diagnosis import Smallest
from certify.errors import InputError, excerpt
from certify.notation import write_parts
from certify.oracle.program import Misbehaved, Program
from certify.plain import Partition
from certify.reading.claims import Claim, at_line, in_file
from certify.reading.lines import display_name, open_lines
from certify.reading.partitions import read_partition
from certify.reading.vectors import load_json, read_vector
from certify.results import Failure, Tally


@dataclass
class Trial:
    """The answers of one program. `cases` has each mu, with its failure or what became of it."""

    k: int | None
    l: int
    command: Sequence[str]
    timeout: float
    tally: Tally = field(default_factory=Tally)
    cases: list[tuple[Partition, Failure | str]] = field(default_factory=list)

    def count(self, outcome: str) -> int:
        return sum(case == outcome for _, case in self.cases)

    def replay(self, mu: Partition) -> str:
        """A shell command that runs one case again."""
        rows = ["--k", str(self.k)] if self.k else []
        flags = [
            *rows,
            "--l",
            str(self.l),
            "--mu",
            write_parts(mu),
            "--timeout",
            f"{self.timeout:g}",
        ]
        return shlex.join(["certify", "test", *flags, "--", *self.command])

    def lines(self) -> list[str]:
        """The smallest refutation, the smallest other failure, and the counts."""
        lines = []
        for status in ("refuted", "undecided"):
            if failures := [f for f in self.tally.failures if f.status == status]:
                smallest = min(failures, key=Failure.order)
                title, *details = smallest.lines()
                lines += [f"smallest {title}", *details, f"  replay: {self.replay(smallest.mu)}"]
        if unsupported := self.count("unsupported"):
            lines.append(f"unsupported by the program: {unsupported:,}")
        if skipped := self.count("skipped"):
            lines.append(f"skipped as known failures: {skipped:,}")
        return lines + self.tally.closing_lines()

    def as_json(self) -> dict[str, Any]:
        report = self.tally.as_json()
        for failure in report["failures"]:
            failure["replay"] = self.replay(failure["mu"])
        return report | {name: self.count(name) for name in ("unsupported", "skipped")}

    def run(
        self,
        mus: Iterable[Partition],
        skip: Collection[Partition],
        certifier: Certifier,
        advance: Callable[[int], None],
    ) -> None:
        program, smallest, grace = Program(self.command, self.timeout), Smallest(), 0.0
        try:
            for mu in mus:
                outcome = "skipped" if mu in skip else self._case(program, mu, certifier, smallest)
                self.cases.append((mu, outcome))
                if isinstance(outcome, Failure):
                    self.tally.failures.append(outcome)
                advance(1)
            grace = 1.0
        finally:
            program.stop(grace)
        smallest.diagnose()

    def _case(
        self, program: Program, mu: Partition, certifier: Certifier, smallest: Smallest
    ) -> Failure | str:
        k, l = self.k, self.l
        try:
            answer = _read_answer(program.ask(json.dumps({"k": k, "l": l, "mu": mu})))
        except Misbehaved as trouble:
            program.stop()
            return Failure("undecided", trouble.reason, k, l, mu, notes=[trouble.detail])
        if not isinstance(answer, Claim):
            if "unsupported" in answer:
                return "unsupported"
            return Failure("undecided", "crash", k, l, mu, notes=[excerpt(answer["error"], 200)])
        terms, stated = answer.terms or {}, answer.setting
        notes = []
        if (
            answer.mu not in (None, mu)
            or stated.l not in (None, l)
            or (stated.k_stated and stated.k != k)
        ):
            notes = ["the answer is labelled with another k, l or μ than was asked for"]
            program.stop()  # it may be a line out of step
        self.tally.terms += len(terms)
        if not (verdict := certifier.judge(k, mu, terms)):
            failure = Failure.of(verdict, k, l, mu)
            failure.notes += notes
            smallest.offer(failure, terms)
            return failure
        if notes:
            return Failure("undecided", "unreadable", k, l, mu, notes=notes)
        self.tally.methods[verdict.reason] += 1
        return "certified"


def _read_answer(line: bytes) -> Claim | dict[str, Any]:
    """A vector, or an object with "unsupported" or "error"."""
    text = line.decode("utf-8-sig", errors="replace").strip()
    try:
        record = load_json(text)
        if (
            type(record) is dict
            and "terms" not in record
            and record.keys() & {"unsupported", "error"}
        ):
            return record
        return read_vector(record, line=1)
    except InputError as error:
        raise Misbehaved("unreadable", f"{error}, in '{excerpt(text)}'") from None


def read_known_failures(name: str) -> set[Partition]:
    """A file with one partition a line. Comments start with #, and words above are a title."""
    found: set[Partition] = set()
    with in_file(display_name(name)), open_lines(name) as lines:
        for number, line in lines:
            text = line.partition("#")[0].strip()
            if text and (found or not text[0].isalpha()):
                with at_line(number):
                    found.add(read_partition(text))
    return found
