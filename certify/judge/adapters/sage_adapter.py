"""Answers `certify test` with Sage's FockSpace. Run it with the Python that has Sage."""

import json
import sys
from functools import cache
from typing import Any

try:
    import passagemath_combinat  # noqa: F401  (sets up the modular distribution of Sage)
except ImportError:
    import sage.all  # noqa: F401
from sage.algebras.quantum_groups.fock_space import FockSpace


@cache
def bases(k: int | None, l: int, charge: tuple[int, ...]) -> tuple[Any, Any]:
    fock = FockSpace(l, list(charge)) if k is None else FockSpace(l, truncated=k)
    return fock.natural(), fock.G()


def pairs(coefficient: Any) -> list[list[int]]:
    """Sage's coefficients are fractions over a power of q."""
    [(shift, unit)] = coefficient.denominator().dict().items()
    return [[int(e - shift), int(c * unit)] for e, c in coefficient.numerator().dict().items()]


def as_lists(lam: Any) -> list[Any]:
    return [as_lists(part) if hasattr(part, "__len__") else int(part) for part in lam]


def answer(request: dict[str, Any]) -> dict[str, Any]:
    l, mu = request["l"], request["mu"]
    components = mu if "charge" in request else [mu]
    if "basis" in request:
        return {"unsupported": "Sage has only the first basis"}
    if any(parts.count(part) >= l for parts in components for part in parts):
        return {"unsupported": "Sage needs an l-regular partition"}
    F, G = bases(request.get("k"), l, tuple(request.get("charge", [0])))
    try:
        vector = F(G[components if len(components) > 1 else components[0]])
        return request | {"terms": [{"lambda": as_lists(lam), "d": pairs(c)} for lam, c in vector]}
    except Exception as error:
        return {"error": f"Sage raised {type(error).__name__}: {error}"}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line))), flush=True)
