"""The model of a map's errors, and its least-squares solution for given choices."""
