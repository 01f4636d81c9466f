"""Greedy triangulation: few triangles that keep within a tolerance of a grid of elevations."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import binary_dilation
from scipy.spatial import Delaunay, QhullError

from china2.core.types import Floats


def triangle_edges(samples: Floats, tolerance: float) -> Floats:
    """[edge, end, column row z]: a surface within `tolerance` of each of samples[row, column] that is not NaN.

    Each round adds every triangle's worst sample as a corner. An edge that crosses a hole in the data is left out.
    """
    valid = np.isfinite(samples)
    cells, z = np.argwhere(valid)[:, ::-1].astype(np.float64), samples[valid]
    if len(z) < 3:
        return np.zeros((0, 2, 3))
    diagonals = cells @ np.array([(1, 1, -1, -1), (1, -1, 1, -1)])
    chosen = np.union1d(diagonals.argmax(axis=0), np.flatnonzero(binary_dilation(~valid)[valid])[::4])
    while True:
        try:
            mesh = Delaunay(cells[chosen])
        except QhullError:  # the samples lie in one line
            return np.zeros((0, 2, 3))
        misses = np.abs(LinearNDInterpolator(mesh, z[chosen])(cells) - z)
        misses[chosen] = 0
        if not len(wrong := np.flatnonzero(misses > tolerance)):
            break
        wrong = wrong[np.argsort(-misses[wrong].round(6), kind="stable")]
        chosen = np.union1d(chosen, wrong[np.unique(mesh.find_simplex(cells[wrong]), return_index=True)[1]])
    pairs = np.unique(np.sort(chosen[mesh.simplices][:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    edges: Floats = np.column_stack([cells, z])[pairs]
    if not valid.all():
        along = edges[:, :1, :2] + np.linspace(0, 1, 17)[:, None] * (edges[:, 1:, :2] - edges[:, :1, :2])
        columns, rows = along.round().astype(int).T
        edges = edges[valid[rows, columns].all(axis=0)]
    return edges
