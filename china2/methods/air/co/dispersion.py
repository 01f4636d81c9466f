"""Gaussian line-source dispersion, in meters (Benson, CALINE3, FHWA/CA/TL-79/23)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from china2.core.types import Floats

_FAR = 10_000.0
_NO_LID = 1000.0
_DEEP_CUT = -1.5
_NEGLIGIBLE_SPREADS = 6.0
_GROWTH = ((20, 1.1), (50, 1.5), (70, 2.0), (math.inf, 4.0))


class Link(NamedTuple):
    """A straight road. `type` is AG, BR, FL or DP, `volume` an hour's vehicles and `emission` in g/mile."""

    name: str
    x1: float
    y1: float
    x2: float
    y2: float
    type: str
    volume: float
    emission: float
    height: float
    width: float

    @property
    def length(self) -> float:
        return math.hypot(self.x2 - self.x1, self.y2 - self.y1)

    def offsets(self, points: Floats) -> tuple[Floats, Floats]:
        """Each point's distance along the link from its start, and to the right of its line."""
        east, north = (self.x2 - self.x1) / self.length, (self.y2 - self.y1) / self.length
        x, y = points[:, 0] - self.x1, points[:, 1] - self.y1
        return x * east + y * north, x * north - y * east


class Spreads(NamedTuple):
    """A stability class: the horizontal spread at 1 m and at 10 km, and the vertical spread at 10 km."""

    near: float
    far: float
    vertical: float


class Air(NamedTuple):
    """The wind's speed in m/s, the mixing height in meters, the roughness in cm and the averaging time in minutes."""

    speed: float
    spreads: Spreads
    mixing_height: float
    roughness: float
    minutes: float


class _Pieces(NamedTuple):
    """Pieces of a link: each one's receptor, its half-length, and the receptor's offsets from its center."""

    receptor: NDArray[np.intp]
    half: Floats
    along: Floats
    across: Floats


def line_strength(volume: float, emission: float) -> float:
    """Micrograms a meter a second, from vehicles an hour and grams a mile."""
    return 0.1726 * volume * emission


def residence_factor(height: float) -> float:
    """How much longer air stays over a depressed road."""
    return 0.72 * math.pow(-height, 0.83) if height < _DEEP_CUT else 1.0


def horizontal_spread(fetch: Floats, air: Air) -> Floats:
    """Sigma y: a power law of the fetch, through its values at 1 m and 10 km."""
    time = (air.minutes / 3) ** 0.2
    near = air.spreads.near * (air.roughness / 3) ** 0.2 * time
    far = air.spreads.far * (air.roughness / 3) ** 0.07 * time
    return _power_law(fetch, 1.0, near, far)


def vertical_spread(fetch: Floats, link: Link, air: Air) -> Floats:
    """Sigma z: a power law of the fetch, through its values at the mixing zone's edge and 10 km."""
    edge = link.width / 2
    near = (1.8 + 0.11 * residence_factor(link.height) * edge / air.speed) * (air.minutes / 30) ** 0.2
    far = air.spreads.vertical * (air.roughness / 10) ** 0.07 * (air.minutes / 3) ** 0.2
    return _power_law(fetch, edge, near, far)


def ppm_per_microgram(altitude: float | None = None, kelvin: float | None = None) -> float:
    """The ppm of CO in 1 µg/m3: CALINE3's own figure, or that for a site (Benson, Nokes and Cramer, TRR 1058)."""
    if altitude is None or kelvin is None:
        return 0.0245 / 28
    return 0.02241 * kelvin / 273 * math.exp(0.03417 * altitude / kelvin) / 28


def relative_error(predicted: float, measured: float) -> float:
    """100 (P - M)/(P + M), in which 33 is a factor of two (TRR 1058)."""
    return 100 * (predicted - measured) / (predicted + measured) if predicted + measured else 0.0


def concentrations(link: Link, points: Floats, bearings: Sequence[float], air: Air) -> Floats:
    """One link's µg/m3 by [bearing, point]. A bearing is where the wind comes from, and a point is x, y, z."""
    along, across = link.offsets(points)
    beyond, depth = np.abs(across) - link.width / 2, abs(link.height)
    heights, source = points[:, 2], link.height
    if link.type in ("FL", "DP") and depth:
        heights, source = heights - link.height * np.clip(1 - beyond / (2 * depth), 0, 1), 0.0
    heading = math.atan2(link.x2 - link.x1, link.y2 - link.y1)
    laid: dict[float, _Pieces] = {}
    found = np.zeros((len(bearings), len(points)))
    for row, bearing in enumerate(bearings):
        turn = math.radians(bearing + 180) - heading
        acute = round(math.degrees(math.atan2(abs(math.sin(turn)), abs(math.cos(turn)))), 6)
        growth = next(factor for below, factor in _GROWTH if acute < below)
        if growth not in laid:
            laid[growth] = _pieces(link, along, across, growth)
        found[row] = _plumes(link, laid[growth], turn, math.radians(acute), air, heights, source)
    if link.height < _DEEP_CUT:
        found *= 1 + (residence_factor(link.height) - 1) * np.clip(1 - beyond / (3 * depth), 0, 1)
    return found


