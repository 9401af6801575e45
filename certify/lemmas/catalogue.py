"""All the statements, and finding one by its name or its number in the paper."""

import re
from collections.abc import Sequence

from certify.lemmas import hecke, section3, section4, section5
from certify.lemmas.statement import Statement
from certify.model.errors import InputError, excerpt

STATEMENTS = {
    value.name: value
    for module in (section3, section4, hecke, section5)
    for value in vars(module).values()
    if isinstance(value, Statement)
}


def _words(text: str) -> str:
    """A name in a form in which "Prop 4.4", "prop-4.4" and "Proposition 4.4" all end alike."""
    return re.sub(r"^[a-z]*[-. ]*(?=[0-9]\.)", "", text.strip().lower()).replace(" ", "-")


def select(names: Sequence[str]) -> list[Statement]:
    """The statements with these names or numbers, each with its repaired form. None: all."""
    chosen: set[str] = set()
    for name in names:
        wanted = _words(name)
        found = {
            s.name
            for s in STATEMENTS.values()
            if wanted in (_words(s.name), _words(s.name).removesuffix("-repaired"))
            or (
                name not in STATEMENTS
                and wanted in (_words(s.paper), _words(s.paper).split(",")[0])
            )
        }
        if not found:
            raise InputError(f"no statement is called '{excerpt(name)}': see certify lemmas --list")
        chosen |= found
    return [s for s in STATEMENTS.values() if s.name in chosen or not names]
