"""Telling JSON formats apart: a vector, the header of a vector file, or a certificate."""

from collections import deque
from collections.abc import Iterator
from typing import Any

from certify.formats import certificates, vectors
from certify.formats.census import Census
from certify.formats.claims import Item, Unread, at_line
from certify.formats.jsontext import JsonValue, read_value, starts_json
from certify.formats.lines import Lines
from certify.formats.peers.headings import POSITIVE_CHARACTERISTIC
from certify.formats.peers.prose import holds_data
from certify.model.errors import InputError, excerpt


def read_records(first: JsonValue, lines: Lines, census: Census) -> Iterator[Item]:
    """What a JSON value says. A list stands for its items, and a certificate reads on."""
    waiting = deque(_records(first, census))

    def steps() -> Iterator[tuple[int, Any]]:
        while True:
            while waiting:
                yield waiting.popleft()
            for comment in lines.take_comments():
                census.set_aside(comment.text)
            if not starts_json(lines):
                return
            waiting.extend(_records(read_value(lines), census))

    while waiting:
        line, record = waiting.popleft()
        with at_line(line):
            item = _item(record, line, steps())
        yield item


def _records(source: JsonValue, census: Census) -> list[tuple[int, Any]]:
    records = source.value if type(source.value) is list else [source.value]
    census.set_aside(source.comments)
    for record in records:
        if type(record) is dict:
            _account_for(record, census)
    return [(source.lines[0].number, record) for record in records]


def _account_for(record: dict[str, Any], census: Census) -> None:
    """Only terms in the place where their format reads them count as passed on."""
    place = {"induce": "minus", "shift": ""}.get(str(record.get("rule")).lower(), "terms")
    if "format" not in record and type(terms := record.get(place)) is list:
        census.passed_on(len(terms))
    for note in record.values():
        if type(note) is str and not holds_data(note):  # such as "name": "(4,2)"
            census.set_aside(note)


def _item(record: Any, line: int, steps: Iterator[tuple[int, Any]]) -> Item:
    if type(record) is dict and not record.keys() & {"terms", "mu", "format", "rule"}:
        return Unread(line, '"terms" is missing', damage=True)
    if type(record) is dict and (record.get("characteristic") or record.get("p")):
        raise InputError(POSITIVE_CHARACTERISTIC)
    if type(record) is dict and "lambda" in record and "mu" not in record:
        raise InputError("this is a row of a matrix, and only columns can be checked")
    if type(record) is not dict or "format" not in record:
        return vectors.read_vector(record, line)
    name = str(record["format"]).lower()
    if name == vectors.FORMAT:
        return vectors.read_header(record, line)
    if name == certificates.FORMAT:
        return certificates.read_certificate(record, line, steps)
    raise InputError(f"the format '{excerpt(record['format'])}' is not one of ours")
