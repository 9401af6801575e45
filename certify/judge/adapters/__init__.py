"""Scripts that answer `certify test`. They run in the peer's Python, and import nothing of ours."""
