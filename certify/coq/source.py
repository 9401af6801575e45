"""Goals as Coq source, and the words by which Coq says that it has accepted them.

Nothing of a user's file gets in but integers. `proofs_notes/coq/README.md` explains the choices.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from certify.coq.goals import Batch, Goal, Kind, steps_for
from certify.model.notation import fill, write_partition
from certify.model.results import Expansion
from certify.model.space import Space
from certify.model.terms import Partition, Step, Terms

# Spec comes last, so that no other file can give its names another meaning.
IMPORTS = "From GoodmanWenzl Require Import Theorems Check Ledger Spec."
_MORE_IMPORTS = "From GoodmanWenzl Require Import Vectors Theorems Check Refutation Ledger Spec."
CLOSED = "Closed under the global context"

_TITLES = {"canonical": "Canonical vectors", "at_one": "Values at v = 1", "refuted": "Refutations"}
_RULES = {rule: rule.title() for rule in ("start", "shift", "induce", "runner", "cross")}
_WIDTH = 100
_TERMS_IN_A_LIST = 500  # Coq reads a list by recursion, and a long one slowly
_STEPS_IN_A_LIST = 50
_LONGEST_NAME = 60
_COMPUTE = "vm_cast_no_check (eq_refl true)."  # `Qed` does the computation, and checks it


class _Basis(NamedTuple):
    """How the library and its comments speak of a basis."""

    letter: str
    kind: str  # in Refutation.v
    claim: str  # in Spec.v
    prefix: str  # of its programs, and of their theorems


_BASES = {
    "plus": _Basis("G̃", "Plus", "is_canonical", ""),
    "minus": _Basis("G⁻", "Minus", "is_minus", "minus_"),
}


class Script(NamedTuple):
    """A file for Coq, and all that Coq prints, in order, if it accepts the file."""

    source: str
    answers: list[str]

    def answered(self, output: str) -> int:
        """How many of the answers the output holds, from the first. Spacing does not count.

        >>> Script("", ["a : b", "c", "d"]).answered("a\\n   : b\\nd")
        1
        """
        words, place = f" {' '.join(output.split())} ", 0
        for count, answer in enumerate(self.answers):
            if (place := words.find(f" {answer} ", place)) < 0:
                return count
            place += len(answer) + 1
        return len(self.answers)


def name_for(mu: Partition, earlier: int = 0) -> str:
    """A name for G̃(mu), if so many earlier vectors have had the plain one.

    >>> name_for((12, 9)), name_for(()), name_for((12, 9), earlier=1)
    ('G_12_9', 'G_0', 'G_12_9_no2')
    """
    name = "G_" + "_".join(map(write_integer, mu or (0,)))
    if len(name) > _LONGEST_NAME:
        name = name[:_LONGEST_NAME].rpartition("_")[0] + "_etc"
    return f"{name}_no{earlier + 1}" if earlier else name


def write_integer(n: int) -> str:
    if type(n) is not int:
        raise TypeError(f"Coq is given integers only, and this is a {type(n).__name__}")
    return str(n)


def _list(items: Iterable[str]) -> str:
    return f"[{'; '.join(items)}]"


def _pairs(pairs: Iterable[tuple[int, int]]) -> str:
    return _list(f"({write_integer(a)}, {write_integer(b)})" for a, b in pairs)


def write_diagram(lam: Partition) -> str:
    return _list(map(write_integer, lam))


def _terms(terms: Terms) -> list[str]:
    return [
        f"{write_integer(c)} ·v^ {write_integer(e)} · {write_diagram(lam)}"
        for lam, d in sorted(terms.items(), reverse=True)
        for e, c in sorted(d.items())
    ]


def write_sum(terms: Terms) -> str:
    """
    >>> write_sum({(2,): {0: 1}, (1, 1): {-1: -3}})
    '[1 ·v^ 0 · [2]; -3 ·v^ -1 · [1; 1]]'
    """
    return _list(_terms(terms))


def write_step(step: Step, l: int) -> str:
    """A step as `Ledger.replay` takes it, in a derivation at this l.

    >>> write_step({"rule": "induce", "mu": (2,), "nu": (1,), "f": [(1, 1)], "minus": []}, l=2)
    'Induce 2 [2] [1] [(1, 1)] []'
    """
    rule = step["rule"]
    words = [_RULES[rule], write_integer(step.get("l", l)), write_diagram(step["mu"])]
    words.append(write_sum(step["terms"]) if rule == "start" else write_diagram(step["nu"]))
    if rule == "induce":
        words.append(_pairs(step["f"]))
    if rule == "cross":
        words += [write_integer(step["r"]), write_integer(step["gap"])]
    if rule in ("induce", "cross"):
        minus = [f"({write_diagram(lam)}, {_pairs(c.items())})" for lam, c in step["minus"]]
        words.append(_list(minus))
    return " ".join(words)


def _define(name: str, kind: str, items: Sequence[str]) -> list[str]:
    pieces = [f"{item};" for item in items[:-1]] + [f"{''.join(items[-1:])}]."]
    pieces[0] = f"  [{pieces[0]}"
    return [f"Definition {name} : {kind} :=", *fill(pieces, "   ", _WIDTH)]


def _define_in_parts(name: str, kind: str, items: Sequence[str], most: int) -> list[str]:
    if len(items) <= most:
        return _define(name, kind, items)
    lines: list[str] = []
    parts: list[str] = []
    for start in range(0, len(items), most):
        parts.append(f"{name}_part{len(parts) + 1}")
        lines += _define(parts[-1], kind, items[start : start + most])
    heading, *names = _define(name, kind, parts)
    return [*lines, f"{heading} concat", *names]


def _define_vector(name: str, terms: Terms) -> list[str]:
    return _define_in_parts(name, "vector", _terms(terms), _TERMS_IN_A_LIST)


def _on_steps(program: str, vector: Expansion) -> str:
    """A program or a theorem at the steps to this vector, in its basis and with its rows."""
    space = vector.space
    return f"{_BASES[space.basis].prefix}{program} {write_integer(space.rows(vector.mu))} steps"


def _define_book(batch: Batch) -> list[str]:
    vector = batch[0].vector
    steps = [write_step(step, vector.space.l) for step in steps_for(batch)]
    return [
        "(* The derivation need not be read: Coq checks each step as it replays it. *)",
        *_define_in_parts("steps", "list step", steps, _STEPS_IN_A_LIST),
        f"Definition book : ledger := {_on_steps('replay', vector)}.",
        "",
    ]


def _applied(function: str, vector: Expansion, before: str = "") -> str:
    """A function at k, l and mu or, with no limit on rows, its twin that has no k."""
    k, l, mu = vector.space.k, write_integer(vector.space.l), write_diagram(vector.mu)
    if k is None:
        return f"{function}_unlimited {before}{l} {mu}"
    return f"{function} {before}{write_integer(k)} {l} {mu}"


def _proof(goal: Goal) -> list[str]:
    """The proof that the vector with the goal's name is G̃(mu)."""
    sound = "unlimited_sound" if goal.vector.space.k is None else "sound"
    if goal.method == "bar":
        prefix = _BASES[goal.vector.space.basis].prefix
        return [f"Proof. apply {prefix}check_{sound}. {_COMPUTE} Qed."]
    theorem, replay = _on_steps(f"replay_{sound}", goal.vector), _on_steps("replay", goal.vector)
    return [f"Proof. apply ({theorem}). change ({replay}) with book.", f"  {_COMPUTE} Qed."]


