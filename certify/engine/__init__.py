"""Questions in, certified values out.

The questions are in vectors, explanations, matrices and sweep. Each goes to the certifier, which
runs an algorithm and puts the result to the kernel, by the bar or by a derivation.
"""
