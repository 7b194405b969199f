"""Least-squares polynomial surfaces through a grid."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

FITTED_CELLS = 250_000


def polynomial(values: Array, fitted: Array, degree: int) -> Array:
    """The least-squares surface through the cells in `fitted`, by normal equations in Legendre polynomials."""
    down, across = (np.polynomial.legendre.legvander(np.linspace(-1, 1, size), degree) for size in values.shape)
    pairs = [(axis[:, :, None] * axis[:, None, :]).reshape(len(axis), -1) for axis in (down, across)]
    count = degree + 1
    normal, right = np.zeros((count**2, count**2)), np.zeros((count, count))
    step = max(FITTED_CELLS // values.shape[1], 1)
    strips = [slice(top, top + step) for top in range(0, len(values), step)]
    for rows in strips:
        normal += pairs[0][rows].T @ fitted[rows].astype(float) @ pairs[1]
        right += down[rows].T @ np.where(fitted[rows], values[rows], 0) @ across
    normal = normal.reshape((count,) * 4).transpose(0, 2, 1, 3).reshape(count**2, -1)
    terms = (np.add.outer(np.arange(count), np.arange(count)) <= degree).ravel()
    coefficients = np.zeros(count**2)
    coefficients[terms] = np.linalg.lstsq(normal[np.ix_(terms, terms)], right.ravel()[terms], rcond=None)[0]
    return np.vstack(
        [(down[rows] @ coefficients.reshape(count, count) @ across.T).astype(values.dtype) for rows in strips]
    )


def rim_plane(values: Array) -> Array:
    """The plane through the outermost cells that have values. Unlike one through all, it ignores the bodies inside."""
    known = np.isfinite(values)
    rim = np.zeros_like(known)
    for cells, outermost in ((known, rim), (known.T, rim.T)):
        lines = np.flatnonzero(cells.any(axis=1))
        outermost[lines, cells.argmax(axis=1)[lines]] = True
        outermost[lines, -1 - cells[:, ::-1].argmax(axis=1)[lines]] = True
    return polynomial(values, rim, 1)
