"""G̃(mu) for l-singular mu, by adding an empty runner to the abacus (Prop 5.14).

The map below keeps the face of every point, and lands on (l+1)-regular diagrams.
"""

from collections.abc import Callable

from reference.diagrams import Diagram, minus_rho, plus_rho
from reference.fock import Vector


def add_runner(lam: Diagram, l: int) -> Diagram:
    """The (l+1)-regular diagram that stands for lam at level l + 1.

    >>> add_runner((1, 1), l=2)
    (3, 2)
    """
    return minus_rho(tuple((l + 1) * (x // l) + x % l + 1 for x in plus_rho(lam)))


def remove_runner(lam: Diagram, l: int) -> Diagram:
    """The inverse of `add_runner`.

    >>> remove_runner((3, 2), l=2)
    (1, 1)
    """
    return minus_rho(tuple(l * (x // (l + 1)) + x % (l + 1) - 1 for x in plus_rho(lam)))


def through_runner(mu: Diagram, l: int, G_above: Callable[[Diagram], Vector]) -> Vector:
    """G̃(mu) at level l, from a function that computes G̃ at level l + 1.

    >>> from reference.modified import Modified
    >>> through_runner((2, 2, 0, 0), 2, Modified(l=3).G)
    {(2, 2, 0, 0): 1, (2, 1, 1, 0): v}
    """
    return {remove_runner(lam, l): d for lam, d in G_above(add_runner(mu, l)).items()}
