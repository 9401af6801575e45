"""The trusted checker. `proofs_notes/trust.md` says why its verdicts can be believed.

It uses the standard library alone and imports nothing else of the project. Its arithmetic, its
reading of a diagram and its f_r repeat work done in `reference/`. That is deliberate: a fault
would have to be made twice, in two different forms, to go unseen.

Read in this order: verdict, data, wedge, conditions, operators, derivation.
"""

from .conditions import check
from .derivation import Ledger
from .verdict import Verdict

__all__ = ["Ledger", "Verdict", "check"]

Verdict.__module__ = __name__  # so that a pickle has its public name
