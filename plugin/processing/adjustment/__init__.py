"""Plan and adjust a network."""
