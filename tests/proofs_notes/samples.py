"""The spaces, diagrams and vectors on which Coq and Python are compared."""

from functools import cache

from certify.model.terms import rows_for, to_terms, trim
from reference import Soergel
from reference.diagrams import diagram, diagrams
from reference.laurent import Laurent
from reference.second_basis import Spherical
from tests.proofs_notes.gallina import added_up, triples

# Pairs (k, l), with k below, at and above l.
SPACES = [(1, 2), (2, 3), (3, 5), (4, 5), (2, 2), (3, 3), (4, 4), (3, 2), (5, 2), (5, 3)]

_ALGORITHMS = {"plus": cache(Soergel), "minus": cache(Spherical)}


def G(k, l, mu, basis="plus"):
    """G̃(mu) or G⁻(mu) for any mu, singular or not, by an algorithm with no wedge and no f_r."""
    return to_terms(_ALGORITHMS[basis](l).G(diagram(mu, rows_for(k, sum(mu)))))


def partitions(size, k):
    return [trim(lam) for lam in diagrams(size, rows_for(k, size))]


def random_partition(rng, k, largest_size):
    return rng.choice(partitions(rng.randint(0, largest_size), k))


def random_vector(rng, basis):
    return added_up((rng.choice([-2, -1, 1, 3]), rng.randint(-2, 2), x) for x in basis)


def plus(terms, c, e, other):
    """terms + c·v^e·other"""
    return added_up(triples(terms) + [(c * d, e + n, x) for d, n, x in triples(other)])


def in_reference(terms, k):
    return {diagram(lam, k): Laurent(c) for lam, c in terms.items()}
