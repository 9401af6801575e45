"""What all the rest speaks of: spaces, labels, vectors, ranges, errors and tallies."""
