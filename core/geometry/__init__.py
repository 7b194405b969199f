"""Coordinate systems, polygons and named zones."""
