"""The sheets of measurement lines, parcels and improved maps."""
