"""What a statement is, and what counts as evidence for it."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from reference.diagrams import Diagram

T = TypeVar("T")

Instance = dict[str, Any]  # a predicate's arguments: l, mu with k parts, and what else it needs
Result = Literal["proved", "no-counterexample", "counterexample", "undecided"]


class Depth(NamedTuple):
    """How far the searches go."""

    sizes: float  # multiplies each domain's bound on |mu|
    examples: int  # for Hypothesis
    rows: int  # the largest k for CrossHair
    seconds: float  # of processor time, for one proof
    model_rows: int  # the largest k for z3


DEPTHS = {
    "quick": Depth(sizes=0.8, examples=40, rows=3, seconds=60, model_rows=6),
    "default": Depth(sizes=1, examples=120, rows=4, seconds=150, model_rows=12),
    "long": Depth(sizes=1.3, examples=3_000, rows=5, seconds=900, model_rows=16),
}


class NoInstance(Exception):
    """A construction had nothing to choose from."""


class Choose(Protocol):
    """Picks one option: each in turn in an exhaustive search, and at random under Hypothesis."""

    def __call__(self, options: Sequence[T], /) -> T: ...


class Scale(NamedTuple):
    """The diagrams that a search can afford."""

    rows: int  # exhaustive: k ≤ rows, l ≤ level and |mu| ≤ size
    level: int
    size: int
    random_level: int  # Hypothesis: l ≤ random_level
    heights: dict[int, int | None]  # Hypothesis: for each k, how many multiples of l to hand out


class Domain(NamedTuple):
    """The cases of a statement: a diagram of some scale, and a case constructed from it."""

    what: str
    scale: Scale
    build: Callable[[Choose, int, Diagram], Instance]
    codimensions: tuple[int, ...] = ()  # of the faces that Hypothesis starts on; empty for all


class Symbolic(NamedTuple):
    """The cases that CrossHair covers at each k: every l and mu, with each of these `rows`."""

    what: str
    rows: Callable[[int], list[tuple[int, ...]]]
    two_levels: bool = False  # also every l2, and every nu at that level


@dataclass(frozen=True)
class Statement:
    """On every case of the domain that meets the premises, the conclusion is true."""

    name: str
    paper: str
    claim: str
    domain: Domain
    premises: Callable[..., bool]
    conclusion: Callable[..., bool]
    form: Literal["printed", "erratum", "repaired"]
    symbolic: Symbolic | None

    @property
    def expected(self) -> str:
        """The status that `proofs_notes/` documents."""
        return "refuted" if self.form == "erratum" else "holds"


def statement(
    name: str,
    paper: str,
    over: Domain,
    given: Callable[..., bool] = lambda **_: True,
    form: Literal["printed", "erratum", "repaired"] = "printed",
    symbolic: Symbolic | None = None,
) -> Callable[[Callable[..., bool]], Statement]:
    """Make a statement of a conclusion, whose docstring puts the whole claim in words.

    An "erratum" is printed and false. A "repaired" form is ours, and stands beside one.
    """

    def declare(conclusion: Callable[..., bool]) -> Statement:
        claim = " ".join((inspect.getdoc(conclusion) or "").split())
        return Statement(name, paper, claim, over, given, conclusion, form, symbolic)

    return declare


class Evidence(NamedTuple):
    """What one search found."""

    method: Literal["exhaustive", "hypothesis", "crosshair", "z3"]
    result: Result
    scope: str
    met: int = 0  # cases, or symbolic paths, that met the premises
    witness: Instance | None = None
