"""What the command line says of l, k and mu, held against what a file says."""

from collections.abc import Sequence

from certify.model.errors import InputError
from certify.model.notation import write_partition
from certify.model.parsing import read_partition
from certify.model.space import Setting, Space
from certify.model.terms import Partition


class Flags:
    """The options of `certify check` that say what a file is meant to hold."""

    def __init__(
        self,
        setting: Setting,
        mus: Sequence[str] = (),
        at_one: bool = False,
        ignore_unread: bool = False,
    ) -> None:
        self.setting = setting
        self.graded = not at_one
        self.ignore_unread = ignore_unread
        self.unanswered = [read_partition(mu) for mu in mus]  # those that no vector has taken yet
        self.mus_given = bool(mus)

    def space(self, stated: Setting, header: Space | None = None) -> Space:
        """The file must not contradict its header or, if it has none, the flags."""
        known = Setting.of(header) if header else self.setting
        source = "the header has " if header else "the command has --"
        if stated.l and known.l and stated.l != known.l:
            raise InputError(f"the file has l = {stated.l} here, but {source}l {known.l}")
        if stated.k_stated and known.k_stated and stated.k != known.k:
            rows = f"k = {stated.k}" if stated.k else "no limit on rows"
            raise InputError(f"the file has {rows} here, but {source}k {known.k or 'null'}")
        if not (l := stated.l or known.l):
            raise InputError("l is not stated: give --l")
        if stated.k_unknown and not known.k_stated:
            raise InputError("the limit on rows cannot be told from the commands: give --k")
        return Space(stated.k if stated.k_stated else known.k, l)

    def take_mu(self, stated: Partition | None) -> Partition | None:
        """The mu that was asked for, by the file or by the next `--mu`."""
        if not self.mus_given:
            return stated
        if not self.unanswered:
            raise InputError("there are more vectors than --mu flags: give one for each, in order")
        if stated is None:
            return self.unanswered.pop(0)
        if stated not in self.unanswered:
            raise InputError(
                f"the file has μ = {write_partition(stated)} here,"
                f" but the command has --mu {write_partition(self.unanswered[0])}"
            )
        self.unanswered.remove(stated)
        return stated
