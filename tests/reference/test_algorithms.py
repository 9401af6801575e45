"""The three algorithms, against values that none of them produced here."""

import inspect
import sys

import pytest

from reference import LLT, Modified, Soergel
from reference.cases import printed_route, route
from reference.diagrams import diagram, diagrams, is_regular
from reference.fock import Fock
from reference.laurent import ONE, v
from reference.runner import through_runner
from reference.tableaux import residue_sequence

EVERY = pytest.mark.parametrize("algorithm", [LLT, Modified, Soergel])

KNOWN = [  # as GAP 3's Specht package gives them; each coefficient is one power of v
    (4, 5, {(12, 9): 0, (12, 4, 4, 1): 1, (8, 8, 5): 1, (8, 8, 4, 1): 2}),
    (5, 3, {(3, 3, 1, 1): 0, (2, 2, 2, 2): 1}),
    (5, 3, {(6, 5, 2): 0, (6, 4, 3): 1, (6, 4, 2, 1): 2, (5, 4, 2, 1, 1): 1}),
    (6, 4, {(4, 4, 1, 1, 1): 0, (3, 3, 2, 2, 1): 1}),
    (4, 2, {(4,): 0, (3, 1): 1, (2, 1, 1): 1, (1, 1, 1, 1): 2}),
    (1, 2, {(7,): 0}),
    (3, 3, {(): 0}),
]


@EVERY
@pytest.mark.parametrize(("k", "l", "powers"), KNOWN)
def test_known_vectors(algorithm, k, l, powers):
    vector = {diagram(lam, k): v(n) for lam, n in powers.items()}
    assert algorithm(l).G(max(vector)) == vector


@pytest.mark.parametrize(
    ("k", "l", "size", "vectors", "terms"),
    [(3, 4, 30, 1041, 3584), (5, 3, 20, 888, 8368), (4, 2, 20, 352, 2102)],
)
def test_the_algorithms_agree_and_give_the_known_counts(k, l, size, vectors, terms):
    mus = [mu for n in range(size + 1) for mu in diagrams(n, k) if is_regular(mu, l)]
    first, *others = (list(map(algorithm(l).G, mus)) for algorithm in (LLT, Modified, Soergel))
    assert others == [first, first]
    assert (len(mus), sum(map(len, first))) == (vectors, terms)


@pytest.mark.parametrize(
    ("l", "mu", "terms", "N"),
    [
        (5, (20, 10, 0, 0), 24, 5),
        (5, (40, 20, 0, 0), 36, 17),
        (6, (36, 24, 12, 0, 0), 216, 8),
        (6, (72, 48, 24, 0, 0), 336, 48),
    ],
)
def test_the_modified_algorithm_does_the_work_that_the_paper_reports(l, mu, terms, N):
    modified = Modified(l)
    assert (len(modified.G(mu)), len(modified.routes)) == (terms, N)


@pytest.mark.parametrize(
    ("l", "mu", "case"),
    [
        (5, (11, 5, 0), "1"),
        (5, (12, 9, 0, 0), "2"),
        (5, (2, 1, 0), "2-box"),
        (5, (9, 0, 0), "3"),
        (5, (4, 0, 0), "3-ladder"),
        (3, (4, 3, 2, 0), "4"),
        (3, (3, 3, 1, 1, 0), "4-repair"),
        (3, (5, 4, 4, 1, 0), "4-repair"),
    ],
)
def test_each_case_is_reached(l, mu, case):
    taken = route(mu, l)
    assert (taken.case, taken.T.shape) == (case, mu)


def test_case_4_as_printed_ends_where_sage_does():
    T = printed_route((3, 3, 1, 1, 0), 3).T
    A = Fock(3).f_of(residue_sequence(T, 3), LLT(3).G(T.start))
    assert {(4, 3, 1, 0, 0): ONE, (3, 3, 1, 1, 0): v(1)} == A


@EVERY
def test_depth_is_not_bound_by_pythons_stack(algorithm):
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack()) + 50)
    try:
        vector = algorithm(5).G((401, 0))
    finally:
        sys.setrecursionlimit(limit)
    assert vector == {(401, 0): ONE, (399, 2): v(1)}  # 402 is reflected in 400, as for sl_2


@pytest.mark.parametrize("algorithm", [LLT, Modified])
def test_a_singular_diagram_is_refused(algorithm):
    with pytest.raises(ValueError, match="not 2-regular"):
        algorithm(2).G((1, 1, 0))


@pytest.mark.parametrize("algorithm", [LLT, Modified])
@pytest.mark.parametrize(("k", "l", "size"), [(3, 2, 14), (3, 3, 15), (4, 2, 12), (5, 3, 11)])
def test_the_empty_runner_agrees_with_soergel(algorithm, k, l, size):
    above, soergel = algorithm(l + 1), Soergel(l)
    for mu in (mu for n in range(size + 1) for mu in diagrams(n, k)):
        assert through_runner(mu, l, above.G) == soergel.G(mu)
