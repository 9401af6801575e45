"""Making an instance from a level and a diagram.

Few diagrams meet the premises of a lemma by chance, so instances are constructed to fit. Wherever
a construction has a choice, it asks `choose`.
"""

from collections.abc import Callable, Iterator
from itertools import combinations

from certify.lemmas.faces import codimension, face_of, plus_multiple_of_rho, respace, spacing
from certify.lemmas.statement import Build, Choose, Instance, NoInstance, Rows
from reference.cases import base_point
from reference.diagrams import (
    Diagram,
    add_columns,
    add_nodes,
    diagrams,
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
from reference.modified import without_full_columns
from reference.tableaux import Tableau

TableauProperty = Callable[[Tableau, int], bool]

LARGEST_UNTRUNCATED = 11  # the wedge formula is slow with more rows than this
LARGEST_LEAST_REGULAR = 14


def as_it_is(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": mu}


def with_row(choose: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": mu, "rows": (choose(range(len(mu))),)}


def with_wall(fits: Callable[[int, Diagram, Rows], bool]) -> Build:
    """A diagram with a wall s of its alcove that fits, given as rows = (s,)."""

    def build(choose: Choose, l: int, mu: Diagram) -> Instance:
        walls = [(s,) for s in range(len(mu)) if fits(l, mu, (s,))]
        return {"l": l, "mu": mu, "rows": choose(walls)}

    return build


def reduced(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": without_full_columns(mu)}


def _above_steinberg(mu: Diagram, l: int) -> Diagram:
    return plus_multiple_of_rho(without_full_columns(mu), l - 1)


def interior(_: Choose, l: int, mu: Diagram) -> Instance:
    return {"l": l, "mu": _above_steinberg(mu, l)}


def critical(_: Choose, l: int, mu: Diagram) -> Instance:
    """Each gap of mu + rho is rounded up to a multiple of l."""
    rounded = base_point(_above_steinberg(mu, l), l)
    return {"l": l, "mu": add_columns(rounded, mu[-1], len(mu))}


def gap_of_base_point(number: int, l: int) -> int:
    """The gaps of a point p of Case 2 are 1 or multiples of l. This takes the least four in turn.

    >>> [gap_of_base_point(number, l=5) for number in range(6)]
    [1, 5, 10, 15, 1, 5]
    """
    return (1, l, 2 * l, 3 * l)[number % 4]


def at_base_point(_: Choose, l: int, mu: Diagram) -> Instance:
    p = from_gaps([gap_of_base_point(difference, l) for difference in gaps(mu)])
    return {"l": l, "mu": minus_rho(p)}


def untruncated(_: Choose, l: int, mu: Diagram) -> Instance:
    """The diagram with as many rows as nodes, which is no limit on rows."""
    if sum(mu) > LARGEST_UNTRUNCATED:
        raise NoInstance
    return {"l": l, "mu": mu + (0,) * (sum(mu) - len(mu))}


def least_regular(_: Choose, l: int, mu: Diagram) -> Instance:
    n = min(sum(mu), LARGEST_LEAST_REGULAR)
    return {"l": l, "mu": next(diagrams(n, max(n, 1), l))}


def with_nodes(choose: Choose, l: int, mu: Diagram) -> Instance:
    """One to five indent nodes of one residue."""
    r = choose(sorted({next_residue(mu, row, l) for row in range(len(mu))}))
    subsets = [rows for m in range(1, 6) for rows in combinations(indent_rows(mu, r, l), m)]
    return {"l": l, "mu": mu, "rows": choose(subsets)}


def _steps(lam: Diagram) -> list[tuple[int, Diagram]]:
    """Each row to which a node can be added, with the diagram that results."""
    results = [(row, add_nodes(lam, [row])) for row in range(len(lam))]
    return [(row, nu) for row, nu in results if is_diagram(nu)]


def rows_within_face(lam: Diagram, l: int) -> list[int]:
    here = face_of(lam, l)
    return [row for row, nu in _steps(lam) if face_of(nu, l) == here]


def rows_to_another_face(lam: Diagram, l: int) -> list[int]:
    here = face_of(lam, l)
    return [row for row, nu in _steps(lam) if face_of(nu, l) != here]


def rows_between_alcove_and_wall(lam: Diagram, l: int) -> list[int]:
    here = codimension(lam, l)
    return [row for row, nu in _steps(lam) if {here, codimension(nu, l)} == {0, 1}]


def walk(
    changes: int,
    pauses: int,
    ways_out: Callable[[Diagram, int], list[int]] = rows_between_alcove_and_wall,
) -> Build:
    """Paths that change face so many times, each time by one of the `ways_out`.

    Before, between and after the changes they take up to `pauses` steps within a face.
    """

    def build(choose: Choose, l: int, mu: Diagram) -> Instance:
        rows: list[int] = []

        def pause() -> None:
            for _ in range(pauses):
                row = choose([None, *rows_within_face(add_nodes(mu, rows), l)])
                if row is None:
                    return
                rows.append(row)

        pause()
        for _ in range(changes):
            rows.append(choose(ways_out(add_nodes(mu, rows), l)))
            pause()
        if not rows:
            raise NoInstance
        return {"l": l, "mu": mu, "rows": tuple(rows)}

    return build


def _last_runs(mu: Diagram, l: int) -> Iterator[Tableau]:
    """The runs that end at mu by adding its first few removable nodes of one residue."""
    for r in range(l):
        removable = removable_rows(mu, r, l)
        for m in range(1, len(removable) + 1):
            rows = tuple(removable[:m])
            start = tuple(part - 1 if i in rows else part for i, part in enumerate(mu))
            yield Tableau(start, rows)


def _built_backwards(
    choose: Choose, l: int, mu: Diagram, has_property: TableauProperty, most_runs: int
) -> Instance:
    T = Tableau(mu, ())
    for _ in range(most_runs):
        if not any(T.start):
            break
        runs = _last_runs(T.start, l)
        run = choose([S for S in runs if is_regular(S.start, l) and has_property(S, l)])
        T = Tableau(run.start, run.rows + T.rows)
    return {"l": l, "mu": T.start, "rows": T.rows}


def tableau(has_property: TableauProperty) -> Build:
    """Tableaux from ∅ to the diagram, whose runs have the property."""
    return lambda choose, l, mu: _built_backwards(choose, l, mu, has_property, sum(mu))


def skew_tableau(has_property: TableauProperty) -> Build:
    """Skew tableaux that end at the diagram, of one or two runs that have the property."""
    return lambda choose, l, mu: _built_backwards(choose, l, mu, has_property, choose((1, 2)))


def same_face(choose: Choose, l: int, mu: Diagram) -> Instance:
    """A second diagram nu on the face of mu, with the residues spaced in any way."""
    distances: list[int] = []
    for still_to_come in reversed(range(1, len(spacing(mu, l)))):
        most = l - sum(distances) - still_to_come
        distances.append(choose(range(1, most + 1)))
    nu = respace(mu, l, [*distances, l - sum(distances)], last=mu[-1] + choose((0, 1)))
    return {"l": l, "mu": mu, "nu": nu}


def nearby(choose: Choose, l: int, mu: Diagram) -> Instance:
    """A second diagram nu, with 1 or l nodes more in the first row and perhaps fewer in another."""
    parts, moved = list(mu), choose((1, l))
    parts[0] += moved
    parts[choose(range(len(mu)))] -= choose((0, moved))
    if not is_diagram(parts):
        raise NoInstance
    return {"l": l, "mu": mu, "nu": tuple(parts)}


def other_level(choose: Choose, l: int, mu: Diagram) -> Instance:
    """A diagram nu on the face of mu at a level l2, which is the sum of the new distances."""
    residues = spacing(mu, l)
    options = (1, 2) if len(residues) > 1 else (2, 3, 7)
    distances = [choose(options) for _ in residues]
    return {"l": l, "mu": mu, "l2": sum(distances), "nu": respace(mu, l, distances, last=0)}


def step_at_two_levels(choose: Choose, l: int, mu: Diagram) -> Instance:
    """As `other_level`, with a row whose entry meets the next residue at both levels or neither."""
    row = choose(range(len(mu)))
    moving = plus_rho(mu)[row] % l
    distances = []
    for residue, distance in spacing(mu, l).items():
        if residue != moving:
            distances.append(choose((1, 5)))
        elif distance == 1:
            distances.append(1)
        else:
            distances.append(choose((2, 10**6)))
    nu = respace(mu, l, distances, last=0)
    return {"l": l, "mu": mu, "l2": sum(distances), "nu": nu, "rows": (row,)}
