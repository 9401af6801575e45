"""What `dimension` and `mullineux` print, in each format."""

from certify.formats.answers import dimension_json, mullineux_json
from certify.model.notation import fill, write_partition, write_polynomial
from certify.model.results import Dimensions, MullineuxImage
from certify.render import latex


def dimension_lines(dimensions: Dimensions, style: str) -> list[str]:
    space, graded = dimensions
    if style == "json":
        return [dimension_json(space, mu, d) for mu, d in graded.items()]
    if style == "latex":
        return [latex.dimension_document(dimensions)]
    lines = [str(space)]
    for mu, d in graded.items():
        start = f"dim D{space.write(mu)} = {sum(d.values())}, graded:"
        lines += fill([start, *write_polynomial(d).replace(" + ", "\n+ ").splitlines()])
    return lines


def mullineux_lines(found: MullineuxImage, style: str) -> list[str]:
    if style == "json":
        return [mullineux_json(found)]
    if style == "latex":
        return [latex.mullineux_document(found)]
    return [
        f"l = {found.l}",
        f"m{write_partition(found.mu)} = {write_partition(found.image)}",
        *fill(["residues of good nodes, from ∅ up:", *map(str, found.path)]),
    ]
