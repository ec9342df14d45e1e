"""Geometries in well-known binary, made from arrays and read into them."""
