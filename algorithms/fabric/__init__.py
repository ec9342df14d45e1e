"""Improving a whole digitised map. Places are complex numbers east + i north, in metres."""
