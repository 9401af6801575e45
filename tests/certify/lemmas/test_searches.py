"""The searches can fail, and what the proofs trust is right."""

import dataclasses
import operator
from itertools import product

import pytest
import z3
from hypothesis import given
from hypothesis import strategies as st

from certify.lemmas import domains
from certify.lemmas.catalogue import STATEMENTS
from certify.lemmas.crosshair_proofs import prove
from certify.lemmas.evidence import DEPTHS
from certify.lemmas.exhaustive import every_instance, exhaustive
from certify.lemmas.faces import codimension, face_of, is_above, wall
from certify.lemmas.random_search import at_random, instances, points
from certify.lemmas.section5_levels import OTHER_LEVEL
from certify.lemmas.statement import Domain
from certify.lemmas.symbolic_part import Part
from certify.lemmas.z3_proof import Model, prove_wall_weights
from reference.diagrams import add_nodes, diagrams, is_diagram, next_residue, plus_rho
from reference.fock import Fock, N
from reference.laurent import ONE, v
from reference.tableaux import Tableau, weight

DEPTH = DEPTHS["default"]._replace(examples=1000)


def twin(name, **change):
    return dataclasses.replace(STATEMENTS[name], **change)


def wrong_sign(l, mu, rows):
    """Lemma 5.11 with v in place of 1/v."""
    return weight(Tableau(mu, rows), l) in (ONE, v(1))


def only_for_small_parts(l, mu, rows):
    """Lemma 5.4, made false once the first part passes a million times l."""
    return STATEMENTS["lemma-5.4"].conclusion(l, mu, rows) and mu[0] // l < 10**6


def same_start(l, mu, l2, nu, rows):
    """The premises of l-independence, less the one about where the step ends."""
    return (
        is_diagram(add_nodes(mu, rows))
        and is_diagram(add_nodes(nu, rows))
        and face_of(mu, l) == face_of(nu, l2)
    )


def two_levels_and_a_row(choose, l, mu):
    return OTHER_LEVEL.build(choose, l, mu) | {"rows": (choose(range(len(mu))),)}


TWINS = {
    "wall crossing": twin("lemma-5.11", conclusion=wrong_sign),
    "face dependence": twin("lemma-5.4", conclusion=only_for_small_parts),
    "l-independence": twin(
        "l-independence-step",
        premises=same_start,
        domain=Domain("", domains.LOCAL, two_levels_and_a_row),
    ),
}


@pytest.mark.parametrize("name", TWINS)
def test_a_false_twin_is_refuted_by_hypothesis_and_by_crosshair(name):
    false = TWINS[name]
    for evidence in (
        at_random(false, DEPTH, seed=0),
        prove(false, false.symbolic, k=3, seconds=60),
    ):
        assert evidence.result == "counterexample", evidence
        assert false.premises(**evidence.witness)
        assert not false.conclusion(**evidence.witness)


def test_only_huge_parts_refute_the_second_twin():
    assert exhaustive(TWINS["face dependence"], DEPTHS["quick"]).result == "no-counterexample"


def test_a_vacuous_statement_is_not_proved():
    vacuous = twin("lemma-5.4", premises=lambda l, mu, rows: l < 2)
    evidence = prove(vacuous, vacuous.symbolic, k=2, seconds=60)
    assert (evidence.result, evidence.met) == ("undecided", 0)


