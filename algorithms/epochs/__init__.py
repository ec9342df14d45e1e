"""Two surveys of the same marks: which of them moved."""
