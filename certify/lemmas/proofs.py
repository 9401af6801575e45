"""Proofs by CrossHair: the predicates run on every l and on parts of any size, at one k."""

from typing import Any

from crosshair.core import analyze_function, deep_realize, run_checkables
from crosshair.core_and_libs import MessageType
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.tracers import NoTracing

from certify.lemmas.part import Part
from certify.lemmas.statement import Evidence, Instance, Statement, Symbolic
from reference.diagrams import is_diagram


def _case(
    numbers: Any, k: int, rows: tuple[int, ...], two_levels: bool, part: Any
) -> Instance | None:
    """The case that these numbers stand for: l, then (q, r) for each row, for each level.

    Row i has q·l + r + i nodes. Every diagram arises so, and contents need no carry.
    """
    case: Instance = {}
    for level, name in [("l", "mu"), ("l2", "nu")][: 1 + two_levels]:
        l, numbers, pairs = numbers[0], numbers[1 + 2 * k :], numbers[1 : 1 + 2 * k]
        if l < 2 or not all(0 <= r < l for r in pairs[1::2]):
            return None
        case[level] = l
        case[name] = tuple([part(pairs[2 * i], pairs[2 * i + 1], l, i) for i in range(k)])
        if not is_diagram(case[name]):
            return None
    return case | {"rows": rows}


def prove(statement: Statement, symbolic: Symbolic, k: int, seconds: float) -> Evidence:
    """A proof needs CrossHair to confirm every path, and some path to reach the conclusion."""
    options = symbolic.rows(k)
    reached: list[None] = []
    failures: list[tuple[tuple[int, ...], tuple[int, ...]]] = []

    def contract(choice: int, numbers: Any) -> bool:
        """post: __return__"""
        rows = next((rows for i, rows in enumerate(options) if choice == i), None)
        case = None if rows is None else _case(numbers, k, rows, symbolic.two_levels, Part)
        if case is None or not statement.premises(**case):
            return True
        holds = bool(statement.conclusion(**case))
        failure = None if holds else (deep_realize(numbers), case["rows"])
        with NoTracing():  # type: ignore[no-untyped-call]
            reached.append(None)
            failures.extend([failure] if failure else [])
        return holds

    count = (1 + 2 * k) * (1 + symbolic.two_levels)
    contract.__annotations__["numbers"] = tuple.__class_getitem__((int,) * count)
    settings = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=seconds,
        per_path_timeout=seconds,
        report_all=True,
    )
    messages = run_checkables(analyze_function(contract, settings))
    scope = f"k = {k}, {symbolic.what}; every l ≥ 2 and parts of any size, trusting the class Part"
    for numbers, rows in failures:  # believed only if it fails on plain integers too
        case = _case(numbers, k, rows, symbolic.two_levels, lambda q, r, l, i: q * l + r + i)
        if case and statement.premises(**case) and not statement.conclusion(**case):
            return Evidence("crosshair", "counterexample", scope, len(reached), case)
    states = [message.state for message in messages]
    if states == [MessageType.CONFIRMED] and reached and not failures:
        return Evidence("crosshair", "proved", scope, len(reached))
    if states == [MessageType.CONFIRMED]:
        why = "no path met the premises"
    elif states == [MessageType.CANNOT_CONFIRM]:
        why = f"not confirmed within {seconds:g} seconds"
    else:
        why = "; ".join(message.message for message in messages) or "CrossHair found no contract"
    return Evidence("crosshair", "undecided", f"{scope}: {why}", len(reached))
