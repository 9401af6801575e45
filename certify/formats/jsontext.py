"""JSON as people save it: on one line or indented, in any letter case, and within our limits."""

import json
import re
from typing import Any, NamedTuple

from certify.formats.claims import at_line
from certify.formats.lines import Joined, Line, Lines
from certify.model.errors import InputError, excerpt
from certify.model.limits import MAX_NESTING

_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"?')  # "mu", or a string that is cut off
_LITERAL = re.compile(r"NULL|Null|TRUE|True|FALSE|False")  # JSON has these in lower case
_BRACKET = re.compile(r"[()\[\]{}]")
_OBJECT = re.compile(r"""[\s\[]*+\{\s*+(?:["'}]|[a-z]++\s*+:|$)""", re.I)  # [{"k": 4, ...
_OF_KETS = re.compile(r"[\s\[]*+\{\s*+'.{0,200}?(?:\|[0-9>]|F\[)")  # {'a': |2> + ...


def nesting(text: str, depth: int = 0) -> int:
    """How many brackets are open after this text. Too many at any point is an error."""
    for bracket in _BRACKET.findall(text):
        depth += 1 if bracket in "([{" else -1
        if depth > MAX_NESTING:
            raise InputError(f"brackets are nested past the limit of {MAX_NESTING}")
    return depth


def _depth(text: str, depth: int = 0) -> int:
    """As `nesting`, outside JSON strings."""
    return nesting(_STRING.sub("", text), depth)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = {key.lower(): value for key, value in pairs}
    if len(record) < len(pairs):
        raise InputError("a JSON object has the same key twice")
    return record


def load_json(text: str) -> Any:
    """A JSON value. Keys, null, true and false may be in any case."""
    try:
        return json.loads(
            _LITERAL.sub(lambda word: word[0].lower(), text), object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        if error.pos >= len(text) or error.msg.startswith("Unterminated"):
            raise InputError("the JSON is cut off") from None
        near = excerpt(text[error.pos :], 20)
        raise InputError(f"this is not valid JSON, at '{near}': {error.msg}") from None
    except RecursionError:
        raise InputError(f"brackets are nested past the limit of {MAX_NESTING}") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("a number is past every limit") from None


def field(record: dict[str, Any], name: str) -> Any:
    if name not in record:
        raise InputError(f'"{name}" is missing')
    return record[name]


def flag(record: dict[str, Any], name: str) -> bool:
    if type(value := record.get(name, False)) is not bool:
        raise InputError(f'"{name}" must be true or false')
    return value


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
    masked = _STRING.sub(lambda string: " " * len(string[0]), text)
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
            depth = _depth(joined.add(text), depth)
        return JsonValue(load_json(str(joined).removesuffix(",")), taken, "".join(comments))


def require_version(header: dict[str, Any], versions: tuple[int, ...]) -> int:
    """The version that a header states, which must be one that this release reads."""
    version = header.get("version")
    if type(version) is not int or version not in versions:
        raise InputError(
            f"this release reads version {' or '.join(map(str, versions))} of the format,"
            f" and the file has version {excerpt(json.dumps(version))}"
        )
    return version
