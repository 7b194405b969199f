"""The pull of the roots that hold the relief up."""
