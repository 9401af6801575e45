from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reference.alcoves import a_plus, cross, face, in_chamber, length, orbit_points
from reference.diagrams import core, diagram, diagrams, is_regular, plus_rho
from reference.laurent import Laurent
from reference.recursion import Recursion

polynomials = st.dictionaries(st.integers(-4, 4), st.integers(-5, 5)).map(Laurent)


def value(p, x=Fraction(7, 3)):
    return sum(c * x**n for n, c in p.pairs())


@given(polynomials, polynomials)
def test_laurent_arithmetic_is_that_of_its_values(p, q):
    assert value(p + q) == value(p) + value(q)
    assert value(p - q) == value(p) - value(q)
    assert value(p * q) == value(p) * value(q)
    assert value(-p) == -value(p)
    assert value(p.bar()) == value(p, Fraction(3, 7))
    assert not p - p


def test_partition_numbers():
    assert [len(list(diagrams(n, 12))) for n in range(11)] == [1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42]
    assert sum(is_regular(mu, 2) for mu in diagrams(12, 12)) == 15  # into distinct parts


def test_the_2_cores_are_staircases():
    cores = {core(lam, 2) for n in range(8) for lam in diagrams(n, 7)}
    assert cores == {diagram(range(n, 0, -1), 7) for n in range(4)}


@pytest.mark.parametrize("parts", [(1, 2), (3, -1), (1, 1, 1, 1)])
def test_what_is_no_diagram_is_refused(parts):
    with pytest.raises(ValueError, match="not a partition"):
        diagram(parts, 3)


@pytest.mark.parametrize(("k", "l"), [(2, 3), (3, 2), (4, 5)])
def test_a_plus_is_the_alcove_just_above_the_point(k, l):
    for x in (plus_rho(lam) for n in range(14) for lam in diagrams(n, k)):
        A = a_plus(x, l)
        assert face(A, k) == tuple((floor, False) for floor, _ in face(x, l))
        assert orbit_points([A], x, l) == [x]
        for As in filter(in_chamber, (cross(A, s) for s in range(k))):
            assert length(As) - length(A) == (1 if As > A else -1)


def test_a_rule_that_needs_itself_is_an_error_and_no_hang():
    def circular(n):
        return (yield 1 - n)

    with pytest.raises(RecursionError):
        Recursion(circular)(0)