def _lemma_for(goal: Goal) -> str:
    """The lemma of Refutation.v that proves a refutation or a table, with its arguments."""
    (space, mu, _), right = goal.vector, f"{goal.name}_canonical"
    if goal.wrong_at is None:
        return f"table_is_right _ {goal.name} _ {right}"
    k = "None" if space.k is None else f"(Some {write_integer(space.k)}%nat)"
    claim = f"{_BASES[space.basis].kind} {k} {write_integer(space.l)} {write_diagram(mu)}"
    lam, e = write_diagram(goal.wrong_at[0]), write_integer(goal.wrong_at[1])
    if goal.method == "term":
        return f"refuted_by_term {claim} {lam} ({e})"
    if goal.graded:
        return f"refuted_by_vector {claim} {goal.name} {lam} ({e}) _ {right}"
    return f"table_is_wrong {claim} {goal.name} {lam} _ {right}"


class _Theorem(NamedTuple):
    name: str
    statement: str
    lines: list[str]  # all that stands for it in the file


def _theorem(goal: Goal) -> _Theorem:
    """A refutation or a table comes after a lemma that says what G̃(mu) is, if it needs one."""
    basis = _BASES[goal.vector.space.basis]
    is_right, terms = _applied(basis.claim, goal.vector), goal.vector.terms
    name, statement = f"{goal.name}_canonical", f"{is_right} {goal.name}"
    lines = [f"(* {basis.letter}{write_partition(goal.vector.mu)} *)"]
    if goal.kind == "canonical":
        lines += _define_vector(goal.name, terms)
        lines += [f"Theorem {name} : {statement}.", *_proof(goal)]
        return _Theorem(name, statement, lines)
    if goal.right is not None:
        lines += _define_vector(goal.name, goal.right)
        lines += [f"Lemma {name} : {statement}.", *_proof(goal)]
    given = ("V" if goal.graded else "T") + goal.name.removeprefix("G")
    name = f"{given}_{goal.kind}"
    statement = f"{is_right} {given}" if goal.graded else f"is_value_at_one ({is_right}) {given}"
    if goal.kind == "refuted":
        statement = f"~ {statement}"
    lines += [*_define_vector(given, terms), f"Theorem {name} : {statement}."]
    lines += [f"Proof. apply ({_lemma_for(goal)}).", f"  {_COMPUTE} Qed."]
    return _Theorem(name, statement, lines)


