"""The table in proofs_notes/statements.md. Run this module to rewrite it."""

from certify.lemmas.catalogue import STATEMENTS
from certify.lemmas.statement import DEPTHS
from certify.lemmas.trial import plan
from tests.support import ROOT

NOTES = ROOT / "proofs_notes"
HEAD = "| Name | Paper | Form | Claim | Status | Searched | Proved by machine |\n"


def table():
    depth = DEPTHS["default"]
    rows = []
    for s in STATEMENTS.values():
        scale = s.domain.scale
        searched = f"{s.domain.what}; from k ≤ {scale.rows}, l ≤ {scale.level}, size ≤ {scale.size}"
        proved = f"CrossHair: 2 ≤ k ≤ {depth.rows}, {s.symbolic.what}" if s.symbolic else ""
        if any(search.method == "z3" for search in plan([s], depth, 0)):
            proved += f"; z3, of a model: k ≤ {depth.model_rows}"
        form = "ours" if s.form == "repaired" else "printed"
        cells = [f"`{s.name}`", s.paper, form, s.claim, s.expected, searched, proved]
        rows.append(f"| {' | '.join(cells)} |\n")
    return HEAD + "| --- " * 7 + "|\n" + "".join(rows)


if __name__ == "__main__":
    path = NOTES / "statements.md"
    path.write_text(path.read_text("utf-8").partition("| Name |")[0] + table(), "utf-8")
