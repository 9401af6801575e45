"""The commands of Sage and GAP, and the output that they lead one to expect. Nothing is run."""
