"""Whether a file holds each vector that it promises, and holds it once."""

from collections.abc import Iterable
from itertools import islice

from certify.kernel import Verdict
from certify.model.errors import InputError
from certify.model.notation import write_compact, write_partition
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition

NAMED = 100  # missing vectors that are listed one by one
MISSING = Verdict("undecided", "missing")


class Coverage:
    """The diagrams of a range that have been seen so far."""

    def __init__(self, span: Range, where: str) -> None:
        self.span, self._where = span, where
        self._seen: set[Partition] = set()

    def is_new(self, mu: Partition) -> bool:
        """Record mu, and say whether this is its first time."""
        if mu not in self.span:
            raise InputError(f"μ = {write_partition(mu)} is outside {self.span.describe()}")
        new = mu not in self._seen
        self._seen.add(mu)
        return new

    @property
    def is_whole(self) -> bool:
        return len(self._seen) == self.span.count

    def report_missing(self, tally: Tally) -> None:
        missing = self.span.count - len(self._seen)
        unseen = (mu for mu in self.span if mu not in self._seen)
        for mu in islice(unseen, min(missing, NAMED)):
            if failure := tally.record(Expansion(self.span.k, self.span.l, mu, {}), MISSING):
                failure.where = self._where
        tally.unlisted += max(0, missing - NAMED)


def require_rows(rows: Iterable[Partition], k: int | None, l: int, size: int) -> None:
    """A printed matrix has a row for every diagram; one that lacks some was cut off or limited."""
    present = set(rows)
    longest = max(map(len, present))
    if k is not None and longest > k:
        raise InputError(f"the matrix has diagrams with {longest} rows, and k is {k}")
    every = Range(k, l, size, size, singular=True)
    if len(present) < every.count:
        lacking = next(lam for lam in every if lam not in present)
        cause = "is it cut off?"
        if len(present) == Range(max(longest, 1), l, size, size, singular=True).count:
            cause += f" If k was {longest}, give --k {longest}"
        raise InputError(f"the matrix has no row {write_compact(lacking)}: {cause}")
