"""Running an algorithm, and putting its result to the kernel."""
