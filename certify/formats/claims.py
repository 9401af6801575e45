"""What a file can say. Readers yield these, and judge nothing."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from certify.model.errors import InputError
from certify.model.ranges import Range
from certify.model.terms import Partition, Terms


class Setting(NamedTuple):
    """What a file states of l and k. A k of None that is stated means no limit on rows."""

    l: int | None = None
    k: int | None = None
    k_stated: bool = False


class Claim(NamedTuple):
    """That these terms are G̃(mu). No terms means that G̃(mu) was asked for and did not come."""

    line: int
    setting: Setting
    mu: Partition | None
    terms: Terms | None
    graded: bool = True
    matrix: Range | None = None  # the columns that it says it is one of


class Header(NamedTuple):
    """That the claims up to the next header are those of a range, once each."""

    line: int
    span: Range


class Table(NamedTuple):
    """That these are all the columns of a decomposition matrix, and all its rows if given."""

    line: int
    setting: Setting
    size: int
    columns: list[Claim]
    rows: list[Partition] | None = None


class Certificate(NamedTuple):
    """A claim, with steps for the kernel to replay, each beside its line number."""

    line: int
    steps: list[tuple[int, dict[str, Any]]]
    claim: Claim


class Skipped(NamedTuple):
    """A line of other text, such as a title."""

    line: int


Item = Claim | Header | Table | Certificate | Skipped


class LineError(InputError):
    """An error that already names its line."""

    def __init__(self, line: int, cause: object) -> None:
        super().__init__(f"line {line}: {cause}")


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Add the line number to any error that lacks one."""
    try:
        yield
    except LineError:
        raise
    except InputError as error:
        raise LineError(line, error) from None


@contextmanager
def in_file(name: str) -> Iterator[None]:
    """Add the file's name to any error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}{',' if isinstance(error, LineError) else ':'} {error}") from None
