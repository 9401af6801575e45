"""`certify coq`: having Coq prove that vectors are canonical.

Read in this order: goals, source, coqc, library, prover, project, run.
"""
