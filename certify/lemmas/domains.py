"""The ranges over which statements are tried: a construction, and the scale that it can afford."""

from collections.abc import Callable
from itertools import combinations, product

from certify.lemmas import constructions as build
from certify.lemmas.statement import Domain, Rows, Scale, Symbolic
from reference.diagrams import Diagram
from reference.tableaux import has_L, has_L_prime

# For statements on a few nodes, whose cost does not grow with the diagram.
LOCAL = Scale(rows=5, level=6, size=12, random_level=10**6, heights=dict.fromkeys(range(2, 9)))
# For those that follow a whole tableau.
PATHS = Scale(rows=6, level=6, size=20, random_level=9, heights=dict.fromkeys(range(2, 8), 12))
# For those that need LLT's G̃.
VECTORS = Scale(rows=5, level=5, size=15, random_level=6, heights={2: 30, 3: 9, 4: 3, 5: 0})
# For those that need G̃ of larger diagrams than the one given, or every conjugate tableau.
SMALL = Scale(rows=4, level=4, size=9, random_level=5, heights={2: 12, 3: 4, 4: 1})
# For those that run only the modified algorithm, on interior diagrams of any size.
DEEP = Scale(rows=5, level=5, size=8, random_level=7, heights=dict.fromkeys(range(2, 6)))


def diagrams(scale: Scale, codimensions: tuple[int, ...] = ()) -> Domain:
    return Domain("diagrams", scale, build.as_it_is, codimensions)


def walls(fits: Callable[[int, Diagram, Rows], bool]) -> Domain:
    scale = LOCAL._replace(heights=dict.fromkeys(range(2, 9), 3))
    return Domain("alcoves a⁺(μ + ρ) with a wall", scale, build.with_wall(fits))


def with_row(scale: Scale) -> Domain:
    return Domain("diagrams with a row", scale, build.with_row)


def reduced(scale: Scale) -> Domain:
    return Domain("diagrams less their full columns", scale, build.reduced)


def interior(scale: Scale) -> Domain:
    return Domain("diagrams less their full columns, plus (l-1)ρ", scale, build.interior)


def same_face(scale: Scale) -> Domain:
    return Domain("diagrams with a second on the same face", scale, build.same_face)


CRITICAL = Domain(
    "diagrams with each gap rounded up to a multiple of l", SMALL._replace(size=15), build.critical
)
BASE_POINTS = Domain(
    "points p with the gaps 1, l, 2l and 3l, one made from each diagram",
    PATHS._replace(size=12),
    build.at_base_point,
)
UNTRUNCATED = Domain(
    f"diagrams of size up to {build.LARGEST_UNTRUNCATED}, with no limit on rows",
    SMALL._replace(rows=build.LARGEST_UNTRUNCATED, level=5, size=build.LARGEST_UNTRUNCATED),
    build.untruncated,
)
LEAST_REGULAR = Domain(
    f"least regular diagrams of a size up to {build.LARGEST_LEAST_REGULAR}, with no limit on rows",
    SMALL._replace(size=build.LARGEST_LEAST_REGULAR),
    build.least_regular,
)
NODES = Domain("diagrams with up to 5 indent nodes of one residue", LOCAL, build.with_nodes)
WITHIN_FACE = Domain("paths of up to 3 nodes within a face", LOCAL, build.walk(changes=0, pauses=3))
ONE_WALL = Domain(
    "paths of up to 3 nodes onto or off a wall",
    LOCAL,
    build.walk(changes=1, pauses=1),
    codimensions=(0, 1),
)
THROUGH_WALL = Domain(
    "paths of up to 5 nodes through a wall",
    LOCAL,
    build.walk(changes=2, pauses=1),
    codimensions=(0,),
)
WANDERING = Domain(
    "paths of 3 nodes that change face",
    LOCAL,
    build.walk(changes=3, pauses=0, ways_out=build.rows_to_another_face),
    codimensions=(0,),
)
WITH_L = Domain("tableaux with (L), from ∅", SMALL._replace(level=3, size=12), build.tableau(has_L))
WITH_L_PRIME = Domain(
    "tableaux with (L′), from ∅", SMALL._replace(size=10), build.tableau(has_L_prime)
)
SKEW_WITH_L = Domain("skew tableaux of up to 2 runs with (L)", VECTORS, build.skew_tableau(has_L))
SKEW_WITH_L_PRIME = Domain(
    "skew tableaux of up to 2 runs with (L′)", VECTORS, build.skew_tableau(has_L_prime)
)
SAME_SIZE_OR_NEAR = Domain(
    "diagrams with a second that differs in up to two rows", LOCAL._replace(size=8), build.nearby
)
OTHER_LEVEL = Domain(
    "diagrams with a second on the same face at level l2 ≤ 8",
    SMALL._replace(size=13),
    build.other_level,
)
STEP_AT_TWO_LEVELS = Domain(
    "one node added to each of two diagrams on one face",
    LOCAL._replace(size=8),
    build.step_at_two_levels,
)


def _subsets(k: int, least: int, most: int) -> list[Rows]:
    return [rows for m in range(least, most + 1) for rows in combinations(range(k), m)]


ONE_NODE = Symbolic("one node", lambda k: _subsets(k, 1, 1))
TWO_NODES = Symbolic("m = 2", lambda k: _subsets(k, 2, 2))
ANY_NODES = Symbolic("every m", lambda k: _subsets(k, 1, k))
TWO_STEPS = Symbolic("two nodes", lambda k: list(product(range(k), repeat=2)))
ONE_NODE_AT_TWO_LEVELS = ONE_NODE._replace(two_levels=True)
