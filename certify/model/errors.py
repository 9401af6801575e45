"""The errors that a user is meant to see."""

import shlex
import sys


class InputError(ValueError):
    """A call or an input that cannot be understood, or is not supported."""

    __module__ = "certify"


class Unfinished(Exception):
    """A run that had to stop, through no fault of its input, before it reached a verdict."""

    def __init__(self, message: str, reason: str = "unfinished") -> None:
        super().__init__(message)
        self.reason = reason


class Miscounted(Unfinished):
    """A run that did not cover just the diagrams that an independent count promises."""

    def __str__(self) -> str:
        return f"a fault of ours, the independent count does not agree: {self.args[0]}"


class AlgorithmFailed(Unfinished):
    """An algorithm raised an exception. The message names the algorithm and the diagram."""


def printable(text: object, allowed: str = "") -> str:
    """The text with "?" for each control character, which a terminal would obey."""
    if (shown := str(text)).isprintable():
        return shown
    return "".join(c if c.isprintable() or c in allowed else "?" for c in shown)


def excerpt(value: object, width: int = 40) -> str:
    """Foreign text, cut short and made safe to quote in a one-line message.

    >>> excerpt("a\\x1b[2J" + "b" * 50, width=10)
    'a?[2Jbbbbb...'
    """
    text = str(value).strip()
    return f"{printable(text[:width])}..." if len(text) > width else printable(text)


def missing_extra(feature: str, package: str, extra: str) -> InputError:
    """How to add a package to this very Python, whichever way the project was installed."""
    return InputError(
        f"{feature} needs {package}, from the extra [{extra}]: run"
        f" `{shlex.quote(sys.executable)} -m pip install {package}`"
        f" or, under pipx, `pipx inject goodman-wenzl {package}`"
    )
