"""How far the work has got. It is kept here for a display, which only the command line sets."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass


@dataclass
class Progress:
    """`done` of `total` things, and a count of the smaller steps that are taken on the way."""

    title: str = ""
    total: int | None = None
    done: int = 0
    steps: Callable[[], int] = int


current = Progress()
display: Callable[[Progress], AbstractContextManager[object]] = nullcontext


@contextmanager
def stage(title: str, total: int | None = None) -> Iterator[None]:
    """Show progress for as long as this lasts. Stages do not nest."""
    global current
    current = Progress(title, total)
    try:
        with display(current):
            yield
    finally:
        current = Progress()


def advance(done: int = 1) -> None:
    current.done += done
