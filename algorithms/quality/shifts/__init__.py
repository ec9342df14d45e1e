"""The search for the largest shifts by hidden blunders, among the pairs of row and point."""
