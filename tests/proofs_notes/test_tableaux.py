"""The nodes, tableaux, runs and weights of Spec.v are those of `reference/`."""

from random import Random

import pytest

from certify.model.terms import to_terms, trim
from reference.diagrams import (
    add_nodes,
    diagram,
    indent_rows,
    is_diagram,
    is_regular,
    removable_rows,
)
from reference.fock import Fock
from reference.laurent import ONE, v
from reference.tableaux import Tableau, ladder_tableau, path, residue_sequence, runs, weight
from tests.proofs_notes.gallina import listed
from tests.proofs_notes.samples import SPACES, partitions, random_partition

pytestmark = pytest.mark.coq


def random_tableau(rng, k):
    T = Tableau(diagram(random_partition(rng, k, 10), k), ())
    for _ in range(rng.randint(0, 8)):
        row = rng.choice([i for i in range(k) if is_diagram(add_nodes(T.shape, [i]))])
        T = Tableau(T.start, (*T.rows, row))
    return T


def tableaux(seed):
    rng = Random(seed)
    return [(k, l, random_tableau(rng, k)) for k, l in SPACES for _ in range(12)]


def start_and_rows(T):
    return f"{listed(trim(T.start))} {listed(T.rows)}%nat"


def test_indent_and_removable_nodes(coq):
    rng = Random(11)
    cases = [(k, l, r, random_partition(rng, k, 20)) for k, l in SPACES * 4 for r in range(l)]
    found = coq.values(
        f"let lam := {listed(lam)} in"
        f" (indent_rows {k} {l} {r} lam, filter (is_removable {l} {r} lam) (seq 0 {k}))"
        for k, l, r, lam in cases
    )
    for (k, l, r, lam), rows in zip(cases, found, strict=True):
        padded = diagram(lam, k)
        assert rows == (indent_rows(padded, r, l), removable_rows(padded, r, l)), (k, l, r, lam)
    assert any(indent and removable for indent, removable in found)


def test_paths_and_shapes(coq):
    cases = tableaux(12)
    found = coq.values(
        f"(path {k} {start_and_rows(T)}, shape {k} {start_and_rows(T)})" for k, _, T in cases
    )
    for (_, _, T), (its_path, shape) in zip(cases, found, strict=True):
        assert list(map(tuple, its_path)) == list(map(trim, path(T))), T
        assert tuple(shape) == trim(T.shape), T


def test_runs_and_weights(coq):
    cases = tableaux(13)
    found = coq.values(
        f"(map (fun '(Run nu r rows) => (nu, r, rows)) (runs {k} {l} {start_and_rows(T)}),"
        f" weight_exponent {k} {l} {start_and_rows(T)})"
        for k, l, T in cases
    )
    for (_, l, T), (its_runs, n) in zip(cases, found, strict=True):
        assert its_runs == [(list(trim(nu)), r, list(rows)) for nu, r, rows in runs(T, l)], (l, T)
        assert v(n) == weight(T, l), (l, T)
    assert {len(rows) for its_runs, _ in found for _, _, rows in its_runs} >= {1, 2, 3}
    assert {n for _, n in found} >= {-1, 0, 1}


def test_the_operator_of_a_tableau(coq):
    cases = tableaux(14)
    found = coq.vectors(
        f"collect (f_tableau {k} {l} {start_and_rows(T)} (basis {listed(trim(T.start))}))"
        for k, l, T in cases
    )
    for (_, l, T), image in zip(cases, found, strict=True):
        assert image == to_terms(Fock(l).f_of(residue_sequence(T, l), {T.start: ONE})), (l, T)
    assert max(map(len, found)) > 5


def test_the_ladder_tableau(coq):
    cases = [
        (k, l, mu)
        for k, l in SPACES
        for size in (0, 5, 11)
        for mu in partitions(size, k)
        if is_regular(mu, l)
    ]
    found = coq.values(f"ladder_tableau {k} {l} {listed(mu)}" for k, l, mu in cases)
    for (k, l, mu), rows in zip(cases, found, strict=True):
        assert tuple(rows) == ladder_tableau(diagram(mu, k), l).rows, (k, l, mu)
