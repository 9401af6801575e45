"""Running the reference algorithms on a partition. Nothing here is certified yet."""

from collections.abc import Callable
from typing import NamedTuple

from certify.model.terms import Partition, rows_for
from reference import LLT, Modified, Soergel, fock
from reference.diagrams import Diagram, diagram, is_regular
from reference.runner import through_runner

Algorithm = LLT | Modified | Soergel


class Recipe(NamedTuple):
    """What an algorithm is called in a sentence, and how to set it up at a level."""

    title: str
    at_level: Callable[[int], Algorithm]


ALGORITHMS = {
    "llt": Recipe("LLT", LLT),
    "modified": Recipe("the modified algorithm", Modified),
    "soergel": Recipe("Soergel's recursion", Soergel),
}


class Engine:
    """The algorithms at level l, with all that they remember."""

    def __init__(self, l: int) -> None:
        self.l = l
        self.modified = Modified(l)
        self._algorithms: dict[tuple[str, int], Algorithm] = {("modified", l): self.modified}

    def G(self, k: int | None, mu: Partition, name: str = "modified") -> fock.Vector:
        """G̃(mu) by the named algorithm, with no more rows than can be used."""
        return self.G_of_diagram(diagram(mu, rows_for(k, sum(mu))), name)

    def G_of_diagram(self, mu: Diagram, name: str) -> fock.Vector:
        """G̃(mu), with as many rows as mu has parts."""
        algorithm = self.algorithm_for(mu, name)
        if algorithm.l == self.l:
            return algorithm.G(mu)
        return through_runner(mu, self.l, algorithm.G)

    def algorithm_for(self, mu: Diagram, name: str) -> Algorithm:
        """The named algorithm. All but Soergel's reach a singular mu from level l + 1."""
        level = self.l if name == "soergel" or is_regular(mu, self.l) else self.l + 1
        if (name, level) not in self._algorithms:
            self._algorithms[name, level] = ALGORITHMS[name].at_level(level)
        return self._algorithms[name, level]
