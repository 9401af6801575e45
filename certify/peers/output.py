"""Reading what a program printed: vectors with their captions, and the lines among them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from certify.formats.claims import Item, LineError, Skipped, Unread, at_line
from certify.formats.doubts import Doubt
from certify.formats.lines import Lines
from certify.model.errors import InputError, excerpt
from certify.model.notation import write_partition
from certify.model.terms import Terms
from certify.peers.term_count import TermCount
from certify.peers.text import prose
from certify.peers.text.containers import OpenBrackets
from certify.peers.text.diagrams import KET, read_ket, with_digits_as_parts
from certify.peers.text.headings import describes_algebra, is_heading, stated_in, without_statements
from certify.peers.text.label_check import SKIPPED, Origin, Side
from certify.peers.text.labels import Caption, Phrase, announced_in, phrases_in, read_caption
from certify.peers.text.prompts import is_prompt
from certify.peers.text.vector_spans import VectorSpan, find_vectors, is_cut_or_multiplied
from certify.peers.text.wrapping import Unwrapped, unwrap
from certify.peers.transcripts.session import Session

_DESCRIPTION = re.compile(r"<(?=[0-9x]*+ ?[a-z])[^<>|(\[]++>", re.I)  # <direct sum of 2 Sq-modules>
_MODULE = re.compile(r"<direct sum", re.I)  # [ <direct sum of 2 Sq-modules>, <direct sum ...
_ASSIGNMENT = re.compile(r"=\s*+[a-z][\w.]++\(", re.I)  # G = Fock.G()
_NUMBER_FIRST = re.compile(r"\s*+([-0-9(][-+0-9,.;/^_() ]*?)\s++(?:\||[sf]q?[\[(])", re.I)  # 6 |6>
_WORDS_IN_CODE = re.compile(r"""#.*+|"[^"\n]*+"|'[^'\n]*+'""")  # a comment or a string
_DECORATION = " \t`'\"*$.,;"


