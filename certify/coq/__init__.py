"""`certify coq`: having Coq prove that vectors are canonical.

Read in this order: goals, vernacular, coqc, library, prover, hearings, rereading, project,
proceedings.
"""
