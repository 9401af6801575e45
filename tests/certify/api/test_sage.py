"""The Python interface inside real Sage, and inside a real Jupyter kernel."""

import json
import os
import subprocess
from pathlib import Path

import lark
import pytest

from tests.support import ROOT, SAGE, needs_sage

pytestmark = needs_sage

SESSION = r"""
import certify
from certify.testing import assert_canonical
from sage.algebras.quantum_groups.fock_space import FockSpace
Fock = FockSpace(3); F = Fock.natural(); G = Fock.G(); q = Fock.q()
x, mu = F(G[6,2]), Partition([6,2])

def refused(given, **more):
    try:
        certify.verify(given, **(dict(mu=mu, l=3) | more))
    except certify.InputError:
        return True

assert certify.compute((12,9), l=5, k=4)[Partition([8,8,4,1])] == {2: 1}
assert certify.verify(x, mu=mu, l=3) and certify.verify(str(x), mu=[6,2], l=3)
assert certify.compute(mu, l=3).to_sage(F) == x
assert certify.compute([], l=3).to_sage(F) == F(G[[]])
assert assert_canonical(lambda k, l, mu: F(G[mu]), l=3, max_size=6) == 22
verdict = certify.verify(x + (1/q - q)*F[4,4], mu=mu, l=3)
assert (verdict.lam, verdict.found, verdict.right) == ((4,4), ((-1,1),), ((1,1),))

for c in (q/2, q/(q+1), q/(q^2+1), q/2/q^3):
    assert refused(x + (c - q)*F[4,4]), c
assert refused(G[6,2]) and refused(Fock.A()[6,2]) and refused(x, l=4) and refused(x, k=3)
cut = FockSpace(3, truncated=3); y = cut.natural()(cut.G()[6,2])
assert refused(y) and refused(y, k=4) and certify.verify(y, mu=mu, l=3, k=3)
assert certify.compute(mu, l=3, k=3).to_sage(cut.natural()) == y
assert refused(FockSpace(3, [0,1]).natural()[[1],[]])
assert refused(FockSpace(3, q=1/q, base_ring=q.parent()).natural()[1], mu=[1])
try:
    certify.compute(mu, l=3, k=2).to_sage(F)
    raise AssertionError("a cut vector went into the whole Fock space")
except certify.InputError:
    pass

def with_v(v):
    return {mu: v^0, (4,4): v, (4,2,2): v^2}
for ring in (ZZ["v"], QQ["q"], LaurentPolynomialRing(ZZ, "v"), ZZ["t"].fraction_field()):
    assert certify.verify(with_v(ring.gen()), mu=mu, l=3), ring
for v in (GF(2)["v"].gen(), RDF["v"].gen(), ZZ["u,v"].gen(), ZZ[["v"]].gen(), Mod(1, 2)):
    assert refused(with_v(v)), v
assert refused({(1,): {0: Mod(1, 2)}}, mu=[1])

M = certify.matrix(l=3, core=Partition([1,1]), weight=2)
assert M[Partition([4,4]), mu](q) == q and matrix(ZZ, M.at_one()).rank() == 5
row = certify.row(Partition([4,2,2]), l=3)
assert row[6,2] == {2: 1} and row[mu] == row.get(mu) == q^2 and mu in row and row[mu] != 0
assert M.columns[M.columns.index(mu)] == (6,2) and mu in M.rows and M[[8], mu] == 0
assert certify.compute(mu, l=3).at_one()[mu] == 1
assert latex(M[(4,2,2), mu]) == "v^{2}" and r"\begin{array}" in latex(M)
assert r"v^{2}\,(4,2^{2})" in latex(certify.compute(mu, l=3))
"""
JUPYTER = """
import json, sys
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="python3")
def show(message):
    if message["msg_type"] in ("execute_result", "error"):
        print(json.dumps(message["content"].get("data", message["content"])))
try:
    for cell in sys.argv[1:]:
        client.execute_interactive(cell, output_hook=show, timeout=200)
finally:
    manager.shutdown_kernel(now=True)
"""


@pytest.fixture
def sage(tmp_path):
    """Runs Sage's Python with this project, and with lark, which reads printed vectors."""
    (tmp_path / "lark").symlink_to(Path(lark.__file__).parent)
    environment = os.environ | {"PYTHONPATH": f"{ROOT}{os.pathsep}{tmp_path}"}
    environment["PATH"] = f"{Path(SAGE).parent}{os.pathsep}{os.environ['PATH']}"
    environment["IPYTHONDIR"] = environment["JUPYTER_RUNTIME_DIR"] = str(tmp_path / "jupyter")

    def run(code, *arguments):
        command = [SAGE, "-c", code, *arguments]
        ran = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)
        assert ran.returncode == 0, ran.stderr
        return ran.stdout

    return run


PRELUDE = """
import sys
from passagemath_combinat import *
from passagemath_modules import *
from sage.repl.preparse import preparse
"""


def test_a_session_with_sages_own_numbers(sage):
    sage(PRELUDE + "exec(preparse(sys.argv[1]))", SESSION)


