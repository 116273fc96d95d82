"""Live calls: one streaming call, and the thin wire formats around it."""
