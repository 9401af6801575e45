"""The table in proofs_notes/statements.md. Run this module to rewrite it."""

from certify.lemmas.catalogue import STATEMENTS
from certify.lemmas.evidence import DEPTHS
from certify.lemmas.in_coq import IN_COQ
from certify.lemmas.trial import plan
from certify.lemmas.trial_report import write_in_coq
from tests.support import ROOT

NOTES = ROOT / "proofs_notes"
DEPTH = DEPTHS["default"]


def status(statement):
    return f"refuted ({statement.kind})" if statement.kind else "holds"


def searched(statement):
    scale = statement.domain.scale
    return f"{statement.domain.what}; from k ≤ {scale.k}, l ≤ {scale.l}, size ≤ {scale.size}"


def proved(statement):
    methods = {attempt.method for attempt in plan([statement], DEPTH, seed=0)}
    scopes = []
    if "crosshair" in methods:
        scopes.append(f"CrossHair: 2 ≤ k ≤ {DEPTH.rows}, {statement.symbolic.what}")
    if "z3" in methods:
        scopes.append(f"z3, of a model: k ≤ {DEPTH.model_rows}")
    return "; ".join(scopes)


def in_coq(statement):
    return write_in_coq(IN_COQ[statement.name], quote="`") if statement.name in IN_COQ else ""


COLUMNS = {
    "Name": lambda statement: f"`{statement.name}`",
    "Paper": lambda statement: statement.paper,
    "Form": lambda statement: "printed" if statement.as_printed else "ours",
    "Claim": lambda statement: statement.claim,
    "Status": status,
    "Searched": searched,
    "Proved by CrossHair or z3": proved,
    "Coq": in_coq,
}


def table():
    rows = [list(COLUMNS), ["---"] * len(COLUMNS)]
    rows += [[cell(statement) for cell in COLUMNS.values()] for statement in STATEMENTS.values()]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


if __name__ == "__main__":
    path = NOTES / "statements.md"
    path.write_text(path.read_text("utf-8").partition("| Name |")[0] + table(), "utf-8")
