"""Rasters of heights as surfaces that can be read anywhere, whatever their files."""
