"""Estimation alone: unknowns, weights, datum, conditions, iteration and cofactors."""
