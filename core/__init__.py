"""Gravity reduction on arrays."""
