"""The statements of §4."""

from collections import Counter
from collections.abc import Callable
from math import factorial, prod

from certify.lemmas import domains
from certify.lemmas.basis import (
    G,
    at_one,
    f,
    is_self_dual,
    leads,
    leads_in_dominance,
    modified,
    regular,
    soergel,
)
from certify.lemmas.domains import DEEP, PATHS, SMALL, VECTORS
from certify.lemmas.section3 import Rows, meets_both_conditions
from certify.lemmas.statement import statement
from reference import Modified
from reference.cases import (
    base_point,
    columns_between,
    is_critical,
    is_interior,
    printed_route,
    route,
)
from reference.diagrams import (
    Diagram,
    add_columns,
    add_nodes,
    gaps,
    indent_rows,
    is_diagram,
    is_regular,
    next_residue,
    plus_rho,
)
from reference.fock import add_full_columns
from reference.laurent import ONE
from reference.modified import without_full_columns
from reference.tableaux import Tableau, has_L, has_L_prime, path


@statement("truncation", "§4, truncation", domains.diagrams(SMALL._replace(size=15)), regular)
def truncation(l: int, mu: Diagram) -> bool:
    """Computing with k rows gives what computing with k + 1 and dropping the long terms gives."""
    return G(mu, l) == {lam[:-1]: d for lam, d in G((*mu, 0), l).items() if lam[-1] == 0}


@statement("lemma-4.1", "Lemma 4.1", domains.diagrams(VECTORS), regular, "repaired")
def lemma_4_1(l: int, mu: Diagram) -> bool:
    """LLT's G̃(μ) is ≡ μ mod vL_k, and is fixed by the wedge formula for the bar."""
    return meets_both_conditions(l, mu)


def skew_with_L(l: int, mu: Diagram, rows: Rows) -> bool:
    return is_regular(mu, l) and has_L(Tableau(mu, rows), l)


def skew_with_L_prime(l: int, mu: Diagram, rows: Rows) -> bool:
    return is_regular(mu, l) and has_L_prime(Tableau(mu, rows), l)


@statement("lemma-4.3", "Lemma 4.3", domains.SKEW_WITH_L, skew_with_L, "erratum")
def lemma_4_3(l: int, mu: Diagram, rows: Rows) -> bool:
    """If a skew tableau T from μ has (L), its end has coefficient 1 in f(T)G̃(μ) and dominates
    every term."""
    T = Tableau(mu, rows)
    return leads_in_dominance(T.shape, f(T, l, G(mu, l)))


@statement(
    "lemma-4.3-repaired", "Lemma 4.3", domains.SKEW_WITH_L_PRIME, skew_with_L_prime, "repaired"
)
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


@statement("prop-4.6", "Proposition 4.6", domains.CRITICAL, lambda l, mu: is_critical(mu, l))
def prop_4_6(l: int, mu: Diagram) -> bool:
    """If μ is critical, G̃(μ) = μ."""
    return G(mu, l) == {mu: ONE}


def interior(l: int, mu: Diagram) -> bool:
    return is_interior(mu, l) and mu[-1] == 0


@statement("remark-4.7", "Remark 4.7", domains.interior(SMALL._replace(size=12)), interior)
def remark_4_7(l: int, mu: Diagram) -> bool:
    """For interior μ, the standard paths to λ conjugate to T number Π(i!)^(d_i) times α_λμ(1),
    and α_λμ(1) ≥ d_λμ(1)."""
    T = printed_route(mu, l).T
    paths = Counter({T.start: 1})
    for before, row in zip(path(T), T.rows, strict=False):
        earlier, paths = paths, Counter()
        for lam, count in earlier.items():
            for i in indent_rows(lam, next_residue(before, row, l), l):
                paths[add_nodes(lam, [i])] += count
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


@statement("interior-work-bounded", "§4, interior claim 2", domains.interior(DEEP), interior)
def interior_work_bounded(l: int, mu: Diagram) -> bool:
    """For interior μ, the work is bounded in terms of k and l. Tried in a sharper form that can
    fail: μ needs no more G̃ than μ + 10lρ, which needs just as many as μ + 10⁹lρ."""
    moved = [
        tuple(part + t * l * (len(mu) - 1 - i) for i, part in enumerate(mu)) for t in (0, 10, 10**9)
    ]
    here, further, far = (len(used_for(lam, l)) for lam in moved)
    return here <= further == far


def needs_a_path(l: int, mu: Diagram) -> bool:
    return is_regular(mu, l) and mu[-1] == 0 and any(mu) and not is_critical(mu, l)


def in_case(case: str) -> Callable[[int, Diagram], bool]:
    """Cases 2 and 3 assume k ≤ l."""

    def premises(l: int, mu: Diagram) -> bool:
        allowed = needs_a_path(l, mu) and (case == "1" or len(mu) <= l)
        return allowed and printed_route(mu, l).case == case

    return premises


