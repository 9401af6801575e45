"""Values in; text, LaTeX, HTML or a picture out. Nothing is computed or checked here."""
