"""The classes that pickles of release 0.2.0 name, under their names of that time."""

import sys
from importlib.machinery import ModuleSpec
from importlib.util import spec_from_file_location
from typing import Any

from certify import api
from certify.api import ByPartition, Entry, PartitionList, Vector
from certify.api import ExplainedVerdict as Ruling

__all__ = ["Block", "ByPartition", "Entry", "Matrix", "PartitionList", "Ruling", "Vector"]


def spec_for(name: str) -> ModuleSpec | None:
    """This file serves for each old module. That of `Block` has no package to be found in."""
    if name not in ("certify.render.values", "certify.render.lookup"):
        return None
    sys.modules["certify.compute.blocks"] = sys.modules[__name__]
    return spec_from_file_location(name, __file__)


class _OldBlock:
    """A part of an old matrix."""


class _OldMatrix(api.Matrix):
    """It held its range and its blocks as objects. It turns into today's class as it is loaded."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        blocks = [block.columns for block in state.pop("_blocks")]
        super().__setstate__(vars(state.pop("_span")) | {"blocks": blocks, "attributes": state})
        object.__setattr__(self, "__class__", api.Matrix)


Block: type = _OldBlock
Matrix: type = _OldMatrix
