"""Output that suits where it goes: a terminal, a pipe, or a stream that is not UTF-8."""

import codecs
import io
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from certify.model.errors import printable
from certify.model.notation import fill

if TYPE_CHECKING:
    from certify.render.pages import Page

_SPELT_OUT = {
    "μ": "mu", "λ": "lambda", "ν": "nu", "ρ": "rho", "γ": "gamma", "α": "alpha", "Λ": "Lambda",
    "ψ": "psi", "ε": "e", "Σ": "sum", "Ã": "A~", "\u0303": "~", "\u0332": "_", "≤": "<=",
    "≥": ">=", "≡": "==", "⊴": "<|", "→": "->", "∅": "(0)", "·": "*", "′": "'", "⁺": "+",
    "§": "S", "χ": "chi", "²": "^2",
}  # fmt: skip


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_SPELT_OUT.get(c, "?") for c in error.object[error.start : error.end]), error.end


def prepare_streams() -> None:
    """Have symbols spelt out in ASCII wherever the encoding lacks them."""
    codecs.register_error("spell-out", _spell_out)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell-out")


def say(lines: Iterable[str], aside: bool = False) -> None:
    """Print results or, `aside`, messages. No control character gets through."""
    for line in lines:
        print(printable(line, allowed="\n\t"), file=sys.stderr if aside else sys.stdout)


def report(as_json: bool, data: dict[str, Any], lines: Iterable[str]) -> None:
    say([json.dumps(data)] if as_json else lines)


def print_page(page: "Page", style: str) -> int:
    """The verdict goes to standard error, unless the page is text for a person to read."""
    closing = [line for text in page.tally.closing_lines() for line in fill(text.split())]
    say(page.lines)
    sys.stdout.flush()  # so that no verdict is given on a page that could not be written
    say(page.tally.failure_lines() + closing, aside=style != "text")
    return page.tally.exit_code


@contextmanager
def progress(title: str, total: int | None) -> Iterator[Callable[[int], None]]:
    """A bar on standard error if that is a terminal. Call the result with each amount done."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (title, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(title, total=total)
        yield lambda done: bar.advance(task, done)
