"""How wrong the stations' heights may be, where nobody has said."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..constants import SLAB
from ..geometry import geodesy
from ..support.arrays import Array, robust_sigma
from .mismatch import ROUGH_HEIGHTS, Mismatch

FREE_AIR_GRADIENT = 0.3086
LEAST_ERROR = 0.02
NEIGHBOURS = 8
FEWEST_STATIONS, MOST_STATIONS = 30, 1000


def height_gradient(density: ArrayLike) -> Array:
    """The mGal that a metre of wrong height adds to the Bouguer anomaly: 0.3086 - 2πGρ, or 0.197 at 2.67 g/cm³.

    One error enters the free-air term and the plate with opposite signs, so they partly cancel.
    """
    return FREE_AIR_GRADIENT - SLAB * np.asarray(density, dtype=float)


def estimate_height_error(mismatch: Mismatch, greatest: float) -> Array:
    """Each station's standard error in metres: its scatter about the DEM on smooth ground, up to `greatest`.

    That scatter holds the DEM's noise too, so it tends to err high. A height that was read from the DEM is wrong by
    the relief that the DEM hides.
    """
    measured = mismatch.floor if math.isfinite(mismatch.floor) else ROUGH_HEIGHTS
    copied = mismatch.hidden
    typical = np.median(copied[mismatch.is_copied]) if mismatch.is_copied.any() else 0.0
    if typical > greatest:
        copied = copied * greatest / typical
    return np.maximum(np.where(mismatch.is_copied, copied, min(measured, greatest)), LEAST_ERROR)


def anomaly_scatter(longitude: Array, latitude: Array, anomaly: Array) -> float:
    """How far the anomaly strays from a plane through each station's neighbours, as the σ of one station in mGal.

    Geology adds to it, so independent errors cannot be greater. It is infinite where the stations are too few to tell.
    """
    known = np.flatnonzero(np.isfinite(anomaly))
    # A station that is listed twice would vouch for itself.
    known = known[np.unique(longitude[known] + 1j * latitude[known], return_index=True)[1]]
    if len(known) < FEWEST_STATIONS:
        return math.inf
    places, values = geodesy.geocentric(longitude[known], latitude[known]), anomaly[known]
    tested = np.linspace(0, len(known) - 1, min(len(known), MOST_STATIONS)).astype(int)
    tree = cKDTree(places, balanced_tree=False, compact_nodes=False)
    distances, near = (found[:, 1:] for found in tree.query(places[tested], NEIGHBOURS + 1))
    offsets = (places[near] - places[tested, None]) / np.maximum(distances[:, -1:, None], 1e-6)
    design = np.concatenate([np.ones((*near.shape, 1)), offsets], axis=2)
    damping = np.diag([0, 1e-3, 1e-3, 1e-3])  # for the vertical, and for stations along one line
    weights = np.einsum("snk,sk->sn", design, np.linalg.inv(np.einsum("snk,snl->skl", design, design) + damping)[:, 0])
    misfit = values[tested] - np.einsum("sn,sn->s", weights, values[near])
    return robust_sigma(misfit / np.sqrt(1 + (weights**2).sum(axis=1)))
