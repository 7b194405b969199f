"""Styles, contours and map sheets."""
