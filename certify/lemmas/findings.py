"""The status that a statement's evidence gives it, and the exit code of a whole trial."""

from typing import Literal, NamedTuple

from certify.lemmas.evidence import Evidence
from certify.lemmas.statement import ErratumKind, Instance, Statement


class Finding(NamedTuple):
    """A statement, with what every search and proof that was planned for it reported."""

    statement: Statement
    evidence: list[Evidence]

    @property
    def witness(self) -> Instance | None:
        """The exhaustive search comes first, so this is a smallest one where it found any."""
        return next((e.witness for e in self.evidence if e.witness), None)

    @property
    def status(self) -> Literal["holds", "refuted", "undecided"]:
        """Every planned proof is a documented one, so a proof that is lost leaves it undecided."""
        if self.witness:
            return "refuted"
        if self.evidence and all(e.result != "undecided" for e in self.evidence):
            return "holds"
        return "undecided"

    @property
    def kind(self) -> ErratumKind | None:
        """The kind of a refuted statement. A new counterexample has none yet."""
        return self.statement.kind if self.status == "refuted" else None

    @property
    def as_documented(self) -> bool:
        return self.status == self.statement.expected

    @property
    def proved(self) -> bool:
        """Whether it holds and has proofs. A proof for small k counts for nothing otherwise."""
        return self.status == "holds" and any(e.result == "proved" for e in self.evidence)


def exit_code(findings: list[Finding]) -> int:
    """1 for a new counterexample; 3 if something is undecided, or an erratum was not shown."""
    surprises = {finding.status for finding in findings if not finding.as_documented}
    if "refuted" in surprises:
        return 1
    return 3 if surprises else 0
