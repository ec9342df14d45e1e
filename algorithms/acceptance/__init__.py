"""Work against limits: precision, differences from check points, and misclosures."""
