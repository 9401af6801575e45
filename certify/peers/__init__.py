"""Other people's text and objects. The rest of the project imports only from this file."""

from collections.abc import Iterator

from certify.formats.claims import Item
from certify.formats.lines import Line
from certify.peers.objects import is_sage_element, read_coefficient, require_natural_basis, to_sage

__all__ = ["is_sage_element", "read_coefficient", "read_text", "require_natural_basis", "to_sage"]


def read_text(source: Iterator[Line], below_json: bool) -> Iterator[Item]:
    """What these decoded lines say. They may be the rest of a file that began with our JSON."""
    from certify.peers.reader import DocumentReader  # its patterns are slow to compile
    from certify.peers.transcripts.recordings import as_displayed

    return DocumentReader(as_displayed(source), below_json).items()
