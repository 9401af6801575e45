"""Comparing the numbers of a file with its vectors, and the rules that account for them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from certify.formats.claims import Item
from certify.model.cores import core_of
from certify.model.limits import is_multipartition
from certify.model.terms import Label
from certify.peers.labels.counters import are_counts, are_decimals
from certify.peers.labels.places import WORD, Neighbour, Place, Section, Source
from certify.peers.labels.reports import report_on
from certify.peers.labels.stretches import read_loosely
from certify.peers.text.diagrams import is_singular, size_of
from certify.peers.text.labels import Phrase

_FURTHEST_LISTED = 100  # vectors that a list may pass over, as in "from [6] to [3, 3]"
_EXPLANATION = re.compile(r"[^\W\d_]|[:=]\s*+-++\s*+$")  # a word, or a dash in place of a vector


class LabelCheck:
    """Collects the vectors of a file and the numbers among them, and compares them at its end."""

    def __init__(self) -> None:
        self._vectors: list[Neighbour] = []
        self._alike: dict[object, list[Place]] = defaultdict(list)  # by the words around them
        self._last: list[Place] = []  # of the last piece of text that had a number
        self._support: Collection[Label] = ()  # of the last vector
        self._labels_follow = False  # whether any label comes after its vector
        self._lists: dict[int, bool] = {}  # for each piece of text, whether it is a list
        self.section = Section()

    @property
    def count(self) -> int:
        return len(self._vectors)

    def add_vector(
        self, line: int, mu: Label, terms: Collection[Label], asked: bool, labelled: bool
    ) -> None:
        held = asked or labelled
        vector = Neighbour(line, (mu,), len(terms), self.section, asked, held, labelled)
        self._vectors.append(vector)
        self._support = terms
        if len(self._last) > 1 and self._last[0].index == self.count - 1:
            support = {id(phrase) for phrase in _support_among(self._last[0].fellows, terms)}
            for place in self._last:
                place.is_settled = id(place.phrase) in support

    def add_table(self, line: int, columns: Collection[Label]) -> None:
        self._vectors.append(Neighbour(line, columns, None, self.section, False, True, True))

    def add_text(self, source: Source, l: int | None) -> None:
        line, phrases, origin, side, in_section, announced = source
        if not phrases:
            return
        is_list = False
        if len(phrases) > 1:
            if support := _support_among(phrases, self._support):
                phrases = phrases[: phrases.index(support[0])]
            listed = [p.mention.readings[0] for p in phrases if p.is_diagram]
            has_words = any(WORD.search(phrase.after) for phrase in phrases[:-1])
            is_list = len(set(listed)) > 1 == len(set(map(size_of, listed))) and not has_words
        self._last = []
        section = self.section if in_section else None
        for turn, phrase in enumerate(phrases):
            report = announced[1] if announced and announced[0] is phrase else None
            its_side = "below" if report and phrase.is_separated else side
            place = Place(line, phrase, phrases, origin, its_side, section, self.count, report, l)
            place.is_in_list = is_list and side == "either"
            place.is_explained = origin == "text" and bool(_EXPLANATION.search(phrase.after))
            words = WORD.findall(phrase.before), WORD.findall(phrase.after)[:1]
            form = turn, bool(phrase.mention.brackets), side == "above", origin == "code"
            self._alike[str(words), form].append(place)
            self._last.append(place)

    def may_have_no_vector(self, is_said: bool) -> None:
        """The diagram that was named last is called singular, or is said to be skipped."""
        for place in self._last:
            if place.index == self.count:
                place.is_explained, place.is_skipped = True, place.is_skipped or is_said

    def has_just_named(self, mu: Label) -> bool:
        return any(mu in p.phrase.mention.readings and p.index == self.count for p in self._last)

    def may_follow(self, label: Phrase) -> bool:
        """Whether a label on a line of its own may belong to the vector above it."""
        if self._vectors and not (last := self._vectors[-1]).is_labelled:
            names_it = any(mu in last.mus for mu in label.mention.readings)
            self._labels_follow |= names_it and last.section is self.section
        return self._labels_follow

    def reports(self) -> Iterator[Item]:
        """One for each line that has a possible label which is not accounted for."""
        groups = [(places, self._settle_side(places)) for places in self._alike.values()]
        found: dict[int, Item] = {}
        unexplained: list[Place] = []
        in_doubt: list[Place] = []
        for places, are_labels in groups:
            if not are_labels and (are_counts(places, self.count) or are_decimals(places)):
                if len({p.phrase.mention.written for p in places}) < 3:  # it is no sure counter
                    in_doubt += [p for p in places if p.phrase.mention.number is not None]
                places = [p for p in places if p.lacks_vector and p.phrase.is_diagram]
            for place in places:
                if not place.phrase.mention.readings:
                    unexplained.append(place)
                elif not self._is_accounted_for(place):
                    if report := report_on(place, are_labels):
                        found.setdefault(place.line, report)
                    else:
                        unexplained.append(place)
        for places in read_loosely(unexplained, in_doubt):
            self._settle_side(places)
            for place in places:
                if not self._is_accounted_for(place) and (report := report_on(place, True)):
                    found.setdefault(place.line, report)
        return (found[line] for line in sorted(found))

    def _neighbour(self, place: Place, index: int) -> Neighbour | None:
        vector = self._vectors[index] if 0 <= index < self.count else None
        if vector and place.origin == "code" and vector.is_held:
            return None
        return vector if vector and place.section in (None, vector.section) else None

    def _settle_side(self, places: list[Place]) -> bool:
        """Places with the same words mean the same. Say whether they are labels."""
        for place in places:
            if place.side != "below":
                place.above = self._neighbour(place, place.index - 1)
            if place.side != "above":
                place.below = self._neighbour(place, place.index)
        above = [(p, p.above) for p in places if p.above and p.names(p.above)]
        below = [(p, p.below) for p in places if p.below and p.names(p.below)]
        named = max(below, above, key=len)
        if are_decimals(places):
            return False
        if all(place.phrase.mention.number is not None for place in places):
            fitting = sum(any(map(place.fits, place.neighbours)) for place in places)
            if are_counts(places, self.count) or 4 * fitting < len(places):
                return False
        for place, vector in named:
            vector.is_labelled |= not place.is_in_list
            place.side = "below" if named is below else "above"
            place.is_settled = len(named) > 1
            self._labels_follow |= place.side == "above"
        return bool(named) and places[0].origin != "code"

    def _is_accounted_for(self, place: Place) -> bool:
        if place.is_settled or (place.names(place.below) and not self._labels_follow):
            return True
        for own, other in ((place.above, place.below), (place.below, place.above)):
            if place.names(own):  # but it may be the wrong label of its other neighbour
                could = other and (place.fits(other) or place.if_missing)
                return not other or not could or other.is_labelled or other.is_asked_for
        if place.section and place.section.prints_more:
            is_required = place.if_missing and place.phrase.is_separated
            if not is_required and all(vector.is_asked_for for vector in place.neighbours):
                return True
        diagram = place.phrase.mention.readings[0]
        if place.section and diagram in place.section.missing:
            return True
        return self._is_listed(place) or _needs_no_vector(place) or _describes(place, diagram)

    def _is_listed(self, place: Place) -> bool:
        """Whether it is in a list of the vectors that come next, or of diagrams at large."""
        if place.side == "above" or len(place.fellows) < 2:
            return False
        key = id(place.fellows)
        if key not in self._lists:
            listed = [p for p in place.fellows if p.is_diagram or p.mention.number is None]
            self._lists[key] = len(listed) > 1 and self._is_list(place, listed)
        return self._lists[key]

    def _is_list(self, place: Place, listed: list[Phrase]) -> bool:
        if place.is_in_list and all(vector.is_labelled for vector in place.neighbours):
            return True
        diagrams = [p.mention.readings[0] for p in listed if p.mention.readings]
        diagrams = [mu for mu in diagrams if not is_singular(mu, place.l)]
        coming: Iterator[Label]
        coming = (mu for index in range(place.index, self.count) for mu in self._vectors[index].mus)
        coming = islice(coming, 2 * len(diagrams) + _FURTHEST_LISTED)
        starts_right = bool(diagrams and place.below and diagrams[0] in place.below.mus)
        return starts_right and all(mu in coming for mu in diagrams)  # in this order


def _support_among(phrases: Sequence[Phrase], terms: Collection[Label]) -> list[Phrase]:
    """The last diagrams of a text, if they are those of a vector. A label may come before them."""
    last = [phrase for phrase in phrases if phrase.is_diagram][-len(terms) :]
    is_support = len(last) > 1 and {phrase.mention.readings[0] for phrase in last} == set(terms)
    return last if is_support else []


def _needs_no_vector(place: Place) -> bool:
    """A singular diagram needs no vector, if it is said to be skipped or is no label."""
    if not is_singular(place.phrase.mention.readings[0], place.l):
        return False
    return place.is_skipped or (place.is_explained and not place.may_be_label)


def _describes(place: Place, diagram: Label) -> bool:
    """Whether the diagram is the core or the conjugate of a vector's mu."""
    for vector in place.neighbours:
        mu, removed = vector.mu, size_of(vector.mu) - size_of(diagram)
        if is_multipartition(mu) or is_multipartition(diagram):
            continue
        if place.phrase.is_other_field and (removed or _are_conjugate(mu, diagram)):
            return True
        levels = [l for l in range(2, min(removed, 100) + 1) if removed % l == 0]
        is_core = any(core_of(mu, l) == diagram for l in levels if place.l in (None, l))
        if is_core and vector.is_labelled and not place.may_be_label:
            return True
    return False


def _are_conjugate(mu: Label, nu: Label) -> bool:
    columns = (sum(part > j for part in mu) for j in range(len(nu)))
    return size_of(mu) == sum(nu) and tuple(columns) == nu
