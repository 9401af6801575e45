"""The cases over which statements are tried. Each is constructed to fit, and not filtered."""

from collections.abc import Callable
from itertools import combinations

from certify.lemmas.faces import codimension, face_of, respace, spacing
from certify.lemmas.statement import Choose, Domain, Instance, NoInstance, Scale, Symbolic
from reference.cases import base_point
from reference.diagrams import (
    Diagram,
    add_columns,
    add_nodes,
    from_gaps,
    gaps,
    indent_rows,
    is_diagram,
    is_regular,
    minus_rho,
    next_residue,
    plus_rho,
    removable_rows,
)
from reference.diagrams import diagrams as all_diagrams
from reference.modified import without_full_columns
from reference.tableaux import Tableau, has_L, has_L_prime

Build = Callable[[Choose, int, Diagram], Instance]

LOCAL = Scale(5, 6, 12, random_level=10**6, heights=dict.fromkeys(range(2, 9)))
PATHS = Scale(6, 6, 20, random_level=9, heights=dict.fromkeys(range(2, 8), 12))
VECTORS = Scale(5, 5, 15, random_level=6, heights={2: 30, 3: 9, 4: 3, 5: 0})
SMALL = Scale(4, 4, 9, random_level=5, heights={2: 12, 3: 4, 4: 1})
DEEP = Scale(5, 5, 8, random_level=7, heights=dict.fromkeys(range(2, 6)))


