"""A vector that is not certified, in words and in JSON."""

from dataclasses import dataclass, field
from typing import Any

from certify.kernel import Verdict
from certify.model.notation import write_partition, write_polynomial, write_space
from certify.model.terms import Partition, Polynomial

REASONS = {
    "leading-coefficient": "(G̃1) fails: the coefficient of μ itself is not 1",
    "wrong-size": "(G̃1) fails: a diagram has another size than μ",
    "too-many-rows": "(G̃1) fails: a diagram has more than k rows",
    "not-in-vZ[v]": "(G̃1) fails: a coefficient is not in vZ[v]",
    "not-self-dual": "(G̃2) fails: the bar involution changes the vector",
    "not-as-derived": "(G̃2) fails: the vector is not the one that a derivation establishes",
    "not-established": "a step uses a vector that no earlier step establishes",
    "gamma-not-self-dual": "a step subtracts a multiple that is not self-dual",
    "runner-not-empty": "a step removes a runner that is not empty",
    "algorithms-disagree": "the algorithms disagree, and the budget ran out before one was refuted",
    "differs-at-one": "the values at v = 1 are not those of the certified vector",
    "budget": "the budget ran out (raise it with --budget)",
    "timeout": "time or memory ran out (raise --timeout or --memory)",
    "algorithm-failed": "an algorithm raised an exception",
    "missing": "a vector that was promised is missing",
    "unread": "this was not read, and it may hold a vector",
    "repeated": "the vector is given twice, where the file promises it once",
    "crash": "the program failed",
    "no-answer": "the program did not answer in time",
    "unreadable": "the program's answer cannot be read",
    "refused-by-coq": "Coq's checker refuses it; the kernel did not",
    "not-proved": "Coq did not accept a theorem about the vector",
    "not-graded": "Coq proves graded vectors only, and these are values at v = 1: use check",
}
_COMPARISONS = ("not-as-derived", "differs-at-one")  # with the right vector itself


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
    def of(verdict: Verdict, k: int | None, l: int | None, mu: Partition) -> "Failure":
        if verdict.status not in ("refuted", "undecided"):
            raise ValueError(f"expected a failure, and the kernel gave {verdict}")
        found = None if verdict.found is None else dict(verdict.found)
        failure = Failure(verdict.status, verdict.reason, k, l, mu, verdict.lam, found)
        if verdict.reason in _COMPARISONS and verdict.required is not None:
            failure.right = dict(verdict.required)
        return failure

    def order(self) -> tuple[bool, int, Partition]:
        """Refutations come first, and then the smallest mu."""
        return self.status != "refuted", sum(self.mu), self.mu

    def lines(self) -> list[str]:
        title = f"{self.status}: μ = {write_partition(self.mu)}"
        if self.inferred:
            title += " (inferred)"
        if self.l:
            title += f", {write_space(self.k, self.l)}"
        if self.where:
            title += f" [{self.where}]"
        body = [REASONS[self.reason]]
        if self.lam is not None:
            witness = f"at λ = {write_partition(self.lam)}"
            if self.found is not None:
                witness += f" the coefficient is {write_polynomial(self.found)}"
            if self.right is not None:
                witness += f"; the right one is {write_polynomial(self.right)}"
            body.append(witness)
        body += self.notes + [f"hint: {hint}" for hint in self.hints.values()]
        return [title, *(f"  {line}" for line in body)]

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
class Lapse:
    """A place that leaves a verdict undecided, and that belongs to no known mu."""

    reason: str
    where: str
    cause: str

    def lines(self) -> list[str]:
        return [f"undecided: {self.reason} [{self.where}]", f"  {self.cause}"]

    def as_json(self) -> dict[str, Any]:
        """The keys of a failure, so that a report has one kind of entry."""
        failure = Failure("undecided", self.reason, None, None, (), where=self.where)
        return failure.as_json() | {"mu": None, "notes": [self.cause]}
