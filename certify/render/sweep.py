"""What a sweep prints."""

from certify.model.errors import printable
from certify.model.notation import counted, listed
from certify.model.outcome import Outcome
from certify.model.ranges import Range


def notes(outcome: Outcome) -> list[str]:
    """On its file."""
    lines = []
    if outcome.wrong_line:
        lines.append(f"{outcome.wrong_line}, does not pass the recheck: computed afresh from there")
    if outcome.written_to and outcome.tally.verdict != "certified":
        where = printable(outcome.written_to)
        lines.append(f"only the vectors that were certified were added to {where}")
    return lines


def summary(span: Range, outcome: Outcome, titles: dict[str, str], chosen: bool) -> list[str]:
    """What was computed, by which algorithms, and what was checked and how."""
    lines = [str(span)]
    if outcome.kept:
        lines.append(f"kept from the earlier file, and checked again: {outcome.kept:,}")
    if used := [titles[name] for name in titles if outcome.computed[name]]:
        line = f"computed by {listed(used)}"
        if outcome.disagreements:
            line += f": they disagree on {outcome.disagreements:,}"
        elif len(used) > 1:
            line += ": all equal"
        lines.append(line)
    for name in titles:
        if not chosen and (skipped := outcome.left_out[name]):
            lines.append(
                f"left out for {counted(skipped, 'vector')}, as too slow with so many rows:"
                f" {titles[name]} (--algorithm {name} insists)"
            )
    return lines + outcome.tally.failure_lines() + outcome.tally.closing_lines()