def _heading(space: Space, kind: Kind) -> list[str]:
    basis = _BASES[space.basis]
    claim = f"{basis.claim}_unlimited l μ V" if space.k is None else f"{basis.claim} k l μ V"
    lines = [
        f"(** {_TITLES[kind]} for {space}.",
        "",
        f"    [{claim}] says that V is {basis.letter}(μ), and [c ·v^ e · λ] is the term c·v^e·λ.",
    ]
    if kind == "canonical":
        return [*lines, "    Spec.v defines both. *)", "", IMPORTS]
    lines.append("    [is_value_at_one (…) T] says that T is its value at v = 1, and [~] negates.")
    return [*lines, "    Spec.v defines them. *)", "", _MORE_IMPORTS]


def theorems(batch: Batch) -> Script:
    """A theorem for each goal.

    Coq answers once when it has loaded the library, then with each theorem that it has accepted,
    and last with what they all assume.
    """
    lines = _heading(batch[0].vector.space, batch[0].kind)
    lines += ["Set Printing Depth 100000.", "Check vector.", ""]
    if batch[0].steps:
        lines += _define_book(batch)
    stated = [_theorem(goal) for goal in batch]
    for theorem in stated:
        lines += [*theorem.lines, f"Check {theorem.name}.", ""]
    lines.append("(* None of these theorems rests on an axiom. *)")
    lines.append("Definition all_theorems :=")
    lines += [f"  let _ := {theorem.name} in" for theorem in stated]
    lines += ["  tt.", "Print Assumptions all_theorems.", ""]
    answers = [f"{theorem.name} : {theorem.statement}" for theorem in stated]
    return Script("\n".join(lines), ["vector : Set", *answers, CLOSED])


def refusal(goal: Goal) -> Script:
    """A file that Coq accepts if its checker says no to the vector, or to the certificate.

    A derivation of our own speaks against a vector only if each of its steps is accepted.
    """
    lines = [IMPORTS, *_define_vector(goal.name, goal.vector.terms)]
    if goal.method == "bar":
        check = f"{_BASES[goal.vector.space.basis].prefix}check"
        refused = f"negb ({_applied(check, goal.vector)} {goal.name})"
    else:
        lines += _define_book([goal])
        refused = f"negb ({_applied('derived', goal.vector, 'book ')} {goal.name})"
    if goal.method == "derivation":
        refused += f" && forallb id ({_on_steps('accepted', goal.vector)})"
    lines += [f"Lemma refused : {refused} = true.", f"Proof. {_COMPUTE} Qed."]
    lines += ["Print Assumptions refused.", ""]
    return Script("\n".join(lines), [CLOSED])
