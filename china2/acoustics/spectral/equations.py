"""The spectral model's equations, one function each. Lengths are in meters, and the time factor is e^(-iwt).

A point is a complex number x + iz in the vertical section along a path. Functions of frequency return one value a band.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray
from scipy.special import wofz

from china2.acoustics.spectral.constants import Air, SecondEdge, Shape, SourceSplit, ThinWall, Trees
from china2.core.types import Floats

Complexes = NDArray[np.complex128]

FREQUENCIES: Floats = 10 ** (np.arange(17, 41) / 10)
"""The centers of the 24 one-third-octave bands, from 50 Hz to 10 kHz."""


def wavenumber(frequency: Floats, air: Air) -> Floats:
    """Radians of phase in a meter."""
    return 2 * np.pi * frequency / air.speed_of_sound


def spectrum_shape(shape: Shape, mph: float) -> Floats:
    """Each band's share of a vehicle's A-weighted energy (FHWA-PD-96-010)."""
    coefficients = np.array(shape.fixed) + np.array(shape.per_mph) * mph
    levels = np.polynomial.polynomial.polyval(np.log10(FREQUENCIES), coefficients)
    energy: Floats = 10 ** ((levels - levels.max()) / 10)
    return energy / float(energy.sum())


def upper_share(split: SourceSplit) -> Floats:
    """The share of each band that a vehicle's upper source emits (FHWA-PD-96-010)."""
    step = np.exp(split.Q * np.logaddexp(0, split.N * np.log10(FREQUENCIES) + split.P))
    ratio: Floats = split.L + (1 - split.L - split.M) * step
    return ratio / (1 + ratio)


def air_absorption(frequency: Floats, air: Air) -> Floats:
    """Decibels that the air absorbs in a meter, at sea-level pressure (ISO 9613-1)."""
    kelvin = air.celsius + 273.15
    warmth = kelvin / 293.15
    vapor = air.humidity_percent * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    oxygen = 24 + 4.04e4 * vapor * (0.02 + vapor) / (0.391 + vapor)
    nitrogen = warmth**-0.5 * (9 + 280 * vapor * math.exp(-4.17 * (warmth ** (-1 / 3) - 1)))
    relaxation = 0.01275 * math.exp(-2239.1 / kelvin) / (oxygen + frequency**2 / oxygen)
    relaxation += 0.1068 * math.exp(-3352 / kelvin) / (nitrogen + frequency**2 / nitrogen)
    loss: Floats = 8.686 * frequency**2 * (1.84e-11 * warmth**0.5 + warmth**-2.5 * relaxation)
    return loss


def foliage_absorption(trees: Trees) -> Floats:
    """Decibels that dense foliage takes in a meter: in each band, the figure of the nearest octave (ISO 9613-2)."""
    octaves, losses = np.array(list(trees.per_meter.items())).T
    nearest: Floats = losses[np.abs(np.log(FREQUENCIES[:, None] / octaves)).argmin(axis=1)]
    return nearest


def admittance(frequency: Floats, resistivity: float) -> Complexes:
    """The ground's normalized admittance, from its flow resistivity in cgs rayls (Delany and Bazley, 1970)."""
    ratio = frequency / resistivity
    return np.asarray(1 / (1 + 9.08 * ratio**-0.75 + 11.9j * ratio**-0.73), dtype=np.complex128)


def reflection_coefficient(sine: float | Floats, phase: float | Floats, ground: Complexes) -> Complexes:
    """The spherical-wave reflection coefficient Q (Chessell, 1977).

    `sine` is that of the grazing angle, `phase` the wavenumber times the distance, and `ground` an `admittance`.
    """
    plane = (sine - ground) / (sine + ground)
    distance = (1 + 1j) / 2 * np.sqrt(phase) * (sine + ground)
    boundary_loss = 1 + 1j * math.sqrt(math.pi) * distance * wofz(distance)
    return np.asarray(plane + (1 - plane) * boundary_loss, dtype=np.complex128)


