"""Show and print accuracy."""
