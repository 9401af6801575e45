"""The JSON of results that are not vectors: rows, entries, characters, dimensions and the like.

They are for other programs to read (`docs/formats.md`). `certify check` does not judge them.
"""

import json

from certify.model.results import AlcoveElement, Character, MatrixEntry, MatrixRow, MullineuxImage
from certify.model.space import Space
from certify.model.terms import Label, Polynomial


def row_json(row: MatrixRow, at_one: bool) -> str:
    terms = [{"mu": mu, "d": sorted(d.items())} for mu, d in row.entries.items()]
    extra = {"at_one": True} if at_one else {}
    return json.dumps({**row.space.as_json(), "lambda": row.lam, **extra, "terms": terms})


def entry_json(entry: MatrixEntry, at_one: bool) -> str:
    space, lam, mu, d = entry
    extra = {"at_one": True} if at_one else {}
    return json.dumps({**space.as_json(), "mu": mu, "lambda": lam, **extra, "d": sorted(d.items())})


def word_json(element: AlcoveElement) -> str:
    terms = [{"word": y, "d": sorted(d.items())} for y, d in element.terms.items()]
    return json.dumps({"k": element.space.k, "word": element.w, "terms": terms})


def character_json(character: Character) -> str:
    space, highest, polynomials = character
    terms = [
        {"weight": weight, "multiplicity": sum(d.values()), "d": sorted(d.items())}
        for weight, d in polynomials.items()
    ]
    return json.dumps({**space.as_json(), "highest_weight": highest, "terms": terms})


def dimension_json(space: Space, mu: Label, d: Polynomial) -> str:
    stated = {key: value for key, value in space.as_json().items() if key != "k"}
    return json.dumps(
        stated | {"mu": mu, "dimension": sum(d.values()), "graded": sorted(d.items())}
    )


def mullineux_json(found: MullineuxImage) -> str:
    return json.dumps(found._asdict())
