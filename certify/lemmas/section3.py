"""The statements of §2 and §3. An instance's `rows` are a tableau that starts at mu."""

from itertools import permutations
from math import comb, prod

from certify.lemmas import domains
from certify.lemmas.domains import (
    LARGEST_LEAST_REGULAR,
    LARGEST_UNTRUNCATED,
    LOCAL,
    PATHS,
    SMALL,
    VECTORS,
)
from certify.lemmas.domains_of_paths import WITH_L, WITH_L_PRIME
from certify.lemmas.faces import congruent_rows
from certify.lemmas.statement import Rows, statement
from certify.lemmas.vectors import (
    A,
    G,
    f,
    is_self_dual,
    is_tableau,
    leads,
    leads_in_dominance,
    meets_both_conditions,
    modified,
    quantum,
    regular,
    scaled,
)
from reference.diagrams import (
    Diagram,
    add_nodes,
    diagrams,
    indent_rows,
    is_regular,
    next_residue,
    plus_rho,
)
from reference.fock import Fock, N, collect
from reference.laurent import ONE, ZERO, v
from reference.tableaux import Tableau, conjugates, has_L, has_L_prime, ladder_tableau, path, weight

UNTRUNCATED = domains.untruncated(
    SMALL._replace(k=LARGEST_UNTRUNCATED, l=5, size=LARGEST_UNTRUNCATED)
)
LEAST_REGULAR = domains.least_regular(SMALL._replace(size=LARGEST_LEAST_REGULAR))
NODES = domains.with_nodes(LOCAL)


def row_not_empty(l: int, mu: Diagram, rows: Rows) -> bool:
    return mu[rows[0]] > 0


@statement("content", "§2, content", domains.with_row(LOCAL), row_not_empty, kind="misprint")
def content(l: int, mu: Diagram, rows: Rows) -> bool:
    """With the content of (i, j) defined as i - j, row i of μ + ρ is k plus the content of
    (i, μ_i), as §5 needs."""
    i, j = rows[0] + 1, mu[rows[0]]
    return plus_rho(mu)[i - 1] == len(mu) + (i - j)


@statement("content-repaired", "§2, content", domains.with_row(LOCAL), ours=True)
def content_repaired(l: int, mu: Diagram, rows: Rows) -> bool:
    """If (i, j) is the next node of a row and r is j - i mod l, then f_r raises by 1 just those
    entries of μ + ρ that are congruent to that row's and have room, as §5 needs."""
    i, j = rows[0] + 1, mu[rows[0]] + 1
    x = plus_rho(mu)
    movable = [row for row in congruent_rows(mu, rows[0], l) if x[row] + 1 not in x]
    image = Fock(l).f((j - i) % l, 1, {mu: ONE})
    return {plus_rho(nu) for nu in image} == {add_nodes(x, [row]) for row in movable}


def A_in_L(l: int, mu: Diagram) -> bool:
    """Whether no coefficient of A(mu) has a negative power of v."""
    return is_regular(mu, l) and all(d.times_v(1).in_vZv() for d in A(mu, l).values())


def A_in_mu_plus_vL(l: int, mu: Diagram) -> bool:
    return is_regular(mu, l) and all(d.in_vZv() for lam, d in A(mu, l).items() if lam != mu)


@statement("G1", "(G1), (G̃1)", domains.diagrams(VECTORS), A_in_L, kind="misprint")
def G1(l: int, mu: Diagram) -> bool:
    """A self-dual vector that is ≡ μ mod L is G̃(μ). Tried on A(μ)."""
    return A(mu, l) == modified(l).G(mu)


@statement("G1-repaired", "(G1), (G̃1)", domains.diagrams(VECTORS), A_in_mu_plus_vL, ours=True)
def G1_repaired(l: int, mu: Diagram) -> bool:
    """A self-dual vector that is ≡ μ mod vL is G̃(μ). Tried on A(μ)."""
    return A(mu, l) == modified(l).G(mu)


@statement("theorem-3.1", "Theorem 3.1", UNTRUNCATED, regular, ours=True)
def theorem_3_1(l: int, mu: Diagram) -> bool:
    """LLT's G(μ) is ≡ μ mod vL, and is fixed by the wedge formula for the bar."""
    return meets_both_conditions(mu, G(mu, l), l)


@statement("A1", "(A1)", domains.diagrams(VECTORS), regular, kind="misprint")
def A1(l: int, mu: Diagram) -> bool:
    """A(μ) = Σ α_λμ μ, so it is a multiple of μ."""
    return set(A(mu, l)) == {mu}


@statement("A1-repaired", "(A1)", domains.diagrams(VECTORS), regular, ours=True)
def A1_repaired(l: int, mu: Diagram) -> bool:
    """A(μ) = Σ α_λμ λ over λ ⊴ μ, with α_μμ = 1."""
    return leads_in_dominance(mu, A(mu, l))


def least_regular(l: int, mu: Diagram) -> bool:
    return mu == next(diagrams(sum(mu), len(mu), l))


@statement("least-regular", "§3, reduction", LEAST_REGULAR, least_regular, kind="misprint")
def least_is_alone(l: int, mu: Diagram) -> bool:
    """If μ is the least regular diagram of its size, G(μ) = μ."""
    return G(mu, l) == {mu: ONE}


@statement("least-regular-repaired", "§3, reduction", LEAST_REGULAR, least_regular, ours=True)
def least_needs_no_reduction(l: int, mu: Diagram) -> bool:
    """If μ is the least regular diagram of its size, G(μ) = A(μ)."""
    return modified(l).G(mu) == A(mu, l)


