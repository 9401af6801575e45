"""Soergel's recursion in the spherical module M. It differs from N's only at the chamber's wall."""

from collections.abc import Generator

from reference.alcoves import Alcove, cross, in_chamber
from reference.diagrams import Diagram, plus_rho
from reference.fock import Vector
from reference.laurent import ONE, ZERO, Laurent
from reference.recursion import Recursion
from reference.second_basis.weights import a_minus, in_orbit
from reference.soergel import Element, descent


def times_C(element: Element, s: int) -> Element:
    """The right action of C_s on M. A wall of the chamber gives v + v⁻¹, where in N it gives 0.

    >>> times_C({(1, 0): ONE}, s=1), times_C({(1, 0): ONE}, s=0)
    ({(2, -1): 1, (1, 0): v}, {(1, 0): v + v^-1})
    """
    product: dict[Alcove, Laurent] = {}
    for A, c in element.items():
        As = cross(A, s)
        if in_chamber(As):
            product[As] = product.get(As, ZERO) + c
            product[A] = product.get(A, ZERO) + c.times_v(1 if As > A else -1)
        else:
            product[A] = c.times_v(1) + c.times_v(-1)
    return {A: c for A, c in product.items() if c}


class Spherical:
    """The self-dual basis M̲_A = Σ m_{B,A}·M_B, and from it G⁻(mu).

    >>> Spherical(l=2).M((3, -2))
    {(3, -2): 1, (2, -1): v, (1, 0): v^2}
    >>> Spherical(l=3).G((3, 0, 0))
    {(3, 0, 0): 1, (2, 1, 0): -v^-1, (1, 1, 1): v^-2}
    """

    def __init__(self, l: int) -> None:
        self.l = l
        self.M = Recursion(self._M)

    def G(self, mu: Diagram) -> Vector:
        """G⁻(mu) for any mu, cut to as many rows as mu has parts."""
        x = plus_rho(mu)
        return in_orbit(self.M(a_minus(x, self.l)), x, self.l)

    def _M(self, A: Alcove) -> Generator[Alcove, Element, Element]:
        s = descent(A)
        if s is None:
            return {A: ONE}
        M = dict(times_C((yield cross(A, s)), s))
        corrections = [(B, c[0]) for B, c in M.items() if B != A and c[0]]
        for B, constant in corrections:
            multiple = Laurent({0: constant})
            for C, m in (yield B).items():
                M[C] = M.get(C, ZERO) - multiple * m
        return {B: m for B, m in M.items() if m}
