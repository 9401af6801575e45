"""Ways to spoil a true claim or a true step. Now and then one of them leaves it true."""

from typing import NamedTuple

from certify.model.terms import trim
from reference.diagrams import diagram, is_diagram, minus_rho, plus_rho
from tests.proofs_notes.gallina import added_up, triples
from tests.proofs_notes.samples import G, partitions, plus


class Claim(NamedTuple):
    """That `terms` is G̃(mu). With no limit on rows, k is None."""

    k: int | None
    l: int
    mu: tuple
    terms: dict


def forged_claims(rng, claim, basis):
    """Each forgery of a claim, by name."""
    k, l, mu, V = claim
    c, e, lam = rng.choice([term for term in triples(V) if term[2] != mu] or triples(V))
    other = rng.choice(partitions(sum(mu), k))
    rows = k or sum(mu)
    s = 1 if basis == "plus" else -1  # the sign of the exponents that (G̃1) allows
    without = plus(V, -c, e, {lam: {0: 1}})
    vectors = {
        "a term left out": without,
        "a coefficient changed": plus(V, 1, e, {lam: {0: 1}}),
        "a sign changed": plus(without, -c, e, {lam: {0: 1}}),
        "an exponent changed": plus(without, c, e + 2 * s, {lam: {0: 1}}),
        "a term too many": plus(V, 1, 3 * s, {other: {0: 1}}),
        "a term of another size": plus(V, 1, s, {(sum(mu) + 1,): {0: 1}}),
        "a term that is no diagram": plus(V, 1, s, {(1, sum(mu) + 1): {0: 1}}),
        "a term with too many rows": plus(V, 1, s, {(1,) * (rows + 1): {0: 1}}),
        "v inverted": added_up((c, -e, lam) for c, e, lam in triples(V)),
        "v set to 1": added_up((c, 0, lam) for c, _, lam in triples(V)),
        "the leading term alone": {mu: {0: 1}},
        "zero": {},
        "doubled": plus(V, 1, 0, V),
        "plus another G": plus(V, 1, 0, G(k, l, other, basis)),
        "plus v times another G": plus(V, 1, 1, G(k, l, other, basis)),
        "plus 1/v times another G": plus(V, 1, -1, G(k, l, other, basis)),
        "plus v + 1/v times G": plus(plus(V, 1, 1, V), 1, -1, V),
        "computed with a row more": G(rows + 1, l, mu, basis),
        "computed with fewer rows": G(max(len(mu), 1), l, mu, basis),
        "computed at another level": G(k, l + 1, mu, basis),
        "of the other basis": G(k, l, mu, "minus" if basis == "plus" else "plus"),
    }
    return {name: claim._replace(terms=terms) for name, terms in vectors.items()} | {
        "another mu": claim._replace(mu=other),
        "mu too long": Claim(rows, l, (1,) * (rows + 1), {(1,) * (rows + 1): {0: 1}}),
        "mu no diagram": Claim(k, l, (1, 2), {(1, 2): {0: 1}}),
        "level 1": Claim(k, 1, mu, {mu: {0: 1}}),
        "no rows": Claim(0, l, (), {(): {0: 1}}),
    }


def start(k, l, mu, basis):
    return {"rule": "start", "l": l, "mu": mu, "terms": G(k, l, mu, basis)}


def forged_steps(rng, k, step, basis):
    """Each forgery of a step, by name: the honest steps that it needs, and then the forged one."""
    l, mu = step["l"], step["mu"]
    other = rng.choice(partitions(sum(mu), k))
    changes = {"another mu": {"mu": other}, "another level": {"l": l + 1}, "level 1": {"l": 1}}
    changes["mu too long"] = {"mu": (*diagram(mu, k), 1) if len(mu) == k else (1,) * (k + 1)}
    if "nu" in step:
        changes["another nu"] = {"nu": rng.choice(partitions(sum(step["nu"]), k))}
        changes["nu not established"] = {"nu": (1000,)}
        changes["leaning on itself"] = {"nu": mu}
    if step["rule"] == "induce":
        changes |= forged_inductions(step)
    if step["rule"] == "cross":
        changes |= forged_crossings(step)
    if "minus" in step:
        changes |= forged_corrections(step, basis)
    forged = {name: [step | change] for name, change in changes.items()}
    if step["rule"] == "runner" and (nu := onto_the_runner(k, l, step["nu"])):
        forged["a runner that is not empty"] = [start(k, l + 1, nu, basis), step | {"nu": nu}]
    return {f"{step['rule']}: {name}": steps for name, steps in forged.items()}


def forged_inductions(step):
    """The first three leave (G̃1) true, so only the rule's own conditions can refuse them."""
    l, f = step["l"], list(step["f"])
    (r, m), later = f[0], f[1:]
    return {
        "a residue too large": {"f": [(r + l, m), *later]},
        "a negative residue": {"f": [(r - l, m), *later]},
        "the power 0": {"f": [(r, 0), *f]},
        "a negative power": {"f": [(r, -1), *f]},
        "a huge power": {"f": [(r, 10**20), *later]},
        "another power": {"f": [(r, m + 1), *later]},
        "another residue": {"f": [((r + 1) % l, m), *later]},
        "a run left out": {"f": later},
        "runs reversed": {"f": f[::-1]},
    }


def forged_crossings(step):
    l, r, gap = step["l"], step["r"], step["gap"]
    return {
        "a residue too large": {"r": r + l},
        "a negative residue": {"r": r - l},
        "another residue": {"r": (r + 1) % l},
        "the residue before": {"r": (r - 1) % l, "gap": gap + 1},
        "no gap": {"gap": 0},
        "a wider gap": {"gap": gap + 1},
        "a narrower gap": {"gap": gap - 1},
        "a gap of a whole turn more": {"gap": gap + l},
        "the other way round": {"r": (r + gap) % l, "gap": l - gap},
    }


def forged_corrections(step, basis):
    """The first leaves the exponents as (G̃1) wants them."""
    nu, minus = step["nu"], list(step["minus"])
    changes = {
        "gamma not self-dual": {"minus": [*minus, (nu, {1 if basis == "plus" else -1: 1})]},
        "a correction too many": {"minus": [*minus, (nu, {1: 1, -1: 1})]},
        "a correction not established": {"minus": [*minus, ((1000,), {})]},
    }
    if minus:
        changes["a correction left out"] = {"minus": minus[1:]}
        changes["a correction made twice"] = {"minus": [*minus, minus[0]]}
    return changes


def onto_the_runner(k, l, nu):
    """nu with an entry moved up onto runner 0, if one can be. Both would be lowered to one mu."""
    moved = minus_rho(tuple(a + (a % (l + 1) == l) for a in plus_rho(diagram(nu, k))))
    return trim(moved) if trim(moved) != nu and is_diagram(moved) else None