OPERATORS = r"""
import certify
from sage.algebras.quantum_groups.fock_space import FockSpace
cases = [(3, None, [4,2,1]), (2, [0,1], [[3,1],[2]]), (3, [2,0,0], [[2],[],[1,1]]), (3, [1], [3,1])]
for l, charge, mu in cases:
    Fock = FockSpace(l, charge or [0]); F = Fock.natural(); G = Fock.G(); q = Fock.q()
    theirs, label = F(G[mu]), G[mu].leading_support()
    ours = certify.compute(label, l=l, charge=charge)
    assert ours.to_sage(F) == theirs and certify.verify(theirs, mu=label, l=l, charge=charge)
    assert certify.element(theirs, l=l, charge=charge) == ours and ours[label] == 1
    assert (q * ours + 2 * ours * q^-1).to_sage(F) == (q + 2/q) * theirs
    assert (ours - ours).to_sage(F) == 0 and latex(ours + ours)
    for r in range(l):
        assert ours.f(r).to_sage(F) == theirs.f(r) and ours.e(r).to_sage(F) == theirs.e(r)
        assert ours.f(r, 2).to_sage(F) * (q + 1/q) == theirs.f(r, r)
        expansion = ours.f(r).in_basis()
        assert charge == [1] or all(expansion[lam] == c for lam, c in G(theirs.f(r)))
try:
    ours.to_sage(FockSpace(3, [2]).natural())
    raise AssertionError("a vector went into a space with other charges")
except certify.InputError:
    pass
x = certify.element({(2,): 1}, l=3)
for use in (lambda: certify.element(theirs, l=3), lambda: x.to_sage(F)):
    try:
        use()
        raise AssertionError("Sage's charge 1 was taken for 0")
    except certify.InputError:
        pass
assert certify.verify(theirs, mu=[3,1], l=3) and certify.compute([3,1], l=3).to_sage(F) == theirs
assert certify.compute([3,1], l=3, charge=Fock.multicharge()).f(Mod(1, 3)) == ours.f(1)
from sage.combinat.partition_kleshchev import KleshchevPartitions
conventions = [("left regular", 1, 1), ("right regular", -1, 1)]
for name, step, sign in conventions + [("right restricted", 1, -1), ("left restricted", -1, -1)]:
    theirs = KleshchevPartitions(4, [0,1,3], 4, convention=name)
    ours = certify.matrix(l=4, size=4, charge=[sign * s for s in [0,1,3][::step]]).columns
    assert len(ours) == len(theirs.list())
    for mu in theirs:
        assert [c if sign > 0 else c.conjugate() for c in list(mu)[::step]] in ours
M = certify.matrix(l=2, size=4); A = M.to_sage(); q = A.base_ring().gen()
assert A == matrix([[1, 0], [q, 1], [0, q], [q, q^2], [q^2, 0]]) and 1/q in A.base_ring()
assert certify.dimension(Partition([3,1]), l=2) == q + 1/q
"""


def test_elements_and_charges_agree_with_sages_own_operators(sage):
    sage(PRELUDE + "exec(preparse(sys.argv[1]))", OPERATORS)


def test_the_example_in_the_readme(sage):
    example = (ROOT / "README.md").read_text("utf-8").partition("```sage\n")[2].partition("```")[0]
    checker = """
import doctest, sys
from sage.all__sagemath_repl import Integer, preparse
test = doctest.DocTestParser().get_doctest(sys.argv[1], globals(), "README", None, 0)
for example in test.examples:
    example.source = preparse(example.source)
print(*doctest.DocTestRunner().run(test))
"""
    printed = sage(checker, example.replace("sage: ", ">>> "))
    assert printed == f"0 {example.count('sage: ')}\n" != "0 0\n"


def test_what_show_prints_can_be_pasted(sage, cli):
    cases = {"0 --l 2": [], "9,3,1 --l 2": [9, 3, 1], "12,9 --k 4 --l 5": [12, 9]}
    cases["2,1|1 --l 3 --charge 0,1"] = [[2, 1], [1]]
    pasted = [
        cli(f"show {words} --format sage-code").out + f"assert x == F(Fock.G()[{mu}])\n"
        for words, mu in cases.items()
    ]
    sage(PRELUDE + "exec(preparse(sys.argv[1]))", "".join(pasted))


def test_jupyter_shows_mathematics_and_tables(sage):
    cells = [
        "import certify; certify.compute((2,), l=2)",
        "M = certify.matrix(l=2, size=4); M",
        "M[(2, 1, 1), (3, 1)]",
        "certify.row((2, 1, 1), l=2)",
    ]
    vector, M, entry, row = map(json.loads, sage(JUPYTER, *cells).splitlines())
    assert vector["text/latex"] == r"$\begin{aligned}G(2) &= (2) + v\,(1^{2})\end{aligned}$"
    assert M["text/html"].count("<tr>") == 6
    assert (entry["text/latex"], entry["text/plain"]) == ("$v^{2}$", "v^2")
    assert row["text/plain"] == "{(4,): v, (3, 1): v^2}"
