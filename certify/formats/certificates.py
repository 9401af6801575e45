"""Certificates: a vector, with a derivation that the kernel can replay (`docs/formats.md`)."""

import json
from collections.abc import Iterator
from typing import Any

from certify.formats.claims import Certificate, Setting, at_line
from certify.formats.jsontext import field, require_version
from certify.formats.vectors import CONVENTIONS, json_line, json_terms, read_terms, read_vector
from certify.model.errors import InputError
from certify.model.limits import valid_k, valid_l, valid_partition, whole_number
from certify.model.terms import Expansion

FORMAT = "goodman-wenzl-certificate"
VERSION = 1


def write_certificate(vector: Expansion, steps: list[dict[str, Any]]) -> str:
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


def _read_step(record: Any) -> dict[str, Any]:
    rule = str(record.get("rule")).lower() if type(record) is dict else None
    if rule not in ("start", "shift", "induce"):
        raise InputError('expected a step, whose "rule" is start, shift or induce')
    step: dict[str, Any] = {"rule": rule, "mu": valid_partition(field(record, "mu"))}
    if rule == "start":
        return step | {"terms": read_terms(field(record, "terms"))}
    step["nu"] = valid_partition(field(record, "nu"))
    if rule == "induce":
        step["f"] = field(record, "f")
        step["minus"] = list(read_terms(field(record, "minus"), "gamma").items())
    return step


def read_certificate(
    header: dict[str, Any], line: int, records: Iterator[tuple[int, Any]]
) -> Certificate:
    require_version(header, (VERSION,))
    count = whole_number(field(header, "steps"), "the number of steps", 1, 10**9)
    setting = Setting(valid_l(field(header, "l")), valid_k(field(header, "k")), True)
    mu = valid_partition(field(header, "mu"))
    steps: list[tuple[int, dict[str, Any]]] = []
    for number, record in records:
        with at_line(number):
            if len(steps) < count:
                steps.append((number, _read_step(record)))
                continue
            claim = read_vector(record, number)
            if (claim.setting, claim.mu, claim.graded) != (setting, mu, True):
                raise InputError("the vector's k, l and μ are not those of the certificate")
            return Certificate(line, steps, claim)
    raise InputError(f"the certificate is cut off: it promises {count:,} steps and a vector")
