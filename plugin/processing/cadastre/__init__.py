"""Compute parcels, improve a map."""
