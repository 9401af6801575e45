"""Counting verdicts, and putting failures into words and JSON."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from certify.kernel import Verdict
from certify.notation import counted, listed, write_partition, write_polynomial, write_space
from certify.plain import Partition, Polynomial
from certify.vector import Vector

EXIT_CODES = {"certified": 0, "refuted": 1, "undecided": 3}
SHOWN = 10  # failures that are spelt out; JSON lists all

METHODS = {
    "bar": "by the explicit bar involution",
    "derivation": "by derivation",
    "certificate": "by certificate",
    "at-one": "only at v = 1, against certified vectors",
}
REASONS = {
    "leading-coefficient": "(G̃1) fails: the coefficient of μ itself is not 1",
    "wrong-size": "(G̃1) fails: a diagram has another size than μ",
    "too-many-rows": "(G̃1) fails: a diagram has more than k rows",
    "not-in-vZ[v]": "(G̃1) fails: a coefficient is not in vZ[v]",
    "not-self-dual": "(G̃2) fails: the bar involution changes the vector",
    "not-as-derived": "(G̃2) fails: the vector is not the one that a derivation establishes",
    "not-established": "a step uses a vector that no earlier step establishes",
    "gamma-not-self-dual": "a step subtracts a multiple that is not self-dual",
    "algorithms-disagree": "the algorithms disagree, and the budget ran out before one was refuted",
    "differs-at-one": "the values at v = 1 are not those of the certified vector",
    "budget": "the budget ran out (raise it with --budget)",
    "timeout": "time or memory ran out (raise --timeout)",
    "missing": "a vector that was promised is missing",
    "repeated": "the vector is given twice, where the file promises it once",
    "crash": "the program failed",
    "no-answer": "the program did not answer in time",
    "unreadable": "the program's answer cannot be read",
}


@dataclass
class Failure:
    """A vector that is refuted or undecided."""

    status: str
    reason: str
    k: int | None
    l: int | None
    mu: Partition
    lam: Partition | None = None
    found: Polynomial | None = None
    right: Polynomial | None = None  # the coefficient of lam in the certified G̃(mu)
    where: str | None = None
    inferred: bool = False
    notes: list[str] = field(default_factory=list)
    hints: dict[str, str] = field(default_factory=dict)

    @staticmethod
    def of(verdict: Verdict, k: int | None, l: int, mu: Partition) -> "Failure":
        if verdict.status not in ("refuted", "undecided"):
            raise ValueError(f"expected a failure, and the kernel gave {verdict}")
        found = None if verdict.found is None else dict(verdict.found)
        return Failure(verdict.status, verdict.reason, k, l, mu, verdict.lam, found)

    def order(self) -> tuple[bool, int, Partition]:
        """Refutations come first, and then the smallest mu."""
        return self.status != "refuted", sum(self.mu), self.mu

    def lines(self) -> list[str]:
        title = f"{self.status}: μ = {write_partition(self.mu)}" + " (inferred)" * self.inferred
        title += f", {write_space(self.k, self.l)}" if self.l else ""
        body = [REASONS[self.reason]]
        if self.lam is not None:
            witness = f"at λ = {write_partition(self.lam)}"
            if self.found is not None:
                witness += f" the coefficient is {write_polynomial(self.found)}"
            if self.right is not None:
                witness += f"; the right one is {write_polynomial(self.right)}"
            body.append(witness)
        body += self.notes + [f"hint: {hint}" for hint in self.hints.values()]
        return [title + (f" [{self.where}]" if self.where else ""), *("  " + x for x in body)]

    def as_json(self) -> dict[str, Any]:
        return {
            "verdict": self.status,
            "reason": self.reason,
            "k": self.k,
            "l": self.l,
            "mu": self.mu,
            "mu_inferred": self.inferred,
            "lambda": self.lam,
            "found": None if self.found is None else sorted(self.found.items()),
            "right": None if self.right is None else sorted(self.right.items()),
            "where": self.where,
            "notes": self.notes,
            "hints": self.hints,
        }


@dataclass
class Tally:
    """The verdicts of one run."""

    methods: Counter[str] = field(default_factory=Counter)  # certified vectors, by method
    terms: int = 0  # in all vectors that were judged
    failures: list[Failure] = field(default_factory=list)
    unlisted: int = 0  # missing vectors beyond those named in `failures`

    def record(self, vector: Vector, verdict: Verdict) -> Failure | None:
        """Count the kernel's verdict on a vector, and return the failure if it is one."""
        self.terms += len(vector.terms)
        if verdict:
            self.methods[verdict.reason] += 1
            return None
        self.failures.append(Failure.of(verdict, vector.k, vector.l, vector.mu))
        return self.failures[-1]

    def merge(self, other: "Tally") -> None:
        self.methods += other.methods
        self.terms += other.terms
        self.failures += other.failures
        self.unlisted += other.unlisted

    def counts(self) -> dict[str, int]:
        refuted = sum(failure.status == "refuted" for failure in self.failures)
        undecided = len(self.failures) - refuted + self.unlisted
        return {"certified": self.methods.total(), "refuted": refuted, "undecided": undecided}

    @property
    def verdict(self) -> str:
        counts = self.counts()
        if counts["refuted"]:
            return "refuted"
        return "certified" if counts["certified"] and not counts["undecided"] else "undecided"

    def as_json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            **self.counts(),
            "terms": self.terms,
            "methods": dict(sorted(self.methods.items())),
            "failures": [f.as_json() for f in sorted(self.failures, key=Failure.order)],
        }

    def failure_lines(self, most: int = SHOWN) -> list[str]:
        shown = sorted(self.failures, key=Failure.order)[:most]
        lines = [line for failure in shown for line in failure.lines()]
        if more := len(self.failures) + self.unlisted - len(shown):
            lines.append(f"... and {more:,} more")
        return lines

    def closing_lines(self) -> list[str]:
        """How the vectors were checked, and the verdict."""
        counts = self.counts()
        how = [f"{self.methods[name]:,} {METHODS[name]}" for name in METHODS if self.methods[name]]
        what = "" if self.methods["at-one"] else " (G̃1) and (G̃2)"
        lines = [f"checked{what}: {listed(how)}"] if how else []
        total = f"{counted(sum(counts.values()), 'vector')}, {counted(self.terms, 'term')}"
        if self.verdict == "certified":
            scope = ", some only at v = 1" if len(how) > 1 else ", only at v = 1"
            return [*lines, f"certified: {total}" + scope * bool(self.methods["at-one"])]
        if not any(counts.values()):
            return ["undecided: no vector was checked"]
        parts = ", ".join(f"{n:,} {name}" for name, n in counts.items())
        return [*lines, f"{self.verdict}: {parts} ({total})"]
