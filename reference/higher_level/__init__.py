"""The Fock space with several charges, after Fayers (arXiv 0908.1749). It is not in the paper.

Read in this order: multipartitions, fock, good_nodes, short, dimensions.
"""
