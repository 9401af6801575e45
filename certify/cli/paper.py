"""`certify lemmas` and `certify paper`: the paper on trial."""

import click

from certify.cli import options
from certify.cli.terminal import progress, report


@click.command()
@click.argument("names", nargs=-1, metavar="[NAME]...")
@options.number("--seed", 0, 2**63, "For the random search. Default: 0.", default=0)
@click.option(
    "--long", "depth", flag_value="long", help="Hunt for longer, and prove for k = 5 too."
)
@click.option(
    "--quick", "depth", flag_value="quick", help="Smaller bounds, and prove for k up to 3."
)
@click.option("--list", "only_list", is_flag=True, help="List the statements, and try none.")
@options.jobs
@options.as_json
def lemmas(
    names: tuple[str, ...],
    seed: int,
    depth: str | None,
    only_list: bool,
    jobs: int | None,
    as_json: bool,
) -> int:
    """Search for counterexamples to the paper's statements, and prove some.

    A NAME is one from --list, or a number in the paper such as 5.11. The exit code is 0 when
    every statement has its documented status, which for an erratum is "refuted".

    \b
    Example:
      certify lemmas case-4 5.11 --quick
    """
    from certify.lemmas import catalogue, trial
    from certify.lemmas.statement import DEPTHS
    from certify.system.workers import core_count, local_workers

    statements = catalogue.select(names)
    if only_list:
        entries = [{"name": s.name, "paper": s.paper, "claim": s.claim} for s in statements]
        report(as_json, {"statements": entries}, (f"{s.name:32}{s.paper}" for s in statements))
        return 0
    searches = trial.plan(statements, DEPTHS[depth or "default"], seed)
    pool = local_workers(jobs or core_count(), ahead=len(searches))
    with pool as workers, progress("searching", len(searches)) as advance:
        findings = trial.run(statements, searches, workers, advance)
    report(as_json, {"statements": [f.as_json() for f in findings]}, trial.lines(findings))
    return trial.exit_code(findings)


@click.command()
@options.timeout(20, "Time allowed for one algorithm on one row of the table.")
@click.option("--quick", is_flag=True, help="A smaller grid for Theorem 5.3.")
@options.as_json
def paper(timeout: float, quick: bool, as_json: bool) -> int:
    """Reproduce Theorem 5.3 and the paper's table of timings.

    \b
    Example:
      certify paper --quick --timeout 2
    """
    from certify.lemmas import reproduction
    from certify.model.tally import EXIT_CODES

    with progress("reproducing", len(reproduction.GRID) + len(reproduction.TABLE)) as advance:
        result = reproduction.reproduce(timeout, quick, advance)
    report(as_json, result, [] if as_json else reproduction.lines(result))
    return EXIT_CODES[result["verdict"]]
