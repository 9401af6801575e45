"""CrossHair proves that the kernel's `exchange` is the four rules, for all a ≤ b and l ≥ 2.

The shipped function runs on CrossHair's own unbounded integers, so the class Part is not involved.
The proof trusts CrossHair and z3.
"""

import inspect

import pytest
from crosshair.core import analyze_function, run_checkables
from crosshair.core_and_libs import MessageType
from crosshair.options import AnalysisKind, AnalysisOptionSet

from certify.kernel.wedge import exchange

SECONDS = 60  # of processor time; the proof needs less than one


def the_four_rules(a, b, l):
    """The rule that applies, and Rel(a, b) less its first term [a, b].

    Here [c, d] is u_c ∧ u_d and t is 1/v. The triple (c, d, n) stands for v^n·[c, d].
    """
    r = (b - a) % l
    if a == b:  # Rel = [a, a]
        return 1, []
    if r == 0:  # Rel = [a, b] + [b, a]
        return 2, [(b, a, 0)]
    if b - a < l:  # that is, r = b - a. Rel = [a, b] + t[b, a]
        return 3, [(b, a, -1)]
    # Rel = [a, b] + t[b, a] + [b - r, a + r] + t[a + r, b - r]
    return 4, [(b, a, -1), (b - r, a + r, 0), (a + r, b - r, -1)]


def compared_with_the_rules(function):
    """CrossHair's verdicts on the claim that a function is the rules, and the rules that it met."""
    met = set()

    def contract(a: int, b: int, l: int) -> bool:
        """
        pre: a <= b and l >= 2
        post: __return__
        """
        rule, terms = the_four_rules(a, b, l)
        met.add(rule)
        return function(a, b, l) == terms

    contract.__module__ = ""  # or CrossHair looks for settings in each package around it
    settings = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=SECONDS,
        per_path_timeout=SECONDS,
        report_all=True,
    )
    messages = run_checkables(analyze_function(contract, settings))
    return [message.state for message in messages], met


def test_exchange_is_the_four_rules():
    assert compared_with_the_rules(exchange) == ([MessageType.CONFIRMED], {1, 2, 3, 4})


FAULTS = {
    "rule 1": ("return []", "return [(b, a, 0)]"),
    "rule 2": ("return [(b, a, 0)]", "return [(b, a, -1)]"),
    "rule 3": ("return [(b, a, -1)]", "return [(b, a, 1)]"),
    "rule 4": ("(b - r, a + r, 0)", "(b - r, a + r, -1)"),
    "the choice of rule": ("r == b - a", "r >= b - a - l"),
    "only for one huge l": ("r == 0", "r == 0 or l == 10**30"),
    "only for one negative a": ("a == b", "a == b != -(10**30)"),
    "only for huge gaps": ("(a + r, b - r, -1)", "(a + r, b - r, -1 if b - a < 10**30 else 0)"),
}


@pytest.mark.parametrize(("right", "wrong"), FAULTS.values(), ids=FAULTS)
def test_a_fault_planted_in_exchange_is_refuted(right, wrong):
    source, names = inspect.getsource(exchange), {}
    assert source.count(right) == 1
    exec(source.replace(right, wrong), names)
    verdicts, _ = compared_with_the_rules(names["exchange"])
    assert verdicts == [MessageType.POST_FAIL]
