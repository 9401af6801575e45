"""Derivations: (G̃2) for vectors that are too costly to straighten.

A ledger holds only vectors that satisfy (G̃1) and are self-dual. A new vector is self-dual because
the wedge formula says so, or because it is built from vectors already in the ledger by operations
that commute with the bar. So no step can lean on itself or on a later one.
"""

from itertools import combinations
from math import comb
from typing import Any

from .conditions import on_wedges, require_both, require_equal, require_G1
from .data import (
    Partition,
    Vector,
    add,
    integers,
    pairs,
    partition,
    read_mu,
    read_polynomial,
    read_space,
    read_vector,
    rows_needed,
)
from .verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict, require


def divided_power(r: int, m: int, vector: Vector, l: int, budget: Budget) -> Vector:
    """f_r^(m) on wedges: raise m entries by 1, each into a free place, adding r-nodes.

    Each raised entry counts the earlier entries that could rise and do not, less the earlier
    entries that could fall by removing an r-node.
    """
    image: Vector = {}
    for x, c in vector.items():
        k = len(x)
        rise = [i for i, a in enumerate(x) if (a + 1 - k) % l == r and a + 1 not in x]
        budget.spend(k + comb(len(rise), m) * (k + len(c)))
        if len(rise) >= m:
            fall = [i for i, a in enumerate(x) if (a - k) % l == r and a - 1 not in x]
            for raised in combinations(rise, m):
                y, power = list(x), 0
                for earlier, i in enumerate(raised):
                    y[i] += 1
                    power += rise.index(i) - earlier - len([j for j in fall if j < i])
                add(image, tuple(y), c, 1, power)
    return image


def read_pairs(items: Any) -> list[Any]:
    require(type(items) in (tuple, list), "bad-step")
    require(all(type(item) in (tuple, list) and len(item) == 2 for item in items), "bad-step")
    return list(items)


class Ledger:
    """The vectors G̃(mu) established so far, at level l and with exactly k rows.

    Each step and each check has `budget` to spend. A step is a dictionary, one of

        {"rule": "start", "mu": mu, "terms": vector}
        {"rule": "shift", "mu": mu, "nu": nu}
        {"rule": "induce", "mu": mu, "nu": nu, "f": [(r, m), ...], "minus": [(lam, gamma), ...]}

    >>> ledger = Ledger(k=2, l=2)
    >>> ledger.replay({"rule": "start", "mu": (), "terms": {(): {0: 1}}}).status
    'certified'
    >>> step = {"rule": "induce", "mu": (2,), "nu": (), "f": [(0, 1), (1, 1)], "minus": []}
    >>> ledger.replay(step).status
    'certified'
    >>> ledger.check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).reason
    'derivation'
    """

    def __init__(self, k: Any, l: Any, budget: int = DEFAULT_BUDGET) -> None:
        self._k, self._l, self._budget = k, l, budget
        self._established: dict[Partition, Vector] = {}

    def replay(self, step: Any) -> Verdict:
        """Carry out one step, and enter its result as G̃(mu) if that satisfies (G̃1)."""
        try:
            read_space(self._k, self._l)
            require(self._k is not None, "bad-k")
            require(type(step) is dict, "bad-step")
            mu = read_mu(step.get("mu"), self._k)
            vector = self._self_dual(mu, step, Budget(self._budget))
            require_G1(self._k, mu, {partition(x): c for x, c in vector.items()})
        except Refusal as refusal:
            return refusal.verdict
        self._established[mu] = vector
        return Verdict("certified", "derivation")

    def check(self, k: Any, l: Any, mu: Any, terms: Any) -> Verdict:
        """As `certify.kernel.check`, by comparison with the G̃(mu) in the ledger."""
        try:
            read_space(k, l)
            mu, vector = read_mu(mu, k), read_vector(terms)
            require_G1(k, mu, vector)
            G = self._G(mu)
            require(l == self._l and rows_needed(k, mu) == rows_needed(self._k, mu), "other-space")
            require_equal(on_wedges(vector, self._k, Budget(self._budget)), G, "not-as-derived")
        except Refusal as refusal:
            return refusal.verdict
        return Verdict("certified", "derivation")

    def _G(self, parts: Any) -> Vector:
        lam = read_mu(parts, None)
        if lam not in self._established:
            raise Refusal(Verdict("refuted", "not-established", lam))
        return self._established[lam]

    def _self_dual(self, mu: Partition, step: dict[str, Any], budget: Budget) -> Vector:
        """The vector that a step describes. Whichever rule it follows, this is self-dual."""
        if step.get("rule") == "start":
            terms = read_vector(step.get("terms"))
            require_both(self._k, self._l, mu, terms, budget)
            return on_wedges(terms, self._k, budget)
        require(step.get("rule") in ("shift", "induce"), "bad-step")
        vector = self._G(step.get("nu"))
        if step["rule"] == "shift":  # the wedge formula sees only differences of entries
            m = mu[-1] if len(mu) == self._k else 0
            return {tuple([a + m for a in x]): c for x, c in vector.items()}
        return self._induce(vector, step, budget)

    def _induce(self, vector: Vector, step: dict[str, Any], budget: Budget) -> Vector:
        """f_{r_s}^(m_s)...f_{r_1}^(m_1)·vector - Σ gamma·G̃(lam), with each gamma self-dual."""
        vector = {x: dict(c) for x, c in vector.items()}  # `add` must not reach into the ledger
        for r, m in read_pairs(step.get("f")):
            require(integers((r, m)) and 0 <= r < self._l and m >= 1, "bad-step")
            vector = divided_power(r, m, vector, self._l, budget)
        for lam, polynomial in read_pairs(step.get("minus")):
            G, gamma = self._G(lam), read_polynomial(polynomial)
            if gamma != {-e: n for e, n in gamma.items()}:
                witness = read_mu(lam, None)
                raise Refusal(Verdict("refuted", "gamma-not-self-dual", witness, pairs(gamma)))
            for x, c in G.items():
                budget.spend(len(gamma) * len(c))
                for e, n in gamma.items():
                    add(vector, x, c, -n, e)
        return vector
