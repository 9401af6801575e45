"""Decomposition matrices as GAP 3 and GAP 4 print them."""

import re
from functools import lru_cache

from certify.formats.claims import Claim, Setting, Table, at_line
from certify.formats.lines import Joined, Lines
from certify.formats.partitions import read_partition
from certify.formats.peers.expressions import read_entry
from certify.model.errors import InputError
from certify.model.notation import write_partition
from certify.model.terms import Partition, Terms

_ROW = re.compile(r"\s*([0-9][0-9,^\s]*+)\|([^>]*)")
_ENTRIES = re.compile(r"[-+*^().0-9vq\s]*+\\?", re.I)


def is_row(text: str) -> bool:
    return _ROW.fullmatch(text) is not None


def _label(text: str) -> Partition:
    return read_partition(text.partition("|")[0], spaces_separate=False)


def _entries(first: str, lines: Lines) -> list[str]:
    joined = Joined()
    joined.add(first.partition("|")[2])
    while joined.cut and lines.peek() and _ENTRIES.fullmatch(lines.peek()):
        joined.add(next(lines).text, keep_indent=True)
    return str(joined).split()


def read_matrix(lines: Lines, setting: Setting) -> Table:
    """The rows that come next, for as long as they have one size and decrease.

    Columns have no labels. A column belongs to the row in which it begins, or, if the zeros above
    the diagonal are written out, to the first row in which it is not zero.
    """
    entry = lru_cache(maxsize=1024)(read_entry)
    rows: dict[Partition, tuple[int, list[str]]] = {}
    last: Partition | None = None
    while is_row(lines.peek()):
        with at_line(lines.next_number):
            lam = _label(lines.peek())
            if last is not None and (sum(lam) != sum(last) or lam > last):
                break
            if lam == last:
                raise InputError(f"the row {write_partition(lam)} is given twice")
            number, text = next(lines)
            rows[lam], last = (number, _entries(text, lines)), lam
    square = len({len(texts) for _, texts in rows.values()}) == 1
    graded = any(re.search("[vq]", " ".join(texts), re.I) for _, texts in rows.values())
    columns: list[Claim] = []
    terms: list[Terms] = []
    for lam, (number, texts) in rows.items():
        with at_line(number):
            entries = [entry(text) for text in texts]
            while square and len(entries) > len(columns) and not entries[-1]:
                entries.pop()
            if not entries or len(entries) - len(columns) not in (0, 1):
                raise InputError(
                    f"the row {write_partition(lam)} has {len(entries)} entries, where"
                    f" {max(len(columns), 1)} or {len(columns) + 1} are expected"
                )
        if len(entries) > len(columns):
            terms.append({})
            columns.append(Claim(number, setting, lam, terms[-1], graded))
        for column, d in zip(terms, entries, strict=True):
            if d:
                column[lam] = d
    return Table(columns[0].line, setting, sum(next(iter(rows))), columns, list(rows))
