"""Check control, movement and tolerances."""
