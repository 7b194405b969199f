"""From observed gravity to the free-air and simple Bouguer anomalies."""
