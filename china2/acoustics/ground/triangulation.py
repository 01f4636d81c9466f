"""Greedy triangulation: few triangles that keep within a tolerance of a grid of elevations."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import binary_dilation
from scipy.spatial import Delaunay, QhullError

from china2.acoustics.geometry import cross
from china2.core.types import Floats, Indexes


def triangle_edges(samples: Floats, tolerance: float) -> Floats:
    """[edge, end, column row z]: a surface within `tolerance` of each of samples[row, column] that is not NaN.

    Each round adds every triangle's worst sample as a corner. An edge that crosses a hole in the data is left out.
    """
    valid = np.isfinite(samples)
    if valid.sum() < 3:
        return np.zeros((0, 2, 3))
    rows, columns = np.indices(samples.shape).reshape(2, -1)
    points, known = np.column_stack([columns, rows, samples.ravel()]), np.flatnonzero(valid)
    diagonals = (a * columns[known] + b * rows[known] for a in (1, -1) for b in (1, -1))
    rim = np.flatnonzero(binary_dilation(~valid) & valid)[::4]
    chosen, checked = np.union1d([known[each.argmax()] for each in diagonals], rim), np.zeros(0, dtype=np.int64)
    while True:
        try:
            triangles = np.sort(chosen[Delaunay(points[chosen, :2]).simplices], axis=1)
        except QhullError:  # the samples lie in one line
            return np.zeros((0, 2, 3))
        keys = (triangles[:, 0].astype(np.int64) * samples.size + triangles[:, 1]) * samples.size + triangles[:, 2]
        worst = _worst_samples(points[triangles[~np.isin(keys, checked)]], samples, tolerance)
        if not len(np.setdiff1d(worst, chosen)):
            break
        chosen, checked = np.union1d(chosen, worst), keys
    edges: Floats = points[np.unique(triangles[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2), axis=0)]
    if not valid.all():
        along = edges[:, :1, :2] + np.linspace(0, 1, 17)[:, None] * (edges[:, 1:, :2] - edges[:, :1, :2])
        columns, rows = along.round().astype(int).T
        edges = edges[valid[rows, columns].all(axis=0)]
    return edges


def _worst_samples(corners: Floats, samples: Floats, tolerance: float) -> Indexes:
    """The flat index of the sample farthest from each of corners[triangle, corner, xyz], if beyond the tolerance."""
    corners = corners[cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) != 0]
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    low = corners[..., :2].min(axis=1).astype(int)
    width, height = (corners[..., :2].max(axis=1).astype(int) - low + 1).T
    counts = width * height
    owner = np.repeat(np.arange(len(corners)), counts)
    row, column = np.divmod(np.arange(len(owner)) - (counts.cumsum() - counts)[owner], width[owner])
    row, column = row + low[owner, 1], column + low[owner, 0]
    x, y, area = column - corners[owner, 0, 0], row - corners[owner, 0, 1], cross(first, second)[owner]
    u, v = (x * second[owner, 1] - y * second[owner, 0]) / area, (y * first[owner, 0] - x * first[owner, 1]) / area
    misses = np.abs(corners[owner, 0, 2] + u * first[owner, 2] + v * second[owner, 2] - samples[row, column])
    wrong = np.flatnonzero((misses > tolerance) & (u >= 0) & (v >= 0) & (u + v <= 1 + 1e-12))
    wrong = wrong[np.argsort(-misses[wrong].round(6), kind="stable")]
    wrong = wrong[np.unique(owner[wrong], return_index=True)[1]]
    found: Indexes = row[wrong] * samples.shape[1] + column[wrong]
    return found
