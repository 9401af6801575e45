"""Certificates: a derivation written out, and its replay by the kernel alone."""

import json
from collections.abc import Iterable
from typing import Any

from certify.kernel import Ledger, Verdict
from certify.plain import rows_for
from certify.ranges import CONVENTIONS
from certify.vector import Vector, json_line, json_terms

FORMAT = "goodman-wenzl-certificate"
VERSION = 1


def write_certificate(vector: Vector, steps: list[dict[str, Any]]) -> str:
    """A header, the steps and the vector, one a line."""
    header = {
        "format": FORMAT,
        "version": VERSION,
        "conventions": CONVENTIONS,
        "k": vector.k,
        "l": vector.l,
        "mu": vector.mu,
        "steps": len(steps),
    }
    lines = [json.dumps(header)]
    for step in map(dict, steps):
        if "terms" in step:
            step["terms"] = json_terms(step["terms"])
        if "minus" in step:
            step["minus"] = json_terms(dict(step["minus"]), "gamma")
        lines.append(json.dumps(step))
    return "\n".join([*lines, json_line(vector), ""])


def replay(
    vector: Vector, steps: Iterable[dict[str, Any]], budget: int
) -> tuple[Verdict, int | None]:
    """The kernel's verdict on the vector, or on the first step it refuses, with its index."""
    ledger = Ledger(rows_for(vector.k, sum(vector.mu)), vector.l, budget)
    for index, step in enumerate(steps):
        if not (verdict := ledger.replay(step)):
            return verdict, index
    return ledger.check(vector.k, vector.l, vector.mu, vector.terms), None
