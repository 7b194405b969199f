"""From scattered stations to grids, and filters on grids."""
