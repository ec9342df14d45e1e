"""The reports of checks against a rule or against another survey."""
