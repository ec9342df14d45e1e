"""Fit onto other coordinates."""
