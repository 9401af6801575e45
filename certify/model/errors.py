"""The errors that a user is meant to see."""


class InputError(ValueError):
    """A call or an input that cannot be understood, or is not supported."""


class Unfinished(Exception):
    """A run that had to stop, through no fault of its input, before it reached a verdict."""


class Miscounted(Unfinished):
    """A run that did not cover just the diagrams that an independent count promises."""

    def __str__(self) -> str:
        return f"a fault of ours, the independent count does not agree: {self.args[0]}"


def excerpt(value: object, width: int = 40) -> str:
    """Foreign text, cut short and made safe to quote in a one-line message.

    >>> excerpt("a\\x1b[2J" + "b" * 50, width=10)
    'a?[2Jbbbbb...'
    """
    text = str(value).strip()
    shown = "".join(c if c.isprintable() else "?" for c in text[:width])
    return f"{shown}..." if len(text) > width else shown
