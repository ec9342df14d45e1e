"""The sheets of the algorithms that check a survey."""
