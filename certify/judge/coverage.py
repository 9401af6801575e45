"""Whether a file holds each vector that it promises, and holds it once."""

from dataclasses import replace
from itertools import islice

from certify.formats.claims import Table
from certify.kernel import Verdict
from certify.model.cores import core_of
from certify.model.errors import InputError
from certify.model.notation import write_compact, write_partition
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition
from reference.diagrams import is_regular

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


def columns_of(table: Table, k: int | None, l: int) -> Range:
    """The columns that a matrix must have: those of its size, or of the block of its rows."""
    singular = table.singular or not all(is_regular(c.mu or (), l) for c in table.columns)
    rows = Range(k, l, table.size, table.size, singular=True)
    present = set(table.rows)
    if present and not table.entire and (table.block is not None or len(present) < rows.count):
        core = core_of(max(present) if table.block is None else table.block, l)
        in_block = all(core_of(lam, l) == core and lam in rows for lam in present)
        if table.block is not None and not in_block:
            raise InputError(f"the matrix is not the block of {write_partition(table.block)}")
        if in_block:
            block = replace(rows, core=core)
            if table.block is not None or len(present) == block.count:
                rows = block
    if table.printed:
        _require_rows(table, rows)
    return replace(rows, singular=singular)


def _require_rows(table: Table, every: Range) -> None:
    """A printed matrix has a row for every diagram; one that lacks some was cut off or limited."""
    present = set(table.rows)
    longest = max(map(len, present))
    if every.k is not None and longest > every.k:
        raise InputError(f"the matrix has diagrams with {longest} rows, and k is {every.k}")
    if len(present) >= every.count:
        return
    entries = (d for column in table.columns for d in (column.terms or {}).values())
    if len(present) == len(table.columns) and any(min(d.values()) < 0 for d in entries):
        raise InputError("this square matrix with negative entries is an inverse: not supported")
    lacking = next(lam for lam in every if lam not in present)
    cause = "is it cut off?"
    if len(present) == replace(every, k=max(longest, 1), core=None).count:
        cause += f" If k was {longest}, give --k {longest}"
    raise InputError(f"the matrix has no row {write_compact(lacking)}: {cause}")
