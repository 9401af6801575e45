"""The objects that the Python interface returns, and how they show themselves."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from certify.compute.blocks import Block
from certify.kernel import Verdict
from certify.kernel.verdict import Pairs
from certify.model.errors import InputError
from certify.model.limits import exact_integer, valid_partition, valid_row
from certify.model.notation import write_expansion, write_partition, write_polynomial
from certify.model.ranges import Range
from certify.model.terms import Expansion, Partition
from certify.peers import read_coefficient, to_sage
from certify.render.html import matrix_html
from certify.render.latex import latex_array, latex_equation, latex_polynomial
from certify.render.lookup import ByPartition, PartitionList
from certify.render.matrix_pages import matrix_text


class Entry(dict[int, int]):
    """A polynomial in v. It is the dictionary {exponent: coefficient}, and prints as mathematics.

    >>> Entry({1: 2, 3: 1}), Entry({}), Entry({1: 2, 3: 1}).at_one()
    (v^3 + 2v, 0, 3)
    """

    def at_one(self) -> int:
        return sum(self.values())

    def __call__(self, v: Any) -> Any:
        """The value at v, which may be a variable of Sage or sympy."""
        return sum((c * v**e for e, c in self.items()), 0 * v)

    def __eq__(self, other: object) -> bool:
        """It also equals the number, or the polynomial of Sage or sympy, that it prints as."""
        try:
            return super().__eq__(other if isinstance(other, dict) else read_coefficient(other).d)
        except InputError:
            return False

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        return write_polynomial(self)

    def _latex_(self) -> str:
        """Sage's `latex` calls this."""
        return latex_polynomial(self)

    def _repr_latex_(self) -> str:
        """Jupyter calls this."""
        return f"${self._latex_()}$"


def _parts(key: Any) -> Any:
    """G[3] means G[(3,)]."""
    return key if exact_integer(key) is None else (key,)


@dataclass(frozen=True)
class Vector(Expansion):
    """G̃(mu) at level l with at most k rows, as `terms` = {lam: {exponent: coefficient}}.

    Partitions have no trailing zeros, and k is None for no limit on rows.
    """

    def __getitem__(self, lam: Sequence[int] | int) -> Entry:
        """d_{lam, mu}. It is not known for a lam with more than k rows, so that is an error.

        >>> Vector(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}})[1, 1]
        v
        """
        return Entry(self.terms.get(valid_row(_parts(lam), self.k), {}))

    __iter__ = None  # or Python would try G[0], G[1], ... for ever

    def at_one(self) -> dict[Partition, int]:
        """The decomposition numbers d_{lam, mu}(1), from the largest lam down.

        >>> Vector(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).at_one()
        {(2,): 1, (1, 1): 1}
        """
        terms = sorted(self.terms.items(), reverse=True)
        return ByPartition((lam, sum(d.values())) for lam, d in terms)

    def to_sage(self, F: Any) -> Any:
        """The element of F, which is Sage's `FockSpace(l, truncated=k).natural()`."""
        return to_sage(self, F)

    def __str__(self) -> str:
        return write_expansion(self)

    def _latex_(self) -> str:
        return latex_equation(self)

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"


class Matrix:
    """A decomposition matrix: `M[lam, mu]` is d_{lam, mu}, for lam in `rows` and mu in `columns`.

    Both lists go block by block, from the heaviest, and in a block from the largest diagram down.
    """

    def __init__(self, span: Range, blocks: list[Block]) -> None:
        self._span, self._blocks = span, blocks
        self._columns = {mu: terms for block in blocks for mu, terms in block.columns.items()}
        self.k, self.l = span.k, span.l
        self.rows = PartitionList(lam for block in blocks for lam in block.rows)
        self.columns = PartitionList(self._columns)

    def __getitem__(self, key: tuple[Sequence[int], Sequence[int]]) -> Entry:
        """An absent entry is zero. A column that was not computed is an error."""
        if not isinstance(key, tuple) or len(key) != 2:
            raise InputError("an entry is M[lam, mu], with two partitions")
        lam, mu = valid_row(key[0], self.k), valid_partition(key[1])
        if mu not in self._columns:
            raise InputError(f"μ = {write_partition(mu)} is not among {self._span.describe()}")
        return Entry(self._columns[mu].get(lam, {}))

    __iter__ = None

    def at_one(self) -> list[list[int]]:
        """The decomposition numbers, as a list of rows."""
        columns = self._columns.values()
        return [[sum(G[lam].values()) if lam in G else 0 for G in columns] for lam in self.rows]

    def __repr__(self) -> str:
        return f"<certified matrix with {len(self.rows):,} rows; {self._span.describe()}>"

    def __str__(self) -> str:
        return "\n".join(matrix_text(self._blocks, self._span, only_at_one=False)).rstrip()

    def _latex_(self) -> str:
        return "\n".join(latex_array(self.rows, self._columns))

    def _repr_html_(self) -> str:
        return matrix_html(self._blocks, self._span)


@dataclass(frozen=True, eq=False)
class Ruling(Verdict):
    """The kernel's verdict, with what was found out about a refuted vector. It equals that verdict.

    `right` is the coefficient of `lam` in the certified G̃(mu), or None if that is not known.
    `required` is only what would pass the one check that failed: for "not-self-dual" it is the
    coefficient of `lam` in the bar of the vector, which is as wrong as the vector is.
    """

    right: Pairs | None = None
    hints: dict[str, str] = field(default_factory=dict)
    message: str = ""

    def __eq__(self, other: object) -> bool:
        names = [known.name for known in fields(Verdict)]
        return isinstance(other, Verdict) and all(
            getattr(self, name) == getattr(other, name) for name in names
        )

    __hash__ = Verdict.__hash__

    def __repr__(self) -> str:
        shown = (f"{name}={value!r}" for name, value in vars(self).items() if name != "message")
        return f"Verdict({', '.join(shown)})"

    def __str__(self) -> str:
        return self.message
