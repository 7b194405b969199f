"""The numbers and words that a map needs, without drawing it."""
