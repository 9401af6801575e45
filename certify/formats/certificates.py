"""Certificates: a vector, with a derivation that the kernel can replay (`docs/formats.md`)."""

import json
from collections.abc import Iterator
from typing import Any

from certify.formats.claims import Certificate, at_line
from certify.formats.jsontext import field, require_version
from certify.formats.vectors import CONVENTIONS, json_line, json_terms, read_terms, read_vector
from certify.model.errors import InputError
from certify.model.limits import MAX_LEVEL, valid_k, valid_l, valid_partition, whole_number
from certify.model.notation import counted
from certify.model.results import Expansion
from certify.model.space import Setting
from certify.model.terms import Step

FORMAT = "goodman-wenzl-certificate"
RULES = {1: ("start", "shift", "induce"), 2: ("start", "shift", "induce", "runner")}  # by version


def write_certificate(vector: Expansion, steps: list[Step]) -> str:
    """A header, the steps and the vector, one a line. The version is the lowest that will do."""
    header = {
        "format": FORMAT,
        "version": 2 if any(step["rule"] == "runner" for step in steps) else 1,
        "conventions": CONVENTIONS,
        **vector.space.as_json(),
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


def _read_step(record: Any, version: int) -> Step:
    rule = str(record.get("rule")).lower() if type(record) is dict else None
    if rule not in RULES[version]:
        raise InputError(f'expected a step, whose "rule" is one of {", ".join(RULES[version])}')
    step: Step = {"rule": rule, "mu": valid_partition(field(record, "mu"))}
    if version >= 2 and "l" in record:
        step["l"] = whole_number(record["l"], "the l of a step", 2, MAX_LEVEL + 1)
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
    version = require_version(header, tuple(RULES))
    count = whole_number(field(header, "steps"), "the number of steps", 1, 10**9)
    setting = Setting(valid_l(field(header, "l")), valid_k(field(header, "k")), True)
    mu = valid_partition(field(header, "mu"))
    steps: list[tuple[int, Step]] = []
    for number, record in records:
        with at_line(number):
            if len(steps) < count:
                steps.append((number, _read_step(record, version)))
                continue
            claim = read_vector(record, number)
            if (claim.setting, claim.mu, claim.graded) != (setting, mu, True):
                raise InputError("the vector's k, l and μ are not those of the certificate")
            return Certificate(line, steps, claim)
    raise InputError(
        f"the certificate is cut off: it promises {counted(count, 'step')} and a vector"
    )
