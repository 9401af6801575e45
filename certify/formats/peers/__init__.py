"""Reading what Sage and GAP print and save."""
