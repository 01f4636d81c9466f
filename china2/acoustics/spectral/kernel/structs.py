"""The records that the kernel's parts and its driver share."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from china2.acoustics.spectral.scene import Records
from china2.core.types import Floats, Indexes

SECTORS = 512
"""Lines are filed by their direction from the ear, so that a path tests only those of its own sector."""

ROOT_ROWS, ROOT_SCALE = 2048, 0.5
"""A table by path difference has this many steps of r / (r + ROOT_SCALE), where r is the difference's square root."""
SINE_ROWS = 128
"""The reflection table's steps of the square root of the grazing angle's sine."""
DISTANCE_ROWS, NEAREST, ROWS_PER_E = 48, 0.25, 4.0
"""Its distances: from NEAREST meters, in equal steps of the logarithm."""
CYCLES, AIR, FOLIAGE = range(3)
"""The rows of `Tables.rates`, each for one meter: wavelengths, and the decibels that air and trees take."""


def _record(floats: str, integers: str = "", flags: str = "") -> np.dtype[Any]:
    kinds = ((floats, np.float64), (integers, np.int64), (flags, np.bool_))
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


VIEW = _record("x0 y0 x1 y1", "first count")
"""A line's ends from the ear, and the sectors that it spans."""
STATION = _record("x z area moment canopy", "ground", "vertex ridge curb")
"""A place where the ground changes. `area` and `moment` are the integrals of z and xz up to it; `ground` and `canopy`
hold from it to the next. Only a vertex has an elevation of its own, and can be an edge. Only a `ridge`,
which is a vertex that is not just the edge of a pavement, can be one of two edges. A `curb` is the edge of
a pavement or a deck."""
OBSTACLE = _record("x z height berm skew cover top detour", "panel memo", "on_structure")
"""A barrier on a path, or a building row if it has `cover`. `top`, `detour` and `memo` are for the design and source
in hand; a barrier that is out of play has a `top` of minus infinity."""
MEMO = _record("second spacing", "stamp")
"""What is kept of an edge while other panels change: the best second edge on the ground, and for which source."""
PATH = _record(
    "length ear ear_height source direct between bare_x bare_z bare_detour",
    "stations obstacles rows panels owner distance_row stamp",
    "bare_ridge",
)
"""The path in hand: its counts, and what holds for all designs with one source height. `ear` and `source` are
elevations, and `between` is how far `direct` lies past its row of the reflection table."""
LAW = _record(
    "reference widest_piece depth_pieces apart structure_depth fresnel_zone diffraction_factor full_effect_height "
    "least_bend berm_slope near near_rate far far_rate least_detour further_row full_cover rows_cap longest_trees",
    "pavement buildings barrier",
)
"""The constants. They are passed in, since numba's cache would keep a global's old value."""


class Tables(NamedTuple):
    """Contiguous float32 arrays whose last axis is the bands."""

    diffraction: Any
    """[root row, real or imaginary]"""
    reflection: Any
    """[ground, distance row, sine row, real or imaginary]"""
    thin_wall: Any
    """[root row from the most lit to the most shadowed, the loss J or 1 - e^(-J/2)]"""
    rates: Any
    strengths: Any
    """[row, source height]"""


class Site(NamedTuple):
    segments: Records
    lines: Records
    corners: Floats
    areas: Records
    source_heights: Floats
    law: Records


class Buffers(NamedTuple):
    """One thread's working space."""

    views: Records
    sector_starts: Indexes
    filed: Indexes
    around_ear: Indexes
    """[area]: how many times its outline winds around the ear."""
    winding: Indexes
    cuts: Floats
    crossed: Indexes
    keys: Floats
    order: Indexes
    stations: Records
    obstacles: Records
    path: Records
    memos: Records
    """The first is the best bare edge's. The rest are [obstacle, slot]."""
    gains: Any
    """[memo, band]: the gain over that edge alone."""
    pairs: Floats
    """The path's energy for each slot of the panel that owns it, and within that for each slot of the others on it."""


class Out(NamedTuple):
    """The sums. The first three are [ear, panel, slot]: the paths that cross one panel, and those that cross more."""

    alone: Floats
    loudest: Floats
    quietest: Floats
    remainder: Floats
    by_roadway: Floats
    bands: Any
    pairs: Any
    excess: Floats
    """With `pairs`, as `SharedPaths.room` gives them."""
