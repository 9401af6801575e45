"""The diagrams with one l-core and one weight, on the abacus.

The entries of lam + rho are beads, and the bead x is on runner x mod l. In a core no bead can move
down by l. The diagrams of weight w come from their core by w moves up, in all.
"""

from collections.abc import Iterator
from functools import cache, lru_cache

from certify.model.terms import Partition, trim
from reference.diagrams import diagram, diagrams, minus_rho, plus_rho


def core_of(lam: Partition, l: int) -> Partition:
    """
    >>> core_of((4, 2, 1), l=3)
    (1,)
    """
    return _core_with(l, *sorted([(part - i) % l for i, part in enumerate(lam, 1 - len(lam))]))


@lru_cache(maxsize=1 << 14)
def _core_with(l: int, *runners: int) -> Partition:
    """The core whose beads are on these runners, which are given in order."""
    beads = [r + l * (i - runners.index(r)) for i, r in enumerate(runners)]
    return trim(minus_rho(tuple(sorted(beads, reverse=True))))


def _beads_on_runners(kappa: Partition, rows: int, l: int) -> dict[int, int]:
    """For each runner that has any, the number of beads."""
    runners = [x % l for x in plus_rho(diagram(kappa, rows))]
    return {r: runners.count(r) for r in set(runners)}


def rows_in_block(kappa: Partition, weight: int, k: int | None, l: int) -> int:
    """The most rows that a diagram of the block can have: each move adds at most l."""
    most = len(kappa) + l * weight
    return most if k is None else min(k, most)


def block_diagrams(kappa: Partition, weight: int, k: int | None, l: int) -> list[Partition]:
    """The diagrams of the block with at most k rows, in increasing lexicographic order.

    >>> block_diagrams((1,), 1, None, l=3)
    [(1, 1, 1, 1), (2, 2), (4,)]
    """

    def placed(runners: list[tuple[int, int]], moves: int) -> Iterator[list[int]]:
        """Each way to make so many moves on these runners, as the beads that result."""
        if not runners:
            yield from [] if moves else [[]]
        elif not moves:
            yield [r + l * i for r, beads in runners for i in range(beads)]
        else:
            for first, (r, beads) in enumerate(runners):  # the first runner on which a bead moves
                [idle], later = placed(runners[:first], 0), runners[first + 1 :]
                for here in range(1 if later else moves, moves + 1):
                    for quotient in diagrams(here, beads):
                        moved = [r + l * x for x in plus_rho(quotient)]
                        yield from (idle + moved + rest for rest in placed(later, moves - here))

    runners = _beads_on_runners(kappa, rows_in_block(kappa, weight, k, l), l)
    points = (tuple(sorted(x, reverse=True)) for x in placed(list(runners.items()), weight))
    return sorted(trim(minus_rho(x)) for x in points)


def _with_parts(series: list[int], most: int) -> list[int]:
    """The power series, times the one that counts partitions with at most `most` parts."""
    product = list(series)
    for j in range(1, min(most, len(series)) + 1):
        for n in range(j, len(series)):
            product[n] += product[n - j]
    return product


def count_block(kappa: Partition, weight: int, k: int | None, l: int, singular: bool) -> int:
    """How many diagrams, or regular diagrams, a block has, found without listing them.

    A runner with b beads holds a partition with at most b parts. And each diagram is a regular one
    together with l copies of each part of some sigma, which add |sigma| to its weight.

    >>> count_block((), 2, None, 2, singular=True), count_block((), 2, None, 2, singular=False)
    (5, 2)
    """

    def every(rows: int) -> list[int]:
        series = [1] + [0] * weight
        for beads in _beads_on_runners(kappa, rows, l).values():
            series = _with_parts(series, beads)
        return series

    @cache
    def regular(rows: int) -> list[int]:
        series = every(rows)
        for j in range(1, min(weight, (rows - len(kappa)) // l) + 1):  # sigma has j parts
            for n, others in enumerate(_with_parts(regular(rows - l * j), j)[:-j], start=j):
                series[n] -= others
        return series

    rows = rows_in_block(kappa, weight, k, l)
    return (every(rows) if singular else regular(rows))[weight]
