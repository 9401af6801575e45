"""Judging other programs' files and processes, and saying why they are wrong."""
