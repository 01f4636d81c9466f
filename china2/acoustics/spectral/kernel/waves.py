"""The energy gain over one edge: `section._over_one_edge`, from tables. A complex value is a pair of vectors."""

from __future__ import annotations

import math
from typing import Any

from china2.acoustics.jit import fused
from china2.acoustics.spectral.kernel.bands import Bands, filled, load
from china2.acoustics.spectral.kernel.structs import CYCLES, DISTANCE_ROWS, ROOT_ROWS, ROOT_SCALE, SINE_ROWS, Tables

_ROUNDER = 12582912.0
"""Adding this to a float32 and taking it away again rounds to a whole number."""


@fused
def least(one: float, other: float) -> float:
    """`min`, which numba is slow to compile."""
    return one if one < other else other


@fused
def most(one: float, other: float) -> float:
    return one if one > other else other


@fused
def root_row(difference: float) -> int:
    """The nearest row for a path difference of 0 or more. Anything else gets row 0, so no look-up leaves its table."""
    root = math.sqrt(least(most(difference, 0.0), 1e6))
    return int(ROOT_ROWS * root / (root + ROOT_SCALE) + 0.5)


@fused
def _phase(cycles: Bands) -> tuple[Bands, Bands]:
    """The cosine and the sine of 2 pi `cycles`, from Taylor's series for the half angle."""
    half = (cycles - ((cycles + _ROUNDER) - _ROUNDER)) * math.pi
    u = half * half
    sine = half * (1 + u * (-1 / 6 + u * (1 / 120 + u * (-1 / 5040 + u * (1 / 362880)))))
    cosine = 1 + u * (-1 / 2 + u * (1 / 24 + u * (-1 / 720 + u * (1 / 40320))))
    return cosine * cosine - sine * sine, (sine + sine) * cosine


@fused
def _side(
    tables: Tables, stations: Any, path: Any, law: Any, at: float, end: float, edge: tuple[float, ...]
) -> tuple[float, float, Bands, Bands]:
    """The image of the path's end at (`at`, `end`) in its side's ground, and that ground's reflection coefficient."""
    x, top, berm, half_base, area, moment = edge
    length, toward = abs(x - at), 1.0 if x > at else -1.0
    if at > x:
        area, moment = stations[path.stations - 1].area - area, stations[path.stations - 1].moment - moment
    moment -= area * (x + at) * 0.5
    if berm > 0:
        reach = least(half_base, length)
        earth = berm * reach * (1 - reach / (2 * half_base))
        area += earth
        moment += toward * (earth * length * 0.5 - berm * reach * reach * (0.5 - reach / (3 * half_base)))
    span = most(length, 1.0)
    level, slope = area / length, 12 * moment / (span * span * span)
    rise = slope * toward * length * 0.5
    above, edge_above = most(end - level + rise, 0.0), most(top - level - rise, 0.0)
    drop = 2 * above / (1 + slope * slope)

    bounced = math.sqrt(length * length + (above + edge_above) ** 2)
    longest = (bounced + law.fresnel_zone) ** 2
    inverse = 1 / (longest - length * length)
    q = 1 + (above * above - edge_above * edge_above) * inverse
    center = length * q * 0.5
    half = math.sqrt(most(center * center - longest * above * above * inverse + q * q / (4 * inverse), 0.0))
    one, other = at + toward * most(center - half, 0.0), at + toward * least(center + half, length)
    first, last = least(one, other), most(one, other)

    place = least(most(math.sqrt((above + edge_above) / bounced) * SINE_ROWS, 0.0), SINE_ROWS - 1e-6)
    steep, far = place - int(place), path.between
    real, imaginary, start, table = filled(0.0), filled(0.0), first, tables.reflection
    for index in range(path.stations - 1):
        stop, ground = stations[index + 1].x, stations[index].ground
        if stop > start and (stop >= last or stations[index + 1].ground != ground or index == path.stations - 2):
            share = (least(stop, last) - start) / (last - first)
            row = 2 * ((ground * (DISTANCE_ROWS + 1) + path.distance_row) * (SINE_ROWS + 1) + int(place))
            for weight in (share * (1 - far), share * far):
                real = real + load(table, row) * (weight - weight * steep) + load(table, row + 2) * (weight * steep)
                imaginary = imaginary + load(table, row + 1) * (weight - weight * steep)
                imaginary = imaginary + load(table, row + 3) * (weight * steep)
                row += 2 * (SINE_ROWS + 1)
            if stop >= last:
                break
            start = stop
    return at + drop * slope - x, end - drop - top, real, imaginary


