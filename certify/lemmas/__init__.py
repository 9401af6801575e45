"""The paper's statements as predicates over `reference/`, and the searches that try them.

The statements are in the files `section*.py`, and their instances in `domains*.py`. `trial.py` runs
the two searches and the proofs on them. `reproduction.py` is `certify paper`.
"""
