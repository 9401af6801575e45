"""The sweep: compute and certify every vector of a range, on one core or many."""
