"""Reading the text among vectors: headings, labels, comments, errors and prose."""

import re
from collections.abc import Iterator

from certify.formats.claims import Item, Skipped, Unread
from certify.formats.lines import Lines
from certify.model.notation import write_label
from certify.peers.labels.places import Origin, Side, Source
from certify.peers.text import prose
from certify.peers.text.diagrams import size_of
from certify.peers.text.headings import describes_algebra, is_heading, stated_in, without_statements
from certify.peers.text.labels import Phrase, announced_in, phrases_in
from certify.peers.text.spellings import with_components_joined
from certify.peers.text.vector_spans import find_vectors
from certify.peers.transcripts.session import Session

_DESCRIPTION = re.compile(r"<(?=[0-9x]*+ ?[a-z])[^<>|(\[]++>", re.I)  # <direct sum of 2 Sq-modules>
_MODULE = re.compile(r"<direct sum", re.I)  # [ <direct sum of 2 Sq-modules>, <direct sum ...
_ASSIGNMENT = re.compile(r"=\s*+[a-z][\w.]++\(", re.I)  # G = Fock.G()
_WORDS_IN_CODE = re.compile(r"""#.*+|"[^"\n]*+"|'[^'\n]*+'""")  # a comment or a string
_SKIPPED = re.compile(r"skip|omit|ignor|überspr|saut[eé]|omis|пропус")
_SINGULAR = re.compile(r"singul|r[eé]g[uo]l")  # is not 3-regular


def is_description(text: str) -> bool:
    """Whether Sage or GAP describes an object here, such as an algebra, and shows no term."""
    if _DESCRIPTION.fullmatch(text):
        return not prose.holds_data(text[:-1])
    return describes_algebra(text) and not prose.holds_data(text)


class RemarkReader:
    def __init__(self, lines: Lines, session: Session) -> None:
        self._lines, self._session = lines, session

    def line(self, number: int, text: str) -> Iterator[Item]:
        """A line with no vector. It is harmless only if one of these rules says so."""
        session = self._session
        if is_description(text):
            session.stated = stated_in(text, session.stated)
            if not describes_algebra(text):
                session.description()
            self.note(number, text, "code")
        elif prose.is_error(text):
            session.error(number, text)
            if prose.holds_data(text):
                yield Unread(number, "this error message holds a vector, which was not judged")
        elif prose.holds_data(text) or prose.unsupported_form(text):
            yield Unread(number, prose.why_unread(text))
        elif _MODULE.search(text):
            for _ in _MODULE.finditer(text):
                session.description()
            self.note(number, text, "code")
        elif not session.in_message or not text[0].isspace():
            if not session.in_message or is_heading(text):
                session.stated = stated_in(text, session.stated)
            yield from self._words(number, text)

    def comment(self, number: int, text: str, side: Side = "either") -> None:
        """A comment may name the vector next to it, unless it holds a vector of its own."""
        if text and not any(found.kets > 1 for found in find_vectors(text)):
            self.note(number, text, "remark", side, in_section=False)

    def command(self, number: int, text: str) -> None:
        """A command may name a vector whose mu it is not understood to give."""
        text = with_components_joined(text) if self._session.has_charges else text
        code = _WORDS_IN_CODE.sub("", text)
        if self._session.prints_vectors or not code.strip():
            words = " ".join(_WORDS_IN_CODE.findall(text))
            self.comment(number, words, "below" if code.strip() else "either")
            text = code
        self.note(number, text, "code", "below", in_section=False)

    def note(
        self, number: int, text: str, origin: Origin, side: Side = "either", in_section: bool = True
    ) -> None:
        """Have the numbers of this text compared with the vectors next to it."""
        self._add(text, Source(number, phrases_in(text), origin, side, in_section))

    def _add(self, text: str, source: Source) -> None:
        session = self._session
        session.labels.add_text(source, session.known_l)
        text = text.lower()
        if (is_skipped := _SKIPPED.search(text)) or _SINGULAR.search(text):
            session.labels.may_have_no_vector(is_said=bool(is_skipped))
            session.label = None

    def _words(self, number: int, text: str) -> Iterator[Item]:
        session, phrases = self._session, phrases_in(text)
        announced, says_no_more = announced_in(phrases)
        is_title = not (session.labels.count or session.has_prompts)
        if any(phrase.is_diagram and not phrase.is_other_field for phrase in phrases):
            session.label = None
        if session.has_prompts and _ASSIGNMENT.search(text):  # a command that has lost its prompt
            session.statements.unseen_code = True
        if prose.is_matrix_row(text, commas=session.uses_vectors):
            session.hold(Unread(number, "a matrix without labels is not read"), always=True)
        elif announced:
            self._announcement(number, text, phrases, announced, says_no_more)
            return
        elif (prose.is_numbers(text) and not self._are_diagrams(phrases)) or prose.is_remnant(text):
            always = session.hidden and prose.is_no_value(text)
            session.hold(Unread(number, prose.why_unread(text)), always)
        elif not is_title and prose.holds_polynomial(text):
            session.hold(Unread(number, prose.why_unread(text)))
        elif not session.has_prompts and (phrases or not _only_states(text)):
            yield Skipped(number)
        self._add(text, Source(number, phrases, "remark" if is_title else "text"))

    def _announcement(
        self, number: int, text: str, phrases: list[Phrase], label: Phrase, says_no_more: bool
    ) -> None:
        """A line that starts as a label does."""
        session = self._session
        if says_no_more and (label.is_separated or not session.labels.may_follow(label)):
            session.label = label
        if session.has_prompts and session.hidden and not label.is_separated:
            self._add(text, Source(number, phrases, "code"))  # it may answer a hidden command
            return
        announced = label, self._if_missing(number, label)
        self._add(text, Source(number, phrases, "text", announced=announced))
        is_shown_value = says_no_more and not (session.hidden or session.prints_vectors)
        if is_shown_value and max(session.last_terms, default=()) not in label.mention.readings:
            self.note(number, text, "code", "below", in_section=False)  # it may be the next mu

    def _are_diagrams(self, phrases: list[Phrase]) -> bool:
        """Whether a line of numbers is a label or a list of diagrams, and no row of a table."""
        if not phrases or any(re.search("[vq.]", p.before + p.after) for p in phrases):
            return False
        if len(phrases) == 2 and phrases[0].mention.number is not None:  # 1) [4, 2]
            return bool(phrases[1].mention.brackets) or phrases[0].after.strip() in (")", ":")
        sizes = [{size_of(mu) for mu in p.mention.readings} for p in phrases]
        if len(phrases) > 1:
            return all(p.is_diagram for p in phrases) and bool(set.intersection(*sizes))
        return bool(sizes[0] - {0}) and not prose.is_numbers(self._lines.peek())

    def _if_missing(self, number: int, label: Phrase) -> Item:
        mu = next(iter(label.mention.readings), ())
        if label.before.strip() == "g" and not label.after.strip():
            cause = f"this names {write_label(mu)} and does not expand it"
            return Unread(number, f"{cause}: in Sage, print F(G[mu]) with F = Fock.natural()")
        return self._session.missing(number, mu)


def _only_states(text: str) -> bool:
    """Whether the line has only statements such as l = 3, and punctuation."""
    rest = without_statements(text)
    return rest != text and not re.search(r"[^\W_]", rest)
