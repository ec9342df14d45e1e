"""What checks against a rule or against another survey may say."""
