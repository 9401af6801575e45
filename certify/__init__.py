"""Certified canonical bases of the level-1 Fock space.

The names in `__all__`, `certify.testing` and `certify.kernel` are the stable interface. They are
loaded on first use, so that importing the kernel brings in nothing else.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["InputError", "NotCertified", "Vector", "Verdict", "compute", "verify"]

if TYPE_CHECKING:
    from certify.api import InputError, NotCertified, Vector, Verdict, compute, verify
else:

    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module("certify.api"), name)
        raise AttributeError(f"module 'certify' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
