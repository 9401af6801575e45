"""Our JSON as other programs write it: indented, in lists, with comments and further keys."""

import re
from collections import deque
from collections.abc import Iterator
from typing import Any, NamedTuple

from certify.formats.brackets import nesting
from certify.formats.claims import Item, at_line
from certify.formats.jsontext import load_json
from certify.formats.lines import Joined, Line, Lines
from certify.formats.records import read_record, terms_in
from certify.model.parsing import STRING
from certify.peers.term_count import TermCount
from certify.peers.text.prose import holds_data

_OBJECT = re.compile(r"""[\s\[]*+\{\s*+(?:["'}]|[a-z]++\s*+:|$)""", re.I)  # [{"k": 4, ...
_OF_KETS = re.compile(r"[\s\[]*+\{\s*+'.{0,200}?(?:\|[0-9>]|F\[)")  # {'a': |2> + ...


def starts_json(lines: Lines) -> bool:
    """Whether an object comes next, or a list of objects. Sage's {[2]: ...} is neither."""
    text = lines.peek()
    if text.strip() in ("[", "{"):
        first = next(lines)
        text += lines.peek()
        lines.put_back(first)
    return _OBJECT.match(text) is not None and not _OF_KETS.match(text)


def _without_comment(text: str) -> str:
    """
    >>> _without_comment('{"note": "#1"}  # checked')
    '{"note": "#1"}  '
    """
    if "#" not in text:
        return text
    masked = STRING.sub(lambda string: " " * len(string[0]), text)
    return text[: len(masked.partition("#")[0])]


class JsonValue(NamedTuple):
    """A value, the lines that it was read from, and the comments that were on them."""

    value: Any
    lines: list[Line]
    comments: str


def read_value(lines: Lines) -> JsonValue:
    """The value that comes next, on one line or indented over several."""
    taken: list[Line] = []
    joined, depth, comments = Joined(), 0, []
    with at_line(lines.next_number):
        while not taken or (depth > 0 and lines.peek()):
            if taken and taken[0].text.startswith('{"') and lines.peek().startswith('{"k"'):
                break  # the next vector begins, so this one was cut off
            taken.append(next(lines))
            text = _without_comment(taken[-1].text)
            comments.append(taken[-1].text[len(text) :])
            depth = nesting(STRING.sub("", joined.add(text)), depth)
        return JsonValue(load_json(str(joined).removesuffix(",")), taken, "".join(comments))


def read_records(first: JsonValue, lines: Lines, term_count: TermCount) -> Iterator[Item]:
    """What a JSON value says. A list stands for its items, and a certificate reads on."""
    waiting = deque(_records(first, term_count))

    def steps() -> Iterator[tuple[int, Any]]:
        while True:
            while waiting:
                yield waiting.popleft()
            for comment in lines.take_comments():
                term_count.set_aside(comment.text)
            if not starts_json(lines):
                return
            waiting.extend(_records(read_value(lines), term_count))

    while waiting:
        line, record = waiting.popleft()
        yield read_record(record, line, steps())


def _records(source: JsonValue, term_count: TermCount) -> list[tuple[int, Any]]:
    records = source.value if type(source.value) is list else [source.value]
    term_count.set_aside(source.comments)
    for record in records:
        if type(record) is dict:
            term_count.passed_on(terms_in(record))
            for note in record.values():
                if type(note) is str and not holds_data(note):  # such as "name": "(4,2)"
                    term_count.set_aside(note)
    return [(source.lines[0].number, record) for record in records]
