"""What adjusting a network may say."""
