"""Showing certified results: matrices, LaTeX, explanations and pictures."""
