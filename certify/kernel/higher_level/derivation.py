"""Derivations: (G̃2) for vectors that are too costly to straighten, which here is nearly all.

As at level 1, a ledger holds only vectors that satisfy (G̃1) and are self-dual.
"""

from itertools import combinations
from math import comb
from typing import Any

from ..conditions import require_equal
from ..data import Images, add, integers, pairs, read_polynomial, shared, shared_polynomial
from ..derivation import read_pairs
from ..verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict, require
from .conditions import require_both, require_G1
from .data import Charge, Multipartition, Vector, read_charge, read_multipartition, read_vector


def images(lam: Multipartition, r: int, m: int, l: int, charge: Charge, budget: Budget) -> Images:
    """Add m indent r-nodes to lam, in all ways. Earlier components are above later ones.

    Each added node counts the indent r-nodes above it that are not added, less the removable ones.
    """
    indent, above = [], 0  # `above` is the indent r-nodes so far, less the removable ones
    for c, (parts, s) in enumerate(zip(lam, charge, strict=True)):
        rows = (*parts, 0)
        for i, part in enumerate(rows):
            residue = (part - i + s - r) % l  # 0 if the next node is an r-node, 1 if the last is
            if residue == 0 and (i == 0 or rows[i - 1] > part):
                indent.append((c, i, above))
                above += 1
            elif residue == 1 and i < len(parts) and part > rows[i + 1]:
                above -= 1
    budget.spend((1 + comb(len(indent), m)) * (len(lam) + sum(map(len, lam))))
    found = []
    for added in combinations(indent, m) if m <= len(indent) else ():
        mu, N = list(lam), -comb(m, 2)  # `above` counted each pair of added nodes once
        for c, i, above in added:
            mu[c] = (*mu[c][:i], (*mu[c], 0)[i] + 1, *mu[c][i + 1 :])
            N += above
        found.append((shared(tuple(mu)), N))
    return tuple(found)


class Ledger:
    """The vectors G(mu) established so far. A mu with j components is for the last j charges.

    Each step has `budget` to spend. A step is a dictionary, one of

        {"rule": "start", "mu": mu, "terms": vector}
        {"rule": "induce", "mu": mu, "nu": nu, "f": [(r, m), ...], "minus": [(lam, gamma), ...]}
        {"rule": "prefix", "mu": mu, "nu": nu}

    The nu of a prefix step has one component fewer, and ∅ is put in front of each of its terms.

    >>> ledger = Ledger(l=2, charge=(0, 0))
    >>> ledger.replay({"rule": "start", "mu": ((1,),), "terms": {((1,),): {0: 1}}}).status
    'certified'
    >>> ledger.replay({"rule": "prefix", "mu": ((), (1,)), "nu": ((1,),)}).status
    'certified'
    >>> ledger.check(2, (0, 0), ((), (1,)), {((), (1,)): {0: 1}}).reason
    'derivation'
    """

    def __init__(self, l: Any, charge: Any, budget: int = DEFAULT_BUDGET) -> None:
        self._l, self._budget = l, budget
        self._charge = tuple(charge) if type(charge) is list else charge
        self._established: dict[Multipartition, Vector] = {}
        self._images: dict[tuple[int, int], dict[Multipartition, Images]] = {}  # by r and m

    def replay(self, step: Any) -> Verdict:
        """Carry out one step, and enter its result as G(mu) if that satisfies (G̃1)."""
        try:
            charge = read_charge(self._l, self._charge)
            require(type(step) is dict and type(step.get("mu")) in (tuple, list), "bad-step")
            require(1 <= (level := len(step["mu"])) <= len(charge), "bad-multipartition")
            mu = read_multipartition(step["mu"], level)
            vector = self._self_dual(charge[-level:], mu, step, Budget(self._budget))
            require_G1(mu, vector)
        except Refusal as refusal:
            return refusal.verdict
        self._established[mu] = {lam: shared_polynomial(pairs(c)) for lam, c in vector.items()}
        return Verdict("certified", "derivation")

    def check(self, l: Any, charge: Any, mu: Any, terms: Any) -> Verdict:
        """As `check`, by comparison with the G(mu) in the ledger."""
        try:
            level = len(charge := read_charge(l, charge))
            require((l, charge) == (self._l, self._charge), "other-space")
            mu, vector = read_multipartition(mu, level), read_vector(terms, level)
            require_G1(mu, vector)
            require_equal(vector, self._G(mu, level), "not-as-derived")
        except Refusal as refusal:
            return refusal.verdict
        return Verdict("certified", "derivation")

    def vector(self, mu: Multipartition) -> tuple[Verdict, Vector]:
        """A copy of G(mu), if that is established."""
        if (G := self._established.get(mu)) is None:
            return Verdict("refuted", "not-established", mu), {}
        return Verdict("certified", "derivation"), {lam: c.copy() for lam, c in G.items()}

    def forget(self, mu: Multipartition) -> None:
        """Let go of G(mu). It is then no longer established."""
        self._established.pop(mu, None)

    def _G(self, components: Any, level: int) -> Vector:
        if (lam := read_multipartition(components, level)) not in self._established:
            raise Refusal(Verdict("refuted", "not-established", lam))
        return self._established[lam]

    def _self_dual(
        self, charge: Charge, mu: Multipartition, step: dict[str, Any], budget: Budget
    ) -> Vector:
        """The vector that a step describes. Whichever rule it follows, this is self-dual."""
        level, rule = len(charge), step.get("rule")
        if rule == "start":
            vector = read_vector(step.get("terms"), level)
            require_both(self._l, charge, mu, vector, budget)
            return vector
        if rule == "prefix":
            return {((), *lam): c for lam, c in self._G(step.get("nu"), level - 1).items()}
        require(rule == "induce", "bad-step")
        vector = {lam: dict(c) for lam, c in self._G(step.get("nu"), level).items()}
        for r, m in read_pairs(step.get("f")):
            require(integers((r, m)) and 0 <= r < self._l and m >= 1, "bad-step")
            vector = self._divided_power(vector, r, m, charge, budget)
        for lam, polynomial in read_pairs(step.get("minus")):
            G, gamma = self._G(lam, level), read_polynomial(polynomial)
            if gamma != {-e: n for e, n in gamma.items()}:
                witness = read_multipartition(lam, level)
                raise Refusal(Verdict("refuted", "gamma-not-self-dual", witness, pairs(gamma)))
            budget.spend(len(gamma) * sum(map(len, G.values())))
            for e, n in gamma.items():
                for other, c in G.items():
                    add(vector, ((other, e),), c, -n)
        return vector

    def _divided_power(
        self, vector: Vector, r: int, m: int, charge: Charge, budget: Budget
    ) -> Vector:
        known, result = self._images.setdefault((r, m), {}), Vector()
        for lam, c in vector.items():
            if (terms := known.get(lam)) is None:
                terms = known[lam] = images(lam, r, m, self._l, charge, budget)
            budget.spend(len(terms) * len(c))
            add(result, terms, c, 1)
        return result
