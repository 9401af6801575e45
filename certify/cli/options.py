"""Options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from certify.engine.algorithms import ALGORITHMS
from certify.model.errors import InputError
from certify.model.limits import (
    DEFAULT_MEGABYTES,
    MAX_BUDGET,
    MAX_SWEEP_SIZE,
    valid_k,
    valid_l,
    valid_seconds,
    whole_number,
)

F = TypeVar("F", bound=Callable[..., Any])

ALGORITHM = click.Choice(list(ALGORITHMS), case_sensitive=False)


def _checked(
    validate: Callable[[Any], Any],
) -> Callable[[click.Context, click.Parameter, Any], Any]:
    def callback(_: click.Context, parameter: click.Parameter, value: Any) -> Any:
        try:
            return None if value is None else validate(value)
        except InputError as error:
            raise InputError(f"{parameter.opts[0]}: {error}") from None

    return callback


def _partition(text: str) -> tuple[int, ...]:
    from certify.model.parsing import read_partition

    return read_partition(text)


def _output(name: str) -> Path:
    from certify.system.files import require_writable

    if name in ("", "-"):
        raise InputError("give the name of a file")
    require_writable(Path(name))
    return Path(name)


def number(name: str, least: int, most: int, text: str, **more: Any) -> Callable[[F], F]:
    check = _checked(lambda value: whole_number(value, "the value", least, most))
    return click.option(name, type=int, callback=check, metavar="N", help=text, **more)


def partition(name: str, metavar: str, text: str) -> Callable[[F], F]:
    return click.option(name, callback=_checked(_partition), metavar=metavar, help=text)


def level(required: bool = True) -> Callable[[F], F]:
    text = "The order of the root of unity, 2 or more. Specht calls it e."
    check = _checked(valid_l)
    return click.option("--l", type=int, required=required, callback=check, metavar="L", help=text)


def timeout(default: float | None, text: str) -> Callable[[F], F]:
    return click.option(
        "--timeout",
        type=float,
        default=default,
        show_default=True,
        callback=_checked(valid_seconds),
        metavar="SECONDS",
        help=text,
    )


def output(name: str, text: str, required: bool = False) -> Callable[[F], F]:
    return click.option(
        name, required=required, callback=_checked(_output), metavar="FILE", help=text
    )


def output_format(*names: str) -> Callable[[F], F]:
    choice = click.Choice(names, case_sensitive=False)
    return click.option("--format", "style", type=choice, default="text", help="Default: text.")


def rows(function: F) -> F:
    text = "The most rows a diagram may have. Left out: no limit."
    return click.option("--k", type=int, callback=_checked(valid_k), metavar="K", help=text)(
        function
    )


def singular(function: F) -> F:
    return click.option("--singular", is_flag=True, help="Cover l-singular mu too.")(function)


def as_json(function: F) -> F:
    return click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")(function)


def jobs(function: F) -> F:
    return number("--jobs", 1, 1_024, "Worker processes. Default: one for each core.")(function)


def memory(function: F) -> F:
    text = "Megabytes that the work on one vector may take."
    return number("--memory", 1, 10**9, text, default=DEFAULT_MEGABYTES, show_default=True)(
        function
    )


def at_one(function: F) -> F:
    return click.option("--at-one", is_flag=True, help="Give the values at v = 1.")(function)


def size_or_block(function: F) -> F:
    """Adds `size`, `core` and `weight`."""
    size = number("--size", 0, MAX_SWEEP_SIZE, "The size of the diagrams.")
    core = partition("--core", "CORE", "With --weight, just this block; 0 is the empty core.")
    weight = number("--weight", 0, MAX_SWEEP_SIZE, "How many rim hooks of length l the block has.")
    return size(core(weight(function)))


def effort(function: F) -> F:
    """Adds `budget` and `bar_only`."""
    bar_only = click.option("--bar-only", is_flag=True, help="Never fall back on a derivation.")
    text = "Work that the explicit bar may do on one vector; 5,000,000 is about a second."
    return number("--budget", 0, MAX_BUDGET, text)(bar_only(function))


def files_to_judge(function: F) -> F:
    """Adds `files`, `l`, `k`, `mus`, `at_one` and `ignore_unread`."""
    files = click.argument("files", nargs=-1, required=True, metavar="FILE...")
    text = "What was asked for: one for each vector, in order."
    mus = click.option("--mu", "mus", multiple=True, metavar="MU", help=text)
    values = click.option("--at-one", is_flag=True, help="The vectors hold values at v = 1.")
    text = "Let unread lines go, and say how many."
    ignore_unread = click.option("--ignore-unread", is_flag=True, help=text)
    return files(level(required=False)(rows(mus(values(ignore_unread(function))))))
