"""Labels, blocks and counts with several charges."""

from collections import defaultdict

import pytest

from certify.model.errors import InputError
from certify.model.parsing import read_charge
from certify.model.ranges import Range
from certify.model.setting import space_of

SPACE = space_of(None, 3, charge=(0, 1))


@pytest.mark.parametrize(
    ("l", "charge", "size"),
    [(2, (0, 0), 7), (2, (0, 1, 1), 6), (3, (0, 1), 7), (3, (5, -1, 2), 5), (4, (0, 0, 2, 1), 4),
     (5, (1,), 9), (7, (0, 3), 6), (10_000, (0, 1), 5), (3, (0, 1), 0)],
)  # fmt: skip
@pytest.mark.parametrize("singular", [False, True])
def test_the_blocks_share_out_a_size_and_each_has_the_count_of_its_formula(
    l, charge, size, singular
):
    space, blocks = space_of(None, l, charge=charge), defaultdict(list)
    for mu in Range(space, size, size, singular):
        blocks[space.block(mu)].append(mu)
    for members in blocks.values():
        block = Range.block_of(space, members[0], singular)
        assert (list(block), block.count) == (members, len(members))


@pytest.mark.parametrize(
    ("l", "charge", "size", "count"),
    [(2, (0, 0), 14, 82), (2, (0, 1), 16, 182), (3, (0, 1), 15, 585), (3, (0, 1, 2), 10, 342)],
)
def test_known_numbers_of_simple_modules(l, charge, size, count):
    assert Range(space_of(None, l, charge=charge), size, size).count == count


@pytest.mark.parametrize(
    "text",
    ["2,1|0", "2,1|-", "2 1 | ", "2,1|[]", "(2,1|∅)", "[[2,1],[]]", "((2, 1), ())", "([2, 1], [])",
     "[2,1], [0]", "(2,1)|(0)", "[[2,1,0] [0]]", "(2,1│0)", "[[2,1],-]"],
)  # fmt: skip
def test_ways_to_type_a_multipartition(text):
    assert SPACE.read(text) == ((2, 1), ())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("2,1", "1 component"),
        ("1|1|1", "3 components"),
        ("1,2|1", "increase"),
        ("[[2,1],1]", "cannot read"),
        ("[[[1]],[1]]", "cannot read"),
        ("x|1", "cannot read"),
        ("[[1],x]", "cannot read"),
        ("1|" * 30, "limit of 20"),
    ],
)
def test_what_is_no_multipartition(text, words):
    with pytest.raises(InputError, match=words):
        SPACE.read(text)


def test_ways_to_type_charges():
    assert {read_charge(text) for text in ("0,-1", " 0 , −1 ", "[0, -1]", "(0 -1,)")} == {(0, -1)}
    for text in ("", "a", "0,,1", "0.5", "0," * 21):
        with pytest.raises(InputError):
            read_charge(text)


def test_a_block_that_is_too_large_is_refused():
    space = space_of(None, 11, charge=(0, 3, 5))
    with pytest.raises(InputError, match="too large"):
        Range.block_of(space, space.read("9,7,4,2,1|5,3,3|6,2,1"), singular=False)
