"""What a statement is: premises and a conclusion, and the instances on which they are tried."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from reference.diagrams import Diagram

T = TypeVar("T")

Instance = dict[str, Any]  # a predicate's arguments: l, mu with k parts, and what else it needs
Rows = tuple[int, ...]  # counted from 0
ErratumKind = Literal[  # the gravest first
    "result",  # a program that follows the paper computes wrong vectors
    "statement",  # a lemma or a claim is false, but a weaker one serves
    "proof",  # a step of a proof is false, but what it proves is true
    "misprint",  # a formula is miswritten, and the context shows what is meant
    "reading",  # no error of the paper: one way to read it is false
]


class NoInstance(Exception):
    """A construction had nothing to choose from."""


class Choose(Protocol):
    """Picks one option: each in turn in an exhaustive search, and at random under Hypothesis."""

    def __call__(self, options: Sequence[T], /) -> T: ...


Build = Callable[[Choose, int, Diagram], Instance]  # makes an instance from l and a diagram


class Scale(NamedTuple):
    """The diagrams that a search can afford.

    The exhaustive search goes up to `k` and `l`, and takes |mu| ≤ `size`. Hypothesis takes
    l ≤ `random_l` and each k in `heights`, whose value bounds how many multiples of l it may
    add to the gaps of mu + rho in all. None is no bound.
    """

    k: int
    l: int
    size: int
    random_l: int
    heights: dict[int, int | None]


class Domain(NamedTuple):
    """The instances of a statement: those that `build` makes from the diagrams of a scale."""

    what: str
    scale: Scale
    build: Build
    codimensions: tuple[int, ...] = ()  # of the faces that Hypothesis starts on; empty for all


class Symbolic(NamedTuple):
    """The instances that CrossHair covers at each k: every l and mu, with each of these `rows`."""

    what: str
    rows: Callable[[int], list[Rows]]
    two_levels: bool = False  # also every l2, and every nu at that level


@dataclass(frozen=True)
class Statement:
    """On every instance of the domain that meets the premises, the conclusion is true."""

    name: str
    paper: str
    claim: str
    domain: Domain
    premises: Callable[..., bool]
    conclusion: Callable[..., bool]
    as_printed: bool
    kind: ErratumKind | None  # given just when `proofs_notes/errata.md` has a witness
    symbolic: Symbolic | None

    @property
    def expected(self) -> str:
        """The status that `proofs_notes/` documents."""
        return "refuted" if self.kind else "holds"


def statement(
    name: str,
    paper: str,
    over: Domain,
    given: Callable[..., bool] = lambda **_: True,
    *,
    ours: bool = False,
    kind: ErratumKind | None = None,
    symbolic: Symbolic | None = None,
) -> Callable[[Callable[..., bool]], Statement]:
    """Make a statement of a conclusion, whose docstring puts the whole claim in words.

    It is `ours` if it adds a hypothesis to the paper's, drops one, or concludes something else.
    A printed statement may be tried on some of its instances only, and then its claim says so.
    """

    def declare(conclusion: Callable[..., bool]) -> Statement:
        claim = " ".join((inspect.getdoc(conclusion) or "").split())
        return Statement(name, paper, claim, over, given, conclusion, not ours, kind, symbolic)

    return declare
