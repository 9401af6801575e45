"""The passage from an element of the spherical module to G⁻(mu), for any mu and any l."""

from collections.abc import Mapping
from itertools import combinations

from reference.alcoves import Alcove, in_chamber, orbit_points
from reference.diagrams import Point, minus_rho
from reference.fock import Vector, collect
from reference.laurent import Laurent


def a_minus(x: Point, l: int) -> Alcove:
    """The alcove that has x in its closure and lies below every hyperplane through x.

    >>> a_minus((2, 1, 0), l=5), a_minus((5, 0), l=5), a_minus((6, 0), l=5)
    ((2, 1, 0), (1, 0), (2, -1))
    """
    k = len(x)
    by_residue = sorted(range(k), key=lambda i: (x[i] % l, i))
    height = sum(a // l for a in x)
    return tuple([k * (x[i] // l) + by_residue.index(i) - height for i in range(k)])


def walls_below(B: Alcove, y: Point, l: int) -> int:
    """How many hyperplanes through y, a point of B's closure, have B above them.

    >>> walls_below((1, 0), (5, 0), l=5), walls_below((2, -1), (5, 0), l=5)
    (0, 1)
    """
    k, pairs = len(B), combinations(range(len(B)), 2)
    return len([i for i, j in pairs if y[i] - y[j] == l * ((B[i] - B[j]) // k)])


def at_minus_inverse(m: Laurent) -> Laurent:
    """m(-v⁻¹).

    >>> at_minus_inverse(Laurent({1: 1, 2: 3}))
    -v^-1 + 3v^-2
    """
    return Laurent({-n: -c if n % 2 else c for n, c in m.pairs()})


def in_orbit(element: Mapping[Alcove, Laurent], x: Point, l: int) -> Vector:
    """Send each alcove to the point of its closure in the orbit of x, if that is in the chamber."""
    points = orbit_points(list(element), x, l)
    return collect(
        (minus_rho(y), at_minus_inverse(m).times_v(-walls_below(B, y, l)))
        for (B, m), y in zip(element.items(), points, strict=True)
        if in_chamber(y)
    )
