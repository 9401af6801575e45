"""Uglov's bar: an involution that commutes with f_r, whatever the order of straightening."""

import json
import random
from itertools import product

import pytest

from certify.kernel import data as level_one
from certify.kernel.data import add
from certify.kernel.higher_level.wedge import bar, exchange, spread, straighten
from certify.kernel.verdict import Budget, Refusal
from certify.kernel.wedge import bar as level_one_bar
from reference.higher_level.multipartitions import changed, multipartitions, nodes
from tests.support import DATA, needs_data

CHARGES = [
    (2, (0, 0)),
    (2, (0, 1)),
    (3, (1, 0)),
    (3, (-2, 2)),
    (4, (0, 3)),
    (2, (0, 1, 0)),
    (3, (2, 0, 1)),
]


def barred(vector, l, charge):
    return bar(vector, l, charge, Budget(10**9))


def f(r, vector, l, charge):
    """With a node above another if its content is larger or, on a tie, its component earlier."""
    result = {}
    for lam, c in vector.items():

        def height(node, lam=lam):
            column = (*lam[node.component], 0)[node.row] - (node.sign < 0)
            return column - node.row + charge[node.component], -node.component

        every = nodes(lam, r, l, charge)
        for node in [node for node in every if node.sign > 0]:
            power = sum(other.sign for other in every if height(other) > height(node))
            add(result, [(changed(lam, [node]), power)], c, 1)
    return result


def test_an_example():
    image = barred({((1,), ()): {2: 3}}, 2, (2, 0))
    assert image == {((1,), ()): {-2: 3}, ((), (1,)): {-1: 3, -3: -3}}
    assert barred({}, 2, (2, 0)) == {}


@pytest.mark.parametrize(("l", "charge"), CHARGES)
def test_it_is_an_involution_that_commutes_with_f(l, charge):
    for n in range(6 - len(charge)):
        for lam in multipartitions(n, len(charge)):
            vector = {lam: {1: 2}}
            assert barred(image := barred(vector, l, charge), l, charge) == vector
            for r in range(l):
                assert barred(f(r, vector, l, charge), l, charge) == f(r, image, l, charge)


@pytest.mark.parametrize("l", [2, 3, 4])
def test_every_order_of_straightening_gives_one_result(l):
    rng = random.Random(l)

    def at_random(beads):
        vector = {beads: {0: 1}}
        while places := [(x, i) for x in vector for i in range(3) if x[i] <= x[i + 1]]:
            x, i = rng.choice(places)
            c = vector.pop(x)
            for first, second, factor, power in exchange(x[i], x[i + 1], l):
                add(vector, [((*x[:i], first, second, *x[i + 2 :]), power)], c, factor)
        return vector

    for _ in range(40):
        beads = tuple((rng.randrange(2 * l + 2), -rng.randrange(3)) for _ in range(4))
        vector = {beads: {0: 1}}
        while sum(straighten(vector, i, l, Budget(10**9)) for i in range(3)):
            pass
        assert vector == at_random(beads) == at_random(beads)


@pytest.mark.parametrize(("l", "s"), [(2, 0), (3, 0), (3, 5), (4, -1)])
def test_with_one_charge_it_is_the_bar_of_level_one(l, s):
    for (lam,) in multipartitions(6, 1):
        image = level_one_bar({level_one.wedge(lam, 6): {0: 1}}, 6, l, Budget(10**9))
        wanted = {(level_one.partition(x),): c for x, c in image.items()}
        assert barred({(lam,): {0: 1}}, l, (s,)) == wanted


@needs_data
def test_it_fixes_the_matrix_of_nicolas_jacon():
    lines = (DATA / "published" / "higher-level-jacon.jsonl").read_text().splitlines()
    for record in map(json.loads, lines):
        vector = {tuple(map(tuple, t["lambda"])): dict(t["d"]) for t in record["terms"]}
        assert barred(vector, record["l"], tuple(record["charge"])) == vector
    assert len(lines) > 1


def test_charges_are_spread_no_further_than_they_must_be():
    for l, n, a, b in product((2, 5), (1, 2, 7), range(-3, 4), range(-3, 4)):
        x, y = spread((a, b), l, n)
        assert ((x - a) % l, y) == (0, b % l)
        assert n - 1 <= x - y < n - 1 + l


@pytest.mark.parametrize(("l", "charge"), CHARGES)
def test_a_wider_spread_has_the_same_bar(l, charge):
    for n in range(1, 6 - len(charge)):
        least = spread(charge, l, n)
        wider = [tuple(s + l * (c <= d) for c, s in enumerate(least)) for d in range(len(charge))]
        for lam, other in product(multipartitions(n, len(charge)), wider):
            assert barred({lam: {0: 1}}, l, other) == barred({lam: {0: 1}}, l, least)


def test_the_work_is_counted():
    def cost(work):
        work(budget := Budget(10**6))
        return 10**6 - budget.left

    beads = ((0, 0), (1, 0))  # at l = 2, these just change places
    assert cost(lambda budget: straighten({beads: {0: 1}}, 0, 2, budget)) == 1 + 3 + 1
    assert cost(lambda budget: bar({((1,),): {0: 1}, ((),): {0: 1}}, 2, (0,), budget)) == 1 + 2
    with pytest.raises(Refusal):
        bar({((1,), ()): {0: 1}}, 2, (10**12, 0), Budget(10**9))
