"""How unsure each station's terrain correction and anomaly are, and why."""