def fresnel_zone(length: float, first: float, second: float, extra: float) -> tuple[float, float]:
    """The stretch of ground that reflects between two points at these heights, `length` apart.

    It is where the way by the ground is within `extra` of the shortest, measured from the first point's foot.
    """
    reach = math.hypot(length, first + second) + extra
    a = reach**2 - length**2
    q = a + first**2 - second**2
    center = length * q / (2 * a)
    half = math.sqrt(max(center**2 - (4 * reach**2 * first**2 - q**2) / (4 * a), 0))
    return max(center - half, 0), min(center + half, length)


def detour(start: complex, edge: complex, end: complex) -> float:
    """The path difference over an edge: negative for an edge under the line of sight."""
    extra = abs(edge - start) + abs(end - edge) - abs(end - start)
    return extra if ((edge - start) * (end - start).conjugate()).imag > 0 else -extra


def diffraction_integral(phase: float | Floats) -> Complexes:
    """F, the Fresnel integral of a half plane's diffracted wave, which is 1/2 at a `phase` of 0."""
    return np.asarray(0.5 * wofz(np.exp(0.25j * np.pi) * np.sqrt(np.maximum(phase, 0))), dtype=np.complex128)


def ray_pressure(
    start: complex, edge: complex, end: complex, direct: float, face: float, k: Floats, factor: float
) -> Complexes:
    """The pressure of one ray past an edge, over that of a free field at the distance `direct` (after De Jong, 1983).

    `face` is 1 for a wall, whose face reflects, and 0 for a bare edge. `factor` is TNM's A.
    """
    over, straight = abs(edge - start) + abs(end - edge), abs(end - start)
    by_face = abs(end - complex(2 * edge.real - start.real, start.imag))
    lit = ((edge - start) * (end - start).conjugate()).imag <= 0
    bent, reflected = (diffraction_integral(k * (over**2 - way**2) / (2 * over)) for way in (straight, by_face))
    diffracted = factor * direct / over * np.exp(1j * k * over) * ((-bent if lit else bent) + face * reflected)
    return np.asarray(diffracted + lit * direct / straight * np.exp(1j * k * straight), dtype=np.complex128)


def bare_edge_weight(source: complex, edge: complex, ear: complex, ear_height: float) -> float:
    """The weight of the reflection on the ear's side of a bare edge: 1 on flat ground, and 0 in the edge's shadow.

    It imitates TNM's results, and is not physics.
    """
    shadow = edge.imag + (edge.imag - source.imag) * (ear.real - edge.real) / (edge.real - source.real)
    return min(max((ear.imag - shadow) / ear_height, 0.0), 1.0)


def barrier_presence(height: float, full_effect_height: float) -> float:
    """The share of a barrier's effect that counts: a smooth step from 0 at no height, so that nothing jumps there."""
    share = min(height / full_effect_height, 1.0)
    return share * share * (3 - 2 * share)


def thin_wall_loss(path_difference: float | Floats, k: Floats, wall: ThinWall) -> Floats:
    """The loss in decibels over a thin wall (Kurze and Anderson, 1971), as FHWA-RD-77-108 extends it to lit edges."""
    root = np.sqrt(np.maximum(2 * k * path_difference, -2.4) + 0j) + 1e-9
    loss: Floats = np.clip(wall.grazing + 20 * np.log10(np.abs(root / np.tanh(root))), 0, wall.cap)
    return loss


def second_edge_loss(alone: Floats, path_difference: float, spacing: float, law: SecondEdge) -> Floats:
    """The decibels that a second edge adds (Foss, 1976).

    `alone` and `path_difference` are its own, seen from the better edge's top. `spacing` is the distance between the
    two as a share of the whole path.
    """
    overlap = law.near * math.exp(-law.near_rate * spacing) + law.far * (math.exp(-law.far_rate * spacing) - 1)
    counted = min(max(path_difference / law.least_detour - 1, 0.0), 1.0)
    loss: Floats = counted * np.maximum(alone - overlap * (1 - np.exp(-alone / 2)), 0)
    return loss


def row_factor(loss: Floats, cover: float) -> Floats:
    """The energy that passes a building row: all of it at the gaps, and the rest as over a thin wall of this loss."""
    return 1 - cover + cover * 10 ** (-loss / 10)