def _as_it_is(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": mu}


def _with_row(choose: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": mu, "rows": (choose(range(len(mu))),)}


def _reduced(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": without_full_columns(mu)}


def _interior(_: Choose, l: int, mu: Diagram) -> Instance:
    raised = tuple(part - mu[-1] + (l - 1) * (len(mu) - 1 - i) for i, part in enumerate(mu))
    return {"l": l, "mu": raised}


def _critical(_: Choose, l: int, mu: Diagram) -> Instance:
    """Each gap of mu + rho rounded up to a multiple of l."""
    return {"l": l, "mu": add_columns(base_point(_interior(_, l, mu)["mu"], l), mu[-1], len(mu))}


def _on_base_point(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": minus_rho(from_gaps([d % 4 * l or 1 for d in gaps(mu)]))}


def _all_rows(_: Choose, l: int, mu: Diagram) -> Instance:
    if sum(mu) > 11:
        raise NoInstance
    return {"l": l, "mu": mu + (0,) * (sum(mu) - len(mu))}


def _least_regular(_: Choose, l: int, mu: Diagram) -> Instance:
    n = min(sum(mu), 14)
    return {"l": l, "mu": next(all_diagrams(n, max(n, 1), l))}


def _with_nodes(choose: Choose, l: int, mu: Diagram) -> Instance:
    r = choose(sorted({next_residue(mu, row, l) for row in range(len(mu))}))
    subsets = [rows for m in range(1, 6) for rows in combinations(indent_rows(mu, r, l), m)]
    return {"l": l, "mu": mu, "rows": choose(subsets)}


def _walk(changes: int, pauses: int, free: bool = False) -> Build:
    """Paths that change face so many times, between alcoves and walls unless `free`.

    Before, between and after the changes they take up to `pauses` steps within a face.
    """

    def build(choose: Choose, l: int, mu: Diagram) -> Instance:
        rows: list[int] = []

        def steps(same_face: bool) -> list[int]:
            lam = add_nodes(mu, rows)
            targets = {i: add_nodes(lam, [i]) for i in range(len(mu))}
            return [
                i
                for i, nu in targets.items()
                if is_diagram(nu)
                and (face_of(nu, l) == face_of(lam, l)) == same_face
                and (same_face or free or codimension(nu, l) + codimension(lam, l) == 1)
            ]

        for change in range(changes + 1):
            if change:
                rows.append(choose(steps(same_face=False)))
            for _ in range(pauses):
                if (row := choose([None, *steps(same_face=True)])) is None:
                    break
                rows.append(row)
        if not rows:
            raise NoInstance
        return {"l": l, "mu": mu, "rows": tuple(rows)}

    return build


def _tableau(has_property: Callable[[Tableau, int], bool], most_runs: int | None) -> Build:
    """Tableaux with (L) or (L′), built backwards: down to ∅, or for a few runs."""

    def build(choose: Choose, l: int, mu: Diagram) -> Instance:
        T, runs = Tableau(mu, ()), choose(range(1, most_runs + 1)) if most_runs else sum(mu)
        for _ in range(runs):
            if not any(T.start):
                break
            tops = [removable_rows(T.start, r, l) for r in range(l)]
            options = [
                Tableau(
                    tuple(part - (i in rows[:m]) for i, part in enumerate(T.start)), (*rows[:m],)
                )
                for rows in tops
                for m in range(1, len(rows) + 1)
            ]
            run = choose([S for S in options if is_regular(S.start, l) and has_property(S, l)])
            T = Tableau(run.start, run.rows + T.rows)
        return {"l": l, "mu": T.start, "rows": T.rows}

    return build


def _same_face(choose: Choose, l: int, mu: Diagram) -> Instance:
    distances: list[int] = []
    for later in reversed(range(1, len(spacing(mu, l)))):
        distances.append(choose(range(1, l - sum(distances) - later + 1)))
    nu = respace(mu, l, [*distances, l - sum(distances)], last=mu[-1] + choose((0, 1)))
    return {"l": l, "mu": mu, "nu": nu}


def _other_level(choose: Choose, l: int, mu: Diagram) -> Instance:
    residues = spacing(mu, l)
    distances = [choose((1, 2) if len(residues) > 1 else (2, 3, 7)) for _ in residues]
    return {"l": l, "mu": mu, "l2": sum(distances), "nu": respace(mu, l, distances, last=0)}


def _step_at_two_levels(choose: Choose, l: int, mu: Diagram) -> Instance:
    """The moving entry meets the next residue at both levels, or at neither."""
    row = choose(range(len(mu)))
    moving = plus_rho(mu)[row] % l
    distances = [
        choose((1, 5) if r != moving else (1,) if distance == 1 else (2, 10**6))
        for r, distance in spacing(mu, l).items()
    ]
    nu = respace(mu, l, distances, last=0)
    return {"l": l, "mu": mu, "l2": sum(distances), "nu": nu, "rows": (row,)}


def in_its_alcove(mu: Diagram, l: int) -> Diagram:
    """A diagram nu with nu + rho inside a⁺(mu + rho), for k ≤ l."""
    x = plus_rho(mu)
    order = sorted(range(len(x)), key=lambda i: (x[i] % l, -i))
    return minus_rho(tuple(l * (a // l) + order.index(i) for i, a in enumerate(x)))


def diagrams(scale: Scale, codimensions: tuple[int, ...] = ()) -> Domain:
    return Domain("diagrams", scale, _as_it_is, codimensions)


def walls(fits: Callable[..., bool]) -> Domain:
    """Alcoves with each wall s that fits, given as rows = (s,)."""

    def build(choose: Choose, l: int, mu: Diagram) -> Instance:
        return {
            "l": l,
            "mu": mu,
            "rows": choose([(s,) for s in range(len(mu)) if fits(l, mu, (s,))]),
        }

    return Domain(
        "alcoves a⁺(μ + ρ) with a wall",
        LOCAL._replace(heights=dict.fromkeys(range(2, 9), 3)),
        build,
    )


def with_row(scale: Scale) -> Domain:
    return Domain("diagrams with a row", scale, _with_row)


def reduced(scale: Scale) -> Domain:
    return Domain("diagrams less their full columns", scale, _reduced)


def interior(scale: Scale) -> Domain:
    return Domain("diagrams less their full columns, plus (l-1)ρ", scale, _interior)


def same_face(scale: Scale) -> Domain:
    return Domain("diagrams with a second on the same face", scale, _same_face)


CRITICAL = Domain(
    "diagrams with each gap rounded up to a multiple of l", SMALL._replace(size=15), _critical
)
BASE_POINTS = Domain(
    "diagrams with each difference d of parts made a gap (d mod 4)·l, or else 1",
    PATHS._replace(size=12),
    _on_base_point,
)
UNTRUNCATED = Domain(
    "diagrams of size up to 11, with no limit on rows",
    Scale(11, 5, 11, 5, SMALL.heights),
    _all_rows,
)
LEAST_REGULAR = Domain(
    "least regular diagrams of a size up to 14, with no limit on rows",
    SMALL._replace(size=14),
    _least_regular,
)
NODES = Domain("diagrams with up to 5 indent nodes of one residue", LOCAL, _with_nodes)
WITHIN_FACE = Domain("paths of up to 3 nodes within a face", LOCAL, _walk(0, 3))
ONE_WALL = Domain("paths of up to 3 nodes onto or off a wall", LOCAL, _walk(1, 1), (0, 1))
THROUGH_WALL = Domain("paths of up to 5 nodes through a wall", LOCAL, _walk(2, 1), (0,))
WANDERING = Domain("paths of 3 nodes that change face", LOCAL, _walk(3, 0, free=True), (0,))
WITH_L = Domain(
    "tableaux with (L), from ∅", SMALL._replace(level=3, size=12), _tableau(has_L, None)
)
WITH_L_PRIME = Domain(
    "tableaux with (L′), from ∅", SMALL._replace(size=10), _tableau(has_L_prime, None)
)
SKEW_WITH_L = Domain("skew tableaux of up to 2 runs with (L)", VECTORS, _tableau(has_L, 2))
SKEW_WITH_L_PRIME = Domain(
    "skew tableaux of up to 2 runs with (L′)", VECTORS, _tableau(has_L_prime, 2)
)
OTHER_LEVEL = Domain(
    "diagrams with a second on the same face at level l2 ≤ 8", SMALL._replace(size=13), _other_level
)
STEP_AT_TWO_LEVELS = Domain(
    "one node added to each of two diagrams on one face",
    LOCAL._replace(size=8),
    _step_at_two_levels,
)


def _subsets(k: int, sizes: range) -> list[tuple[int, ...]]:
    return [rows for m in sizes for rows in combinations(range(k), m)]


ONE_NODE = Symbolic("one node", lambda k: _subsets(k, range(1, 2)))
TWO_NODES = Symbolic("m = 2", lambda k: _subsets(k, range(2, 3)))
ANY_NODES = Symbolic("every m", lambda k: _subsets(k, range(1, k + 1)))
TWO_STEPS = Symbolic("two nodes", lambda k: [(i, j) for i in range(k) for j in range(k)])
ONE_NODE_AT_TWO_LEVELS = ONE_NODE._replace(two_levels=True)
