"""What a command is going to print, and which answer pays which request."""

from collections import Counter, OrderedDict
from dataclasses import dataclass, field, replace
from itertools import dropwhile, islice
from typing import NamedTuple

from certify.formats.doubts import Doubt
from certify.formats.peers.meanings import Token, Wanted, as_partition
from certify.model.terms import Partition
from reference.diagrams import is_regular

LOOK_AHEAD = 1_000  # requests that are searched for one that an unlabelled answer fits


class Reach(NamedTuple):
    """How a statement is reached."""

    sure: bool = True
    repeats: bool = False  # in a loop of unknown length
    guarded: bool = False  # in a try, so that it may fail in silence


@dataclass(eq=False)
class Debt:
    """A vector or a matrix that a command prints."""

    wanted: Wanted
    required: bool = False  # it is printed whatever happens
    in_turn: bool = False  # its place among the others is known
    repeats: bool = False  # it stands for any number
    echo: bool = False  # GAP 4's prompt shows only a description of it
    captioned: bool = False  # something other than the diagram mu is printed before it

    def excused(self) -> "Debt":
        """No longer required, if the program is right to refuse this mu."""
        mu, (l, k) = self.wanted.mu, self.wanted.setting[:2]
        refused = mu is not None and (len(mu) > (k or len(mu)) or (l and not is_regular(mu, l)))
        return replace(self, required=False) if refused else self


@dataclass
class Forecast:
    """What is known of a command before its output is read."""

    debts: list[Debt] = field(default_factory=list)
    sources: set[Wanted] = field(default_factory=set)  # the algebras that it may use
    assigned: set[str] = field(default_factory=set)
    computes: bool = False  # it asks for a vector or a matrix, whether or not it prints it
    prints_more: bool = False  # it prints other things too
    shuffled: bool = False  # it may print them in another order, as a doctest does a dictionary
    mislabels: bool = False  # what it prints before some vector may be taken for its mu, and is not
    makes_algebra: bool = False
    doubt: Doubt | None = None  # about the algebra
    named: list[Wanted] = field(default_factory=list)  # it prints these by name, as G[2]
    _caption: list[object] = field(default_factory=list)  # printed since the last vector

    def shows(self, value: object, reach: Reach, echo: bool, required: bool) -> None:
        """Enter a value that is printed."""
        if not isinstance(value, Wanted):
            if value is not None:
                self.prints_more = True
                self._caption.append(value if type(value) in (int, Token) else as_partition(value))
            return
        self.prints_more |= bool(value.doubt) or not value.expanded
        if not value.expanded:
            self.named.append(value)
            return
        repeats = reach.repeats or bool(value.doubt)
        debt = Debt(
            value,
            required=required and reach.sure and not value.doubt,
            in_turn=reach.sure and not (repeats or reach.guarded),
            repeats=repeats,
            echo=echo,
            captioned=bool(self._caption) and value.mu not in self._caption,
        )
        self.mislabels |= bool(self._caption) and not self._caption_names(value)
        self.debts.append(debt.excused() if reach.guarded else debt)
        self._caption = []

    def _caption_names(self, wanted: Wanted) -> bool:
        """Whether this vector's own mu has been printed for its label. A number n names (n)."""
        if wanted.mu is None:
            return wanted.token is not None and self._caption[-1] is wanted.token
        return any(wanted.mu in (printed, (printed,)) for printed in self._caption)

    def give_up(self) -> None:
        """The command is too long to follow, so only the kind of its answers is known."""
        kinds = dict.fromkeys(replace(debt.wanted, mu=None, size=None) for debt in self.debts)
        self.debts = [Debt(wanted, repeats=True) for wanted in kinds]
        self.prints_more = True


class Owed:
    """The debts of one command that are not yet paid."""

    def __init__(self, forecast: Forecast) -> None:
        """If a vector is only named and yet an expansion comes, that is held to the name."""
        debts = forecast.debts or [Debt(wanted, in_turn=True) for wanted in forecast.named]
        self._debts = OrderedDict.fromkeys(debts)
        self._repeated: Counter[Wanted] = Counter()  # the answers in loops of unknown length
        self._mus = Counter(debt.wanted.mu for debt in debts)
        self._forecast = forecast
        # Any number of other vectors may be printed before a G̃(mu), and be taken for it.
        from_first_other = dropwhile(lambda debt: not debt.wanted.doubt, debts)
        self.is_mixed = any(not d.wanted.doubt and not d.wanted.is_matrix for d in from_first_other)

    @property
    def next_is_captioned(self) -> bool:
        return any(debt.captioned for debt in islice(self._debts, 1))

    def _ahead(self, is_matrix: bool) -> list[Debt]:
        """The debts of one kind, as far as the first that is sure to be paid in its turn."""
        ahead = []
        for debt in islice(self._debts, LOOK_AHEAD):
            if debt.wanted.is_matrix == is_matrix or debt.wanted.doubt:
                ahead.append(debt)
                if debt.required and debt.in_turn:
                    break
        return ahead

    def _pay(self, debt: Debt | None) -> Debt | None:
        if debt and debt.repeats:
            self._repeated[debt.wanted] += 1
        elif debt:
            del self._debts[debt]
            self._mus[debt.wanted.mu] -= 1
        return debt

    def pay_vector(self, labels: list[Partition], leading: Partition) -> Debt | None:
        """The request that a vector answers, by its label, its largest diagram, or its turn."""
        if any(self._mus[label] for label in labels):
            named = (d for d in self._debts if d.wanted.mu in labels and not d.wanted.is_matrix)
            return self._pay(next(named, None))
        ahead = self._ahead(is_matrix=False)
        fitting = (d for d in ahead if d.wanted.mu == leading and (d.captioned or not labels))
        possible = (d for d in ahead if d.wanted.mu is None or (d.in_turn and not labels))
        return self._pay(next(fitting, None) or next(possible, None))

    def doubt_about(
        self, debt: Debt | None, labels: list[Partition], leading: Partition
    ) -> Doubt | None:
        """Why this vector may be the right answer to another request than the one it has paid."""
        held_to = labels or ([debt.wanted.mu] if debt and debt.wanted.mu is not None else [])
        if not held_to or leading in held_to or (debt and debt.wanted.mu == leading):
            return None  # it is judged as the vector that it looks like
        if leading not in self._mus and None not in self._mus:
            return None  # no request is for its leading diagram, and none is for an unknown mu
        if not labels:
            return Doubt.ORDER if self._forecast.shuffled else None
        label_fits_no_request = debt is None
        return Doubt.OTHER_LABEL if self._forecast.mislabels or label_fits_no_request else None

    def pay_matrix(self, size: int) -> Debt | None:
        ahead = self._ahead(is_matrix=True)
        fitting = (debt for debt in ahead if debt.wanted.size == size)
        possible = (debt for debt in ahead if debt.wanted.size is None)
        debt = next(fitting, None) or next(possible, None)
        if not debt and ahead and ahead[0].in_turn:  # another matrix stands in its place
            ahead[0].required = True
        return self._pay(debt)

    def pay_description(self) -> None:
        """GAP 4 has shown <direct sum of 2 Sq-modules>, which is all that its prompt owes."""
        self._pay(next((debt for debt in islice(self._debts, LOOK_AHEAD) if debt.echo), None))

    def unpaid(self) -> list[Wanted]:
        """A loop of unknown length owes one answer, and those of one kind cannot be told apart."""
        owed = [debt for debt in self._debts if debt.required]
        by_loops = Counter(debt.wanted for debt in owed if debt.repeats) - self._repeated
        return [debt.wanted for debt in owed if not debt.repeats] + list(by_loops)
