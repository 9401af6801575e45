"""`certify check` and `test`, and the files that go with them."""

from pathlib import Path

import click

from certify.cli import options
from certify.cli.terminal import progress, report, say
from certify.model.errors import InputError
from certify.model.limits import MAX_SWEEP_SIZE, valid_mu
from certify.model.notation import write_space


@click.command()
@options.files_to_judge
@options.effort
@options.timeout(120, "Time allowed for all the work on one vector.")
@options.memory
@options.as_json
def check(
    files: tuple[str, ...],
    l: int | None,
    k: int | None,
    mus: tuple[str, ...],
    at_one: bool,
    ignore_unread: bool,
    budget: int | None,
    bar_only: bool,
    timeout: float,
    memory: int,
    as_json: bool,
) -> int:
    """Judge vectors, matrices and certificates in files.

    They may be ours, or what Sage, GAP 4 or GAP 3 print and save. The file - is standard input.

    \b
    Example:
      echo '|6, 2> + q*|4, 4> + q^2*|4, 2, 2>' | certify check - --l 3 --mu 6,2
    """
    from certify.engine.certifier import Effort
    from certify.model.parsing import read_partition
    from certify.judge.checking import check_files
    from certify.judge.flags import Flags
    from certify.judge.referee import Referee

    flags = Flags(k, l, [read_partition(mu) for mu in mus], at_one, ignore_unread)
    with progress("checking", None) as advance:
        result = check_files(
            files, flags, Referee(Effort(budget, bar_only, timeout, memory)), advance
        )
    say(result.notes, aside=True)
    report(as_json, result.as_json(), result.lines())
    return result.tally.exit_code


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
@options.memory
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
    memory: int,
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
    from certify.engine.certifier import Effort
    from certify.model.parsing import read_partition
    from certify.judge.examination import Examination, read_known_failures
    from certify.judge.junit import junit_xml
    from certify.judge.referee import Referee
    from certify.model.ranges import Range
    from certify.system.files import write_whole

    if not command[0].strip():
        raise InputError("the command after -- is empty: is a variable in it not set?")
    if bool(mus) == (max_size is not None):
        raise InputError("give either --max-size or --mu")
    asked = [valid_mu(read_partition(mu), k) for mu in mus]
    span = None if max_size is None else Range(k, l, min_size, max_size, singular)
    known = set() if skip is None else read_known_failures(skip)
    examination = Examination(k, l, command, timeout)
    with progress("testing", span.count if span else len(asked)) as advance:
        examination.run(
            span or asked,
            known,
            Referee(Effort(budget, bar_only, max(timeout, 120), memory)),
            advance,
        )
    if span:
        examination.tally.require_total(span.count - examination.passed_over)
    title = span.describe() if span else write_space(k, l)
    report(as_json, examination.as_json(), [title, *examination.lines()])
    if junit:
        write_whole(junit, junit_xml(examination))
    return examination.tally.exit_code


@click.command()
@click.argument("name", type=click.Choice(["sage", "gap3", "template"], case_sensitive=False))
def adapter(name: str) -> int:
    """Print the path of a script that answers `certify test`.

    \b
    Example:
      cp "$(certify adapter template)" my_program.py
    """
    from certify.judge import adapters

    say([str(Path(adapters.__file__).with_name(f"{name}_adapter.py"))])
    return 0


@click.command()
def schema() -> int:
    """Print the JSON Schema of a line of a vector file.

    \b
    Example:
      certify schema > vectors.schema.json
    """
    from certify.formats.vectors import SCHEMA

    say(SCHEMA.read_text(encoding="utf-8").splitlines())
    return 0
