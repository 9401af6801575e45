"""Reading what a program printed: vectors with their captions, and the lines among them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from certify.formats.claims import Item, LineError, Skipped, Unchecked, Unread, at_line
from certify.formats.doubts import Doubt
from certify.formats.lines import Lines
from certify.model.errors import InputError, excerpt
from certify.model.notation import write_partition
from certify.model.parsing import read_partition
from certify.model.terms import Partition
from certify.peers.term_count import TermCount
from certify.peers.text import prose
from certify.peers.text.containers import OpenBrackets
from certify.peers.text.headings import describes_algebra, is_heading, only_states, stated_in
from certify.peers.text.labels import (
    Caption,
    WrittenLabel,
    read_caption,
    read_label,
    without_other_fields,
)
from certify.peers.text.prompts import is_prompt
from certify.peers.text.vector_spans import VectorSpan, find_vectors, is_cut_or_multiplied
from certify.peers.text.wrapping import Unwrapped, unwrap
from certify.peers.transcripts.session import Session

_DESCRIPTION = re.compile(r"<(?=[0-9x]*+ ?[a-z])[^<>|(\[]++>", re.I)  # <direct sum of 2 Sq-modules>
_MODULE = re.compile(r"<direct sum", re.I)  # [ <direct sum of 2 Sq-modules>, <direct sum ...
_OUR_TABLE = re.compile(r"lambda,|row (?:λ|lambda), column", re.I)  # lambda,[3],"[2,1]",core
_ASSIGNMENT = re.compile(r"=\s*+[a-z][\w.]++\(", re.I)  # G = Fock.G()
_DIAGRAM_LIST = re.compile(r"\s*+\[(?:\s*+\[[0-9, ]++\],?)++\s*+\]")  # [[3], [2, 1]]
_NUMBER_LABEL = re.compile(r"\s*+[0-9]++\s*+:\s*+")  # 6:
_DECORATION = " \t`'\"*$.,;"


class OutputReader:
    """Reads the lines that are not JSON, matrices, commands or comments."""

    def __init__(self, lines: Lines, session: Session, term_count: TermCount) -> None:
        self._lines, self._session, self._term_count = lines, session, term_count
        self.below_title = False  # whether there has been a vector or a matrix
        self._bare_labels = False  # whether a vector has been labelled like 6,2

    def read(self, doubt: Doubt | None = None) -> Iterator[Item]:
        """The next line or, if it opens a list of vectors, all of that list."""
        brackets, carried, opened_at = OpenBrackets(), "", self._lines.next_number
        while True:
            line = unwrap(self._lines)
            for comment in line.comments:
                self._term_count.set_aside(comment.text)
            vectors = find_vectors(line.text, self._session.expects_caption)
            if not brackets and not self._are_readable(line.text, vectors):
                yield from self._counted(line.text, self._text(line.numbers[0], line.text))
                return
            end = 0
            for found in vectors:
                before, carried = carried + line.text[end : found.start], ""
                yield from self._vector(line, found, before, brackets, doubt)
                end = found.end
            carried += line.text[end:] + " "
            if len(carried) > 10_000 or not brackets.stay_open(carried):
                yield from self._counted(carried, self._after(line.numbers[-1], carried, brackets))
                carried = ""
            if not brackets:
                return
            for comment in self._lines.take_comments():
                self._term_count.set_aside(comment.text)
            if self._output_ends():
                raise LineError(opened_at, "the list that starts here is cut off: it never closes")

    def _counted(self, text: str, reports: Iterable[Item]) -> list[Item]:
        """The reports on text outside vectors. Its kets are accounted for only if it is unread."""
        items = list(reports)
        if any(isinstance(item, Unread) for item in items):
            self._term_count.set_aside(text)
        else:
            self._term_count.named_in(text)
        return items

    def _are_readable(self, text: str, vectors: list[VectorSpan]) -> bool:
        """Whether a line starts as a vector does. If so, what then goes wrong is damage."""
        if not vectors or prose.unsupported_form(text) or _is_description(text):
            return False
        first = vectors[0]
        head = text[: first.start]
        try:
            caption = read_caption(OpenBrackets().read(head).caption)
        except InputError:
            if prose.holds_data(head) or not re.search(r"[:=]\s*+$", head):
                return False
            raise
        if (
            prose.is_error(text)
            or caption is None
            or (head and (head[-1].isalnum() or head[-1] in "._"))
        ):
            return False
        if first.kets > 1 or len(vectors) > 1:
            return True
        tail = text[first.end :]
        if first.marked:  # a lone ket in a sentence is not a vector
            return not (re.search(r"[a-z]\s*+$", head, re.I) or re.match(r"\s*+[a-z]", tail, re.I))
        if is_cut_or_multiplied(tail):
            return True
        alone = not head.strip(_DECORATION) and not self._session.has_prompts
        return not tail.strip(_DECORATION) and (bool(caption.labels) or alone)

    def _vector(
        self,
        line: Unwrapped,
        found: VectorSpan,
        before: str,
        brackets: OpenBrackets,
        doubt: Doubt | None,
    ) -> Iterator[Item]:
        number = line.line_at(found.start)
        with at_line(number):
            after = line.text[found.end : found.end + 10_000]
            if is_cut_or_multiplied(after):
                found._replace(end=found.end + len(after)).terms(line.text)
                raise InputError(f"cannot read the vector at '{excerpt(after, 20)}'")
            terms = found.terms(line.text)
            self._term_count.passed_on(found.kets)
            words, strays = brackets.read(before)
            reports = list(self._strays(number, strays))
            if words.startswith("=") and found.start > len(before):
                raise InputError(f"cannot tell the label from the vector in '{excerpt(line.text)}'")
            if not (caption := read_caption(words)):
                reports.append(Unread(number, prose.why_unread(words)))
                caption = Caption([], Doubt.CAPTION)
            yield from self._counted(before, reports)
            self._bare_labels |= bool(caption.labels) and words[:1].isdigit()
            caption = caption._replace(doubt=caption.doubt or found.doubt or doubt)
            claim = self._session.vector(number, caption, terms, words)
        self.below_title = True
        yield claim

    def _strays(self, number: int, entries: list[str]) -> Iterator[Item]:
        """Entries of a list of vectors that are no vectors."""
        for entry in entries:
            if label := read_label(entry.strip("()").replace("'", "").replace("],", "]:")):
                yield self._session.missing(number, label.mu)
            elif entry.strip(_DECORATION) or ".." in entry:
                yield Unread(number, f"'{excerpt(entry)}' stands among vectors, and is none")

    def _after(self, number: int, text: str, brackets: OpenBrackets) -> Iterator[Item]:
        """What follows the last vector of a line may be punctuation, or words with no claim."""
        rest, strays = brackets.read(text)
        yield from self._strays(number, strays)
        if not (rest := rest.strip(_DECORATION)):
            return
        if prose.is_error(rest):
            self._session.error(number)
        elif (
            prose.holds_data(rest)
            or prose.holds_polynomial(rest)
            or prose.diagrams_named(rest)
            or not re.search("[a-z]{2}|[0-9] ?s", rest, re.I)
            or stated_in(rest, self._session.stated) != self._session.stated
        ):
            yield Unread(number, f"cannot read '{excerpt(rest)}', after the vector")

    def _text(self, number: int, text: str) -> Iterator[Item]:
        """A line with no vector. It is harmless only if one of these rules says so."""
        session = self._session
        if _OUR_TABLE.match(text):
            raise InputError("our tables are not read back: use certify matrix --format json")
        if _is_description(text):
            session.stated = stated_in(text, session.stated)
            if not describes_algebra(text):
                session.description()
        elif prose.is_error(text):
            session.error(number)
            if prose.holds_data(text):
                yield Unread(number, "this error message holds a vector, which was not judged")
        elif prose.holds_data(text) or prose.unsupported_form(text):
            yield Unread(number, prose.why_unread(text))
        elif _MODULE.search(text):
            for _ in _MODULE.finditer(text):
                session.description()
        elif not session.in_message or is_heading(text) or _has_label(text):
            session.stated = stated_in(text, session.stated)
            if not only_states(text):
                yield from self._words(number, text)

    def _words(self, number: int, text: str) -> Iterator[Item]:
        session = self._session
        names = prose.diagrams_named(without_other_fields(text))
        unread = Unread(number, prose.why_unread(text))
        if session.has_prompts and _ASSIGNMENT.search(text):  # a command that has lost its prompt
            session.statements.unseen_code = True
        if prose.is_matrix_row(text, commas=session.uses_vectors):
            session.hold(Unread(number, "a matrix without labels is not read"), binding=True)
        elif _lists_one_size(text):
            if not session.has_prompts:
                yield Skipped(number)
        elif label := read_label(text):
            self._label(number, label)
        elif self._bare_labels and _NUMBER_LABEL.fullmatch(text) and self._output_ends():
            yield Unchecked(number, "missing", "the output ends with a label, and no vector")
        elif prose.is_numbers(text) or prose.is_remnant(text):
            session.hold(unread, binding=session.hidden and prose.is_no_value(text))
        elif not self.below_title and not session.has_prompts:
            yield Skipped(number)
        elif prose.holds_polynomial(text) or len(set(names)) > 1:
            session.hold(unread)
        elif names and ((mu := _diagram(names[0])) is None or mu != session.last_mu):
            session.hold(unread, mu)
        elif not session.has_prompts:
            yield Skipped(number)

    def _output_ends(self) -> bool:
        return not self._lines.peek() or is_prompt(self._lines.peek())

    def _label(self, number: int, label: WrittenLabel) -> None:
        session, mu = self._session, label.mu
        if label.rest:
            # Words may only introduce the vector, which then comes next. Anything else replaces it.
            introduces = re.match(r"[a-z]++\s++[a-z]", label.rest, re.I) is not None
            session.hold(session.missing(number, mu), mu if introduces else None, label.separated)
        elif label.separated or label.written == "bracketed" or self._bare_labels:
            session.label(number, mu, label.separated)
        elif label.written == "named":
            cause = (
                f"this names {write_partition(mu)} and does not expand it:"
                " in Sage, print F(G[mu]) with F = Fock.natural()"
            )
            session.label(number, mu, False, Unread(number, cause))
        elif prose.holds_data(below := self._lines.peek()) or prose.is_numbers(below):
            session.hold(Unread(number, "these numbers may belong with the line below"), mu)
        else:
            session.hold(Skipped(number))


def _is_description(text: str) -> bool:
    """Whether Sage or GAP describes an object here, such as an algebra, and shows no term."""
    if _DESCRIPTION.fullmatch(text):
        return not prose.holds_data(text[:-1])
    return describes_algebra(text) and not prose.holds_data(text)


def _has_label(text: str) -> bool:
    """Whether a line among those of an error message starts with a label, and so is none of it."""
    with suppress(InputError):
        return not text[0].isspace() and read_label(text) is not None
    return False


def _lists_one_size(text: str) -> bool:
    """Whether the line is a list of different diagrams of one size, as `Partitions` prints it.

    >>> _lists_one_size("[[3], [2, 1]]"), _lists_one_size("[[1], [1, 1]]")
    (True, False)
    """
    if not _DIAGRAM_LIST.fullmatch(text):
        return False
    listed = [_diagram(name) for name in prose.diagrams_named(text)]
    diagrams = {mu for mu in listed if mu}
    return len(diagrams) == len(listed) > 1 and len({sum(mu) for mu in diagrams}) == 1


def _diagram(text: str) -> Partition | None:
    with suppress(InputError):
        return read_partition(text)
    return None
