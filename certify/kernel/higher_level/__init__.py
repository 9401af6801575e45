"""The trusted checker for several charges. It takes only arithmetic and verdicts from level 1.

Read in this order: data, wedge, conditions, derivation.
"""

from .conditions import check
from .derivation import Ledger

__all__ = ["Ledger", "check"]
