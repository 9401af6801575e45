"""Telling our JSON formats apart: a vector, the header of a vector file, or a certificate."""

from collections.abc import Iterator
from typing import Any

from certify.formats import certificates, vectors
from certify.formats.claims import Item, at_line
from certify.formats.jsontext import json_values
from certify.formats.lines import Lines
from certify.model.errors import InputError, excerpt


def read_json(lines: Lines) -> Iterator[Item]:
    """What the next lines say, for as long as they are JSON."""
    records = json_values(lines)
    for line, record in records:
        with at_line(line):
            item = _item(record, line, records)
        yield item


def _item(record: Any, line: int, records: Iterator[tuple[int, Any]]) -> Item:
    if type(record) is not dict or "format" not in record:
        return vectors.read_vector(record, line)
    name = str(record["format"]).lower()
    if name == vectors.FORMAT:
        return vectors.read_header(record, line)
    if name == certificates.FORMAT:
        return certificates.read_certificate(record, line, records)
    raise InputError(f"the format '{excerpt(record['format'])}' is not one of ours")
