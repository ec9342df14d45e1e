"""What the observations leave open: the datum of the whole network, and points that they do not determine."""
