"""What all the rest speaks of: partitions, vectors, ranges, limits, errors and tallies."""
