"""The runs of numbers in a file, and the vectors next to them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from certify.formats.claims import Item
from certify.model.terms import Label
from certify.peers.text.diagrams import size_of
from certify.peers.text.labels import Phrase

# A diagram of another size than the vectors next to it is reported in "text". In a "remark" it is
# reported only if nothing else could label them, and in "code" never.
Origin = Literal["text", "remark", "code"]
Side = Literal["above", "below", "either"]  # on which the vector that a text speaks of may be

WORD = re.compile(r"([^\W\d_]{1,4})[^\W\d_]*+")  # its start, so that a plural is the same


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
class Neighbour:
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
class Place:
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
    is_settled: bool = False  # it and others like it name their vectors, or it is in a support
    above: Neighbour | None = None
    below: Neighbour | None = None

    @property
    def neighbours(self) -> list[Neighbour]:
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

    def names(self, vector: Neighbour | None) -> bool:
        return vector is not None and any(mu in vector.mus for mu in self.phrase.mention.readings)

    def fits(self, vector: Neighbour) -> bool:
        return any(size_of(mu) == size_of(vector.mu) for mu in self.phrase.mention.readings)
