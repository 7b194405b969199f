"""From gravimeter files to stations: readers, tides and the network adjustment."""
