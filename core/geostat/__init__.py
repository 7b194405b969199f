"""Geology as a correlated field: what the density estimates and kriging share."""
