"""The input files of other adjustment programs, one module a format."""
