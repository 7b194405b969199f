"""The density under a few hundred neighbouring stations: a gentle trend, and the sharp contacts that they show."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special
from scipy.spatial.distance import cdist

from ...constants import CRUST_DENSITY
from ...geostat.blocks import inverse_root, plane_columns
from ...geostat.field import survey_scales
from ...geostat.geology import Geology, fit_geology
from ...geostat.likelihood import Model
from ...geostat.terms import Noise, Patches, Term
from ...support.arrays import Array
from ..allowances import allowances, rough_border
from ..interval import near_surface_misfit
from ..observations import Observations
from .contacts import CONTRAST, TERMS, Search, across, exact_pulls

MOST_CONTACTS = 3
WORTH_A_FIT, CONTACT_EVIDENCE = 4.0, 20.0
"""Twice a log Bayes factor, before and after the geology is fitted again. It is high since many contacts are tried."""
CONTRAST_SIGMAS = 3.0
"""A contact with a smaller contrast in the relief is a buried step. It is fitted, but not drawn."""
ROCK_SPREAD = 0.5
"""How far any rock is expected to be from 2.67, in g/cm³. It matters only where the relief says nothing."""
LEAST_UNRESOLVED, MOST_UNRESOLVED = 0.02, 0.12
"""In g/cm³, as 1σ: how much rock varies within patches that are too small to map."""


@dataclass(frozen=True)
class _Trend(Patches):
    def correlation(self, first: Array, second: Array) -> Array:
        return np.exp(-cdist(first, second, "sqeuclidean") / self.length**2)


class Window:
    """Places are in the metres of `points`."""

    def __init__(self, stations: Observations, points: Array) -> None:
        self.centre = points[:, :2].mean(axis=0)
        self.stations, self.points = stations, points - [*self.centre, 0]
        self.places = self.points[:, :2]
        self.spacing, extent = survey_scales(self.points)
        self.above, self.relief = stations.height - stations.height.min(), stations.topo_unit - stations.topo_unit.min()
        self.gravity = stations.gravity - CRUST_DENSITY * stations.topo_unit
        self.gravity -= self.gravity.mean()
        self.allowed = allowances(stations, self.points, [])
        self.trend = _Trend("trend", 0.06**2, 1.5, self.relief - self.relief.mean(), self.places, 0.3 * extent)
        self.contacts, self.is_drawn = np.empty((0, TERMS)), np.empty(0, dtype=bool)
        self.settled = 0  # how many of the contacts are accepted, and no longer on trial
        self.fit = self._fitted()
        self._find_contacts()
        self._prepare()

    def _design(self, contacts: Array, is_drawn: Array) -> tuple[Array, Array]:
        """The columns and their priors' precisions: the common density, each drawn contrast, and then the rest."""
        pulls = exact_pulls(contacts, self.places, self.above, self.relief)
        steps = pulls[:, 1:].reshape(-1, len(self.places)).T
        contrasts, plane = pulls[is_drawn, 0].T, plane_columns(self.places)
        design = np.column_stack([self.relief, contrasts, steps, self.allowed.columns, plane])
        unit = np.ones(contrasts.shape[1] + steps.shape[1])
        return design, np.r_[ROCK_SPREAD**-2, unit, self.allowed.precision, np.zeros(plane.shape[1])]

    def _fitted(self) -> Geology:
        design, precision = self._design(self.contacts, self.is_drawn)
        return fit_geology(
            self.points,
            self.gravity,
            design,
            terms=[self.trend, *self.allowed.terms, *self._rough_borders()],
            known_variance=self.allowed.known_variance,
            prior_precision=precision,
        )

    def _rough_borders(self) -> list[Term]:
        """No real contact is a smooth arc. Without this, further arcs would be fitted to the difference."""
        if not self.settled:
            return []
        distance = np.abs(across(self.contacts[: self.settled], self.places)).min(axis=0)
        return [rough_border(self.points, distance, self.spacing)]

    def _covariance(self, model: Model) -> Array:
        covariance = model.among(self.points, np.arange(len(self.points)))
        return covariance + np.diag(self.fit.known_variance + self.fit.blunder_variance)

    def _search(self, contacts: Array, is_drawn: Array) -> Search:
        """For one more contact beside these."""
        design, precision = self._design(contacts, is_drawn)
        has_prior = precision > 0
        drawn_out = design[:, has_prior] / np.sqrt(precision[has_prior])
        root = inverse_root(self._covariance(self.fit.model) + drawn_out @ drawn_out.T)
        plane, triangle = np.linalg.qr(root @ design[:, ~has_prior])
        whiten = root - plane @ (plane.T @ root)
        # The plane's columns are the same in every model, so they add only their determinant.
        determinant = 2 * np.log(np.abs(np.diag(triangle))).sum() - 2 * np.log(np.diag(root)).sum()
        return Search(self.places, self.above, self.relief, whiten, whiten @ self.gravity, float(determinant))

    def _find_contacts(self) -> None:
        search = self._search(self.contacts, self.is_drawn)
        for _ in range(MOST_CONTACTS):
            earlier, earlier_fit = (self.contacts, self.is_drawn), self.fit
            contact, evidence = search.best()
            if evidence < WORTH_A_FIT:
                break
            self.contacts, self.is_drawn = np.vstack([self.contacts, contact]), np.append(self.is_drawn, True)
            self.fit = self._fitted()
            # The geology no longer has to explain the step, so the contact can be placed better.
            self.contacts[-1] = self._search(*earlier).placed(contact)
            self.fit = self._fitted()
            without, search = search, self._search(self.contacts, self.is_drawn)
            if without.deviance - search.deviance < CONTACT_EVIDENCE:
                (self.contacts, self.is_drawn), self.fit = earlier, earlier_fit
                break
            self.settled += 1
            self.fit = self._fitted()
            search = self._search(self.contacts, self.is_drawn)
        contrasts = slice(1, 1 + len(self.contacts))
        sigma = np.sqrt(np.diag(self.fit.spread)[contrasts])
        self.is_drawn = np.abs(self.fit.coefficients[contrasts]) > CONTRAST_SIGMAS * sigma
        if not self.is_drawn.all():
            self.fit = self._fitted()

    def _prepare(self) -> None:
        self.root = inverse_root(self._covariance(self.fit.model))
        self.white_design = self.root @ self._design(self.contacts, self.is_drawn)[0]
        # What each station tells of density: the relief that its neighbours do not predict, over its misfit's σ.
        geology = replace(self.fit.model, terms=tuple(each for each in self.fit.model.terms if isinstance(each, Noise)))
        root = inverse_root(self._covariance(geology))
        plane, relief = root @ plane_columns(self.places), root @ self.relief
        weights = root.T @ (relief - plane @ np.linalg.lstsq(plane, relief, rcond=None)[0])
        precision = np.einsum("ij,ij->j", root, root)
        self.information = weights**2 / precision
        misfit = near_surface_misfit(self.fit, self.stations, self.points)
        own_relief = max(math.sqrt(self.information.sum() / precision.sum()), 1e-9)
        patchiness = MOST_UNRESOLVED * math.tanh(0.8 * misfit / own_relief / MOST_UNRESOLVED)
        self.unresolved = max(patchiness, LEAST_UNRESOLVED)

    def at(self, places: Array) -> tuple[Array, Array, Array]:
        """The density in g/cm³, its variance, and what the stations nearby tell of it as one over a variance."""
        local, fit = places - self.centre, self.fit
        beyond = special.ndtr(across(self.contacts[self.is_drawn], local).T / (self.spacing / 4))
        wanted = np.zeros((len(places), len(fit.coefficients)))
        wanted[:, 0], wanted[:, 1 : 1 + beyond.shape[1]] = 1, CONTRAST * beyond
        trend_variance = fit.model.terms[0].variance
        with_trend = trend_variance * self.trend.correlation(local, self.places) * self.trend.size
        density = CRUST_DENSITY + wanted @ fit.coefficients + with_trend @ fit.weights

        white = with_trend @ self.root.T
        rest = wanted - white @ self.white_design
        variance = trend_variance - np.einsum("ij,ij->i", white, white) + np.einsum("ij,ij->i", rest @ fit.spread, rest)
        # Beside a contact a place may be on either side; and a trend may be the blur of a contact that was not found.
        variance += (beyond * (1 - beyond)) @ (CONTRAST * fit.coefficients[1 : 1 + beyond.shape[1]]) ** 2
        variance += trend_variance / 3
        nearby = np.exp(-cdist(local, self.places, "sqeuclidean") / (2 * self.spacing) ** 2)
        return density, np.maximum(variance, 0) + self.unresolved**2, nearby @ self.information
