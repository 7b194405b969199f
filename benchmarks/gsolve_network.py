"""Run by adjustment.py in gsolve's own venv: the stations by its quickest method, and the seconds that it takes."""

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

start = time.perf_counter()
solution = survey.solve_lstsq(method=3).site_solution
seconds = time.perf_counter() - start
np.savez(sys.argv[2], seconds=seconds, gravity=solution.loc[names, "absolute_gravity"].to_numpy(float))
