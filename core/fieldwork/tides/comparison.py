"""Compares the tide that a meter computed with ours, to find what the meter was wrong about."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...language import tr
from ...support.arrays import Array, all_finite
from ..joining import distance
from ..times import HOUR
from .body import body_tide
from .longman import longman_tide

TOLERANCE = 0.004
"""mGal RMS between a meter's tide and the same formula's."""
BURRIS_EXCESS = 1.04
SAMPLED = 40
ZONE_SHIFTS = np.arange(-28, 29) * HOUR / 2
CLOCK_SHIFTS = np.r_[np.arange(-52, 53) / 2, 24 * np.r_[-62:-1, 2:63, -366, -365, 365, 366]] * HOUR


@dataclass(frozen=True)
class MeterTides:
    seconds: Array
    longitude: Array
    latitude: Array
    tide: Array

    def of(self, rows: Array) -> MeterTides:
        return MeterTides(self.seconds[rows], self.longitude[rows], self.latitude[rows], self.tide[rows])

    def _sample(self) -> MeterTides:
        known = np.flatnonzero(all_finite(self.seconds, self.longitude, self.latitude, self.tide))
        return self.of(known[:: len(known) // SAMPLED + 1] if self.tide[known].any() else known[:0])

    def misfits(self, shifts: Array) -> Array:
        """For each shift of the time, the RMS from the nearest of the tides that meters use; NaN with no tide."""
        some = self._sample()
        if not len(some.tide):
            return np.full(len(shifts), np.nan)
        seconds = (some.seconds + shifts[:, None]).ravel()
        place = np.tile(some.longitude, len(shifts)), np.tile(some.latitude, len(shifts)), np.zeros(len(seconds))
        longman = longman_tide(seconds, *place)
        models = np.reshape([longman, BURRIS_EXCESS * longman, body_tide(seconds, *place)], (3, len(shifts), -1))
        return np.sqrt(np.mean((models - some.tide) ** 2, axis=2)).min(axis=0)

    def misfit(self) -> float:
        return float(self.misfits(np.zeros(1))[0])

    def fit(self) -> bool:
        return self.misfit() <= TOLERANCE

    def is_wrong(self) -> bool:
        return self.misfit() > TOLERANCE

    def fitting_shift(self, shifts: Array) -> float | None:
        """0 if the tide fits as it is; else the shift in seconds at which it fits best; None if it fits at none."""
        if self.fit():
            return 0.0
        misfits = self.misfits(shifts)
        return float(shifts[np.argmin(misfits)]) if misfits.min() <= TOLERANCE else None

    def cause(self, typed: Array) -> str:
        """Why the tide does not fit. `typed` holds the longitudes and latitudes that the meter was given."""
        apart = distance((self.longitude, self.latitude), typed.T)
        if MeterTides(self.seconds, typed[:, 0], typed[:, 1], self.tide).fit():
            worst = int(np.nanargmax(apart))
            return tr(
                "the meter had a wrong position, {latitude:.2f}°, {longitude:.2f}°, which is {km:.0f} km away.",
                latitude=typed[worst, 1],
                longitude=typed[worst, 0],
                km=apart[worst] / 1000,
            )
        if MeterTides(self.seconds, self.longitude, self.latitude, -self.tide).fit():
            return tr("it has the opposite sign.")
        for east, north in ((-1, 1), (1, -1), (-1, -1)):
            if MeterTides(self.seconds, east * self.longitude, north * self.latitude, self.tide).fit():
                return tr("the meter had a wrong position, in another hemisphere.")
        shift = self.fitting_shift(CLOCK_SHIFTS) or math.nan
        if abs(shift) < 24 * HOUR:
            return tr("it fits a time {hours:+g} h away, so one of the two time zones is wrong.", hours=shift / HOUR)
        if math.isfinite(shift):
            return tr("it fits a date {days:+.0f} days away, so one of the two dates is wrong.", days=shift / HOUR / 24)
        return tr("the meter had a wrong position or date.")
