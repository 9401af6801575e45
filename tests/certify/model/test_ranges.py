import pytest

from certify.model.ranges import Range


@pytest.mark.parametrize("k", [1, 2, 5, None])
@pytest.mark.parametrize("l", [2, 3, 7])
@pytest.mark.parametrize("singular", [False, True])
def test_a_range_counts_what_it_lists(k, l, singular):
    span = Range(k, l, 3, 16, singular)
    assert span.count == len(set(span)) == sum(mu in span for mu in Range(None, l, 0, 17, True))
