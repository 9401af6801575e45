"""A vector in any form that a Python caller may have it, and the verdict on it."""

from collections.abc import Mapping
from typing import Any

from certify.judge.documents import read_one_vector
from certify.judge.verdicts import Case, Judge
from certify.model.errors import InputError, excerpt
from certify.model.results import Expansion
from certify.model.setting import Setting
from certify.model.space import Space
from certify.model.tally import Tally
from certify.model.terms import Label, Terms


def judge_object(given: Any, space: Space, mu: Label, judge: Judge) -> Tally:
    """The one verdict, with the right coefficient and any hints if it is a refutation."""
    case, tally = Case(Expansion(space, mu, _claimed_terms(given, space, mu))), Tally()
    decision = judge.decide(case)
    if failure := tally.record(case.vector, decision.verdict):
        if isinstance(given, Mapping) and set(map(type, given.values())) == {int}:
            raise InputError("the coefficients are all plain numbers, and polynomials are needed")
        judge.explain_later(failure, case, decision)
        judge.explain()
    return tally


def _claimed_terms(given: Any, space: Space, mu: Label) -> Terms:
    """The terms of what is meant to be G̃(mu). What it says of its own space must agree."""
    if isinstance(given, str):
        return _printed_terms(given, space, mu)
    if isinstance(given, Expansion):  # whichever basis it is from
        if not given.space.has_residues_of(space) or given.space.rows(mu) != space.rows(mu):
            raise InputError(f"the vector is for {given.space}, not {space}")
        given = given.terms
    return object_terms(given, space)


def object_terms(given: Any, space: Space, exact: bool = False) -> Terms:
    """The terms of a mapping, or of an element of Sage's Fock space."""
    from certify.peers import is_sage_element, read_coefficient, require_natural_basis

    if is_sage_element(given):
        require_natural_basis(given.parent(), space, exact)
        given = given.monomial_coefficients()
    if not isinstance(given, Mapping):
        others = "or a Vector" if exact else "printed text or a Vector"
        raise InputError(
            "a vector must be a mapping {partition: polynomial}, an element of Sage's Fock space,"
            f" {others}, not {excerpt(repr(given))}"
        )
    terms = {space.label(lam): read_coefficient(c) for lam, c in given.items()}
    if len(terms) < len(given):
        raise InputError("a partition is listed twice, with and without trailing zeros")
    if len(variables := {c.variable for c in terms.values() if c.variable}) > 1:
        raise InputError(f"the coefficients have several variables: {', '.join(sorted(variables))}")
    return {lam: c.d for lam, c in terms.items() if c.d}


def _printed_terms(text: str, space: Space, mu: Label) -> Terms:
    claim = read_one_vector(text)
    its = claim.setting.or_else(Setting.of(space)).space()
    if not its.has_residues_of(space) or (its.k, its.basis) != (space.k, space.basis):
        raise InputError(f"the vector is for {its}, not {space}")
    if claim.mu is not None and space.label(claim.mu) != mu:
        raise InputError(
            f"the text is of μ = {space.write(space.label(claim.mu))}, not {space.write(mu)}"
        )
    if not claim.graded:
        raise InputError("the text has only the values at v = 1: judge it with certify check")
    return space.labelled(claim.terms or {})
