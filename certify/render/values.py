"""The objects that the Python interface returns, and how they show themselves."""

from dataclasses import dataclass

from certify.model.notation import write_expansion
from certify.model.terms import Expansion, Partition
from certify.render.latex import latex_equation


@dataclass(frozen=True)
class Vector(Expansion):
    """G̃(mu) at level l with at most k rows, as `terms` = {lam: {exponent: coefficient}}.

    Partitions have no trailing zeros, and k is None for no limit on rows.
    """

    def at_one(self) -> dict[Partition, int]:
        """The decomposition numbers d_{lam, mu}(1), from the largest lam down.

        >>> Vector(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).at_one()
        {(2,): 1, (1, 1): 1}
        """
        return {lam: sum(d.values()) for lam, d in sorted(self.terms.items(), reverse=True)}

    def __str__(self) -> str:
        return write_expansion(self)

    def _repr_latex_(self) -> str:
        """Jupyter calls this to show the vector as mathematics."""
        return f"${latex_equation(self)}$"
