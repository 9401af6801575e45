"""The statements of §4, apart from those on the paths of Cases 1 to 4."""

from collections import Counter
from math import factorial, prod

from certify.lemmas import domains
from certify.lemmas.domains import DEEP, SMALL, VECTORS
from certify.lemmas.domains_of_paths import SKEW_WITH_L, SKEW_WITH_L_PRIME
from certify.lemmas.faces import plus_multiple_of_rho
from certify.lemmas.statement import Rows, statement
from certify.lemmas.vectors import (
    G,
    at_one,
    f,
    is_self_dual,
    leads,
    leads_in_dominance,
    meets_both_conditions,
    regular,
    soergel,
)
from reference import Modified
from reference.cases import columns_between, is_critical, is_interior, printed_route
from reference.diagrams import (
    Diagram,
    add_columns,
    add_nodes,
    indent_rows,
    is_regular,
    next_residue,
)
from reference.fock import add_full_columns
from reference.laurent import ONE
from reference.modified import without_full_columns
from reference.tableaux import Tableau, has_L, has_L_prime, path

CRITICAL = domains.critical(SMALL._replace(size=15))


@statement("truncation", "§4, truncation", domains.diagrams(SMALL._replace(size=15)), regular)
def truncation(l: int, mu: Diagram) -> bool:
    """Computing with k rows gives what computing with k + 1 and dropping the long terms gives."""
    return G(mu, l) == {lam[:-1]: d for lam, d in G((*mu, 0), l).items() if lam[-1] == 0}


@statement("lemma-4.1", "Lemma 4.1", domains.diagrams(VECTORS), regular, ours=True)
def lemma_4_1(l: int, mu: Diagram) -> bool:
    """LLT's G̃(μ) is ≡ μ mod vL_k, and is fixed by the wedge formula for the bar."""
    return meets_both_conditions(mu, G(mu, l), l)


def skew_with_L(l: int, mu: Diagram, rows: Rows) -> bool:
    return is_regular(mu, l) and has_L(Tableau(mu, rows), l)


def skew_with_L_prime(l: int, mu: Diagram, rows: Rows) -> bool:
    return is_regular(mu, l) and has_L_prime(Tableau(mu, rows), l)


@statement("lemma-4.3", "Lemma 4.3", SKEW_WITH_L, skew_with_L, kind="statement")
def lemma_4_3(l: int, mu: Diagram, rows: Rows) -> bool:
    """If a skew tableau T from μ has (L), its end has coefficient 1 in f(T)G̃(μ) and dominates
    every term."""
    T = Tableau(mu, rows)
    return leads_in_dominance(T.shape, f(T, l, G(mu, l)))


@statement("lemma-4.3-repaired", "Lemma 4.3", SKEW_WITH_L_PRIME, skew_with_L_prime, ours=True)
def lemma_4_3_repaired(l: int, mu: Diagram, rows: Rows) -> bool:
    """If T has (L′), f(T)G̃(μ) is self-dual, and is the end of T plus lexicographically lower
    terms."""
    T = Tableau(mu, rows)
    vector = f(T, l, G(mu, l))
    return leads(T.shape, vector) and is_self_dual(vector, l)


def regular_with_a_column(l: int, mu: Diagram) -> bool:
    return is_regular(mu, l) and is_regular(add_columns(mu, 1, len(mu)), l)


@statement("prop-4.4", "Proposition 4.4", domains.diagrams(VECTORS), regular_with_a_column)
def prop_4_4(l: int, mu: Diagram) -> bool:
    """If μ and μ + Λ_k are regular, G̃(μ + Λ_k) = Λ_k + G̃(μ)."""
    return G(add_columns(mu, 1, len(mu)), l) == add_full_columns(G(mu, l), 1)


def regular_with_k_rows(l: int, mu: Diagram) -> bool:
    return is_regular(mu, l) and mu[-1] > 0


@statement("cor-4.5", "Corollary 4.5", domains.diagrams(VECTORS), regular_with_k_rows)
def cor_4_5(l: int, mu: Diagram) -> bool:
    """If μ is regular, G̃(μ) = μ_k·Λ_k + G̃(μ - μ_k·Λ_k)."""
    return G(mu, l) == add_full_columns(G(without_full_columns(mu), l), mu[-1])


@statement("prop-4.6", "Proposition 4.6", CRITICAL, lambda l, mu: is_critical(mu, l))
def prop_4_6(l: int, mu: Diagram) -> bool:
    """If μ is critical, G̃(μ) = μ."""
    return G(mu, l) == {mu: ONE}


def interior(l: int, mu: Diagram) -> bool:
    return is_interior(mu, l) and mu[-1] == 0


def standard_conjugates(T: Tableau, l: int) -> Counter[Diagram]:
    """How many standard tableaux conjugate to T end at each diagram."""
    paths = Counter({T.start: 1})
    for before, row in zip(path(T), T.rows, strict=False):
        earlier, paths = paths, Counter()
        for lam, count in earlier.items():
            for i in indent_rows(lam, next_residue(before, row, l), l):
                paths[add_nodes(lam, [i])] += count
    return paths


@statement("remark-4.7", "Remark 4.7", domains.interior(SMALL._replace(size=12)), interior)
def remark_4_7(l: int, mu: Diagram) -> bool:
    """For interior μ, the standard paths to λ conjugate to T number Π(i!)^(d_i) times α_λμ(1),
    and α_λμ(1) ≥ d_λμ(1)."""
    T = printed_route(mu, l).T
    paths = standard_conjugates(T, l)
    orders = prod(map(factorial, columns_between(T.start, mu)))
    alpha = {lam: at_one(d) for lam, d in f(T, l, {T.start: ONE}).items()}
    bounded = all(alpha.get(lam, 0) >= at_one(d) for lam, d in soergel(l).G(mu).items())
    return bounded and alpha[mu] == 1 and paths == {lam: orders * n for lam, n in alpha.items()}


def used_for(mu: Diagram, l: int) -> list[Diagram]:
    """The diagrams whose G̃ the modified algorithm computes on its way to G̃(mu)."""
    fresh = Modified(l)
    fresh.G(mu)
    return list(fresh.reduction.known)


@statement("interior-stays-interior", "§4, interior claim 1", domains.interior(DEEP), interior)
def interior_stays_interior(l: int, mu: Diagram) -> bool:
    """For interior μ, the recursion uses G̃ of interior diagrams only."""
    return all(is_interior(lam, l) for lam in used_for(mu, l))


@statement(
    "interior-work-bounded", "§4, interior claim 2", domains.interior(DEEP), interior, ours=True
)
def interior_work_bounded(l: int, mu: Diagram) -> bool:
    """For interior μ, the recursion needs no more vectors G̃ for μ than for μ + 10lρ, and just as
    many for that as for μ + 10⁹lρ. The paper says only that the work is bounded."""
    moved = [plus_multiple_of_rho(mu, t * l) for t in (0, 10, 10**9)]
    here, further, far = (len(used_for(lam, l)) for lam in moved)
    return here <= further == far
