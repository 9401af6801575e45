"""The statements of §5 that compare two levels: mu is at level l, and nu at level l2."""

from certify.lemmas import domains
from certify.lemmas.domains import LOCAL, SMALL
from certify.lemmas.faces import face_of, psi
from certify.lemmas.section5 import regular_on_matching_faces
from certify.lemmas.statement import Rows, statement
from certify.lemmas.vectors import (
    A,
    G,
    f,
    is_self_dual,
    is_tableau,
    llt,
    meets_both_conditions,
    quantum,
    regular_and_not_empty,
    scaled,
)
from reference.diagrams import Diagram, add_nodes, is_regular, next_residue
from reference.fock import N, Vector
from reference.laurent import ONE
from reference.runner import add_runner, through_runner
from reference.tableaux import Tableau, ladder_tableau, last_ladder, weight

OTHER_LEVEL = domains.other_level(SMALL._replace(size=13))


@statement("lemma-5.13", "Lemma 5.13", OTHER_LEVEL, regular_on_matching_faces, ours=True)
def lemma_5_13(l: int, mu: Diagram, l2: int, nu: Diagram) -> bool:
    """ψ carries A(μ) to a self-dual vector, for any two levels and any ν on the same face. The
    paper asks this of l < k < l2 and of some ν."""
    return is_self_dual({psi(lam, mu, l, nu, l2): d for lam, d in A(mu, l).items()}, l2)


def in_the_induction(l: int, mu: Diagram) -> bool:
    return l < len(mu) and regular_and_not_empty(l, mu)


def last_node_apart(mu: Diagram, l: int) -> tuple[Vector, Tableau]:
    """f_r Ã(T′), where T′ is the ladder tableau less its last node; and that node as a tableau."""
    empty, rows = ladder_tableau(mu, l)
    shorter = Tableau(empty, rows[:-1])
    last = Tableau(shorter.shape, rows[-1:])
    return f(last, l, f(shorter, l, {empty: ONE})), last


@statement(
    "lemma-5.13-step", "Lemma 5.13, proof", domains.diagrams(SMALL), in_the_induction, kind="proof"
)
def lemma_5_13_step(l: int, mu: Diagram) -> bool:
    """For l < k, Ã(μ) = c⁻¹ f_r Ã(T′), where c is the weight of the ladder tableau's last node."""
    vector, last = last_node_apart(mu, l)
    return scaled(weight(last, l), A(mu, l)) == vector


@statement(
    "lemma-5.13-step-repaired",
    "Lemma 5.13, proof",
    domains.diagrams(SMALL),
    regular_and_not_empty,
    ours=True,
)
def lemma_5_13_step_repaired(l: int, mu: Diagram) -> bool:
    """[m]·Ã(μ) = f_r Ã(T′), where the last ladder has m nodes."""
    return scaled(quantum(len(last_ladder(mu, l).rows)), A(mu, l)) == last_node_apart(mu, l)[0]


def same_step(l: int, mu: Diagram, l2: int, nu: Diagram, rows: Rows) -> bool:
    if not (is_tableau(Tableau(mu, rows)) and face_of(mu, l) == face_of(nu, l2)):
        return False
    return face_of(add_nodes(mu, rows), l) == face_of(add_nodes(nu, rows), l2)


@statement(
    "l-independence-step",
    "Lemma 5.13",
    domains.step_at_two_levels(LOCAL._replace(size=8)),
    same_step,
    symbolic=domains.ONE_NODE_AT_TWO_LEVELS,
    ours=True,
)
def l_independence_step(l: int, mu: Diagram, l2: int, nu: Diagram, rows: Rows) -> bool:
    """If two diagrams at two levels lie on one face, and a node in the same row takes both to one
    face, the two exponents N agree."""
    r, r2 = next_residue(mu, rows[0], l), next_residue(nu, rows[0], l2)
    return N(mu, rows, r, l) == N(nu, rows, r2, l2)


def across_k(l: int, mu: Diagram, l2: int, nu: Diagram) -> bool:
    return l < len(mu) < l2 and regular_on_matching_faces(l, mu, l2, nu)


def not_across_k(l: int, mu: Diagram, l2: int, nu: Diagram) -> bool:
    return not l < len(mu) < l2 and regular_on_matching_faces(l, mu, l2, nu)


@statement("prop-5.14", "Proposition 5.14", OTHER_LEVEL, across_k)
def prop_5_14(l: int, mu: Diagram, l2: int, nu: Diagram) -> bool:
    """For l < k < l2, ψ carries G̃(μ) to G̃(ν), where ν is on the same face at level l2."""
    return {psi(lam, mu, l, nu, l2): d for lam, d in G(mu, l).items()} == G(nu, l2)


@statement("prop-5.14-extended", "Proposition 5.14", OTHER_LEVEL, not_across_k, ours=True)
def prop_5_14_extended(l: int, mu: Diagram, l2: int, nu: Diagram) -> bool:
    """For all other pairs of levels too, ψ carries G̃(μ) to G̃(ν)."""
    return prop_5_14.conclusion(l, mu, l2, nu)


@statement("prop-5.14-runner", "Proposition 5.14", domains.diagrams(SMALL), ours=True)
def prop_5_14_runner(l: int, mu: Diagram) -> bool:
    """An empty runner takes any μ, singular or not, to an (l+1)-regular diagram on the same face.
    LLT's G̃ of that diagram, carried back, meets (G̃1) and (G̃2) for μ at level l."""
    above = add_runner(mu, l)
    if not (is_regular(above, l + 1) and face_of(above, l + 1) == face_of(mu, l)):
        return False
    return meets_both_conditions(mu, through_runner(mu, l, llt(l + 1).G), l)
