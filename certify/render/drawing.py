"""What `draw` writes. This needs matplotlib, and draws nothing that is not certified."""

from collections.abc import Callable
from pathlib import Path

from certify.compute.blocks import certified_blocks
from certify.compute.certifier import Certifier, Effort
from certify.model.ranges import Range
from certify.model.tally import Tally
from certify.model.terms import Expansion, Partition
from certify.render import alcove_picture, canvas, matrix_picture
from certify.system.files import write_whole


def draw_vector(certifier: Certifier, mu: Partition, out: Path) -> Tally:
    """Draw G̃(mu) among the alcoves, for k = 3."""
    terms, verdict = certifier.compute(3, mu)
    vector, tally = Expansion(3, certifier.l, mu, terms), Tally()
    if not tally.record(vector, verdict):
        figure = alcove_picture.draw(vector, certifier.engine.modified)
        write_whole(out, canvas.render(figure, out))
    return tally


def draw_matrix(span: Range, effort: Effort, out: Path, advance: Callable[[int], None]) -> Tally:
    blocks, tally = certified_blocks(span, effort, advance)
    if tally.verdict == "certified":
        write_whole(out, canvas.render(matrix_picture.draw(blocks, span), out))
    return tally
