"""The parts of the report of a network adjustment."""
