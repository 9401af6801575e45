"""Comparing the numbers of a file with its vectors. Those with the same words mean the same."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from certify.formats.claims import Item
from certify.model.terms import Label
from certify.peers.labels.excuses import are_counts, is_excused
from certify.peers.labels.phrases import Phrase
from certify.peers.labels.places import Neighbour, Origin, Place, Section, Side
from certify.peers.labels.reports import report_on
from certify.peers.labels.stretches import read_loosely
from certify.peers.text.diagrams import is_singular, size_of

_FURTHEST_LISTED = 100  # vectors that a list may pass over, as in "from [6] to [3, 3]"
_WORD = re.compile(r"([^\W\d_]{1,4})[^\W\d_]*+")  # its start, so that a plural is the same
_EXPLANATION = re.compile(r"[^\W\d_]|[:=]\s*+-++\s*+$")  # a word, or a dash in place of a vector


class LabelCheck:
    """Collects the vectors of a file and the numbers among them, and compares them at its end."""

    def __init__(self) -> None:
        self.vectors: list[Neighbour] = []
        self.section = Section()
        self._pieces: list[list[Place]] = []  # of text, if they have a number
        self._support: Collection[Label] = ()  # of the last vector
        self._labels_follow = False  # whether any label comes after its vector

    @property
    def just_named(self) -> list[Place]:
        """The last numbers, if no vector has come since."""
        return [p for piece in self._pieces[-1:] for p in piece if p.index == len(self.vectors)]

    def add_vector(
        self, line: int, mu: Label, terms: Collection[Label], asked: bool, labelled: bool
    ) -> None:
        _settle_support(self.just_named, terms)
        self._support = terms
        vector = Neighbour(
            line, (mu,), len(terms), self.section, asked, asked or labelled, labelled
        )
        self.vectors.append(vector)

    def add_table(self, line: int, columns: Collection[Label]) -> None:
        self.vectors.append(Neighbour(line, columns, None, self.section, False, True, True))

    def add_text(
        self,
        line: int,
        phrases: Sequence[Phrase],
        origin: Origin,
        side: Side,
        l: int | None,
        in_section: bool = True,
    ) -> list[Place]:
        """Unless it is `in_section`, a text may speak of the output of another command."""
        places: list[Place] = []
        section = self.section if in_section else None
        is_list = side == "either" and bool(_listed(phrases))
        for phrase in phrases:
            place = Place(line, phrase, places, origin, side, section, len(self.vectors), l)
            place.is_in_list = is_list
            place.is_explained = origin == "text" and bool(_EXPLANATION.search(phrase.after))
            places.append(place)
        _settle_support(places, self._support)
        self._pieces += [places] if places else []
        return places

    def may_follow(self, label: Phrase) -> bool:
        """Whether a label on a line of its own may belong to the vector above it."""
        if self.vectors and not (last := self.vectors[-1]).is_labelled:
            names_it = any(mu in last.mus for mu in label.readings)
            self._labels_follow |= names_it and last.section is self.section
        return self._labels_follow

    def reports(self) -> Iterator[Item]:
        """One for each line that has a possible label which is not accounted for."""
        left = self._left_over(self._pieces)
        left += self._left_over(read_loosely([place for place in left if not report_on(place)]))
        found = {place.line: report for place in left[::-1] if (report := report_on(place))}
        return (found[line] for line in sorted(found))

    def _left_over(self, pieces: list[list[Place]]) -> list[Place]:
        """The places that are not accounted for."""
        alike: dict[object, list[Place]] = defaultdict(list)
        mus = {mu for vector in self.vectors for mu in vector.mus if len(mu) > 1}
        for piece in pieces:
            for turn, place in enumerate(p for p in piece if not p.is_settled):
                phrase, index = place.phrase, place.index
                place.above = self._neighbour(place, index - 1) if place.side != "below" else None
                place.below = self._neighbour(place, index) if place.side != "above" else None
                place.names_another = (
                    not mus.isdisjoint(phrase.readings[:1]) and phrase.number is None
                )
                words = *_WORD.findall(phrase.before), "", *_WORD.findall(phrase.after)[:1]
                form = turn, bool(phrase.brackets), place.side == "above", place.origin == "code"
                alike[words, form].append(place)
        for places in alike.values():
            self._settle_meaning(places)
        pieces = [piece for piece in pieces if not self._is_list(piece)]
        return [place for piece in pieces for place in piece if not self._is_accounted_for(place)]

    def _neighbour(self, place: Place, index: int) -> Neighbour | None:
        vector = self.vectors[index] if 0 <= index < len(self.vectors) else None
        if not vector or (place.origin == "code" and vector.is_held):
            return None
        return vector if place.section in (None, vector.section) else None

    def _settle_meaning(self, places: list[Place]) -> None:
        """Find out whether places with the same words are counts or labels, and on which side."""
        above = [(p, p.above) for p in places if p.above and p.names(p.above)]
        below = [(p, p.below) for p in places if p.below and p.names(p.below)]
        named = max(below, above, key=len)
        are_lone = all(place.phrase.number is not None for place in places)
        are_fractions = any("/" in place.phrase.written for place in places)
        if not (named and are_fractions) and are_counts(places, len(self.vectors)):
            is_sure = not are_lone or len({place.phrase.written for place in places}) > 2
            for place in places:
                is_answered = place.below and not place.below.is_labelled
                announces = (
                    place.if_missing and place.phrase.is_separated and place.phrase.is_diagram
                )
                place.is_count = not announces or bool(is_answered)
                place.is_settled = place.is_count and is_sure
        elif named and not (
            are_lone and 4 * sum(any(map(p.fits, p.neighbours)) for p in places) < len(places)
        ):
            for place, vector in named:
                vector.is_labelled |= not place.is_in_list
                place.side = "below" if named is below else "above"
                place.is_settled = len(named) > 1
                self._labels_follow |= place.side == "above"
            for place in places:
                place.is_label = place.origin != "code"

    def _is_accounted_for(self, place: Place) -> bool:
        if place.is_settled or place.is_count or not place.phrase.readings:
            return place.is_settled
        if place.names(place.below) and not self._labels_follow:
            return True
        for own, other in ((place.above, place.below), (place.below, place.above)):
            if place.names(own):  # but it may be the wrong label of its other neighbour
                could = other and (place.fits(other) or place.if_missing)
                return not other or not could or other.is_labelled or other.is_asked_for
        return is_excused(place, place.phrase.readings[0])

    def _is_list(self, piece: list[Place]) -> bool:
        """Whether it lists the vectors that come next, or diagrams at large."""
        first = piece[0]
        listed = [
            p.phrase
            for p in piece[: len(piece) * (len(piece) > 1)]
            if p.phrase.is_diagram or p.phrase.number is None
        ]
        if len(listed) < 2 or first.side == "above":
            return False
        if first.is_in_list and len(_listed(listed)) == 1 and not first.unlabelled:
            return True
        diagrams = [mu for p in listed for mu in p.readings[:1] if not is_singular(mu, first.l)]
        coming = (mu for i in range(first.index, len(self.vectors)) for mu in self.vectors[i].mus)
        nearest = islice(coming, 2 * len(diagrams) + _FURTHEST_LISTED)
        starts_right = bool(diagrams and first.below and diagrams[0] in first.below.mus)
        return starts_right and all(mu in nearest for mu in diagrams)  # in this order


def _listed(phrases: Sequence[Phrase]) -> set[int]:
    """The sizes in a list: of diagrams with commas between them, or of three of one size."""
    between = "".join(phrase.after for phrase in phrases[:-1])
    if not between or _WORD.search(between):
        return set()
    diagrams = {phrase.readings[0] for phrase in phrases if phrase.is_diagram}
    sizes = set(map(size_of, diagrams))
    return (
        sizes if len(diagrams) > 1 and ("," in between or len(diagrams) > 2 > len(sizes)) else set()
    )


def _settle_support(places: list[Place], terms: Collection[Label]) -> None:
    """The last diagrams of a text may be those of a vector. A label may come before them."""
    if 1 < len(terms) <= len(places):
        last = [place for place in places if place.phrase.is_diagram][-len(terms) :]
        are_alike = len({place.phrase.brackets for place in last}) == 1
        if are_alike and {place.phrase.readings[0] for place in last} == set(terms):
            for place in last:
                place.is_settled = True
