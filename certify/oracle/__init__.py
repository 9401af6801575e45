"""`certify test`: running another program over a range, and judging its answers."""