@fused
def _ray(
    tables: Tables, ax: float, az: float, bx: float, bz: float, direct: float, face: float, factor: float
) -> tuple[Bands, Bands]:
    """`equations.ray_pressure` from a to b, both measured from the edge, with the direct ray's phase as 0."""
    over = math.sqrt(ax * ax + az * az) + math.sqrt(bx * bx + bz * bz)
    straight, inverse, lit = (bx - ax) ** 2 + (bz - az) ** 2, 1 / over, ax * bz - az * bx <= 0
    size, row = factor * direct * inverse, 2 * root_row((over * over - straight) * 0.5 * inverse)
    signed = -size if lit else size
    real, imaginary = load(tables.diffraction, row) * signed, load(tables.diffraction, row + 1) * signed
    if face > 0:
        row = 2 * root_row((over * over - (bx + ax) ** 2 - (bz - az) ** 2) * 0.5 * inverse)
        real = real + load(tables.diffraction, row) * (size * face)
        imaginary = imaginary + load(tables.diffraction, row + 1) * (size * face)
    cosine, sine = _phase(load(tables.rates, CYCLES) * (over - direct))
    real, imaginary = real * cosine - imaginary * sine, real * sine + imaginary * cosine
    if lit:
        straight = math.sqrt(straight)
        cosine, sine = _phase(load(tables.rates, CYCLES) * (straight - direct))
        real, imaginary = real + cosine * (direct / straight), imaginary + sine * (direct / straight)
    return real, imaginary


@fused
def over_one_edge(
    tables: Tables, stations: Any, path: Any, law: Any, x: float, top: float, wall: float, berm: float, skew: float
) -> Bands:
    """The gain over an edge at (x, top), which is a wall on a berm of these heights, or bare if both are 0."""
    index = 0
    while index < path.stations - 1 and stations[index].x < x:
        index += 1
    edge = (x, top, berm, berm * law.berm_slope * skew, stations[index].area, stations[index].moment)
    face = least(wall / least(wall + berm, law.full_effect_height), 1.0) if wall > 0 else 0.0
    clear = path.ear - top - (top - path.source) * (path.length - x) / x
    weight = least(most(clear / most(path.ear_height, law.apart), 0.0), 1.0)
    weight += face * (1 - weight)
    image_x, image_z, near_real, near_imaginary = _side(tables, stations, path, law, 0.0, path.source, edge)
    bx, bz, far_real, far_imaginary = path.length - x, path.ear - top, filled(1.0), filled(0.0)
    real, imaginary = filled(0.0), filled(0.0)
    for bounce in range(2 if weight > 0 else 1):
        if bounce:
            bx, bz, far_real, far_imaginary = _side(tables, stations, path, law, path.length, path.ear, edge)
            far_real, far_imaginary = far_real * weight, far_imaginary * weight
        a, b = _ray(tables, -x, path.source - top, bx, bz, path.direct, face, law.diffraction_factor)
        c, d = _ray(tables, image_x, image_z, bx, bz, path.direct, face, law.diffraction_factor)
        a, b = a + near_real * c - near_imaginary * d, b + near_real * d + near_imaginary * c
        real, imaginary = real + far_real * a - far_imaginary * b, imaginary + far_real * b + far_imaginary * a
    return real * real + imaginary * imaginary
