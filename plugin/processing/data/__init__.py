"""Read and hand over survey data."""
