"""Why numbers near a vector may be no label of it: counters, sizes, cores and singular diagrams."""

import re
from itertools import pairwise

from certify.model.cores import core_of
from certify.model.limits import is_multipartition
from certify.model.terms import Label, conjugate
from certify.peers.labels.places import Place
from certify.peers.text.diagrams import is_singular, size_of


def are_counts(places: list[Place], vectors: int) -> bool:
    """Whether numbers with the same words are decimals, or counts, sizes or lengths of vectors."""
    phrases = [place.phrase for place in places]
    if all(re.fullmatch(r"\d++\.\d++", p.written) for p in phrases):
        return not all(p.readings for p in phrases)  # beside 0.25, 4.2 is a number too
    firsts = [re.fullmatch(r"(\d{1,9})(?: ?/ ?\d++)?", p.written) for p in phrases]
    if len(numbers := [int(first[1]) for first in firsts if first]) < len(places):
        return False
    if all(b in (a + 1, 0, 1) for a, b in pairwise(numbers)) and _is_counter(numbers, places):
        return True
    if any(
        p.is_diagram or p.number is None or (p.is_separated and len(places) < 2) for p in phrases
    ):
        return False
    pairs = list(zip(numbers, places, strict=True))
    sizes = all(n in (size_of(vector.mu) for vector in place.neighbours) for n, place in pairs)
    lengths = all(n in (vector.terms for vector in place.neighbours) for n, place in pairs)
    return (
        len(set(numbers)) == 1 < len(places) or lengths or (sizes and len(set(numbers)) < vectors)
    )


def _is_counter(numbers: list[int], places: list[Place]) -> bool:
    """Whether numbers that count up do not look more like diagrams of one row."""
    rows = {(n,) for n in numbers}
    if all(p.below and rows.issuperset(p.below.mus) for p in places):
        return False
    if all(p.phrase.brackets == "[" and p.below and p.fits(p.below) for p in places):
        return False
    named = sum(any(map(place.names, place.neighbours)) for place in places)
    if numbers[0] <= 1:
        return 2 * named < len(places) or named == 1 < len(places)
    return not named and len(places) > 2


def is_excused(place: Place, diagram: Label) -> bool:
    """Whether it is other output, is singular and has no vector, or describes a vector's mu."""
    if (section := place.section) and diagram in section.missing:
        return True
    is_other_output = (
        section and section.prints_more and all(v.is_asked_for for v in place.neighbours)
    )
    if is_other_output and not (place.if_missing and place.phrase.is_separated):
        return True
    may_be_label = any(map(place.fits, place.unlabelled))
    if is_singular(diagram, place.l) and (
        place.is_skipped or (place.is_explained and not may_be_label)
    ):
        return True
    for vector in place.neighbours:
        mu, removed = vector.mu, size_of(vector.mu) - size_of(diagram)
        if is_multipartition(mu) or is_multipartition(diagram):
            continue
        if place.phrase.is_other_field and (
            removed or (len(diagram) == max(mu, default=0) and conjugate(mu) == diagram)
        ):
            return True
        levels = [l for l in range(2, min(removed, 100) + 1) if removed % l == 0]
        is_core = any(core_of(mu, l) == diagram for l in levels if place.l in (None, l))
        if is_core and vector.is_labelled and not may_be_label:
            return True
    return False
