"""What reading and writing tables, layers and survey files may say."""
