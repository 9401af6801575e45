"""Choosing how to compute a vector of the second basis, and how to certify it."""

from certify.engine.spherical_alcoves import ByAlcoves
from certify.engine.spherical_strips import ByStrips
from certify.model.terms import Partition
from reference.diagrams import diagram, plus_rho


def spherical_way(rows: int, l: int, mu: Partition) -> type[ByAlcoves] | type[ByStrips]:
    """The faster of two ways, each of which is built from (rows, l) and serves every mu.

    Strips work out most smaller diagrams, so they suit a small mu. With more rows than l + 4, even
    the alcove of ∅ is long.

    >>> spherical_way(4, 5, (20, 10)).title, spherical_way(30, 5, (20, 10)).title
    ("Soergel's spherical recursion", 'adding vertical strips')
    """
    return ByStrips if rows > l + 4 or sum(mu) <= 2 * rows else ByAlcoves


def bar_is_cheaper(rows: int, l: int, mu: Partition) -> bool:
    """Whether the bar is likely to certify G⁻(mu) sooner than a derivation.

    On several walls a vector has few terms, and its derivation is still that of a whole alcove.

    >>> bar_is_cheaper(8, 8, (9, 4)), bar_is_cheaper(30, 5, (20, 10))
    (True, False)
    """
    walls = rows - len({a % l for a in plus_rho(diagram(mu, rows))})
    return rows <= 8 or (rows <= 12 and walls >= 2)
