"""Measurement lines, and parcels with their areas."""
