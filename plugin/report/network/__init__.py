"""The reports on a network, and their parts."""
