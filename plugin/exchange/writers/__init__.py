"""Networks and points as files for other programs and for instruments."""
