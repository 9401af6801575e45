"""What to say of a possible label that is not accounted for."""

import re

from certify.formats.claims import Item, Unchecked, Unread
from certify.model.errors import excerpt
from certify.model.notation import write_label
from certify.peers.labels.places import Neighbour, Place
from certify.peers.text.diagrams import diagram_in, size_of


def _rivals(place: Place) -> list[Neighbour] | None:
    """The vectors that it may be the wrong label of, or None if it need not be a diagram."""
    phrase, mention = place.phrase, place.phrase.mention
    is_key = phrase.is_separated and not (place.if_missing or phrase.before.strip(" '\""))  # 6:
    is_glued = re.search(r"[^\W\d]$", phrase.before) and len(mention.readings) > 1  # x51
    fitting = [vector for vector in place.neighbours if place.fits(vector)]
    if fitting and (mention.number is None or phrase.is_diagram or is_key or is_glued):
        return fitting
    is_numbering = mention.brackets == "(" and mention.number is not None and not phrase.is_named
    is_subscript = phrase.before.endswith("_") and not phrase.after and phrase != place.fellows[-1]
    is_in_name = phrase.is_named and not mention.brackets and mention.number is None  # G_4_3
    is_clear = phrase.is_diagram or is_key or (is_in_name and diagram_in(mention.written))
    if not is_clear or is_numbering or is_subscript or place.origin == "code":
        return None
    unlabelled = [vector for vector in place.neighbours if not vector.is_labelled]
    if place.origin == "text" and (place.side == "either" or phrase.is_named):
        return unlabelled
    is_alone = len(place.fellows) == 1 and (mention.number is None or phrase.is_named)
    return unlabelled if unlabelled and (place.origin == "text" or is_alone) else None


def report_on(place: Place, is_label: bool) -> Item | None:
    """What to say of a place that is not accounted for. Others like it may show it `is_label`."""
    mention = place.phrase.mention
    announces = place.if_missing and (place.phrase.is_diagram or is_label or mention.number is None)
    has_vector = place.names(place.above) or (place.below and not place.below.is_labelled)
    if announces and not has_vector:
        return place.if_missing
    if (rivals := place.neighbours if is_label else _rivals(place)) is None:
        return None
    if not rivals:
        return Unread(place.line, f"'{excerpt(mention.written)}' is the label of no vector here")
    vector = min(rivals, key=lambda rival: (place.names(rival), rival.is_labelled))
    diagram = next(
        (mu for mu in mention.readings if size_of(mu) == size_of(vector.mu)), mention.readings[0]
    )
    cause = (
        f"this names {write_label(diagram)}, but the vector on line {vector.line} is that of"
        f" {write_label(vector.mu)}"
    )
    is_passing = len(place.fellows) > 2 and not place.fits(vector)  # one of many, of another size
    if vector.is_held or is_passing or (vector.is_labelled and not is_label):
        return Unread(place.line, cause)
    cause += f": correct line {place.line}, or give --mu"
    return Unchecked(place.line, "unread", cause, unless_mu_given=True)