def test_a_proof_that_is_cut_short_or_raises_is_not_proved():
    slow, broken = (
        STATEMENTS["l-independence-step"],
        twin("lemma-5.4", conclusion=lambda **_: 1 // 0),
    )
    assert prove(slow, slow.symbolic, k=5, seconds=0.3).result == "undecided"
    assert prove(broken, broken.symbolic, k=2, seconds=60).result == "undecided"


def catches_the_refusal(part):
    try:
        return str(part) != "77"
    except TypeError:
        return True


def matches_the_type(part):
    match part:
        case int():
            return part != 77
    return True


@pytest.mark.parametrize(
    "false_at_77",
    [
        lambda part: not isinstance(part, int),
        lambda part: not isinstance(part, int) or part != 77,
        lambda part: type(part) is not int or part != 77,
        lambda part: part.__class__ is not int or part != 77,
        lambda part: not hasattr(part, "bit_length") or part != 77,
        lambda part: str(part) != "77",
        lambda part: f"{part}" != "77",
        lambda part: repr([part]) != "[77]",
        lambda part: part not in {77},
        catches_the_refusal,
        matches_the_type,
    ],
)
def test_what_tells_a_part_from_an_integer_is_not_proved(false_at_77):
    assert not false_at_77(77)
    false = twin("lemma-5.4", conclusion=lambda l, mu, rows: false_at_77(mu[0]))
    assert prove(false, false.symbolic, k=2, seconds=60).result in ("undecided", "counterexample")


def test_each_path_is_run_again_on_integers():
    """Part cannot refuse its own attributes, so only the second run sees these."""
    false = twin("lemma-5.4", conclusion=lambda l, mu, rows: hasattr(mu[0], "q"))
    assert prove(false, false.symbolic, k=2, seconds=60).result == "counterexample"
    lemma = STATEMENTS["lemma-5.4"]
    halved = twin(
        "lemma-5.4",
        premises=lambda l, mu, rows: (
            lemma.premises(l, mu, rows) and not (rows == (0,) and hasattr(mu[0], "q"))
        ),
    )
    assert "ends otherwise" in prove(halved, halved.symbolic, k=2, seconds=60).scope


def test_lemma_5_10_is_about_the_operators_of_the_reference(monkeypatch):
    image = Fock.image
    monkeypatch.setattr(Fock, "image", lambda *args: [(mu, -n) for mu, n in image(*args)])
    lemma = STATEMENTS["lemma-5.10"]
    assert prove(lemma, lemma.symbolic, k=2, seconds=60).result == "counterexample"


def test_the_exhaustive_search_makes_every_choice_once():
    domain = Domain(
        "", domains.LOCAL, lambda choose, l, mu: (n := choose([0, 1, 2]), choose(range(n)))
    )
    assert list(every_instance(domain, 2, ())) == [(1, 0), (2, 0), (2, 1)]


@given(st.data(), st.sampled_from([0, 1, 3]))
def test_points_lie_on_the_chosen_kind_of_face(data, chosen):
    scale = domains.LOCAL._replace(heights={4: None, 6: 3})
    l, mu = data.draw(points(domains.diagrams(scale)._replace(codimensions=(chosen,))))
    assert is_diagram(mu)
    assert codimension(mu, l) == chosen


@given(instances(OTHER_LEVEL))
def test_a_second_level_keeps_the_face(instance):
    assert face_of(instance["mu"], instance["l"]) == face_of(instance["nu"], instance["l2"])


@pytest.mark.parametrize("l", [2, 3, 5])
def test_part_is_an_integer(l):
    numbers = [
        Part(q, r, l, offset) for q, r, offset in product((-1, 0, 2), range(l), (-4, 0, 1, 3))
    ]
    comparisons = (operator.lt, operator.le, operator.eq, operator.ne, operator.ge, operator.gt)

    def value(x):
        return x if isinstance(x, int) else x.q * l + x.r + x.offset

    for x, y in product(numbers, [*numbers, -3, 0, 1, 7]):
        for result, wanted in ((x + y, value(x) + value(y)), (x - y, value(x) - value(y))):
            assert (result // l, result % l, bool(result)) == (*divmod(wanted, l), bool(wanted))
        assert [compare(x, y) for compare in comparisons] == [
            c(value(x), value(y)) for c in comparisons
        ]


def test_part_refuses_what_it_cannot_do():
    x = Part(1, 1, 3)
    for misuse in (
        lambda: x % 4,
        lambda: x - Part(1, 1, 4),
        lambda: hash(x),
        lambda: range(x),
        lambda: x * 2,
        lambda: x + 0.5,
        lambda: int(x),
        lambda: f"{x}",
        lambda: x.real,
    ):
        with pytest.raises(TypeError):
            misuse()


@pytest.mark.parametrize(("k", "l", "size"), [(2, 2, 5), (3, 3, 7), (3, 4, 6), (4, 4, 6)])
def test_the_z3_model_is_the_code(k, l, size):
    lemma = STATEMENTS["lemma-5.11"]
    exponents = {(True, True): -1, (True, False): 0, (False, True): 0, (False, False): 1}
    for row in range(k):
        model = Model(k, row)
        exponent = model.N()
        steps = {
            (i, onto): model.premises(i, onto)
            for i in range(k)
            if i != row
            for onto in (True, False)
        }
        for mu in (mu for n in range(size + 1) for mu in diagrams(n, k)):
            x = plus_rho(mu)
            numbers = map(z3.IntVal, [l, *(a // l for a in x), *(a % l for a in x)])
            values = list(zip([model.l, *model.q, *model.r], numbers, strict=True))
            assert z3.simplify(z3.substitute(exponent, *values)).as_long() == N(
                mu, [row], next_residue(mu, row, l), l
            )
            met = [
                step
                for step, premises in steps.items()
                if z3.is_true(z3.simplify(z3.substitute(premises, *values)))
            ]
            assert len(met) == lemma.premises(l, mu, (row,))
            for other, onto in met:
                nu = add_nodes(mu, [row])
                inside, on_wall = (mu, nu) if onto else (nu, mu)
                assert sorted((row, other)) == list(wall(on_wall, l))
                above = is_above(inside, on_wall, l)
                assert model.exponent(other, onto) == exponents[onto, above]


def test_z3_proves_the_model_and_refutes_a_wrong_one(monkeypatch):
    assert prove_wall_weights(6).result == "proved"
    monkeypatch.setattr(Model, "exponent", lambda self, other, onto: 0)
    witness = prove_wall_weights(6).witness
    assert weight(Tableau(witness["mu"], witness["rows"]), witness["l"]) != ONE
