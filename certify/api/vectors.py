"""A certified vector, as the Python interface returns it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from certify.api.containers import ByPartition
from certify.api.entries import Entry
from certify.model.limits import exact_integer
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.terms import Label, Terms
from certify.peers import to_sage
from certify.render.latex import latex_equation
from certify.render.vectors import write_vector


@dataclass(frozen=True)
class Vector:
    """G̃(mu) with at most k rows, as `terms` = {lam: {exponent: coefficient}}.

    Partitions have no trailing zeros, and k is None for no limit on rows.
    """

    __module__ = "certify"

    k: int | None
    l: int
    mu: Label
    terms: Terms

    @property
    def _expansion(self) -> Expansion:
        return Expansion(Space(self.k, self.l), self.mu, self.terms)

    def __getitem__(self, lam: Sequence[int] | int) -> Entry:
        """d_{lam, mu}. It is not known for a lam with more than k rows, so that is an error."""
        parts = lam if exact_integer(lam) is None else (lam,)  # G[3] means G[(3,)]
        return Entry(self.terms.get(self._expansion.space.valid_lam(parts), {}))

    __iter__ = None  # or Python would try G[0], G[1], ... for ever

    def at_one(self) -> dict[Label, int]:
        """The decomposition numbers d_{lam, mu}(1), from the largest lam down."""
        terms = sorted(self.terms.items(), reverse=True)
        return ByPartition((lam, sum(d.values())) for lam, d in terms)

    def to_sage(self, F: Any) -> Any:
        """The element of F, which is Sage's `FockSpace(l, truncated=k).natural()`."""
        return to_sage(self._expansion.space, self.terms, F)

    def __str__(self) -> str:
        return write_vector(self._expansion)

    def _latex_(self) -> str:
        return latex_equation(self._expansion)

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"
