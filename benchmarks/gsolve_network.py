"""Runs in gsolve's own venv: its adjustment of the given readings, timed alone, by each method that fixes the ties."""

import sys
import time

import numpy as np
from gsolve import GravityObservations, GravitySites, GravitySurvey, ReferenceGravity

given = np.load(sys.argv[1])
observations = GravityObservations(
    site_id=given["station"],
    datetime=given["time"],
    meter_id=given["meter"],
    meter_reading_mgal=given["value"],
    loop=given["loop"],
)
observations.calculate_tide_corrected_gravity()
names = given["names"]
sites = GravitySites(
    site_id=names, latitude=given["latitude"], longitude=given["longitude"], height_ellipsoidal=given["height"]
)
sites.set_reference_gravity(ReferenceGravity(given["tie_station"], given["tie_gravity"]))
survey = GravitySurvey(observations, sites)

seconds, solutions = [], []
for method in (2, 3):
    start = time.perf_counter()
    solutions.append(survey.solve_lstsq(method=method).site_solution)
    seconds.append(time.perf_counter() - start)
np.savez(sys.argv[2], seconds=min(seconds), gravity=solutions[0].loc[names, "absolute_gravity"].to_numpy(float))
