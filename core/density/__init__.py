"""Bouguer densities, with error bars."""
