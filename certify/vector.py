"""A vector together with the k, l and mu that it belongs to."""

import json
from dataclasses import dataclass

from certify.notation import fill, latex_partition, write_equation, write_partition, write_terms
from certify.plain import Partition, Terms


@dataclass(frozen=True)
class Vector:
    """G̃(mu) at level l with at most k rows, as `terms` = {lam: {exponent: coefficient}}.

    Partitions have no trailing zeros, and k is None for no limit on rows.
    """

    k: int | None
    l: int
    mu: Partition
    terms: Terms

    def at_one(self) -> dict[Partition, int]:
        """The decomposition numbers d_{lam, mu}(1), from the largest lam down.

        >>> Vector(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).at_one()
        {(2,): 1, (1, 1): 1}
        """
        return {lam: sum(d.values()) for lam, d in sorted(self.terms.items(), reverse=True)}

    def __str__(self) -> str:
        return write_equation(f"G{write_partition(self.mu)}", self.terms)

    def _repr_latex_(self) -> str:
        """Jupyter calls this to show the vector as mathematics."""
        return rf"$\begin{{aligned}}{latex_rows(self)}\end{{aligned}}$"


def latex_rows(vector: Vector) -> str:
    """The rows of an `align*` or `aligned` environment."""
    G = "G" if vector.k is None else r"\tilde{G}"
    mu = latex_partition(vector.mu) if vector.mu else r"(\emptyset)"
    lines = fill(write_terms(vector.terms, "latex"), indent=r"&\quad ")
    return f"{G}{mu} &= " + " \\\\\n".join(lines)


def json_terms(terms: Terms, coefficient: str = "d") -> list[dict[str, object]]:
    """The terms from the largest diagram down, each with its exponents in increasing order."""
    ordered = sorted(terms.items(), reverse=True)
    return [{"lambda": lam, coefficient: sorted(d.items())} for lam, d in ordered]


def json_line(vector: Vector, **extra: object) -> str:
    """One line of a vector file. Equal vectors give equal bytes.

    >>> print(json_line(Vector(None, 2, (1,), {(1,): {0: 1}})))
    {"k": null, "l": 2, "mu": [1], "terms": [{"lambda": [1], "d": [[0, 1]]}]}
    """
    terms = json_terms(vector.terms)
    return json.dumps({"k": vector.k, "l": vector.l, "mu": vector.mu, **extra, "terms": terms})