def indent_nodes(l: int, mu: Diagram, rows: Rows) -> bool:
    """Whether each of the rows has an indent node, and all have one residue."""
    r = next_residue(mu, rows[0], l)
    same = all(next_residue(mu, row, l) == r for row in rows)
    return same and set(rows) <= set(indent_rows(mu, r, l))


@statement("lemma-3.6", "Lemma 3.6", NODES, indent_nodes, symbolic=domains.TWO_NODES)
def lemma_3_6(l: int, mu: Diagram, rows: Rows) -> bool:
    """Adding m r-nodes one at a time, in every order, gives [m]! times v to the power
    N(T₀) + m(m-1)/2, and that exponent is the code's N."""
    r, m = next_residue(mu, rows[0], l), len(rows)

    def one_at_a_time(order: Rows) -> int:
        return sum(
            N(lam, [i], r, l) for lam, i in zip(path(Tableau(mu, order)), order, strict=False)
        )

    exponents = [one_at_a_time(order) for order in permutations(rows)]  # T₀ is the first
    factorial = prod((quantum(n) for n in range(1, m + 1)), start=ONE)
    n = exponents[0] + comb(m, 2)
    return sum(map(v, exponents), ZERO) == factorial.times_v(n) and n == N(mu, rows, r, l)


@statement("lemma-3.6-operator", "Lemma 3.6", NODES, indent_nodes)
def lemma_3_6_operator(l: int, mu: Diagram, rows: Rows) -> bool:
    """The lemma's sum is f_r to the power m, divided by [m]!. Tried as f_r·f_r^(m-1) = [m]·f_r^(m)
    on each diagram."""
    r, m, power = next_residue(mu, rows[0], l), len(rows), Fock(l).f
    return power(r, 1, power(r, m - 1, {mu: ONE})) == scaled(quantum(m), power(r, m, {mu: ONE}))


def one_run_with_L(l: int, mu: Diagram, rows: Rows) -> bool:
    return indent_nodes(l, mu, rows) and has_L(Tableau(mu, rows), l)


def one_run_with_L_prime(l: int, mu: Diagram, rows: Rows) -> bool:
    return indent_nodes(l, mu, rows) and has_L_prime(Tableau(mu, rows), l)


@statement("lemma-3.7", "Lemma 3.7", NODES, one_run_with_L, symbolic=domains.ANY_NODES)
def lemma_3_7(l: int, mu: Diagram, rows: Rows) -> bool:
    """If every removable r-node is below every indent r-node, the first m have N = 0."""
    return N(mu, rows, next_residue(mu, rows[0], l), l) == 0


@statement("lemma-3.7-L-prime", "Lemma 3.7", NODES, one_run_with_L_prime, ours=True)
def lemma_3_7_L_prime(l: int, mu: Diagram, rows: Rows) -> bool:
    """It is enough that no removable r-node is above an added node."""
    return lemma_3_7.conclusion(l, mu, rows)


@statement("sum-over-conjugates", "§3, weights", domains.diagrams(SMALL), regular)
def sum_over_conjugates(l: int, mu: Diagram) -> bool:
    """A(T) is the sum of wt(S)·shape(S) over the conjugates of T. Tried on ladder tableaux."""
    return A(mu, l) == collect(
        (S.shape, weight(S, l)) for S in conjugates(ladder_tableau(mu, l), l)
    )


def from_empty_with_L(l: int, mu: Diagram, rows: Rows) -> bool:
    return not any(mu) and has_L(Tableau(mu, rows), l)


def from_empty_with_L_prime(l: int, mu: Diagram, rows: Rows) -> bool:
    return not any(mu) and has_L_prime(Tableau(mu, rows), l)


@statement("lemma-3.8", "Lemma 3.8", WITH_L, from_empty_with_L, kind="statement")
def lemma_3_8(l: int, mu: Diagram, rows: Rows) -> bool:
    """If T has (L), its shape dominates those of its conjugates, and A(T) has (A1) and (A2)."""
    T = Tableau(mu, rows)
    vector = f(T, l, {mu: ONE})  # weights are positive, so every conjugate shape is a term
    return leads_in_dominance(T.shape, vector) and is_self_dual(vector, l)


@statement("lemma-3.8-repaired", "Lemma 3.8", WITH_L_PRIME, from_empty_with_L_prime, ours=True)
def lemma_3_8_repaired(l: int, mu: Diagram, rows: Rows) -> bool:
    """If T has (L′), A(T) is self-dual, and is T's shape plus lexicographically lower terms."""
    T = Tableau(mu, rows)
    vector = f(T, l, {mu: ONE})
    return leads(T.shape, vector) and is_self_dual(vector, l)


@statement("ladder-has-L", "§3, ladder tableau", domains.diagrams(PATHS), regular, kind="statement")
def ladder_has_L(l: int, mu: Diagram) -> bool:
    """The ladder tableau of a regular diagram has (L)."""
    return has_L(ladder_tableau(mu, l), l)


@statement(
    "ladder-has-L-repaired", "§3, ladder tableau", domains.diagrams(PATHS), regular, ours=True
)
def ladder_has_L_prime(l: int, mu: Diagram) -> bool:
    """The ladder tableau of a regular diagram is standard, and has (L′)."""
    T = ladder_tableau(mu, l)
    return is_tableau(T) and has_L_prime(T, l)


@statement("positivity", "§1, positivity", domains.diagrams(VECTORS), regular)
def positivity(l: int, mu: Diagram) -> bool:
    """Every d_λμ(v) lies in ℕ[v]."""
    return all(n >= 0 and c > 0 for d in G(mu, l).values() for n, c in d.pairs())
