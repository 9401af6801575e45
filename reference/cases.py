"""Where the modified algorithm starts, and the path that it takes to mu: Cases 1 to 4 of §4.

Throughout, mu is l-regular and mu_k = 0. The point mu + rho lies in a + B, where B is the
fundamental box and each gap of the corner a is a multiple of l.
"""

from typing import Literal, NamedTuple

from reference.diagrams import (
    Diagram,
    add_columns,
    from_gaps,
    gaps,
    is_regular,
    minus_rho,
    plus_rho,
)
from reference.tableaux import Tableau, has_L_prime, ladder_tableau

Case = Literal[
    "1",  # interior: from the critical diagram below
    "2",  # not interior: from the point p next to the corner a
    "2-box",  # in the fundamental box: the ladder tableau
    "3",  # on the critical face already: from mu - l·Λ_j
    "3-ladder",  # on the critical face, with no such j: the ladder tableau
    "4",  # as Case 2, from the first l-regular diagram on its path
    "4-repair",  # the paper's path cannot be used: the ladder tableau
]


class Route(NamedTuple):
    """The case that applies to mu, and a tableau T from nu = T.start to mu."""

    case: Case
    T: Tableau


def is_critical(mu: Diagram, l: int) -> bool:
    """Whether every gap of mu + rho is a multiple of l (Case 1).

    >>> is_critical((8, 4, 0), l=5), is_critical((9, 4, 0), l=5)
    (True, False)
    """
    return not any(gap % l for gap in gaps(plus_rho(mu)))


def is_interior(mu: Diagram, l: int) -> bool:
    """Whether mu lies above the Steinberg weight (l-1)·rho (Case 1).

    >>> is_interior((9, 4, 0), l=5), is_interior((9, 3, 0), l=5)
    (True, False)
    """
    return all(gap >= l for gap in gaps(plus_rho(mu)))


def base_point(mu: Diagram, l: int) -> Diagram:
    """nu = p - rho, with p = a + Σ Λ_i over the gaps of a that vanish. If none does, nu = mu_c.

    >>> base_point((12, 9, 0, 0), l=5)
    (9, 9, 0, 0)
    """
    a = [gap - gap % l for gap in gaps(plus_rho(mu))]
    return minus_rho(from_gaps([gap or 1 for gap in a]))


def columns_between(nu: Diagram, mu: Diagram) -> list[int]:
    """The heights j of the columns Λ_j that add up to mu - nu, tallest first.

    >>> columns_between((8, 4, 0), (11, 5, 0))
    [2, 1, 1]
    """
    d = [above - below for above, below in zip(gaps(mu), gaps(nu), strict=True)]
    return [j for j in range(len(d), 0, -1) for _ in range(d[j - 1])]


def column_path(nu: Diagram, mu: Diagram) -> Tableau:
    """The tableau that adds those columns to nu in turn, each from top to bottom.

    >>> column_path((8, 4, 0), (11, 5, 0)).rows
    (0, 1, 0, 0)
    """
    return Tableau(nu, tuple(row for j in columns_between(nu, mu) for row in range(j)))


def first_regular(nu: Diagram, mu: Diagram, l: int) -> Diagram:
    """nu′: the first l-regular diagram on the path from nu to mu, column by column (Case 4).

    >>> first_regular((2, 2, 2, 0), (4, 3, 2, 0), l=3)
    (3, 3, 2, 0)
    """
    for j in columns_between(nu, mu):
        if is_regular(nu, l):
            break
        nu = add_columns(nu, 1, j)
    return nu


def case_3(mu: Diagram, l: int) -> Route:
    """Step back by l·Λ_j, for the greatest j that leaves mu + rho inside the chamber.

    The paper omits rho: see the erratum `case-3-chamber`.

    >>> case_3((9, 0, 0), l=5)
    Route(case='3', T=Tableau(start=(4, 0, 0), rows=(0, 0, 0, 0, 0)))
    """
    wide = [j for j, gap in enumerate(gaps(plus_rho(mu)), start=1) if gap > l]
    if not wide:
        return Route("3-ladder", ladder_tableau(mu, l))
    return Route("3", column_path(add_columns(mu, -l, max(wide)), mu))


def printed_route(mu: Diagram, l: int) -> Route:
    """The route as the paper gives it. For k > l it can be wrong; `route` is the repair.

    >>> printed_route((12, 9, 0, 0), l=5)
    Route(case='2', T=Tableau(start=(9, 9, 0, 0), rows=(0, 0, 0)))
    """
    nu = base_point(mu, l)
    if is_interior(mu, l):
        return Route("1", column_path(nu, mu))
    if not any(nu):
        return Route("2-box", ladder_tableau(mu, l))
    start = first_regular(nu, mu, l)
    if start == mu:
        return case_3(mu, l)
    return Route("2" if start == nu else "4", column_path(start, mu))


def route(mu: Diagram, l: int) -> Route:
    """The printed route if it starts at an l-regular diagram and has (L′), else the ladder.

    See the erratum `case-4`.

    >>> route((3, 3, 1, 1, 0), l=3).case
    '4-repair'
    """
    printed = printed_route(mu, l)
    if is_regular(printed.T.start, l) and has_L_prime(printed.T, l):
        return printed
    return Route("4-repair", ladder_tableau(mu, l))
