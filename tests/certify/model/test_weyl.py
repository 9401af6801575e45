"""Words and weights, through `certify show`."""

import json
import subprocess

import pytest

from tests.support import SAGE, needs_sage

# n_{y,w} = Σ (-v)^length(z)·h_{zy,w}, over the finite Weyl group, where
# h_{x,w} = v^(length(w) - length(x))·P_{x,w}(v^-2). Each w is shortest in its coset.
ALTERNATING_SUMS = """
import json, sys
from passagemath_combinat import *
from passagemath_modules import *
from sage.combinat.kazhdan_lusztig import KazhdanLusztigPolynomial
from sage.combinat.root_system.weyl_group import WeylGroup
k, longest = map(int, sys.argv[1:])
W = WeylGroup(["A", k - 1, 1])
R = LaurentPolynomialRing(QQ, "v"); v = R.gen()
P = KazhdanLusztigPolynomial(W, v).P
def up_to(length, letters):
    found = layer = {W.one()}
    for _ in range(length):
        layer = {w.apply_simple_reflection(i) for w in layer for i in letters} - found
        found = found | layer
    return found
finite = up_to(k * k, range(1, k))
shortest = [w for w in up_to(longest, range(k)) if set(w.descents(side="left")) <= {0}]
def h(x, w):
    return v ** (w.length() - x.length()) * R(P(x, w))(v**-2) if x.bruhat_le(w) else R(0)
for w in shortest:
    n = {y: sum((-v) ** z.length() * h(z * y, w) for z in finite) for y in shortest}
    terms = [
        [y.reduced_words(), sorted([int(e), int(c)] for e, c in d.dict().items())]
        for y, d in n.items() if d
    ]
    print(json.dumps([w.reduced_word(), terms], default=int))
"""


@needs_sage
@pytest.mark.parametrize(("k", "longest", "count"), [(2, 4, 5), (3, 6, 16), (4, 5, 16)])
def test_words_against_sages_ordinary_kazhdan_lusztig_polynomials(cli, k, longest, count):
    command = [SAGE, "-c", ALTERNATING_SUMS, str(k), str(longest)]
    lines = subprocess.check_output(command, text=True).splitlines()
    assert len(lines) == count
    for word, wanted in map(json.loads, lines):
        ours = cli(f"show --k {k} --format json --word", ",".join(map(str, word))).json["terms"]
        assert len(ours) == len(wanted)
        for words, d in wanted:
            assert [term["d"] for term in ours if term["word"] in words] == [d]


@pytest.mark.parametrize("typed", ["0,1", "0 1", "[0, 1]", "s0*s1"])
def test_the_fixed_form_of_a_word(cli, typed):
    terms = [{"word": [0, 1], "d": [[0, 1]]}, {"word": [0], "d": [[1, 1]]}]
    found = cli("show --k 3 --format json --word", typed).json
    assert found == {"k": 3, "word": [0, 1], "terms": terms}


@pytest.mark.parametrize(("weight", "lower"), [(3, []), (4, []), (5, [3]), (8, [0]), (12, [6])])
def test_tilting_modules_of_sl_2_have_one_reflection(cli, weight, lower):
    terms = cli(f"show --highest-weight {weight} --l 5 --format json").json["terms"]
    assert [(t["weight"], t["multiplicity"]) for t in terms] == [([w], 1) for w in [weight, *lower]]


def test_a_character_in_text(cli):
    assert "ch T(5,1) = χ(5,1) + χ(3,2)\n" in cli("show --highest-weight 5,1 --l 5").out
