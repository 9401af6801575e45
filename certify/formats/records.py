"""Telling our JSON records apart: a vector, the header of a vector file, or a certificate."""

from collections.abc import Iterator
from typing import Any

from certify.formats import certificates, vectors
from certify.formats.brackets import nesting
from certify.formats.claims import Item, Unread, at_line
from certify.formats.jsontext import load_json
from certify.model.errors import InputError, excerpt

_KEYS = (
    "format version conventions k l min_size max_size singular count mu terms lambda d at_one"
    " core matrix size columns steps rule nu f minus gamma basis plus charge residues r gap"
)
KEYS = frozenset(_KEYS.split())
_OWN_STRINGS = {
    *KEYS,
    *vectors.CONVENTIONS,
    *vectors.CONVENTIONS.values(),
    vectors.MINUS_NORMALISATION,
    vectors.HIGHER_RESIDUE,
    *certificates.RULES[max(certificates.RULES)],
    vectors.FORMAT,
    certificates.FORMAT,
}


def terms_in(record: dict[str, Any]) -> int:
    """How many terms stand in the place where the record's format reads them."""
    place = {"induce": "minus", "cross": "minus", "shift": ""}.get(
        str(record.get("rule")).lower(), "terms"
    )
    terms = record.get(place)
    return len(terms) if "format" not in record and type(terms) is list else 0


def own_record(text: str) -> dict[str, Any] | None:
    """The object on this line, if it has no string but ours, and no term that would go unread."""
    text = text.lstrip("\ufeff")
    if not text.startswith('{"') or not _OWN_STRINGS.issuperset(text.split('"')[1::2]):
        return None
    try:
        nesting(text)
        record: dict[str, Any] = load_json(text)
    except InputError:
        return None
    return record if text.count('"lambda"') == terms_in(record) else None


def read_record(record: Any, line: int, following: Iterator[tuple[int, Any]]) -> Item:
    """What a record says. A certificate takes its steps from the records that follow."""
    with at_line(line):
        if type(record) is dict and not record.keys() & {"terms", "mu", "format", "rule"}:
            return Unread(line, '"terms" is missing', damage=True)
        if type(record) is dict and "lambda" in record and "mu" not in record:
            raise InputError("this is a row of a matrix, and only columns can be checked")
        if type(record) is not dict or "format" not in record:
            return vectors.read_vector(record, line)
        name = str(record["format"]).lower()
        if name == vectors.FORMAT:
            return vectors.read_header(record, line)
        if name == certificates.FORMAT:
            return certificates.read_certificate(record, line, following)
        raise InputError(f"the format '{excerpt(record['format'])}' is not one of ours")
