"""Numbers with the same words around them that are no labels: counters, sizes and decimals."""

import re
from itertools import pairwise

from certify.peers.labels.places import Place
from certify.peers.text.diagrams import size_of


def are_counts(places: list[Place], vectors: int) -> bool:
    """Whether these numbers count so many vectors, or are their sizes or their lengths."""
    firsts = [re.fullmatch(r"(\d{1,9})(?: ?/ ?\d++)?", p.phrase.mention.written) for p in places]
    numbers = [int(first[1]) for first in firsts if first]
    if len(numbers) < len(places):
        return False
    if _count_up(numbers, places):
        return True
    if len(places) < 2 and any(p.phrase.is_separated for p in places):
        return False
    if any(p.phrase.is_diagram or p.phrase.mention.number is None for p in places):
        return False
    pairs = list(zip(numbers, places, strict=True))
    sizes = all(n in (size_of(vector.mu) for vector in place.neighbours) for n, place in pairs)
    lengths = all(n in (vector.terms for vector in place.neighbours) for n, place in pairs)
    is_constant = len(set(numbers)) == 1 < len(places)
    return is_constant or lengths or (sizes and len(set(numbers)) < vectors)


def _count_up(numbers: list[int], places: list[Place]) -> bool:
    """Whether these are the values of a counter, and do not look more like diagrams of one row."""
    if any(b not in (a + 1, 0, 1) for a, b in pairwise(numbers)):
        return False
    rows = {(n,) for n in numbers}
    if all(p.below and rows.issuperset(p.below.mus) for p in places):
        return False
    if all(p.phrase.mention.brackets == "[" and p.below and p.fits(p.below) for p in places):
        return False
    named = sum(any(map(place.names, place.neighbours)) for place in places)
    if numbers[0] <= 1:
        return 2 * named < len(places) or named == 1 < len(places)
    return not named and len(places) > 2


def are_decimals(places: list[Place]) -> bool:
    """Beside 0.25, 4.2 is a number too."""
    mentions = [place.phrase.mention for place in places]
    is_decimal = (re.fullmatch(r"\d++\.\d++", mention.written) for mention in mentions)
    return all(is_decimal) and not all(mention.readings for mention in mentions)
