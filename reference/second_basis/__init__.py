"""Leclerc and Thibon's second canonical basis G⁻, which is not in the paper.

G⁻(mu) is self-dual and lies in mu + Σ v⁻¹Z[v⁻¹]·lam. At v = 1 it is the character of the simple
module L(mu) of quantum gl_k, as a sum of Weyl characters.
"""

from reference.second_basis.spherical import Spherical

__all__ = ["Spherical"]
