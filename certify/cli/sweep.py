"""`certify` itself: the sweep, and the group that holds the other commands."""

from pathlib import Path

import click
from click.core import ParameterSource

from certify import __version__
from certify.cli import options
from certify.cli.terminal import progress, report, say
from certify.model.errors import InputError, Miscounted, Unfinished, printable
from certify.model.limits import MAX_SWEEP_SIZE


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@options.rows
@options.level(required=False)
@options.number("--max-size", 0, MAX_SWEEP_SIZE, "The largest size of mu.")
@options.number("--min-size", 0, MAX_SWEEP_SIZE, "The smallest size of mu. Default: 0.", default=0)
@click.option(
    "--algorithm",
    "algorithms",
    type=options.ALGORITHM,
    multiple=True,
    help="May be repeated. Default: the paper's three, less any too slow for so many rows.",
)
@options.singular
@options.output("--out", "Write the certified vectors here, as the run goes.")
@click.option("--resume", is_flag=True, help="Recheck what --out already holds, and complete it.")
@options.jobs
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@options.effort
@options.as_json
@click.version_option(__version__, message="goodman-wenzl %(version)s")
@click.pass_context
def certify(
    context: click.Context,
    /,
    k: int | None,
    l: int | None,
    max_size: int | None,
    min_size: int,
    algorithms: tuple[str, ...],
    singular: bool,
    out: Path | None,
    resume: bool,
    jobs: int | None,
    scheduler: str | None,
    budget: int | None,
    bar_only: bool,
    as_json: bool,
) -> int:
    """Certified canonical bases of the level-1 Fock space, after Goodman and Wenzl.

    With no command, compute and certify G(mu) for every l-regular mu in a range. Exit codes:
    0 certified, 1 refuted, 2 not understood, 3 undecided.

    \b
    Example:
      certify --k 4 --l 5 --max-size 40
    """
    given = ParameterSource.COMMANDLINE in map(context.get_parameter_source, context.params)
    if context.invoked_subcommand:
        if given:
            raise InputError(f"put the options after the command '{context.invoked_subcommand}'")
        return 0
    if not given:
        say([context.get_help()], aside=True)
        return 2
    if l is None or max_size is None:
        raise InputError(f"give {'--l' if l is None else '--max-size'}, or see certify --help")
    if resume and not out:
        raise InputError("--resume needs --out, to name the file to complete")
    if scheduler is not None and jobs:
        raise InputError("--jobs is for this machine: leave it out with --scheduler")

    from certify.engine.certifier import Effort
    from certify.model.ranges import Range
    from certify.sweep.output import reserved
    from certify.sweep.run import summary, sweep
    from certify.system.cluster import cluster_workers
    from certify.system.workers import core_count, local_workers

    span = Range(k, l, min_size, max_size, singular)
    jobs = min(jobs or core_count(), max_size - min_size + 1 + span.count // 500)
    pool = local_workers(jobs) if scheduler is None else cluster_workers(scheduler)
    try:
        with (
            reserved(out, span, resume) as output,
            pool as workers,
            progress("certifying", span.count) as advance,
        ):
            outcome = sweep(span, algorithms, Effort(budget, bar_only), workers, output, advance)
    except Unfinished as error:
        if out and not isinstance(error, Miscounted):
            raise Unfinished(f"{error}; --resume completes {out}") from None
        raise
    if output and outcome.tally.verdict != "certified":
        say(
            [f"only the vectors that were certified were added to {printable(output.path)}"],
            aside=True,
        )
    details = {"algorithms": dict(outcome.computed), "kept": outcome.kept}
    report(as_json, outcome.tally.as_json() | details, summary(span, outcome, bool(algorithms)))
    return outcome.tally.exit_code
