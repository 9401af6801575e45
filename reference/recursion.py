"""Recursion that remembers its results and is not bound by Python's limit on depth.

A recursive rule is written as a generator. Where it would call itself on `smaller`, it writes
`value = yield smaller`, and is resumed with the answer.
"""

from collections.abc import Callable, Generator, Hashable
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Recursion(Generic[Key, Value]):
    """The function that a recursive rule defines. `known` holds results in order of completion.

    >>> def triangle(n):
    ...     return 0 if n == 0 else n + (yield n - 1)
    >>> Recursion(triangle)(100_000)
    5000050000
    """

    def __init__(self, rule: Callable[[Key], Generator[Key, Value, Value]]) -> None:
        self._rule = rule
        self.known: dict[Key, Value] = {}

    def __call__(self, key: Key) -> Value:
        if key in self.known:
            return self.known[key]
        waiting = {key: self._rule(key)}  # a stack: the last entry is the innermost call
        answer: Value | None = None
        while waiting:
            current, call = waiting.popitem()
            try:
                wanted = next(call) if answer is None else call.send(answer)
            except StopIteration as finished:
                answer = self.known[current] = finished.value
                continue
            waiting[current] = call
            if wanted in waiting:
                raise RecursionError(f"the rule needs {wanted} in order to compute {wanted}")
            answer = self.known.get(wanted)
            if answer is None:
                waiting[wanted] = self._rule(wanted)
        return self.known[key]
