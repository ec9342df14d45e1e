"""Total-station files. Each reader fills a field book, which is then reduced to a network."""
