"""The choices: which point is which vertex, which conditions hold, which measures are wrong."""
