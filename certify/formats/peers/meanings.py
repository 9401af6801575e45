"""What a name in a transcript can stand for, beside integers, lists and text."""

from collections.abc import Iterable, Iterator, MutableMapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import islice
from typing import Any

from certify.formats.claims import Setting
from certify.formats.doubts import Doubt
from certify.model.errors import InputError
from certify.model.limits import valid_partition
from certify.model.terms import Partition

MOST_ITEMS = 20_000  # in a list that is followed item by item
_GLANCE = 40  # values that are looked at, to see what an unknown result is made from


class Vague(Enum):
    UNKNOWN = "a value that is not followed"
    FORMULA = "an expression in such values, as q^2"
    TOO_MANY = "a list that is too long to follow"
    SEVERAL = "in a list, any number of items that are not followed"
    SHUFFLED = "in a text, what follows may be printed in another order"


class Token:
    """The unknown value of a name. It shows that print(mu, F(G[mu])) prints one mu twice."""

    def __init__(self) -> None:
        self.spoiled = False  # the value may have been changed in place
        self.items: dict[object, object] = {}  # the tokens of L[i] and the like


def token_in(table: MutableMapping[Any, object], key: object) -> Token:
    """The token under this key: a new one, if there is none that still holds."""
    if not isinstance(token := table.get(key), Token) or token.spoiled:
        token = table[key] = Token()
    return token


def is_unknown(value: object) -> bool:
    return value is Vague.UNKNOWN or isinstance(value, Token)


@dataclass(frozen=True)
class Wanted:
    """G̃(mu) or a decomposition matrix; with a `doubt`, something that is made from one."""

    setting: Setting = Setting()  # noqa: RUF009
    mu: Partition | None = None  # for a matrix, a diagram of the one block that is wanted
    graded: bool = True
    expanded: bool = True  # Sage's G[2] shows only its name, until it is put in the natural basis
    is_matrix: bool = False
    size: int | None = None  # of a matrix
    entire: bool = False  # a matrix with all its blocks
    singular: bool = False  # of a Schur algebra
    declined: str | None = None  # why it is not supported
    doubt: Doubt | None = None
    token: Token | None = field(default=None, compare=False)  # stands for an unknown mu

    @property
    def space(self) -> "Wanted":
        """What it has in common with the other vectors of its algebra."""
        return Wanted(self.setting, declined=self.declined)


@dataclass(eq=False)
class Algebra:
    """A Fock space, a Hecke algebra or a Schur algebra. GAP can limit its rows in place."""

    gives: Wanted  # what its vectors have in common


@dataclass(frozen=True)
class Basis:
    kind: str  # "natural", "canonical" or "other"
    algebra: Algebra


@dataclass(frozen=True)
class Text:
    """A string, with the values that are written into it."""

    parts: list[object]
    literal: str | None = None  # the string itself, if it was typed


def leaves(values: Iterable[object], most: int = _GLANCE) -> Iterator[object]:
    """The values in these lists and strings, from left to right. A diagram counts as one.

    Each list or string that is entered gives None, so that a caller can count the work.
    """
    waiting = [iter(values)]
    for _ in range(most):
        value = next(waiting[-1], waiting)
        if value is waiting:
            waiting.pop()
            if not waiting:
                return
        elif isinstance(value, Text):
            waiting.append(iter(value.parts))
            yield None
        elif isinstance(value, list | tuple) and {*map(type, [*value[:1], *value[-1:]])} - {int}:
            waiting.append(iter(value))
            yield None
        else:
            yield value
    yield Vague.UNKNOWN


def as_partition(value: object) -> Partition | None:
    if not isinstance(value, list | tuple) or any(type(x) is not int for x in islice(value, 1)):
        return None
    try:
        return valid_partition(value)
    except InputError:
        return None


def items_of(value: object) -> list[object] | None:
    """The items of a list or a tuple, if it is known how many there are."""
    if isinstance(value, list | tuple):
        return None if any(item is Vague.SEVERAL for item in value) else list(value)
    return None


def source_of(value: object) -> Wanted | None:
    """The setting, and so on, of a vector, a matrix, a basis or an algebra."""
    if isinstance(value, Basis):
        return value.algebra.gives
    if isinstance(value, Algebra):
        return value.gives
    return value if isinstance(value, Wanted) else None


def derived_from(source: Wanted) -> Wanted:
    setting = Setting(source.setting.l) if source.is_matrix else source.setting
    doubt = Doubt.UNTRACED if source.doubt == Doubt.UNTRACED else Doubt.DERIVED
    return Wanted(setting, declined=source.declined, doubt=doubt)


def made_from(values: Sequence[object], otherwise: object = Vague.UNKNOWN) -> object:
    """The result of an operation that is not understood.

    One on a list or a dictionary of G̃(mu) may only pick them out, as `sorted` and `items` do.
    """
    wanted = next((value for value in leaves(values) if isinstance(value, Wanted)), None)
    if wanted is None:
        return otherwise
    if not wanted.doubt and all(value is not wanted for value in values):
        wanted = replace(wanted, doubt=Doubt.UNTRACED)
    return derived_from(wanted)


def doubted_in(values: Iterable[object]) -> list[Wanted]:
    """The first of these values that is made from a vector, if there is one."""
    return list(islice((x for x in leaves(values) if isinstance(x, Wanted) and x.doubt), 1))


def spoil(values: Iterable[object]) -> None:
    """Forget what these lists hold, under each of their names: something may have changed them."""
    waiting = list(values)
    tuples = 0
    while waiting:
        value = waiting.pop()
        if isinstance(value, Token):
            value.spoiled = True
        elif type(value) is tuple and (tuples := tuples + 1) < _GLANCE:
            waiting += value[:_GLANCE]
        elif type(value) is list and not (value and value[0] is Vague.SEVERAL):
            waiting += value
            doubted = [item for item in value if isinstance(item, Wanted) and item.doubt]
            value[:] = [Vague.SEVERAL, *doubted[:1]]
