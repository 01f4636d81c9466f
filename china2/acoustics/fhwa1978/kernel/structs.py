"""The values that the kernel's functions pass to each other."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.fhwa1978.scene import Records
from china2.core.types import Floats

Record = Any
SECTORS = 256

VIEW = np.dtype(
    [(name, np.float64) for name in ("px", "py", "pz", "qx", "qy", "qz", "area", "beyond")]
    + [(name, np.int64) for name in ("first_sector", "sectors", "met_by")],
    align=True,
)
"""An edge seen from the ear, running counterclockwise from p to q. `area` is their cross product."""
SHADOW = np.dtype([("start", np.float64), ("end", np.float64), ("edge", np.int64)], align=True)
"""The stretch of a segment, which runs from 0 to 1, on which an edge acts."""
PATH = np.dtype(
    [(name, np.float64) for name in ("weight", "fixed", "plan", "z", "slant", "near", "base")]
    + [(name, np.int32) for name in ("ear", "roadway", "panel")]
    + [("berm", np.bool_), ("goes_on", np.bool_)],
    align=True,
)
"""A path at one proposed panel, which it meets `near` the ear. If it `goes_on`, the next record is the same path at
another. Its energy is `weight` times the smaller of `fixed` and the panel's factor. Panel -1 holds the sum of the paths
from one roadway that cross none."""


class KernelConstants(NamedTuple):
    """The model's constants, with losses over edges turned into factors."""

    reference: float
    nearest: float
    alpha: float
    phase_per_metre: float
    wall_grazing: float
    wall_least: float
    berm_grazing: float
    berm_least: float
    structure_depth: float
    further_row: float
    rows_cap: float
    touching: float
    longest_step: float
    short_step: float
    row_role: int
    proposed_role: int


class KernelBuffers(NamedTuple):
    """One thread's scratch buffers."""

    views: Records
    sector_starts: NDArray[np.int64]
    filed: NDArray[np.int64]
    in_plan: Records
    shadows: Records
    active: Records


class Out(NamedTuple):
    """Where the energies go, as in `Sums`. An axis of length 1 takes the total over its panels or roadways."""

    energy: Floats
    slack: Floats
    remainder: Floats
    by_roadway: Floats
    pairs: NDArray[np.intp]
    excess: Floats
    """With `pairs`, as `SharedPaths.room` gives them."""


class KernelLine(NamedTuple):
    """A line of sources, from (x, y, z) and by (dx, dy, dz)."""

    x: float
    y: float
    z: float
    dx: float
    dy: float
    dz: float


class Source(NamedTuple):
    """One point on a line of sources, with its distance in plan and on the slant."""

    x: float
    y: float
    z: float
    plan: float
    slant: float
