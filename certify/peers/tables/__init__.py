"""Tables: lists of entries, grids and dictionaries, in CSV, aligned text, LaTeX, JSON or Python."""
