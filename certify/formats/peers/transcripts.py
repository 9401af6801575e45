"""Following a Sage or GAP session, to learn which l, k and mu each answer belongs to.

Nothing is run. A variable stands for the text that was assigned to it, and patterns are looked
for in a command once its variables have been replaced.
"""

import re

from certify.formats.claims import Claim, Setting
from certify.formats.partitions import read_integer, read_partition
from certify.model.errors import InputError
from certify.model.limits import valid_k, valid_l
from certify.model.terms import Partition

_PROMPT = re.compile(
    r"\s*(?:sage:|gap>|brk>|>>>|in\s*\[[0-9 ]*\]:|(?P<more>\.{3,4}:|\.{3} |> ))", re.I
)
_ASSIGNMENT = re.compile(r"\s*([a-z_]\w*)\s*:?=(?!=)(.*)", re.I)
_VARIABLE = re.compile(r"(?<![.\w])[a-z_]\w*+(?!\s*=)", re.I)
_SPACE = re.compile(
    r"\b(fockspace|specht|schur)\s*\(\s*(?:[ne]\s*=\s*)?(\w+)((?:[^()]|\([^()]*\))*+)\)", re.I
)
_LIMIT = re.compile(r"limitpartitionlength\s*\(\s*(\w+)\s*(?:,\s*(\w+)\s*)?\)", re.I)
_SAGE_ASKS = (
    r"(?:(?<![.\w])[ga]|\.(?:[ga]|lower_global_crystal|canonical|approximation)\(\))\s*[\[(]\s*"
    r"(?:partition\s*\(\s*)?[\[(]?"
)
_GAP_ASKS = r"\b(?:makefockpim|pq)\s*\(\s*(?:[a-z]\w*(?:\([^()]*\))?\s*,\s*)?\[?"
_REQUEST = re.compile(rf"(?:{_SAGE_ASKS}|{_GAP_ASKS})([0-9,\s]*+)[\])]", re.I)
_FAILED = re.compile(r"\s*(?:traceback|\w*error\b|\w*interrupt\b|(?:0|false|fail)$)", re.I)
_STATED = re.compile(r"\b([kle])\s*=\s*([0-9]+)\b|(no limit on rows)", re.I)
_DESCRIBED = re.compile(
    r"\s*(?:fock space of rank ([0-9]+)(?: truncated at ([0-9]+))?"
    r"|<(?:hecke|schur) algebra with e = ([0-9]+))",
    re.I,
)
_LONGEST = 10_000  # of a command once its variables are replaced


def is_prompt(text: str, continued: bool = False) -> bool:
    """Whether the line starts a command or, if `continued`, goes on with one."""
    prompt = _PROMPT.match(text)
    return prompt is not None and (continued or not prompt["more"])


def stated_in(text: str, setting: Setting) -> Setting:
    """The setting, changed by each "l = 5", "k = 4" or "no limit on rows" in the text."""
    for name, digits, unlimited in _STATED.findall(text):
        if unlimited or name in "kK":
            k = None if unlimited else valid_k(read_integer(digits))
            setting = setting._replace(k=k, k_stated=True)
        else:
            setting = setting._replace(l=valid_l(read_integer(digits)))
    return setting


class Session:
    """What is known at this point of a file. With no prompts, that is only `setting`."""

    def __init__(self) -> None:
        self.setting = Setting()
        self.active = False  # whether there has been a prompt
        self.continuable = False  # whether the last line had one
        self.failed = False  # whether the current command has shown an error
        self._variables: dict[str, str] = {}
        self._asked: list[Claim] = []  # by the current command, and not yet answered
        self._owed = False  # whether that command has still to print anything

    def command(self, number: int, text: str) -> list[Claim]:
        """Take in a line with a prompt. Returns what the previous command left unanswered."""
        prompt = _PROMPT.match(text)
        unanswered = [] if prompt and prompt["more"] else self.finish()
        self.active = self.continuable = True
        code = text[prompt.end() if prompt else 0 :].partition("#")[0][:_LONGEST]
        for name in re.findall(r"\bfor\s+(\w+)\s+in\b", code, re.I):
            self._variables.pop(name, None)
        for statement, ending in re.findall(r"([^;]+)(;*)", code):
            self._run(number, statement, silent=ending == ";;")
        return unanswered

    def _run(self, number: int, statement: str, silent: bool) -> None:
        if limit := _LIMIT.search(statement):
            k = self._expand(limit[2] or "None")
            if space := _SPACE.search(self._variables.get(limit[1], "")):
                statement = f"{limit[1]}={space[1]}({space[2]}, truncated={k})"
            elif k.isdecimal():
                self.setting = stated_in(f"k={k}", self.setting)
        assignment = _ASSIGNMENT.fullmatch(statement)
        value = self._expand(assignment[2].strip() if assignment else statement)
        if assignment:
            self._variables[assignment[1]] = value
        if spaces := _SPACE.findall(value):
            self.setting = _setting_of(*spaces[-1])
        prints = re.search(r"\b(?:print|display|view)\s*\(", statement, re.I)
        if (prints or not silent) and (not assignment or ":=" in statement):
            for parts in dict.fromkeys(_REQUEST.findall(value)):
                self._asked.append(Claim(number, self.setting, read_partition(f"({parts})"), None))
                self._owed |= not assignment

    def _expand(self, code: str) -> str:
        expanded = _VARIABLE.sub(lambda name: self._variables.get(name[0], name[0]), code)
        return expanded if len(expanded) <= _LONGEST else ""

    def output(self, text: str) -> bool:
        """Take in a line with no vector. Returns whether it was understood."""
        self._owed = self.continuable = False
        self.failed |= self.active and _FAILED.match(text) is not None
        return self.states(text) or self.active

    def states(self, text: str) -> bool:
        """Take l and k from a line that says nothing else, and return whether this is one."""
        if described := _DESCRIBED.match(text):
            self.setting = stated_in(f"l={described[1] or described[3]}", self.setting)
            if described[1]:
                rows = f"k={described[2]}" if described[2] else "no limit on rows"
                self.setting = stated_in(rows, self.setting)
            return True
        if not _STATED.sub("", text).strip("#,;: \t") and _STATED.search(text):
            self.setting = stated_in(text, self.setting)
            return True
        return False

    def answer(self, label: Partition | None) -> tuple[Setting, Partition | None]:
        """The setting and the mu of the vector that has just been printed with this label."""
        self.continuable = False
        for asked in self._asked:
            if label in (None, asked.mu):
                self._asked.remove(asked)
                return asked.setting, asked.mu
        return self.setting, label

    def finish(self) -> list[Claim]:
        """End the current command. Returns the vectors that it was to print and did not."""
        unanswered = self._asked if self._owed or self.failed else []
        self._asked, self._owed, self.failed = [], False, False
        return unanswered


def _setting_of(name: str, l: str, arguments: str) -> Setting:
    """The setting of FockSpace(l, ...), Specht(l) or Schur(l)."""
    if name.lower() == "fockspace" and re.search(r"[\[(]\s*-?[0-9]+\s*,\s*-?[0-9]", arguments):
        raise InputError("this Fock space has several charges: level 2 and above is not supported")
    truncated = re.search(r"truncated\s*=\s*(\w+)", arguments, re.I)
    k = truncated[1].lower() if truncated else "none"
    rows = "no limit on rows" if k == "none" else f"k={k}"
    return stated_in(f"l={l}, {rows}", Setting())
