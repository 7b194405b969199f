"""Physical constants and limits of size. Units are mGal, metres and g/cm³."""

import math

G = 6.67430e-11 * 1e5 * 1e3
"""Newton's constant, in mGal per metre per g/cm³."""
SLAB = 2 * math.pi * G
EARTH_RADIUS = 6_371_000.0
CAP_RADIUS = 166_735.0
CRUST_DENSITY = 2.67
SEA_DENSITY = 1.03
FOOT = 0.3048
US_FOOT = 1200 / 3937
WGS84 = "EPSG:4326"

MAX_STATIONS = 5_000_000
MAX_ZONES = 5_000
MAX_GRID_CELLS = 50_000_000
MAX_TABLE_BYTES = 500_000_000
MAX_OUTER_RADIUS = 500_000.0
