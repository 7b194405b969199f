"""Rasters behind one small interface."""
