"""What explains a misfit best: single rows, or a cause that many rows share."""
