"""What field files say, whatever their format, and the way from there to a network."""