def _power_law(fetch: Floats, start: float, near: float, far: float) -> Floats:
    spread: Floats = near * (fetch / start) ** (math.log(far / near) / math.log(_FAR / start))
    return spread


def _pieces(link: Link, along: Floats, across: Floats, growth: float) -> _Pieces:
    """Pieces that grow both ways from the foot of each receptor's perpendicular, clipped to the link."""
    reach = float(np.abs(along).max()) + link.length
    count = math.ceil(math.log(1 + reach * (growth - 1) / link.width, growth)) + 1
    ends = np.cumsum(link.width * growth ** np.arange(count))
    edges = np.clip(along[:, None] + np.concatenate((-ends[::-1], [0.0], ends)), 0, link.length)
    receptor, piece = np.nonzero(np.diff(edges) > 0)
    start, end = edges[receptor, piece], edges[receptor, piece + 1]
    return _Pieces(receptor, (end - start) / 2, along[receptor] - (start + end) / 2, across[receptor])


def _plumes(link: Link, pieces: _Pieces, turn: float, acute: float, air: Air, heights: Floats, source: float) -> Floats:
    """Each receptor's sum over its pieces. A piece is a short line across the wind, in five strips."""
    angle = min(max(acute, 0.00017), 1.5706)
    edge, sine, cosine = link.width / 2, math.sin(angle), math.cos(angle)
    fetch = pieces.along * math.cos(turn) + pieces.across * math.sin(turn)
    depth = np.minimum(edge / sine, pieces.half / cosine)
    kept = np.flatnonzero(fetch > -depth)
    fetch, depth, half = fetch[kept], depth[kept], pieces.half[kept]
    fetch = np.where(fetch < depth, (fetch + depth) / 2, fetch)
    offset = np.abs(pieces.across[kept] * math.cos(turn) - pieces.along[kept] * math.sin(turn))
    outer, wide = edge * cosine + half * sine, horizontal_spread(fetch, air)
    near = np.flatnonzero(offset - outer < _NEGLIGIBLE_SPREADS * wide)
    fetch, depth, half, offset, outer, wide = (each[near] for each in (fetch, depth, half, offset, outer, wide))
    inner = np.abs(half * sine - edge * cosine)
    # Strips weighted 0.25, 0.75, 1, 0.75 and 0.25 are three nested bands.
    bands = ((0.25, outer), (0.5, (outer + inner) / 2), (0.25, inner))
    share = sum(weight * (ndtr((side - offset) / wide) - ndtr((-side - offset) / wide)) for weight, side in bands)
    receptor, tall = pieces.receptor[kept[near]], vertical_spread(fetch, link, air)
    strength = line_strength(link.volume, link.emission) * np.minimum(fetch, depth) / edge
    vertical = _reflections(heights[receptor], source, tall, air.mixing_height)
    added = strength * share * vertical / (math.sqrt(2 * math.pi) * tall * air.speed)
    return np.bincount(receptor, added, len(heights)).astype(float)


def _reflections(heights: Floats, source: float, spread: Floats, lid: float) -> Floats:
    """The vertical term: the plume, and its images in the ground and under the mixing height."""

    def pair(z: Floats) -> Floats:
        both: Floats = np.exp(-0.5 * ((z - source) / spread) ** 2) + np.exp(-0.5 * ((z + source) / spread) ** 2)
        return both

    if lid >= _NO_LID or not len(spread):
        return pair(heights)
    reach = _NEGLIGIBLE_SPREADS * min(spread.max(), 2 * lid) + np.abs(heights).max() + abs(source)
    count = int(reach / (2 * lid))
    images = sum(pair(heights + 2 * lid * image) for image in range(-count, count + 1))
    # Past twice the lid, the series has reached its limit: an even mix.
    return np.where(spread > 2 * lid, math.sqrt(2 * math.pi) * spread / lid, images)
