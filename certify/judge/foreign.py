"""A vector in any form that a Python caller may have it, and the verdict on it."""

from collections.abc import Mapping
from typing import Any

from certify.compute.certifier import Certifier
from certify.judge.diagnosis import Suspect, diagnose
from certify.kernel.data import pairs
from certify.model.errors import InputError, excerpt
from certify.model.limits import valid_partition
from certify.model.notation import write_partition, write_space
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition, Terms, rows_for
from certify.peers import is_sage_element, read_coefficient, require_natural_basis
from certify.render.values import Ruling


def rule_on(given: Any, k: int | None, mu: Partition, certifier: Certifier) -> Ruling:
    """The kernel's verdict, with the right coefficient and any hints if it is a refutation."""
    vector, tally = Expansion(k, certifier.l, mu, _terms(given, k, certifier.l, mu)), Tally()
    verdict = certifier.judge(k, mu, vector.terms)
    if not (failure := tally.record(vector, verdict)):
        return Ruling(**vars(verdict), message="\n".join(tally.closing_lines()))
    if isinstance(given, Mapping) and set(map(type, given.values())) == {int}:
        raise InputError("the coefficients are all plain numbers, and polynomials are needed")
    if verdict.status == "refuted":
        suspect = Suspect(failure, vector.terms, seconds=certifier.allowance.seconds_left)
        diagnose(suspect, certifier.effort.megabytes)
    right = None if failure.right is None else pairs(failure.right)
    return Ruling(
        **vars(verdict), right=right, hints=failure.hints, message="\n".join(failure.lines())
    )


def _terms(given: Any, k: int | None, l: int, mu: Partition) -> Terms:
    """The terms of what is meant to be G̃(mu). What it says of its own space must agree."""
    if isinstance(given, str):
        return _printed_terms(given, k, l, mu)
    if isinstance(given, Expansion):
        if given.l != l or rows_for(given.k, sum(mu)) != rows_for(k, sum(mu)):
            raise _other_space(given.k, given.l, k, l)
        given = given.terms
    elif is_sage_element(given):
        require_natural_basis(given.parent(), k, l)
        given = given.monomial_coefficients()
    if not isinstance(given, Mapping):
        raise InputError(
            "a vector must be a mapping {partition: polynomial}, an element of Sage's Fock space,"
            f" printed text or a Vector, not {excerpt(repr(given))}"
        )
    terms = {valid_partition(lam): read_coefficient(c) for lam, c in given.items()}
    if len(terms) < len(given):
        raise InputError("a partition is listed twice, with and without trailing zeros")
    if len(variables := {c.variable for c in terms.values() if c.variable}) > 1:
        raise InputError(f"the coefficients have several variables: {', '.join(sorted(variables))}")
    return {lam: c.d for lam, c in terms.items() if c.d}


def _other_space(its_k: int | None, its_l: int, k: int | None, l: int) -> InputError:
    return InputError(f"the vector is for {write_space(its_k, its_l)}, not {write_space(k, l)}")


def _printed_terms(text: str, k: int | None, l: int, mu: Partition) -> Terms:
    from certify.judge.documents import read_one_vector  # the parsers are slow to load

    claim = read_one_vector(text)
    its_k, its_l = claim.setting.k if claim.setting.k_stated else k, claim.setting.l or l
    if (its_k, its_l) != (k, l):
        raise _other_space(its_k, its_l, k, l)
    if claim.mu is not None and claim.mu != mu:
        raise InputError(
            f"the text is of μ = {write_partition(claim.mu)}, not {write_partition(mu)}"
        )
    if not claim.graded:
        raise InputError("the text has only the values at v = 1: judge it with certify check")
    return claim.terms or {}
