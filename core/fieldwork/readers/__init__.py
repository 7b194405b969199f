"""From meter files and field books to readings."""
