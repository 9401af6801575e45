"""Running the algorithms on a partition. Nothing here is certified yet."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Literal, NamedTuple

from certify.engine.masks import MaskSteps
from certify.model.errors import AlgorithmFailed, excerpt
from certify.model.notation import write_partition
from certify.model.terms import Partition, Terms, rows_for, to_terms, trim
from reference import LLT, Modified, Soergel, fock
from reference.diagrams import Diagram, diagram, gaps, is_regular, plus_rho
from reference.runner import add_runner, remove_runner, through_runner
from reference.short import ShortSteps

Algorithm = LLT | Modified | Soergel | ShortSteps
Way = Literal["modified", "masks"]  # the two whose steps the kernel can replay


class Recipe(NamedTuple):
    """What an algorithm is called in a sentence, and how to set it up at a level."""

    title: str
    at_level: Callable[[int], Algorithm]
    in_the_paper: bool = True


ALGORITHMS = {
    "llt": Recipe("LLT", LLT),
    "modified": Recipe("the modified algorithm", Modified),
    "soergel": Recipe("Soergel's recursion", Soergel),
    "short": Recipe("short steps", ShortSteps, in_the_paper=False),
}
THE_PAPERS = [name for name, recipe in ALGORITHMS.items() if recipe.in_the_paper]


def faster_way(rows: int, mu: Partition, l: int) -> Way:
    """Short steps win with many rows, unless mu is very long or is at most one wall from interior.

    The modified algorithm skips the whole interior at once, where short steps must walk it.

    >>> faster_way(30, (20, 10), l=3), faster_way(4, (20, 10), l=3)
    ('masks', 'modified')
    """
    if rows < 6 or sum(mu) <= 8 or mu[0] > 1_000:
        return "modified"
    if rows > len(mu) + 2:
        return "masks"
    narrow = [gap for gap in gaps(plus_rho(diagram(mu, rows))) if gap < l]
    return "masks" if len(narrow) > 1 else "modified"


@contextmanager
def blaming(name: str, mu: Partition) -> Iterator[None]:
    """Say which algorithm raised an exception, and on which diagram."""
    try:
        yield
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        who = f"{ALGORITHMS[name].title} (--algorithm {name})" if name in ALGORITHMS else name
        cause = f"{type(error).__name__}: {excerpt(error, 200)}"
        raise AlgorithmFailed(f"on μ = {write_partition(mu)}, {who} raised {cause}") from error


class Engine:
    """The algorithms for level l, with all that they remember. Singular mu needs level l + 1."""

    def __init__(self, l: int) -> None:
        self.l = l
        self.modified, self.masks = cache(Modified), cache(MaskSteps)  # by l, and by k and l
        self._others = cache(lambda name, level: ALGORITHMS[name].at_level(level))
        self._lowered = cache(lambda lam, rows: trim(remove_runner(diagram(lam, rows), l)))

    def terms(self, k: int | None, mu: Partition, name: str | None = None) -> Terms:
        """G̃(mu) by the named algorithm or, with no name, the faster way."""
        rows = rows_for(k, sum(mu))
        if name or faster_way(rows, mu, self.l) == "modified":
            return to_terms(self.G(k, mu, name or "modified"))
        with blaming("short steps on bit masks", mu):
            if is_regular(mu, self.l):
                return self.masks(rows, self.l).G(mu)
            above = self.masks(rows, self.l + 1).G(trim(add_runner(diagram(mu, rows), self.l)))
            return {self._lowered(lam, rows): d for lam, d in above.items()}

    def G(self, k: int | None, mu: Partition, name: str) -> fock.Vector:
        """G̃(mu) as the named algorithm returns it, with no more rows than can be used."""
        return self.G_of_diagram(diagram(mu, rows_for(k, sum(mu))), name)

    def G_of_diagram(self, mu: Diagram, name: str) -> fock.Vector:
        """G̃(mu), with as many rows as mu has parts."""
        algorithm = self.algorithm_for(mu, name)
        with blaming(name, trim(mu)):
            if algorithm.l == self.l:
                return algorithm.G(mu)
            return through_runner(mu, self.l, algorithm.G)

    def algorithm_for(self, mu: Diagram, name: str) -> Algorithm:
        """The named algorithm. All but Soergel's reach a singular mu from level l + 1."""
        level = self.l if name == "soergel" or is_regular(mu, self.l) else self.l + 1
        return self.modified(level) if name == "modified" else self._others(name, level)
