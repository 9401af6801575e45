"""What `draw` writes. This needs matplotlib, and draws nothing that is not certified."""

from pathlib import Path

from certify.compute.blocks import certified_blocks
from certify.compute.columns import Means
from certify.compute.single import Request, certified_vector
from certify.model.errors import printable
from certify.model.ranges import Range
from certify.model.terms import Partition
from certify.render import alcove_picture, canvas, matrix_picture
from certify.render.pages import Page
from certify.system.files import write_whole


def draw_vector(request: Request, mu: Partition, out: Path) -> Page:
    """Draw G̃(mu) among the alcoves, for k = 3."""
    vector, verdict, tally = certified_vector(request, 3, mu)
    if not verdict:
        return Page(tally)
    figure = alcove_picture.draw(vector, request.certifier.engine.modified(vector.l))
    write_whole(out, canvas.render(figure, out))
    return Page(tally, [f"drawn in {printable(out)}"])


def draw_matrix(span: Range, means: Means, out: Path) -> Page:
    blocks, tally = certified_blocks(span, means)
    if tally.verdict != "certified":
        return Page(tally)
    write_whole(out, canvas.render(matrix_picture.draw(blocks, span), out))
    notes = [] if matrix_picture.has_labels(blocks) else [matrix_picture.NO_LABELS]
    return Page(tally, [*notes, f"drawn in {printable(out)}"])
