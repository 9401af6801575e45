"""Reading charges, multipartitions and vectors, which are never trusted to be well formed."""

from typing import Any

from ..data import Polynomial, integers, read_partition, read_polynomial, read_space
from ..verdict import require

Charge = tuple[int, ...]
Multipartition = tuple[Any, ...]  # of partitions, one for each charge
Vector = dict[tuple[Any, ...], Polynomial]  # on multipartitions or on wedges; no polynomial is 0


def read_charge(l: Any, charge: Any) -> Charge:
    read_space(None, l)
    require(type(charge) in (tuple, list) and integers(charge) and len(charge) > 0, "bad-charge")
    return tuple(charge)


def read_multipartition(components: Any, level: int) -> Multipartition:
    require(type(components) in (tuple, list) and len(components) == level, "bad-multipartition")
    return tuple(map(read_partition, components))


def read_vector(terms: Any, level: int) -> Vector:
    require(type(terms) is dict, "bad-vector")
    vector = {read_multipartition(lam, level): read_polynomial(c) for lam, c in terms.items()}
    require(len(vector) == len(terms), "repeated-partition")
    return {lam: c for lam, c in vector.items() if c}


def size(lam: Multipartition) -> int:
    return sum(map(sum, lam))
