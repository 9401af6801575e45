"""Running the reference algorithms on a partition. Nothing here is certified yet."""

from collections.abc import Callable

from certify.plain import Partition, rows_for
from reference import LLT, Modified, Soergel
from reference.diagrams import diagram, is_regular
from reference.fock import Vector
from reference.runner import through_runner

Algorithm = LLT | Modified | Soergel

ALGORITHMS: dict[str, Callable[[int], Algorithm]] = {
    "llt": LLT,
    "modified": Modified,
    "soergel": Soergel,
}
TITLES = {"llt": "LLT", "modified": "the modified algorithm", "soergel": "Soergel's recursion"}


class Engine:
    """The algorithms at level l, with all that they remember."""

    def __init__(self, l: int) -> None:
        self.l = l
        self.modified = Modified(l)
        self._algorithms: dict[tuple[str, int], Algorithm] = {("modified", l): self.modified}

    def G(self, k: int | None, mu: Partition, name: str = "modified") -> Vector:
        """G̃(mu) by the named algorithm. The LLT algorithms reach singular mu at level l + 1."""
        padded = diagram(mu, rows_for(k, sum(mu)))
        if name == "soergel" or is_regular(mu, self.l):
            return self._algorithm(name, self.l).G(padded)
        return through_runner(padded, self.l, self._algorithm(name, self.l + 1).G)

    def _algorithm(self, name: str, l: int) -> Algorithm:
        if (name, l) not in self._algorithms:
            self._algorithms[name, l] = ALGORITHMS[name](l)
        return self._algorithms[name, l]
