"""The paper's statements as predicates over `reference/`, and the searches that try them."""
