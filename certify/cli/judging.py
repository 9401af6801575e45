"""`certify check` and `test`, and the files that go with them."""

from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import progress, report, say
from certify.errors import InputError
from certify.limits import MAX_SWEEP_SIZE, valid_mu
from certify.notation import write_space

PACKAGE = Path(__file__).parent.parent


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@options.level(required=False)
@options.rows
@click.option(
    "--mu",
    "mus",
    multiple=True,
    metavar="MU",
    help="What was asked for: one for each vector, in order.",
)
@click.option("--at-one", is_flag=True, help="The vectors hold values at v = 1.")
@options.effort
@options.timeout(120, "Time allowed for deriving or computing one vector.")
@options.as_json
def check(
    files: tuple[str, ...],
    l: int | None,
    k: int | None,
    mus: tuple[str, ...],
    at_one: bool,
    budget: int | None,
    bar_only: bool,
    timeout: float,
    as_json: bool,
) -> int:
    """Judge vectors, matrices and certificates in files.

    They may be ours, or what Sage, GAP 4 or GAP 3 print and save. The file - is standard input.

    \b
    Example:
      echo '|6, 2> + q*|4, 4> + q^2*|4, 2, 2>' | certify check - --l 3 --mu 6,2
    """
    from certify.certifier import Effort
    from certify.check import Checker
    from certify.reading.claims import Setting
    from certify.reading.partitions import read_partition
    from certify.results import EXIT_CODES

    flags, effort = Setting(l, k, k is not None), Effort(budget, bar_only, timeout)
    asked = [read_partition(mu) for mu in mus]
    with progress("checking", None) as advance:
        result = Checker(flags, asked, not at_one, effort, advance).check(files)
    say(result.notes, aside=True)
    report(as_json, result.as_json(), result.lines())
    return EXIT_CODES[result.tally.verdict]


@click.command(context_settings={"allow_interspersed_args": False})
@click.argument("command", nargs=-1, required=True, metavar="-- COMMAND...")
@options.rows
@options.level()
@options.number("--max-size", 0, MAX_SWEEP_SIZE, "The largest size of mu.")
@options.number("--min-size", 0, MAX_SWEEP_SIZE, "The smallest size of mu. Default: 0.", default=0)
@click.option(
    "--mu", "mus", multiple=True, metavar="MU", help="Ask just for this, in place of a range."
)
@options.singular
@options.timeout(30, "Time allowed for each answer, start-up included.")
@click.option("--skip", metavar="FILE", help="Known failures to skip: one mu a line.")
@options.output("--junit", "Also write a JUnit XML report.")
@options.effort
@options.as_json
def test(
    command: tuple[str, ...],
    k: int | None,
    l: int,
    max_size: int | None,
    min_size: int,
    mus: tuple[str, ...],
    singular: bool,
    timeout: float,
    skip: str | None,
    junit: Path | None,
    budget: int | None,
    bar_only: bool,
    as_json: bool,
) -> int:
    """Run another program over a range, and judge its answers.

    COMMAND reads lines like {"k": 4, "l": 5, "mu": [12, 9]} and prints a vector for each.

    \b
    Example:
      certify test --k 4 --l 5 --max-size 9 -- python3 "$(certify adapter template)"
    """
    from certify.certifier import Certifier, Effort
    from certify.files import write_whole
    from certify.oracle.junit import junit_xml
    from certify.oracle.trial import Trial, read_known_failures
    from certify.ranges import Range
    from certify.reading.partitions import read_partition
    from certify.results import EXIT_CODES

    if bool(mus) == (max_size is not None):
        raise InputError("give either --max-size or --mu")
    asked = [valid_mu(read_partition(mu), k) for mu in mus]
    span = None if max_size is None else Range(k, l, min_size, max_size, singular)
    known = set() if skip is None else read_known_failures(skip)
    trial = Trial(k, l, command, timeout)
    with progress("testing", span.count if span else len(asked)) as advance:
        trial.run(span or asked, known, Certifier(l, Effort(budget, bar_only, 120)), advance)
    title = span.describe() if span else write_space(k, l)
    report(as_json, trial.as_json(), [title, *trial.lines()])
    if junit:
        write_whole(junit, junit_xml(trial))
    return EXIT_CODES[trial.tally.verdict]


@click.command()
@click.argument("name", type=click.Choice(["sage", "gap3", "template"], case_sensitive=False))
def adapter(name: str) -> int:
    """Print the path of a script that answers `certify test`.

    \b
    Example:
      cp "$(certify adapter template)" my_program.py
    """
    say([str(PACKAGE / "adapters" / f"{name}_adapter.py")])
    return 0


@click.command()
def schema() -> int:
    """Print the JSON Schema of a line of a vector file.

    \b
    Example:
      certify schema > vectors.schema.json
    """
    say((PACKAGE / "vectors.schema.json").read_text(encoding="utf-8").splitlines())
    return 0
