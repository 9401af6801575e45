"""The JSON of results that are not vectors: a row, an entry, a word and a character.

They are for other programs to read (`docs/formats.md`). `certify check` does not judge them.
"""

import json

from certify.model.results import AlcoveElement, Character, MatrixEntry, MatrixRow


def row_json(row: MatrixRow, at_one: bool) -> str:
    terms = [{"mu": mu, "d": sorted(d.items())} for mu, d in row.entries.items()]
    extra = {"at_one": True} if at_one else {}
    return json.dumps({**row.space.as_json(), "lambda": row.lam, **extra, "terms": terms})


def entry_json(entry: MatrixEntry) -> str:
    space, lam, mu, d = entry
    return json.dumps({**space.as_json(), "mu": mu, "lambda": lam, "d": sorted(d.items())})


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
