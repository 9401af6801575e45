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
def bases(k: int | None, l: int) -> tuple[Any, Any]:
    fock = FockSpace(l) if k is None else FockSpace(l, truncated=k)
    return fock.natural(), fock.G()


def pairs(coefficient: Any) -> list[list[int]]:
    """Sage's coefficients are fractions over a power of q."""
    [(shift, unit)] = coefficient.denominator().dict().items()
    return [[int(e - shift), int(c * unit)] for e, c in coefficient.numerator().dict().items()]


def answer(k: int | None, l: int, mu: list[int]) -> dict[str, Any]:
    if any(mu.count(part) >= l for part in mu):
        return {"unsupported": "Sage needs an l-regular partition"}
    F, G = bases(k, l)
    try:
        terms = [{"lambda": [int(part) for part in lam], "d": pairs(c)} for lam, c in F(G[mu])]
    except Exception as error:
        return {"error": f"Sage raised {type(error).__name__}: {error}"}
    return {"k": k, "l": l, "mu": mu, "terms": terms}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(answer(**json.loads(line))), flush=True)