@statement("case-1-has-L", "§4, Case 1", domains.interior(PATHS), in_case("1"), "erratum")
def case_1_has_L(l: int, mu: Diagram) -> bool:
    """The path of Case 1 has (L)."""
    return has_L(printed_route(mu, l).T, l)


@statement("case-1-has-L-repaired", "§4, Case 1", domains.interior(PATHS), in_case("1"), "repaired")
def case_1_has_L_prime(l: int, mu: Diagram) -> bool:
    """The path of Case 1 has (L′)."""
    return has_L_prime(printed_route(mu, l).T, l)


@statement("case-2-has-L", "§4, Case 2", domains.reduced(PATHS), in_case("2"), "erratum")
def case_2_has_L(l: int, mu: Diagram) -> bool:
    """For k ≤ l, the path of Case 2 has (L)."""
    return has_L(printed_route(mu, l).T, l)


@statement("case-2-has-L-repaired", "§4, Case 2", domains.reduced(PATHS), in_case("2"), "repaired")
def case_2_has_L_prime(l: int, mu: Diagram) -> bool:
    """For k ≤ l, the path of Case 2 has (L′)."""
    return has_L_prime(printed_route(mu, l).T, l)


@statement("case-3-has-L", "§4, Case 3", domains.BASE_POINTS, in_case("3"), "erratum")
def case_3_has_L(l: int, mu: Diagram) -> bool:
    """For k ≤ l, the path of Case 3 has (L)."""
    return has_L(printed_route(mu, l).T, l)


@statement("case-3-has-L-repaired", "§4, Case 3", domains.BASE_POINTS, in_case("3"), "repaired")
def case_3_has_L_prime(l: int, mu: Diagram) -> bool:
    """For k ≤ l, the path of Case 3 has (L′)."""
    return has_L_prime(printed_route(mu, l).T, l)


def on_critical_face(l: int, mu: Diagram) -> bool:
    return len(mu) <= l and needs_a_path(l, mu) and mu == base_point(mu, l)


def steps_back(mu: Diagram, l: int) -> list[Diagram]:
    return [add_columns(mu, -l, j) for j in range(1, len(mu))]


@statement("case-3-chamber", "§4, Case 3", domains.BASE_POINTS, on_critical_face, "erratum")
def case_3_chamber(l: int, mu: Diagram) -> bool:
    """In Case 3, the step back to ν = μ - l·Λ_j can be taken just when ν is inside the chamber."""
    return all(is_diagram(nu) == (min(gaps(nu)) > 0) for nu in steps_back(mu, l))


@statement(
    "case-3-chamber-repaired", "§4, Case 3", domains.BASE_POINTS, on_critical_face, "repaired"
)
def case_3_chamber_repaired(l: int, mu: Diagram) -> bool:
    """It can be taken just when ν + ρ is inside the chamber, and the code takes the last such j."""
    inside = [nu for nu in steps_back(mu, l) if min(gaps(plus_rho(nu))) > 0]
    start = inside[-1] if inside else (0,) * len(mu)
    possible = [nu for nu in steps_back(mu, l) if is_diagram(nu)]
    return inside == possible and printed_route(mu, l).T.start == start


def in_case_4(l: int, mu: Diagram) -> bool:
    return len(mu) > l and needs_a_path(l, mu)


def in_case_4_from_regular(l: int, mu: Diagram) -> bool:
    return in_case_4(l, mu) and is_regular(printed_route(mu, l).T.start, l)


@statement("case-4", "§4, Case 4", domains.reduced(VECTORS), in_case_4_from_regular, "erratum")
def case_4(l: int, mu: Diagram) -> bool:
    """For k > l, the printed path gives an Ã(μ) that is μ plus lower terms."""
    T = printed_route(mu, l).T
    return leads(mu, f(T, l, G(T.start, l)))


@statement("case-4-start", "§4, Case 4", domains.reduced(PATHS), in_case_4, "erratum")
def case_4_start(l: int, mu: Diagram) -> bool:
    """For k > l, the printed path starts at a regular diagram, so that G̃(ν) is defined."""
    return is_regular(printed_route(mu, l).T.start, l)


@statement("case-4-repaired", "§4, Case 4", domains.reduced(VECTORS), in_case_4, "repaired")
def case_4_repaired(l: int, mu: Diagram) -> bool:
    """If the ladder tableau replaces a path that starts at a singular diagram or lacks (L′), Ã(μ)
    is μ plus lower terms, and reduces to LLT's G̃(μ)."""
    T = route(mu, l).T
    return leads(mu, f(T, l, G(T.start, l))) and modified(l).G(mu) == G(mu, l)
