"""A map of density, for surveys that have no zones yet."""
