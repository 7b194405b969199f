"""Station tables, as people really save them."""
