"""The observation table in its forms, and the tables that weight it."""
