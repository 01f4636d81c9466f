"""The gain along one path's vertical section, in plain NumPy. A point is x + iz, with x from the source."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from china2.acoustics.spectral import equations
from china2.acoustics.spectral.constants import Constants
from china2.acoustics.spectral.equations import FREQUENCIES, Complexes, detour
from china2.core.types import Floats

APART = 1e-3
"""Meters. Edges nearer to each other than this are in one place."""


class Edge(NamedTuple):
    """A vertex of the ground, or a barrier: a berm of some height, with a wall of some height on it."""

    foot: complex
    wall: float = 0.0
    berm: float = 0.0
    skew: float = 1.0
    """How many times wider a berm is along the path than straight across."""
    ridge: bool = True
    """Whether it can be one of two edges. The edge of a pavement is too blunt for a formula that is for thin walls."""

    @property
    def top(self) -> complex:
        return self.foot + 1j * (self.wall + self.berm)


class Row(NamedTuple):
    top: complex
    cover: float


@dataclass(frozen=True, eq=False)
class Section:
    """The ground from a source's foot to a receptor's, with at least one vertex between, and what stands on it."""

    x: Floats
    z: Floats
    changes: Floats
    """The bounds of the stretches of one type of ground, from 0 to the last x."""
    resistivity: Floats
    """[stretch]"""
    barriers: tuple[Edge, ...] = ()
    rows: tuple[Row, ...] = ()
    ridges: frozenset[float] = frozenset()
    """The x of each vertex that is not just the edge of a pavement."""


def gain(
    section: Section, source_height: float, ear_height: float, constants: Constants, frequency: Floats = FREQUENCIES
) -> Floats:
    """G: the energy at the ear over that in a free field, without the air's and the trees' absorption.

    A low barrier counts in part, and the rest of the energy is what it would be without that barrier.
    """
    source = complex(0, section.z[0] + source_height)
    ear = complex(section.x[-1], section.z[-1] + ear_height)
    k = equations.wavenumber(frequency, constants.air)
    edges = [Edge(at, ridge=at.real in section.ridges) for at in (section.x + 1j * section.z)[1:-1]]
    edges = sorted([*edges, *section.barriers], key=lambda edge: -detour(source, edge.top, ear))
    total, left = np.zeros_like(frequency), 1.0
    while left:
        edge, *edges = edges
        height = edge.wall + edge.berm
        share = equations.barrier_presence(height, constants.edges.full_effect_height) if height else 1.0
        energy = _over_one_edge(section, source, edge, ear, constants, frequency)
        if edge.ridge:
            energy *= 10 ** (-_second_edge_loss(source, edge.top, ear, edges, k, constants) / 10)
        total += left * share * energy * _rows_factor(source, edge.top, ear, section.rows, k, constants)
        left *= 1 - share
    return total


def _over_one_edge(
    section: Section, source: complex, edge: Edge, ear: complex, constants: Constants, frequency: Floats
) -> Floats:
    """Four rays added with their phases: from the source or its image, to the ear or its image."""
    top, direct, k = edge.top, abs(ear - source), equations.wavenumber(frequency, constants.air)
    face = edge.wall and min(edge.wall / min(edge.wall + edge.berm, constants.edges.full_effect_height), 1.0)
    weight = equations.bare_edge_weight(source, top, ear, max(ear.imag - section.z[-1], APART))
    weight += face * (1 - weight)
    source_image, near = _side(section, source, edge, direct, constants, frequency)
    ear_image, far = _side(section, ear, edge, direct, constants, frequency)

    def ray(start: complex, end: complex) -> Complexes:
        return equations.ray_pressure(start, top, end, direct, face, k, constants.edges.diffraction_factor)

    pressure = ray(source, ear) + near * ray(source_image, ear)
    pressure += weight * far * (ray(source, ear_image) + near * ray(source_image, ear_image))
    return np.abs(pressure) ** 2


def _side(
    section: Section, end: complex, edge: Edge, direct: float, constants: Constants, frequency: Floats
) -> tuple[complex, Complexes]:
    """The image of one end of the path in the ground between it and the edge, and that ground's coefficient."""
    low, high = sorted((end.real, edge.foot.real))
    middle, level, slope = (low + high) / 2, *_fitted_line(section, low, high, edge, constants)
    above, edge_above = (max(at.imag - level - slope * (at.real - middle), 0.0) for at in (end, edge.top))
    image = end + 2 * above * complex(slope, -1) / (1 + slope**2)
    zone = equations.fresnel_zone(high - low, above, edge_above, constants.ground.fresnel_zone)
    first, last = sorted(end.real + math.copysign(reach, edge.foot.real - end.real) for reach in zone)
    shares = np.diff(np.clip(section.changes, first, last)) / (last - first)
    sine = (above + edge_above) / math.hypot(high - low, above + edge_above)
    phase = equations.wavenumber(frequency, constants.air) * direct
    coefficient = np.zeros(len(frequency), dtype=np.complex128)
    for resistivity in np.unique(section.resistivity[shares > 0]):
        ground = equations.reflection_coefficient(sine, phase, equations.admittance(frequency, resistivity))
        coefficient += shares[section.resistivity == resistivity].sum() * ground
    return image, coefficient


