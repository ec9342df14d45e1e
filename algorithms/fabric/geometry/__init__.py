"""The map as it is drawn: its vertices and edges, what touches, and what looks regular."""
