"""Processes, limits on time and memory, and writing a file safely."""
