"""Certified canonical bases of the level-1 Fock space.

The names in `__all__`, `certify.testing` and `certify.kernel` are the stable interface. They are
loaded on first use, so that importing the kernel brings in nothing else.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

__version__ = "0.2.0"

__all__ = ["InputError", "NotCertified", "Vector", "Verdict", "compute", "matrix", "row", "verify"]

if TYPE_CHECKING:
    from certify.api import InputError, NotCertified, Vector, Verdict, compute, matrix, row, verify


class _Package(ModuleType):
    def __getattr__(self, name: str) -> object:
        if name in __all__:
            return getattr(import_module("certify.api"), name)
        raise AttributeError(f"module 'certify' has no attribute {name!r}")

    def __setattr__(self, name: str, value: object) -> None:
        """Loading the folder `compute/` must not hide the function `certify.compute`."""
        if not (name in __all__ and isinstance(value, ModuleType)):
            super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return [*__all__, "__version__"]


sys.modules[__name__].__class__ = _Package