class OutputReader:
    """Reads the lines that are not JSON, matrices, commands or comments."""

    def __init__(self, lines: Lines, session: Session, term_count: TermCount) -> None:
        self._lines, self._session, self._term_count = lines, session, term_count
        self.below_title = False  # whether there has been a vector or a matrix
        self._kets_are_bare = False  # whether the last vector was written like (2) + v (1,1)
        self._digits_are_parts = False
        self._last_number: str | None = None  # with which the last line of vectors began

    def read(self, doubt: Doubt | None = None) -> Iterator[Item]:
        """The next line or, if it opens a list of vectors, all of that list."""
        brackets, carried, opened_at = OpenBrackets(), "", self._lines.next_number
        while True:
            line = unwrap(self._lines)
            for comment in line.comments:
                self._term_count.set_aside(comment.text)
            vectors = find_vectors(line.text, self._is_captioned(line.text))
            if not brackets and not self._are_readable(line.text, vectors):
                yield from self._counted(line.text, self.text(line.numbers[0], line.text))
                for comment in line.comments:
                    self.remark(*comment)
                return
            end = 0
            for found in vectors:
                before, carried = carried + line.text[end : found.start], ""
                yield from self._vector(line, found, before, brackets, doubt)
                end = found.end
            for comment in line.comments:
                self.remark(*comment, side="above" if vectors else "either")
            carried += line.text[end:] + " "
            if len(carried) > 10_000 or not brackets.stay_open(carried):
                yield from self._counted(carried, self._after(line.numbers[-1], carried, brackets))
                carried = ""
            if not brackets:
                return
            for comment in self._lines.take_comments():
                self._term_count.set_aside(comment.text)
                self.remark(*comment)
            if self._output_ends():
                raise LineError(opened_at, "the list that starts here is cut off: it never closes")

    def remark(self, number: int, text: str, side: Side = "either") -> None:
        """A comment may name the vector next to it, unless it holds a vector of its own."""
        if not any(found.kets > 1 for found in find_vectors(text)):
            self._note(number, text, "remark", side, in_section=False)

    def command(self, number: int, text: str) -> None:
        """A command may name a vector whose mu it is not understood to give."""
        code = _WORDS_IN_CODE.sub("", text)
        speaks_of_vectors = self._session.prints_vectors or not code.strip()
        if speaks_of_vectors and (words := " ".join(_WORDS_IN_CODE.findall(text))):
            self.remark(number, words, "below" if code.strip() else "either")
        self._note(number, code if speaks_of_vectors else text, "code", "below", in_section=False)

    def _note(self, number: int, text: str, origin: Origin, side: Side, in_section: bool) -> None:
        labels = self._session.labels
        labels.add_text(
            number, phrases_in(text), origin, side, self._session.known_l, None, in_section
        )
        if SKIPPED.search(text):
            labels.skipped()

    def _is_captioned(self, text: str) -> bool:
        """Whether a number before a vector is no coefficient: the lines around it have others."""
        first = _NUMBER_FIRST.match(text)
        last, self._last_number = self._last_number, first[1] if first else None
        following = _NUMBER_FIRST.match(self._lines.peek()) if first else None
        others = {last, following[1] if following else None} - {None, self._last_number}
        return self._session.expects_caption or bool(first and others)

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
        if first.marked:  # a lone ket in a sentence is a vector only if its diagram is named
            if not (re.search(r"[a-z]\s*+$", head, re.I) or re.match(r"\s*+[a-z]", tail, re.I)):
                return True
            return self._is_named(text[first.start : first.end].strip(), f"{head}\0{tail}")
        if is_cut_or_multiplied(tail):
            return True
        alone = not head.strip(_DECORATION) and self._is_among_bare_vectors(text)
        return not tail.strip(_DECORATION) and (caption.label is not None or alone)

    def _is_among_bare_vectors(self, text: str) -> bool:
        """Whether (4,2) on a line of its own is a vector of one term, and not a label."""
        below = self._lines.peek().lstrip()
        if self._session.has_prompts or KET.search(below) or below.startswith(text.strip()):
            return False
        return self._kets_are_bare or (not self.below_title and below[:1] in ("", "("))

    def _is_named(self, ket: str, around: str) -> bool:
        with suppress(InputError):
            mu = read_ket(ket) if KET.fullmatch(ket) else None
            named = any(mu in phrase.mention.readings for phrase in phrases_in(around))
            return mu is not None and (named or self._session.labels.has_just_named(mu))
        return False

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
                self._terms(line.text[found.start : found.end + len(after)], found.marked)
                raise InputError(f"cannot read the vector at '{excerpt(after, 20)}'")
            terms = self._terms(line.text[found.start : found.end], found.marked)
            self._term_count.passed_on(found.kets)
            words, strays = brackets.read(before)
            reports = list(self._strays(number, strays))
            if words.startswith("=") and found.start > len(before):
                raise InputError(f"cannot tell the label from the vector in '{excerpt(line.text)}'")
            if not (caption := read_caption(words)):
                reports.append(Unread(number, prose.why_unread(words)))
                caption = Caption(words, doubt=Doubt.CAPTION)
            yield from self._counted(before, reports)
            if found.kets == 1 and re.search(r"[a-z] $", before + line.text[found.start], re.I):
                doubt = doubt or Doubt.CAPTION
            caption = caption._replace(doubt=caption.doubt or found.doubt or doubt)
            claim = self._session.vector(number, caption, terms)
        self.below_title, self._kets_are_bare = True, not found.marked
        yield claim

    def _terms(self, text: str, marked: bool) -> Terms:
        """Papers write |42> for |4, 2>. That is meant if only so the terms have one size."""
        from certify.peers.text.grammar import read_expansion  # lark is slow to load

        terms = read_expansion(text, marked)
        if "," not in text and (self._digits_are_parts or len(set(map(sum, terms))) > 1):
            by_digits = read_expansion(with_digits_as_parts(text, marked), marked)
            self._digits_are_parts = len(set(map(sum, by_digits))) == 1
            return by_digits if self._digits_are_parts else terms
        return terms

    def _strays(self, number: int, entries: list[str]) -> Iterator[Item]:
        """Entries of a list of vectors that are no vectors."""
        for entry in entries:
            text = re.sub("['\"]", "", entry.replace("],", "]:"))
            states = stated_in(text, self._session.stated) != self._session.stated
            if states or any(phrase.mention.readings[:1] > ((),) for phrase in phrases_in(text)):
                yield from self.text(number, text)
            elif entry.strip(_DECORATION) or ".." in entry:
                yield Unread(number, f"'{excerpt(entry)}' stands among vectors, and is none")

    def _after(self, number: int, text: str, brackets: OpenBrackets) -> Iterator[Item]:
        """What follows the last vector of a line may be punctuation, or words with no claim."""
        rest, strays = brackets.read(text)
        yield from self._strays(number, strays)
        if not (rest := rest.strip(_DECORATION)):
            return
        self._note(number, rest, "text", "above", in_section=True)
        is_bare = re.fullmatch(r" *+[0-9]++\s*+", text)  # it may be a factor
        if prose.is_error(rest):
            self._session.error(number, rest)
        elif (
            prose.holds_data(rest)
            or prose.holds_polynomial(rest)
            or (is_bare or not re.search(r"[^\W\d_]{2}|\d", rest))
            or stated_in(rest, self._session.stated) != self._session.stated
        ):
            yield Unread(number, f"cannot read '{excerpt(rest)}', after the vector")

    def text(self, number: int, text: str) -> Iterator[Item]:
        """A line with no vector. It is harmless only if one of these rules says so."""
        session = self._session
        if _is_description(text):
            session.stated = stated_in(text, session.stated)
            if not describes_algebra(text):
                session.description()
                self._note(number, text, "code", "either", in_section=True)
        elif prose.is_error(text):
            session.error(number, text)
            if prose.holds_data(text):
                yield Unread(number, "this error message holds a vector, which was not judged")
        elif prose.holds_data(text) or prose.unsupported_form(text):
            yield Unread(number, prose.why_unread(text))
        elif _MODULE.search(text):
            for _ in _MODULE.finditer(text):
                session.description()
        elif not session.in_message or not text[0].isspace():
            if not session.in_message or is_heading(text):
                session.stated = stated_in(text, session.stated)
            yield from self._words(number, text)

    def _words(self, number: int, text: str) -> Iterator[Item]:
        session, phrases = self._session, phrases_in(text)
        announced, says_no_more = announced_in(phrases)
        is_text = self.below_title or session.has_prompts or announced is not None
        if any(phrase.is_diagram and not phrase.is_other_field for phrase in phrases):
            session.label = None
        if session.has_prompts and _ASSIGNMENT.search(text):  # a command that has lost its prompt
            session.statements.unseen_code = True
        if prose.is_matrix_row(text, commas=session.uses_vectors):
            session.hold(Unread(number, "a matrix without labels is not read"), always=True)
        elif announced:
            if says_no_more and (
                announced.is_separated or not session.labels.may_follow(announced)
            ):
                session.label = announced
        elif (prose.is_numbers(text) and not self._are_diagrams(phrases)) or prose.is_remnant(text):
            always = session.hidden and prose.is_no_value(text)
            session.hold(Unread(number, prose.why_unread(text)), always)
        elif is_text and prose.holds_polynomial(text):
            session.hold(Unread(number, prose.why_unread(text)))
        elif not session.has_prompts and (
            phrases or re.search(r"[^\W_]", without_statements(text))
        ):
            yield Skipped(number)
        report = (announced, self._if_missing(number, announced)) if announced else None
        origin: Origin = "text" if is_text else "remark"
        if session.has_prompts and session.hidden and announced and not announced.is_separated:
            report, origin = None, "code"  # it may be the answer to a command that is not shown
        session.labels.add_text(number, phrases, origin, "either", session.known_l, report)
        is_shown_value = says_no_more and not (session.hidden or session.prints_vectors)
        last_mu = max(session.last_terms, default=())
        if is_shown_value and announced and last_mu not in announced.mention.readings:
            self._note(number, text, "code", "below", in_section=False)  # it may be the next mu
        if SKIPPED.search(text):
            session.label = None
            session.labels.skipped()

    def _are_diagrams(self, phrases: list[Phrase]) -> bool:
        """Whether a line of numbers is a label or a list of diagrams, and no row of a table."""
        if not phrases or any(re.search("[vq.]", p.before + p.after) for p in phrases):
            return False
        sizes = [{sum(mu) for mu in p.mention.readings} for p in phrases]
        if len(phrases) > 1:
            return all(p.is_diagram for p in phrases) and bool(set.intersection(*sizes))
        below = self._lines.peek()
        return bool(sizes[0] - {0}) and not prose.is_numbers(below)

    def _if_missing(self, number: int, label: Phrase) -> Item:
        mu = next(iter(label.mention.readings), ())
        if re.fullmatch(r"\s*+g", label.before) and not label.after.strip():
            cause = "in Sage, print F(G[mu]) with F = Fock.natural()"
            return Unread(
                number, f"this names {write_partition(mu)} and does not expand it: {cause}"
            )
        return self._session.missing(number, mu)

    def _output_ends(self) -> bool:
        return not self._lines.peek() or is_prompt(self._lines.peek())


def _is_description(text: str) -> bool:
    """Whether Sage or GAP describes an object here, such as an algebra, and shows no term."""
    if _DESCRIPTION.fullmatch(text):
        return not prose.holds_data(text[:-1])
    return describes_algebra(text) and not prose.holds_data(text)
