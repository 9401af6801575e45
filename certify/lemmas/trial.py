"""Running every search on some statements, and reporting what was found."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from certify.lemmas.catalogue import STATEMENTS
from certify.lemmas.proofs import prove
from certify.lemmas.search import at_random, exhaustive
from certify.lemmas.statement import Depth, Evidence, Instance, Statement
from certify.lemmas.z3_walls import prove_wall_weights
from certify.model.notation import counted, fill, write_partition
from certify.model.terms import trim
from certify.system.workers import Workers

METHODS = ("exhaustive", "hypothesis", "crosshair", "z3")


class Search(NamedTuple):
    """One task for a worker."""

    name: str
    method: str
    k: int  # for CrossHair
    depth: Depth
    seed: int


class Finding(NamedTuple):
    statement: Statement
    evidence: list[Evidence]

    @property
    def witness(self) -> Instance | None:
        """The exhaustive search comes first, so this is a smallest one where it found any."""
        return next((e.witness for e in self.evidence if e.witness), None)

    @property
    def status(self) -> str:
        """A proof that runs out of time takes nothing away; a search that meets no case does."""
        if self.witness:
            return "refuted"
        searches = [e.result for e in self.evidence if e.method in METHODS[:2]]
        return "holds" if searches and "undecided" not in searches else "undecided"

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.statement.name,
            "paper": self.statement.paper,
            "claim": self.statement.claim,
            "as_printed": self.statement.form != "repaired",
            "status": self.status,
            "documented": self.statement.expected,
            "witness": _with_k(self.witness),
            "evidence": [
                {
                    "method": e.method,
                    "result": e.result,
                    "scope": scope_of(e),
                    "met_premises": e.met,
                    "witness": _with_k(e.witness),
                }
                for e in self.evidence
            ],
        }


def _with_k(case: Instance | None) -> Instance | None:
    if case is None:
        return None
    return {"k": len(case["mu"])} | {
        n: trim(x) if n in ("mu", "nu") else x for n, x in case.items()
    }


def scope_of(evidence: Evidence) -> str:
    noun = {"hypothesis": "example", "crosshair": "path"}.get(evidence.method, "case")
    return f"{evidence.scope}; {counted(evidence.met, noun)} met the premises"


def write_case(case: Instance) -> str:
    """A witness in words. Rows and walls are numbered as in the code, from 0."""
    text = f"k = {len(case['mu'])}, l = {case['l']}, μ = {write_partition(trim(case['mu']))}"
    text += f", l2 = {case['l2']}" if "l2" in case else ""
    text += f", ν = {write_partition(trim(case['nu']))}" if "nu" in case else ""
    return text + (f", rows = {list(case['rows'])}" if "rows" in case else "")


def plan(statements: list[Statement], depth: Depth, seed: int) -> list[Search]:
    """The searches, with the longest proofs first so that the workers finish together."""
    searches = []
    for s in statements:
        searches += [Search(s.name, method, 0, depth, seed) for method in METHODS[:2]]
        if s.symbolic:
            searches += [
                Search(s.name, "crosshair", k, depth, seed) for k in range(2, depth.rows + 1)
            ]
        if s.name == "lemma-5.11":
            searches.append(Search(s.name, "z3", 0, depth, seed))
    return sorted(searches, key=lambda search: -search.k)


def carry_out(search: Search) -> Evidence:
    statement, depth = STATEMENTS[search.name], search.depth
    if search.method == "crosshair" and statement.symbolic:
        return prove(statement, statement.symbolic, search.k, depth.seconds)
    if search.method == "z3":
        return prove_wall_weights(depth.model_rows, depth.seconds)
    if search.method == "hypothesis":
        return at_random(statement, depth, search.seed)
    return exhaustive(statement, depth)


def run(
    statements: list[Statement],
    searches: list[Search],
    workers: Workers,
    advance: Callable[[int], None],
) -> list[Finding]:
    found: dict[Search, Evidence] = {}
    for search, evidence in zip(searches, workers.map(carry_out, searches), strict=True):
        found[search] = evidence
        advance(1)
    ordered = sorted(found, key=lambda search: (METHODS.index(search.method), search.k))
    return [Finding(s, [found[x] for x in ordered if x.name == s.name]) for s in statements]


def exit_code(findings: list[Finding]) -> int:
    """1 for a new counterexample; 3 if something is undecided, or an erratum was not shown."""
    surprises = {f.status for f in findings if f.status != f.statement.expected}
    return 1 if "refuted" in surprises else 3 if surprises else 0


def lines(findings: list[Finding]) -> Iterator[str]:
    for finding in findings:
        s = finding.statement
        form = ", our form" if s.form == "repaired" else ", as printed"
        surprise = f"  NOT AS DOCUMENTED ({s.expected})" * (finding.status != s.expected)
        yield f"{finding.status}: {s.name} ({s.paper}{form}){surprise}"
        yield from fill(["   ", *s.claim.split()])
        for e in finding.evidence:
            result = f"witness {write_case(e.witness)}" if e.witness else e.result
            yield from fill([f"    {e.method}:", *f"{result} [{scope_of(e)}]".split()], " " * 8)
        yield ""
    statuses = [f.status for f in findings]
    proved = sum(any(e.result == "proved" for e in f.evidence) for f in findings)
    yield (
        f"{statuses.count('holds')} hold, {statuses.count('refuted')} refuted,"
        f" {statuses.count('undecided')} undecided: "
        + ("NOT all as documented" if exit_code(findings) else "all as documented")
    )
    yield "'holds' means that no search found a counterexample."
    yield f"Proved by CrossHair or z3, within the scope shown: {counted(proved, 'statement')}."
