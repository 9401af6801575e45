"""One run of `certify coq`, from the files to the report."""

from collections.abc import Sequence
from copy import deepcopy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from certify.engine.certifier import Effort
from certify.engine.columns import no_progress
from certify.judge.checking import check_files
from certify.coq.coqc import find_coq
from certify.coq.hearings import FirstHearing, SecondHearing
from certify.coq.library import Library, Progress
from certify.coq.project import keep_project
from certify.coq.prover import Prover, Resources
from certify.coq.rereading import Rereader
from certify.judge.flags import Flags
from certify.judge.report import Report
from certify.model.notation import counted
from certify.model.tally import SHOWN


class Proceedings(NamedTuple):
    """The report that `check` would give if Coq were its kernel, and the number of theorems."""

    report: Report
    theorems: int
    version: str  # of Coq

    def lines(self) -> list[str]:
        *details, verdict = self.report.lines()
        if self.theorems:
            proved = counted(self.theorems, "theorem")
            details.append(f"Coq {self.version} accepted {proved}, with no axiom")
        return [*details, verdict]


def prove_files(
    names: Sequence[str], flags: Flags, resources: Resources, out: Path | None, progress: Progress
) -> Proceedings:
    """Coq's verdicts on all that these files claim. `out` gets what was proved."""
    library = Library(find_coq())
    first = FirstHearing(Effort(seconds=resources.seconds, megabytes=resources.megabytes))
    with TemporaryDirectory(prefix="certify-coq-") as temporary:
        scratch = Path(temporary).absolute()
        path_of = Rereader(scratch).path_of
        with progress("reading", None) as advance:
            check_files(names, deepcopy(flags), first, advance, path_of)
        goals, prover = list(first.goals.values()), Prover()
        if goals:
            compiled = library.compiled(scratch, resources.jobs, progress)
            with progress("proving", len(goals)) as advance:
                prover.prove(goals, library.coq, compiled, scratch, resources, advance)
        second = SecondHearing(first, prover.verdicts)
        report = check_files(names, flags, second, no_progress, path_of)
    report.notes += prover.troubles[:SHOWN]
    theorems = sum(map(len, prover.proved))
    if out and not theorems:
        report.notes.append(f"nothing was proved, so nothing was written to {out}")
    elif out:
        place = {goal: i for i, goal in enumerate(goals)}
        keep_project(out, sorted(prover.proved, key=lambda batch: place[batch[0]]), library)
        if report.tally.verdict != "certified":
            report.notes.append(f"{out} holds only the vectors that were proved")
    return Proceedings(report, theorems, library.coq.version)
