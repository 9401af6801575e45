"""Our own JSON: vectors, headers and certificates (`docs/formats.md`)."""

import json
import re
from collections.abc import Iterator
from typing import Any

from certify import certificates, ranges
from certify.errors import InputError, excerpt
from certify.limits import (
    MAX_NESTING,
    valid_coefficient,
    valid_exponent,
    valid_k,
    valid_l,
    valid_partition,
    whole_number,
)
from certify.notation import write_partition
from certify.plain import Polynomial, Terms
from certify.ranges import Range
from certify.reading.claims import Certificate, Claim, Header, Setting, Statement, at_line
from certify.reading.lines import Joined, Lines

_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"?')
_LITERAL = re.compile(r"NULL|Null|TRUE|True|FALSE|False")
_BRACKET = re.compile(r"[()\[\]{}]")


def nesting(text: str, depth: int = 0) -> int:
    """How many brackets are open after this text. Too many at any point is an error."""
    for bracket in _BRACKET.findall(text):
        depth += 1 if bracket in "([{" else -1
        if depth > MAX_NESTING:
            raise InputError(f"brackets are nested past the limit of {MAX_NESTING}")
    return depth


def _depth(text: str, depth: int = 0) -> int:
    """As `nesting`, outside JSON strings."""
    return nesting(_STRING.sub("", text), depth)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = {key.lower(): value for key, value in pairs}
    if len(record) < len(pairs):
        raise InputError("a JSON object has the same key twice")
    return record


def load_json(text: str) -> Any:
    """A JSON value. Keys, null, true and false may be in any case."""
    try:
        return json.loads(
            _LITERAL.sub(lambda word: word[0].lower(), text), object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        if error.pos >= len(text) or error.msg.startswith("Unterminated"):
            raise InputError("the JSON is cut off") from None
        near = excerpt(text[error.pos :], 20)
        raise InputError(f"this is not valid JSON, at '{near}': {error.msg}") from None
    except RecursionError:
        raise InputError(f"brackets are nested past the limit of {MAX_NESTING}") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("a number is past every limit") from None


def read_polynomial(pairs: Any) -> Polynomial:
    if type(pairs) is not list or any(type(p) is not list or len(p) != 2 for p in pairs):
        raise InputError(
            f"expected [exponent, coefficient] pairs, not {excerpt(json.dumps(pairs))}"
        )
    d = {valid_exponent(e): valid_coefficient(c) for e, c in pairs}
    if len(d) < len(pairs):
        raise InputError(f"an exponent is listed twice in {excerpt(json.dumps(pairs))}")
    return {e: c for e, c in d.items() if c}


def read_terms(items: Any, coefficient: str = "d") -> Terms:
    if type(items) is not list or any(type(item) is not dict for item in items):
        raise InputError(f'expected a list of terms like {{"lambda": ..., "{coefficient}": ...}}')
    terms: Terms = {}
    for item in items:
        lam = valid_partition(_field(item, "lambda"))
        if lam in terms:
            raise InputError(f"λ = {excerpt(write_partition(lam))} is listed twice")
        terms[lam] = read_polynomial(_field(item, coefficient))
    return {lam: d for lam, d in terms.items() if d}


def _field(record: dict[str, Any], name: str) -> Any:
    if name not in record:
        raise InputError(f'"{name}" is missing')
    return record[name]


def _flag(record: dict[str, Any], name: str) -> bool:
    if type(value := record.get(name, False)) is not bool:
        raise InputError(f'"{name}" must be true or false')
    return value


def read_vector(record: Any, line: int) -> Claim:
    """One vector. It may leave out k, l and mu, which must then come from elsewhere."""
    if type(record) is not dict:
        raise InputError("expected a JSON object")
    l = valid_l(record["l"]) if "l" in record else None
    mu = valid_partition(record["mu"]) if "mu" in record else None
    setting = Setting(l, valid_k(record.get("k")), "k" in record)
    terms = read_terms(_field(record, "terms"))
    return Claim(line, setting, mu, terms, graded=not _flag(record, "at_one"))


def _read_header(record: dict[str, Any], line: int) -> Header:
    sizes = record.get("min_size", 0), _field(record, "max_size")
    span = Range(_field(record, "k"), _field(record, "l"), *sizes, _flag(record, "singular"))
    if record.get("count", span.count) != span.count:
        raise InputError(f"the header's count is wrong: its range has {span.count:,} diagrams")
    return Header(line, span)


def _read_step(record: Any) -> dict[str, Any]:
    rule = str(record.get("rule")).lower() if type(record) is dict else None
    if rule not in ("start", "shift", "induce"):
        raise InputError('expected a step, whose "rule" is start, shift or induce')
    step: dict[str, Any] = {"rule": rule, "mu": valid_partition(_field(record, "mu"))}
    if rule == "start":
        return step | {"terms": read_terms(_field(record, "terms"))}
    step["nu"] = valid_partition(_field(record, "nu"))
    if rule == "induce":
        step["f"] = _field(record, "f")
        step["minus"] = list(read_terms(_field(record, "minus"), "gamma").items())
    return step


def _read_certificate(
    header: dict[str, Any], line: int, records: Iterator[tuple[int, Any]]
) -> Certificate:
    count = whole_number(_field(header, "steps"), "the number of steps", 1, 10**9)
    setting = Setting(valid_l(_field(header, "l")), valid_k(_field(header, "k")), True)
    mu = valid_partition(_field(header, "mu"))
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


def starts_json(text: str) -> bool:
    return re.match(r"\s*(?:\{(?!\[)|\[[\s\[]*+(?:\{|$))", text) is not None


def _records(lines: Lines) -> Iterator[tuple[int, Any]]:
    """JSON values, one a line or indented over several. A list stands for its items."""
    while starts_json(lines.peek()):
        first = next(lines)
        with at_line(first.number):
            joined = Joined()
            depth = _depth(joined.add(first.text))
            while depth > 0 and lines.peek():
                if first.text.startswith('{"') and lines.peek().startswith('{"k"'):
                    break  # the next vector begins, so this one was cut off
                depth = _depth(joined.add(next(lines).text), depth)
            value = load_json(str(joined).removesuffix(","))
        for record in value if type(value) is list else [value]:
            yield first.number, record


def read_json(lines: Lines) -> Iterator[Statement]:
    """What the next lines say, for as long as they are JSON."""
    records = _records(lines)
    for line, record in records:
        with at_line(line):
            statement = _statement(record, line, records)
        yield statement


def _statement(record: Any, line: int, records: Iterator[tuple[int, Any]]) -> Statement:
    if type(record) is not dict or "format" not in record:
        return read_vector(record, line)
    kind = {ranges.FORMAT: ranges, certificates.FORMAT: certificates}.get(
        str(record["format"]).lower()
    )
    if kind is None:
        raise InputError(f"the format '{excerpt(record['format'])}' is not one of ours")
    if type(record.get("version")) is not int or record["version"] != kind.VERSION:
        raise InputError(
            f"this release reads version {kind.VERSION} of the format,"
            f" and the file has version {excerpt(json.dumps(record.get('version')))}"
        )
    if kind is ranges:
        return _read_header(record, line)
    return _read_certificate(record, line, records)
