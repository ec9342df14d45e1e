"""How people keep field books and lists of points: what they leave unsaid, and where they slip."""
