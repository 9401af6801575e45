"""Holding each vector to the diagrams near it, whatever the words (`docs/reading.md`, Labels).

Nothing here refutes. A possible label that is not accounted for leaves the verdict undecided.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from certify.formats.claims import Item, Unchecked, Unread
from certify.model.cores import core_of
from certify.model.errors import excerpt
from certify.model.limits import is_multipartition
from certify.model.notation import write_label
from certify.model.terms import Label
from certify.peers.text.diagrams import is_singular, size_of
from certify.peers.text.labels import Phrase

# A diagram of another size than the vectors next to it is reported in "text". In a "remark" it is
# reported only if nothing else could label them, and in "code" never.
Origin = Literal["text", "remark", "code"]
Side = Literal["above", "below", "either"]  # on which the vector that a text speaks of may be

_FURTHEST_LISTED = 100  # vectors that a list may pass over, as in "from [6] to [3, 3]"
_WORD = re.compile(r"([^\W\d_]{1,4})[^\W\d_]*+")  # its start, so that a plural is the same


class Source(NamedTuple):
    """A piece of text outside vectors."""

    line: int
    phrases: Sequence[Phrase]
    origin: Origin
    side: Side = "either"
    in_section: bool = True  # it cannot speak of the output of another command
    announced: tuple[Phrase, Item] | None = None  # its label, and the report if no vector follows


@dataclass(eq=False)
class Section:
    """The output of one command, or a stretch of a file in which no command is shown."""

    prints_more: bool = False  # its command is known to print more than vectors
    missing: set[Label | None] = field(default_factory=set)  # reported already


@dataclass(eq=False)
class _Vector:
    line: int
    mus: Collection[Label]  # a table has several
    terms: int | None
    section: Section
    is_asked_for: bool  # a command gives its mu
    is_held: bool  # a command or a label beyond doubt gives its mu
    is_labelled: bool  # some label names its mu

    @property
    def mu(self) -> Label:
        return next(iter(self.mus), ())


@dataclass(eq=False)
class _Place:
    """A run of numbers, and the vectors that it may be the label of."""

    line: int
    phrase: Phrase
    fellows: Sequence[Phrase]  # all those of its piece of text
    origin: Origin
    side: Side
    section: Section | None  # None if it may speak of a vector in another section
    index: int  # of the next vector
    if_missing: Item | None  # it announces a vector
    l: int | None
    is_in_list: bool = False  # among several diagrams of one size, with no word between them
    is_skipped: bool = False  # it is said to be skipped
    is_explained: bool = False  # words after it may say why it has no vector
    is_settled: bool = False  # it names a vector, and others like it do so on the same side
    above: _Vector | None = None
    below: _Vector | None = None

    @property
    def neighbours(self) -> list[_Vector]:
        return [vector for vector in (self.below, self.above) if vector]

    @property
    def may_be_label(self) -> bool:
        """Whether it has the size of a vector next to it that has no other label."""
        return any(self.fits(vector) and not vector.is_labelled for vector in self.neighbours)

    @property
    def lacks_vector(self) -> bool:
        """Whether it announces a vector with a sign such as ":", and none is left for it."""
        is_answered = self.below is not None and not self.below.is_labelled
        return bool(self.if_missing and self.phrase.is_separated and not is_answered)

    def names(self, vector: _Vector | None) -> bool:
        return vector is not None and any(mu in vector.mus for mu in self.phrase.mention.readings)

    def fits(self, vector: _Vector) -> bool:
        return any(size_of(mu) == size_of(vector.mu) for mu in self.phrase.mention.readings)


class LabelCheck:
    """Collects the vectors of a file and the numbers among them, and compares them at its end."""

    def __init__(self) -> None:
        self._vectors: list[_Vector] = []
        self._alike: dict[object, list[_Place]] = defaultdict(list)  # by the words around them
        self._last: list[_Place] = []  # of the last piece of text that had a number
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
        self._vectors.append(_Vector(line, (mu,), len(terms), self.section, asked, held, labelled))
        self._support = terms

    def add_table(self, line: int, columns: Collection[Label]) -> None:
        self._vectors.append(_Vector(line, columns, None, self.section, False, True, True))

    def add_text(self, source: Source, l: int | None) -> None:
        line, phrases, origin, side, in_section, announced = source
        listed = [p.mention.readings[0] for p in phrases if p.is_diagram]
        if not phrases or (len(listed) > 1 and set(listed) == set(self._support)):
            return
        has_words = any(_WORD.search(phrase.after) for phrase in phrases[:-1])
        is_list = len(set(listed)) > 1 == len(set(map(size_of, listed))) and not has_words
        self._last = []
        section = self.section if in_section else None
        for turn, phrase in enumerate(phrases):
            report = announced[1] if announced and announced[0] is phrase else None
            its_side = "below" if report and phrase.is_separated else side
            place = _Place(line, phrase, phrases, origin, its_side, section, self.count, report, l)
            place.is_in_list = is_list and side == "either"
            place.is_explained = origin == "text" and bool(_WORD.search(phrase.after))
            words = _WORD.findall(phrase.before), _WORD.findall(phrase.after)[:1]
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
        for places, are_labels in groups:
            if not are_labels and (self._are_counts(places) or _are_decimals(places)):
                places = [p for p in places if p.lacks_vector and p.phrase.is_diagram]
            for place in places:
                if not self._is_accounted_for(place) and (report := _report(place, are_labels)):
                    found.setdefault(place.line, report)
        return (found[line] for line in sorted(found))

    def _neighbour(self, place: _Place, index: int) -> _Vector | None:
        vector = self._vectors[index] if 0 <= index < self.count else None
        if vector and place.origin == "code" and vector.is_held:
            return None
        return vector if vector and place.section in (None, vector.section) else None

    def _settle_side(self, places: list[_Place]) -> bool:
        """Places with the same words mean the same. Say whether they are labels."""
        for place in places:
            if place.side != "below":
                place.above = self._neighbour(place, place.index - 1)
            if place.side != "above":
                place.below = self._neighbour(place, place.index)
        above = [(p, p.above) for p in places if p.above and p.names(p.above)]
        below = [(p, p.below) for p in places if p.below and p.names(p.below)]
        named = max(below, above, key=len)
        if _are_decimals(places):
            return False
        if all(place.phrase.mention.number is not None for place in places):
            fitting = sum(any(map(place.fits, place.neighbours)) for place in places)
            if self._are_counts(places) or 4 * fitting < len(places):
                return False
        for place, vector in named:
            vector.is_labelled |= not place.is_in_list
            place.side = "below" if named is below else "above"
            place.is_settled = len(named) > 1
            self._labels_follow |= place.side == "above"
        return bool(named) and places[0].origin != "code"

    def _are_counts(self, places: list[_Place]) -> bool:
        """Whether these numbers count the vectors, or are their sizes or their lengths."""
        firsts = [
            re.fullmatch(r"(\d{1,9})(?: ?/ ?\d++)?", p.phrase.mention.written) for p in places
        ]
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
        return is_constant or lengths or (sizes and len(set(numbers)) < self.count)

    def _is_accounted_for(self, place: _Place) -> bool:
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
        if not (readings := place.phrase.mention.readings):
            return True
        if place.section and readings[0] in place.section.missing:
            return True
        return self._is_listed(place) or _needs_no_vector(place) or _describes(place, readings[0])

    def _is_listed(self, place: _Place) -> bool:
        """Whether it is in a list of the vectors that come next, or of diagrams at large."""
        if place.side == "above" or len(place.fellows) < 2:
            return False
        key = id(place.fellows)
        if key not in self._lists:
            listed = [p for p in place.fellows if p.is_diagram or p.mention.number is None]
            self._lists[key] = len(listed) > 1 and self._is_list(place, listed)
        return self._lists[key]

    def _is_list(self, place: _Place, listed: list[Phrase]) -> bool:
        if place.is_in_list and all(vector.is_labelled for vector in place.neighbours):
            return True
        diagrams = [p.mention.readings[0] for p in listed if p.mention.readings]
        diagrams = [mu for mu in diagrams if not is_singular(mu, place.l)]
        coming: Iterator[Label]
        coming = (mu for index in range(place.index, self.count) for mu in self._vectors[index].mus)
        coming = islice(coming, 2 * len(diagrams) + _FURTHEST_LISTED)
        starts_right = bool(diagrams and place.below and diagrams[0] in place.below.mus)
        return starts_right and all(mu in coming for mu in diagrams)  # in this order


def _count_up(numbers: list[int], places: list[_Place]) -> bool:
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


def _are_decimals(places: list[_Place]) -> bool:
    """Beside 0.25, 4.2 is a number too."""
    mentions = [place.phrase.mention for place in places]
    is_decimal = (re.fullmatch(r"\d++\.\d++", mention.written) for mention in mentions)
    return all(is_decimal) and not all(mention.readings for mention in mentions)


def _needs_no_vector(place: _Place) -> bool:
    """A singular diagram needs no vector, if it is said to be skipped or is no label."""
    if not is_singular(place.phrase.mention.readings[0], place.l):
        return False
    return place.is_skipped or (place.is_explained and not place.may_be_label)


def _describes(place: _Place, diagram: Label) -> bool:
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


def _rivals(place: _Place) -> list[_Vector] | None:
    """The vectors that it may be the wrong label of, or None if it need not be a diagram."""
    phrase, mention = place.phrase, place.phrase.mention
    is_key = phrase.is_separated and not (place.if_missing or phrase.before.strip())  # 6: |5, 1>
    is_glued = re.search(r"[^\W\d]$", phrase.before) and len(mention.readings) > 1  # x51
    fitting = [vector for vector in place.neighbours if place.fits(vector)]
    if fitting and (mention.number is None or phrase.is_diagram or is_key or is_glued):
        return fitting
    is_numbering = mention.brackets == "(" and mention.number is not None and not phrase.is_named
    if not (phrase.is_diagram or is_key) or is_numbering or place.origin == "code":
        return None
    unlabelled = [vector for vector in place.neighbours if not vector.is_labelled]
    if place.origin == "text" and (place.side == "either" or phrase.is_named):
        return unlabelled
    is_alone = len(place.fellows) == 1 and (mention.number is None or phrase.is_named)
    return unlabelled if unlabelled and (place.origin == "text" or is_alone) else None


def _report(place: _Place, is_label: bool) -> Item | None:
    """What to say of a place that is not accounted for. Others like it may show it `is_label`."""
    mention = place.phrase.mention
    announces = place.if_missing and (place.phrase.is_diagram or is_label or mention.number is None)
    has_vector = place.names(place.above) or (place.below and not place.below.is_labelled)
    if announces and not has_vector:
        return place.if_missing
    if (rivals := place.neighbours if is_label else _rivals(place)) is None:
        return None
    if not rivals:
        return Unread(place.line, f"'{excerpt(mention.written)}' is the label of no vector here")
    vector = min(rivals, key=lambda rival: (place.names(rival), rival.is_labelled))
    diagram = next(
        (mu for mu in mention.readings if size_of(mu) == size_of(vector.mu)), mention.readings[0]
    )
    cause = (
        f"this names {write_label(diagram)}, but the vector on line {vector.line} is that of"
        f" {write_label(vector.mu)}"
    )
    is_passing = len(place.fellows) > 2 and not place.fits(vector)  # one of many, of another size
    if vector.is_held or is_passing or (vector.is_labelled and not is_label):
        return Unread(place.line, cause)
    cause += f": correct line {place.line}, or give --mu"
    return Unchecked(place.line, "unread", cause, unless_mu_given=True)
