"""`certify coq`."""

from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import progress, report, say
from certify.model.errors import InputError


@click.command()
@options.files_to_judge
@click.option("--out", metavar="FOLDER", help="Keep the proofs in this new or empty folder.")
@options.number("--jobs", 1, 1_024, "Processes of Coq. Default: one for each core.")
@options.timeout(120, "Time allowed for one vector, in the kernel and again in Coq.")
@options.number(
    "--memory", 1, 10**9, "Megabytes that one process may take.", default=4_000, show_default=True
)
@options.as_json
def coq(
    files: tuple[str, ...],
    l: int | None,
    k: int | None,
    mus: tuple[str, ...],
    at_one: bool,
    ignore_unread: bool,
    out: str | None,
    jobs: int | None,
    timeout: float,
    memory: int,
    as_json: bool,
) -> int:
    """Have Coq prove that the vectors in files are canonical.

    It reads what `check` reads. Exit 0 means that Coq accepted a theorem about each vector. It
    needs Coq 8.16, and the first run builds a library.

    \b
    Example:
      echo '|6, 2> + q*|4, 4> + q^2*|4, 2, 2>' | certify coq - --l 3 --mu 6,2 --out proof
    """
    from certify.model.parsing import read_partition
    from certify.coq.proceedings import prove_files
    from certify.coq.project import require_unused
    from certify.coq.prover import Resources
    from certify.judge.flags import Flags
    from certify.system.workers import core_count

    if out in ("", "-"):
        raise InputError("--out: give the name of a folder")
    folder = None if out is None else Path(out)
    if folder:
        require_unused(folder)
    flags = Flags(k, l, [read_partition(mu) for mu in mus], at_one, ignore_unread)
    resources = Resources(jobs or core_count(), timeout, memory)
    result = prove_files(files, flags, resources, folder, progress)
    say(result.report.notes, aside=True)
    report(as_json, result.report.as_json(), result.lines())
    return result.report.tally.exit_code
