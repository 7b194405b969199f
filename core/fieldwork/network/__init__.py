"""From readings to stations, by least squares."""
