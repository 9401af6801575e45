"""The JSON of results that are not vectors: a row, an entry, a word and a character.

They are for other programs to read (`docs/formats.md`). `certify check` does not judge them.
"""

import json

from certify.model.terms import Expansion, Partition, Polynomial
from certify.model.weyl import Weight, Word


def row_json(
    k: int | None, l: int, lam: Partition, row: dict[Partition, Polynomial], at_one: bool
) -> str:
    terms = [{"mu": mu, "d": sorted(d.items())} for mu, d in row.items()]
    extra = {"at_one": True} if at_one else {}
    return json.dumps({"k": k, "l": l, "lambda": lam, **extra, "terms": terms})


def entry_json(k: int | None, column: Expansion, lam: Partition) -> str:
    d = sorted(column.terms.get(lam, {}).items())
    return json.dumps({"k": k, "l": column.l, "mu": column.mu, "lambda": lam, "d": d})


def word_json(k: int, word: Word, polynomials: dict[Word, Polynomial]) -> str:
    terms = [{"word": y, "d": sorted(d.items())} for y, d in polynomials.items()]
    return json.dumps({"k": k, "word": word, "terms": terms})


def character_json(l: int, highest: Weight, polynomials: dict[Weight, Polynomial]) -> str:
    terms = [
        {"weight": weight, "multiplicity": sum(d.values()), "d": sorted(d.items())}
        for weight, d in polynomials.items()
    ]
    return json.dumps({"k": len(highest) + 1, "l": l, "highest_weight": highest, "terms": terms})
