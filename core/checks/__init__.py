"""Finds the stations that deserve a second look."""
