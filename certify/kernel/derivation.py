"""Derivations: (G̃2) for vectors that are too costly to straighten.

A ledger holds only vectors that satisfy (G̃1) and are self-dual. A new vector is self-dual because
the wedge formula says so, or because it is built from vectors already in the ledger by operations
that commute with the bar. So no step can lean on itself or on a later one.
"""

from typing import Any

from .conditions import read_basis, require_both, require_equal, require_G1
from .data import (
    Images,
    Partition,
    Vector,
    add,
    integers,
    pairs,
    read_mu,
    read_polynomial,
    read_space,
    read_vector,
    rows_needed,
    shared_polynomial,
)
from .operators import Reflections, add_full_columns, cross, divided_power, remove_runner
from .verdict import DEFAULT_BUDGET, Budget, Refusal, Verdict, require


def read_pairs(items: Any) -> list[Any]:
    require(type(items) in (tuple, list), "bad-step")
    require(all(type(item) in (tuple, list) and len(item) == 2 for item in items), "bad-step")
    return list(items)


class Ledger:
    """The vectors G̃(mu) established so far, in one basis, at level l and with exactly k rows.

    Each step and each check has `budget` to spend. A step is a dictionary, one of

        {"rule": "start", "mu": mu, "terms": vector}
        {"rule": "shift", "mu": mu, "nu": nu}
        {"rule": "induce", "mu": mu, "nu": nu, "f": [(r, m), ...], "minus": [(lam, gamma), ...]}
        {"rule": "cross", "mu": mu, "nu": nu, "r": r, "gap": gap, "minus": [(lam, gamma), ...]}
        {"rule": "runner", "mu": mu, "nu": nu}

    A step with the key "l" works at that level instead. The nu of a runner step is one level up.

    >>> ledger = Ledger(k=2, l=2)
    >>> ledger.replay({"rule": "start", "mu": (), "terms": {(): {0: 1}}}).status
    'certified'
    >>> step = {"rule": "induce", "mu": (2,), "nu": (), "f": [(0, 1), (1, 1)], "minus": []}
    >>> ledger.replay(step).status
    'certified'
    >>> ledger.check(2, 2, (2,), {(2,): {0: 1}, (1, 1): {1: 1}}).reason
    'derivation'
    """

    def __init__(self, k: Any, l: Any, budget: int = DEFAULT_BUDGET, basis: Any = "plus") -> None:
        self._k, self._l, self._budget, self._basis = k, l, budget, basis
        self._established: dict[tuple[int, Partition], Vector] = {}  # by level and mu
        self._images: dict[tuple[int, int, int], dict[Partition, Images]] = {}  # by l, r and m
        self._reflections: dict[tuple[int, int, int], Reflections] = {}  # by l, r and gap

    def replay(self, step: Any) -> Verdict:
        """Carry out one step, and enter its result as G̃(mu) if that satisfies (G̃1)."""
        try:
            read_space(self._k, self._l)
            read_basis(self._basis)
            require(self._k is not None, "bad-k")
            require(type(step) is dict, "bad-step")
            l, mu = step.get("l", self._l), read_mu(step.get("mu"), self._k)
            read_space(self._k, l)
            vector = self._self_dual(l, mu, step, Budget(self._budget))
            require_G1(self._k, mu, vector, self._basis)
        except Refusal as refusal:
            return refusal.verdict
        self._established[l, mu] = {
            lam: shared_polynomial(tuple(c.items())) for lam, c in vector.items()
        }
        return Verdict("certified", "derivation")

    def check(self, k: Any, l: Any, mu: Any, terms: Any) -> Verdict:
        """As `certify.kernel.check`, by comparison with the G̃(mu) in the ledger."""
        try:
            read_space(k, l)
            read_basis(self._basis)
            mu, vector = read_mu(mu, k), read_vector(terms)
            require_G1(k, mu, vector, self._basis)
            G = self._G(self._l, mu)
            require(l == self._l and rows_needed(k, mu) == rows_needed(self._k, mu), "other-space")
            Budget(self._budget).spend(self._k * len(vector))
            require_equal(vector, G, "not-as-derived")
        except Refusal as refusal:
            return refusal.verdict
        return Verdict("certified", "derivation")

    def vector(self, mu: Partition) -> tuple[Verdict, Vector]:
        """A copy of G̃(mu), if that is established."""
        if (G := self._established.get((self._l, mu))) is None:
            return Verdict("refuted", "not-established", mu), {}
        return Verdict("certified", "derivation"), {lam: c.copy() for lam, c in G.items()}

    def forget(self, mu: Partition, l: int | None = None) -> None:
        """Let go of G̃(mu), at the ledger's level or at l. It is then no longer established."""
        self._established.pop((self._l if l is None else l, mu), None)

    def _G(self, l: int, parts: Any) -> Vector:
        lam = read_mu(parts, None)
        if (l, lam) not in self._established:
            raise Refusal(Verdict("refuted", "not-established", lam))
        return self._established[l, lam]

    def _self_dual(self, l: int, mu: Partition, step: dict[str, Any], budget: Budget) -> Vector:
        """The vector that a step describes. Whichever rule it follows, this is self-dual."""
        k, rule = self._k, step.get("rule")
        if rule == "start":
            vector = read_vector(step.get("terms"))
            require_both(k, l, mu, vector, self._basis, budget)
            return vector
        if rule == "shift":
            return add_full_columns(self._G(l, step.get("nu")), mu[-1] if len(mu) == k else 0, k)
        if rule == "runner":
            return remove_runner(self._G(l + 1, step.get("nu")), k, l)
        require(rule in ("induce", "cross"), "bad-step")
        vector = self._induce(l, step, budget) if rule == "induce" else self._cross(l, step, budget)
        return self._corrected(vector, l, step, budget)

    def _induce(self, l: int, step: dict[str, Any], budget: Budget) -> Vector:
        """f_{r_s}^(m_s)...f_{r_1}^(m_1)·G̃(nu)."""
        vector, powers = self._G(l, step.get("nu")), read_pairs(step.get("f"))
        if not powers:  # `add` must not reach into the ledger
            vector = {lam: dict(c) for lam, c in vector.items()}
        for r, m in powers:
            require(integers((r, m)) and 0 <= r < l and m >= 1, "bad-step")
            known = self._images.setdefault((l, r, m), {})
            vector = divided_power(vector, r, m, self._k, l, budget, known)
        return vector

    def _cross(self, l: int, step: dict[str, Any], budget: Budget) -> Vector:
        """C·G̃(nu), for the wall between the residues r and r + gap."""
        vector = self._G(l, step.get("nu"))
        r: Any = step.get("r")
        gap: Any = step.get("gap")
        require(integers((r, gap)) and 0 <= r < l and 1 <= gap < l, "bad-step")
        known = self._reflections.setdefault((l, r, gap), {})
        return cross(vector, r, gap, self._k, l, budget, known)

    def _corrected(self, vector: Vector, l: int, step: dict[str, Any], budget: Budget) -> Vector:
        """vector - Σ gamma·G̃(lam), with each gamma self-dual. The vector is changed in place."""
        for lam, polynomial in read_pairs(step.get("minus")):
            G, gamma = self._G(l, lam), read_polynomial(polynomial)
            if gamma != {-e: n for e, n in gamma.items()}:
                witness = read_mu(lam, None)
                raise Refusal(Verdict("refuted", "gamma-not-self-dual", witness, pairs(gamma)))
            budget.spend(len(gamma) * sum(map(len, G.values())))
            for e, n in gamma.items():
                for other, c in G.items():
                    add(vector, ((other, e),), c, -n)
        return vector
