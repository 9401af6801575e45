"""Goodman and Wenzl's paper (arXiv math/9807014) as code. Nothing here checks its own results.

The three classes below, their argument l and their method G are the stable interface. The modules
are for reading beside the paper, and may change.
"""

from reference.llt import LLT
from reference.modified import Modified
from reference.soergel import Soergel

__all__ = ["LLT", "Modified", "Soergel"]
