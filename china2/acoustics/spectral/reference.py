"""The spectral model in plain NumPy, one path at a time: slow, the place to read it, and the check on the kernel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from china2.acoustics.spectral import equations, scene
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.scene import Records, Scene
from china2.acoustics.spectral.section import APART, Edge, Row, Section, gain
from china2.core.types import Floats


class Path(NamedTuple):
    """The path from the middle of a piece of road."""

    source: Floats
    """xyz, on the road."""
    spread: float
    """The piece's share of the reference road's energy, times the square of its distance."""
    deck: float
    """How far the path runs on a bridge."""


def band_energies(site: Scene, design: Floats) -> Floats:
    """[ear, band]: the energy behind one height for each proposed panel, in meters."""
    energy = np.zeros((len(site.ears), len(FREQUENCIES)))
    air = equations.air_absorption(FREQUENCIES, site.constants.air)
    foliage = equations.foliage_absorption(site.constants.trees)
    for index, ear in enumerate(site.ears):
        for segment in site.segments:
            for path in _paths(site, segment, ear):
                cut = _Cut(site, path, ear)
                for height, strength in zip(site.source_heights, site.strengths[segment["strength"]], strict=True):
                    if strength.any():
                        source, top = path.source[2] + height, ear[2] + ear[3]
                        loss = air * cut.length + foliage * cut.through_trees(source, top)
                        section = replace(cut.ground, barriers=tuple(cut.barriers(design, source, top)))
                        arriving = strength * gain(section, height, ear[3], site.constants) * 10 ** (-loss / 10)
                        energy[index] += arriving * path.spread / (cut.length**2 + (top - source) ** 2)
    return energy


def _paths(site: Scene, segment: Any, ear: Floats) -> Iterator[Path]:
    """A segment cut at the rays through the corners in front of it, and then into equal angles."""
    start, end = (np.array([segment[axis + which] for axis in "xyz"]) for which in "01")
    length = math.dist(start[:2], end[:2])
    heading = complex(*(end - start)[:2]) / length
    near = complex(*(start[:2] - ear[:2])) / heading  # along the road, and across it, from the ear
    corners = (site.corners - ear[:2]) @ np.array([1, 1j]) / heading
    corners = corners[(corners.imag * near.imag > 0) & (np.abs(corners.imag) < abs(near.imag))]
    cuts = corners.real * near.imag / corners.imag
    cuts = np.sort([near.real, *cuts[(cuts > near.real) & (cuts < near.real + length)], near.real + length])
    above = ear[2] + ear[3] - np.interp(-near.real, [0, length], [start[2], end[2]])
    reach = math.hypot(near.imag, max(abs(above), 1.0))
    for low, high in pairwise(cuts):
        first, last = math.atan(low / reach), math.atan(high / reach)
        closer, farther = sorted((math.hypot(low, reach), math.hypot(high, reach)))
        count = math.ceil(max((last - first) / scene.WIDEST_PIECE, scene.DEPTH_PIECES * (1 - closer / farther)))
        for piece in range(count):
            along = reach * math.tan(first + (piece + 0.5) * (last - first) / count)
            weight = site.constants.reference_site.distance * (last - first) / count / (math.pi * reach)
            deck = segment["deck"] * math.hypot(along, near.imag) / max(abs(near.imag), APART)
            yield Path(start + (end - start) * (along - near.real) / length, weight * (along**2 + reach**2), deck)


class _Cut:
    """The site cut along one path: the lines that it crosses, from the source on, and the ground under it."""

    def __init__(self, site: Scene, path: Path, ear: Floats):
        self._site = site
        self.length = max(math.dist(path.source[:2], ear[:2]), 4 * APART)
        x, share, skew, entering, lines = _crossings(site.lines, path.source, ear, self.length)
        on_path = (x > APART) & (x < self.length - APART)
        self._x, self._skew, self._lines = x[on_path], skew[on_path], lines[on_path]
        self._z, self._base = (((1 - share) * lines[at + "0"] + share * lines[at + "1"])[on_path] for at in "zb")
        deck = min(path.deck, self.length - 2 * APART)
        vertices, elevations, ridges = self._vertices(path.source[2], deck, ear[2])
        changes = np.unique([0, deck, *self._x, *vertices, self.length])
        middles = (changes[:-1] + changes[1:]) / 2
        resistivity, self._canopy = np.full(len(middles), site.resistivities[0]), np.zeros(len(middles))
        for index, area in enumerate(site.areas):
            outline = (lines["index"] == index) & (lines["role"] != scene.BARRIER)
            inside = (x[outline] < middles[:, None]) @ entering[outline] != 0
            if area["ground"] < 0:
                self._canopy[inside] = np.maximum(self._canopy[inside], area["trees"])
            else:
                resistivity[inside] = site.resistivities[area["ground"]]
        resistivity[middles < deck] = site.constants.ground.resistivity["pavement"]
        rows = self._lines["role"] == scene.BUILDINGS
        tops = self._x[rows] + 1j * (self._z[rows] + self._lines["height"][rows])
        buildings = tuple(map(Row, tops, self._lines["cover"][rows]))
        self.ground = Section(vertices, elevations, changes, resistivity, rows=buildings, ridges=ridges)

    def _vertices(self, road: float, deck: float, foot: float) -> tuple[Floats, Floats, frozenset[float]]:
        """The ground's x, z and ridges. Of vertices in one place the highest counts, and none counts under a bridge."""
        x, z = ([0.0, deck], [road, road]) if deck else ([0.0], [road])
        counted, curbs = self._lines["grounded"] & (self._x > deck + APART), {deck}
        ridges: set[float] = set()
        for place, height, role in zip(self._x[counted], self._z[counted], self._lines["role"][counted], strict=True):
            if place - x[-1] > APART:
                x, z = [*x, place], [*z, height]
            z[-1] = max(z[-1], height)
            (curbs if role == scene.PAVEMENT else ridges).add(x[-1])
        ground = np.array([[*x, self.length], [*z, foot]])
        bends = np.abs(np.diff(np.diff(ground[1]) / np.diff(ground[0]))) >= scene.LEAST_BEND
        ground = ground[:, np.array([True, *(bends | np.isin(x[1:], list(curbs))), True])]
        if ground.shape[1] == 2:
            ground, ridges = np.insert(ground, 1, ground.mean(axis=1), axis=1), set()
        return ground[0], ground[1], frozenset(ridges)

    def barriers(self, design: Floats, source: float, ear: float) -> Iterator[Edge]:
        """The built barriers in the way, between a source and an ear at these elevations."""
        for x, z, skew, line in zip(self._x, self._base, self._skew, self._lines, strict=True):
            if line["role"] == scene.BARRIER:
                height = line["height"] if line["index"] < 0 else design[line["index"]]
                under = source < z - self._site.structure_depth and source + (ear - source) * x / self.length < z
                if height > 0 and not (line["on_structure"] and under):
                    berm = min(line["berm"], height)
                    yield Edge(complex(x, z), height - berm, berm, skew)

    def through_trees(self, source: float, ear: float) -> float:
        """The length of the line of sight that is under the treetops."""
        x, total = self.ground.changes, 0.0
        clear = source + (ear - source) * x / self.length - np.interp(x, self.ground.x, self.ground.z)
        for stretch in np.flatnonzero(self._canopy):
            low, high = sorted(clear[stretch : stretch + 2])
            total += (x[stretch + 1] - x[stretch]) * np.clip((self._canopy[stretch] - low) / (high - low + 1e-9), 0, 1)
        return min(total, self._site.constants.trees.longest)


def _crossings(
    lines: Records, source: Floats, ear: Floats, length: float
) -> tuple[Floats, Floats, Floats, Floats, Records]:
    """The lines that cross a path's endless line, in order: x, how far along each, its skew, its side, itself."""
    heading = np.exp(1j * np.angle(complex(*(ear[:2] - source[:2]))))
    start, end = ((lines["x" + at] - ear[0] + 1j * (lines["y" + at] - ear[1])) / heading + length for at in "01")
    met = (start.imag > 0) != (end.imag > 0)
    start, end, lines = start[met], end[met], lines[met]
    share = start.imag / (start.imag - end.imag)
    x = (start + share * (end - start)).real
    skew, order = np.abs((end - start) / (end - start).imag), x.argsort()
    return x[order], share[order], skew[order], np.where(start.imag > 0, 1.0, -1.0)[order], lines[order]