def _fitted_line(section: Section, low: float, high: float, edge: Edge, constants: Constants) -> tuple[float, float]:
    """The middle height and the slope of the least-squares line through some ground, the edge's berm included."""
    half_base = edge.berm * constants.edges.berm_slope * edge.skew
    berm_x = edge.foot.real + half_base * np.array([-1, 0, 1])
    x = np.sort(np.clip([*section.x, *berm_x], low, high))
    z = np.interp(x, section.x, section.z) + np.interp(x, berm_x, [0, edge.berm, 0])
    x, step = x - (low + high) / 2, np.diff(x)
    area = (step * (z[:-1] + z[1:])).sum() / 2
    mean = float(area / (high - low))
    moment = (step * (x[:-1] * (2 * z[:-1] + z[1:]) + x[1:] * (z[:-1] + 2 * z[1:]))).sum() / 6
    return mean, float(12 * moment / max(high - low, 1) ** 3)


def _second_edge_loss(
    source: complex, top: complex, ear: complex, others: list[Edge], k: Floats, constants: Constants
) -> Floats:
    seen = [
        (detour(source, other, top) if other.real < top.real else detour(top, other, ear), abs(other.real - top.real))
        for other in (edge.top for edge in others if edge.ridge)
        if abs(other.real - top.real) > APART
    ]
    difference, spacing = max(seen, default=(0.0, 0.0))
    if difference <= 0:
        return np.zeros_like(k)
    alone = equations.thin_wall_loss(difference, k, constants.thin_wall)
    return equations.second_edge_loss(alone, difference, spacing / ear.real, constants.second_edge)


def _rows_factor(
    source: complex, top: complex, ear: complex, rows: tuple[Row, ...], k: Floats, constants: Constants
) -> Floats:
    """The building rows' factor. In the edge's shadow, a row is set against its leg of the path, made full length."""
    law, best, blocking = constants.building_rows, np.ones_like(k), [0.0]
    for row in rows:
        start, end = source, ear
        if detour(source, top, ear) > 0:
            if row.top.real < top.real:
                end = source + (top - source) * ear.real / top.real
            else:
                start = ear + (top - ear) * ear.real / (ear.real - top.real)
        difference = detour(start, row.top, end)
        loss = equations.thin_wall_loss(difference, k, constants.thin_wall)
        best = np.minimum(best, equations.row_factor(loss, row.cover))
        blocking.append(min(row.cover / law.full_cover, 1.0) * (difference > 0))
    factor: Floats = np.maximum(
        best * 10 ** (-law.further_row * (sum(blocking) - max(blocking)) / 10), 10 ** (-law.cap / 10)
    )
    return factor
