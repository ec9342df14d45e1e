"""The dock in which a job is run, reviewed and mended. It computes nothing: it calls the Processing algorithms."""
