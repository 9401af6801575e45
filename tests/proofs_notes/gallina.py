"""Writing Python data in Coq's language, running Coq on it, and reading the values back.

This shares no code with the package, so that a fault there cannot hide one here.
"""

import ast
import re
import shutil
import subprocess
from collections import Counter

from tests.support import ROOT

LIBRARY = ROOT / "proofs_notes" / "coq"
COMPILER = ["coqc"] if shutil.which("coqc") else ["rocq", "compile"]
PREAMBLE = """
From GoodmanWenzl Require Import Collect Check Ledger Spec.
Set Printing Depth 1000000.
Set Printing Width 1000000.
Definition triples : vector -> list (Z * Z * list Z) := map (fun '(Term c e x) => (c, e, x)).
"""
VALUE = re.compile(r"^ +=(.*?)^ +: ", re.MULTILINE | re.DOTALL)  # "   = [1; 2]\n   : list Z"
IN_PYTHON = {";": ",", "%nat": "", "true": "True", "false": "False", "Some": ""}


class Coq:
    def __init__(self, folder):
        self._file = folder / "Generated.v"

    def run(self, text):
        self._file.write_text(PREAMBLE + text, encoding="utf-8")
        command = [*COMPILER, "-q", "-noglob", "-Q", LIBRARY, "GoodmanWenzl", self._file]
        return subprocess.run(command, cwd=self._file.parent, capture_output=True, encoding="utf-8")

    def values(self, expressions, definitions=""):
        """The value of each expression, by one call of coqc. `Some x` is read as x."""
        commands = [f"Eval vm_compute in {expression}.\n" for expression in expressions]
        ran = self.run(definitions + "\n" + "".join(commands))
        assert ran.returncode == 0, ran.stderr
        printed = ran.stdout
        for word, python in IN_PYTHON.items():
            printed = printed.replace(word, python)
        values = [ast.literal_eval(value.strip()) for value in VALUE.findall(printed)]
        assert len(values) == len(commands) > 0
        return values

    def vectors(self, expressions):
        return list(map(added_up, self.values(f"triples ({e})" for e in expressions)))


def added_up(triples):
    """The terms (c, e, x), each for c·v^e·x, as {x: {e: c}} with no zero."""
    totals = Counter()
    for c, e, x in triples:
        totals[tuple(x), e] += c
    terms = {}
    for (x, e), c in totals.items():
        if c:
            terms.setdefault(x, {})[e] = c
    return terms


def triples(terms):
    return [(c, e, x) for x, polynomial in terms.items() for e, c in polynomial.items()]


def listed(items):
    return "[" + "; ".join(map(str, items)) + "]"


def term_list(triples):
    return listed(f"Term ({c}) ({e}) {listed(x)}" for c, e, x in triples)


def vector(terms):
    return term_list(triples(terms))
