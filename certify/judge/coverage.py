"""Whether a file holds each vector that it promises, and holds it once."""

from dataclasses import replace
from itertools import islice

from certify.formats.claims import Table
from certify.kernel import Verdict
from certify.model.errors import InputError
from certify.model.ranges import Range
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.tally import Tally
from certify.model.terms import Label

NAMED = 100  # missing vectors that are listed one by one
MISSING = Verdict("undecided", "missing")
SUPPLY = "add it to the file, or take out what announces it"


class Coverage:
    """The diagrams of a range that have been seen so far."""

    def __init__(self, span: Range, where: str) -> None:
        self.span, self._where = span, where
        self._seen: set[Label] = set()

    def is_new(self, mu: Label) -> bool:
        """Record mu, and say whether this is its first time."""
        if mu not in self.span:
            raise InputError(f"μ = {self.span.space.write(mu)} is outside {self.span}")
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
            if failure := tally.record(Expansion(self.span.space, mu, {}), MISSING):
                failure.where, failure.notes = self._where, [SUPPLY]
        tally.unlisted += max(0, missing - NAMED)


def columns_of(table: Table, space: Space) -> Range:
    """The columns that a matrix must have: those of its size, or of the block of its rows."""
    singular = not space.charge and (
        table.singular or not all(space.is_regular(c.mu or ()) for c in table.columns)
    )
    rows = Range(space, table.size, table.size, singular=True)
    present = set(table.rows)
    if present and not table.entire and (table.block is not None or len(present) < rows.count):
        name = space.block(max(present) if table.block is None else table.block)
        in_block = all(space.block(lam) == name and lam in rows for lam in present)
        if table.block is not None and not in_block:
            raise InputError(f"the matrix is not the block of {space.write(table.block)}")
        if in_block:
            block = replace(rows, block=name)
            if table.block is not None or len(present) == block.count:
                rows = block
    if table.printed:
        _require_rows(table, rows)
    return replace(rows, singular=singular)


def _require_rows(table: Table, every: Range) -> None:
    """A printed matrix has a row for every diagram; one that lacks some was cut off or limited."""
    present = set(table.rows)
    longest = max(map(len, present))
    if not all(map(every.space.holds, present)):
        raise InputError(f"the matrix has diagrams with {longest} rows, and k is {every.space.k}")
    if len(present) >= every.count:
        return
    entries = (d for column in table.columns for d in (column.terms or {}).values())
    if len(present) == len(table.columns) and any(min(d.values()) < 0 for d in entries):
        raise InputError("this square matrix with negative entries is an inverse: not supported")
    lacking = next(lam for lam in every if lam not in present)
    cause = "is it cut off?"
    if len(present) == replace(every, space=every.space.with_rows_for(*present), block=None).count:
        cause += f" If k was {longest}, give --k {longest}"
    raise InputError(f"the matrix has no row {every.space.write(lacking, 'compact')}: {cause}")
