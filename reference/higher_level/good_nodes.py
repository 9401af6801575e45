"""Good nodes, and the Kleshchev multipartitions: those that good nodes lead down to ∅."""

from collections.abc import Iterable

from reference.higher_level.multipartitions import (
    Charge,
    Multipartition,
    Node,
    changed,
    nodes,
    removable_residues,
)


def uncancelled(lam: Multipartition, r: int, l: int, charge: Charge) -> list[Node]:
    """The r-nodes that are left when each removable one cancels the nearest indent one above it.

    So the removable ones come first. The last of them is good, and the first indent one is cogood.
    """
    left: list[Node] = []
    for node in nodes(lam, r, l, charge):
        if node.sign == -1 and left and left[-1].sign == 1:
            left.pop()
        else:
            left.append(node)
    return left


def remove_good(lam: Multipartition, r: int, l: int, charge: Charge) -> Multipartition | None:
    """
    >>> remove_good(((3, 1),), r=0, l=2, charge=(0,))
    ((2, 1),)
    """
    removable = [node for node in uncancelled(lam, r, l, charge) if node.sign == -1]
    return changed(lam, removable[-1:]) if removable else None


def add_cogood(lam: Multipartition, r: int, l: int, charge: Charge) -> Multipartition | None:
    """The inverse of `remove_good`."""
    indent = [node for node in uncancelled(lam, r, l, charge) if node.sign == 1]
    return changed(lam, indent[:1]) if indent else None


def good_path(mu: Multipartition, l: int, charge: Charge) -> list[int] | None:
    """The residues of good nodes from ∅ up to mu, or None if mu is not Kleshchev.

    Any choice of good nodes leads to the same end. This one takes the highest first.

    >>> good_path(((3,),), 3, (0,)), good_path(((), (1,)), 2, (0, 0))
    ([0, 1, 2], None)
    """
    path = []
    while any(mu):
        for r in removable_residues(mu, l, charge):
            if nu := remove_good(mu, r, l, charge):
                break
        else:
            return None
        path.append(r)
        mu = nu
    return path[::-1]


def follow(path: Iterable[int], l: int, charge: Charge) -> Multipartition:
    """The inverse of `good_path`."""
    lam: Multipartition = ((),) * len(charge)
    for r in path:
        if (larger := add_cogood(lam, r, l, charge)) is None:
            raise ValueError(f"{lam} has no cogood {r}-node")
        lam = larger
    return lam


def mullineux(path: Iterable[int], l: int) -> tuple[int, ...]:
    """At level 1, the Mullineux image of the end of a path is the end of the negated path.

    >>> mullineux([0, 1, 2], l=3)
    (2, 1)
    """
    return follow([-r % l for r in path], l, (0,))[0]
