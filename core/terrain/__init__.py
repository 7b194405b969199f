"""The pull of the ground and the water around each station."""
