"""Processes, limits on time and memory, progress, and writing a file safely."""
