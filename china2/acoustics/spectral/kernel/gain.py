"""The gain along the path in hand, for one source height and one design: `section.gain`, from tables."""

from __future__ import annotations

import math
from typing import Any

from china2.acoustics.jit import fused
from china2.acoustics.spectral.kernel.bands import Bands, filled, greater, lesser, load, store
from china2.acoustics.spectral.kernel.structs import DISTANCE_ROWS, NEAREST, ROOT_ROWS, ROWS_PER_E, Buffers, Tables
from china2.acoustics.spectral.kernel.waves import least, most, over_one_edge, root_row

ABSENT = -math.inf


@fused
def detour(ax: float, az: float, x: float, z: float, bx: float, bz: float) -> float:
    """`equations.detour` from a to b over (x, z)."""
    extra = math.sqrt((x - ax) ** 2 + (z - az) ** 2) + math.sqrt((bx - x) ** 2 + (bz - z) ** 2)
    extra -= math.sqrt((bx - ax) ** 2 + (bz - az) ** 2)
    return extra if (z - az) * (bx - ax) > (x - ax) * (bz - az) else -extra


@fused
def fraction(loss: Bands) -> Bands:
    """The energy that is left after a loss in decibels, of which no more than 150 count."""
    x = lesser(loss, 150.0) * (math.log(10) / 10 / 16)
    growth = 1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120)))))
    for _ in range(4):
        growth = growth * growth
    return 1 / growth


@fused
def place_source(stations: Any, path: Any, height: float) -> None:
    """Find what holds for every design with a source at this height."""
    path.source = stations[0].z + height
    path.direct = math.sqrt(path.length**2 + (path.ear - path.source) ** 2)
    place = least(most(math.log(path.direct / NEAREST) * ROWS_PER_E, 0.0), DISTANCE_ROWS - 1e-6)
    path.distance_row, path.between = int(place), place - int(place)
    path.bare_x, path.bare_z, path.bare_detour, path.stamp = stations[1].x, stations[1].z, ABSENT, path.stamp + 1
    for index in range(1, path.stations - 1):
        it = stations[index]
        if it.vertex:
            difference = detour(0.0, path.source, it.x, it.z, path.length, path.ear)
            if difference > path.bare_detour:
                path.bare_x, path.bare_z, path.bare_detour, path.bare_ridge = it.x, it.z, difference, it.ridge


@fused
def _seen_from(path: Any, law: Any, x: float, top: float, at: float, z: float) -> float:
    """The detour over a second edge at (`at`, z), seen from the top of the best. 0 for one that is not in the way."""
    end_x, end_z = (0.0, path.source) if at < x else (path.length, path.ear)
    if (z - top) * abs(end_x - x) > (end_z - top) * abs(at - x) and abs(at - x) > law.apart:
        return abs(detour(end_x, end_z, at, z, x, top))
    return 0.0


@fused
def _second_edge_factor(tables: Tables, work: Buffers, law: Any, x: float, top: float, memo: Any) -> Bands:
    path, best, spacing = work.path[0], memo.second, memo.spacing
    for index in range(path.obstacles):
        it = work.obstacles[index]
        difference = _seen_from(path, law, x, top, it.x, it.top)
        if difference > best:
            best, spacing = difference, abs(it.x - x)
    if best <= law.least_detour:
        return filled(1.0)
    apart, row = spacing / path.length, 2 * (ROOT_ROWS + root_row(best))
    overlap = law.near * math.exp(-law.near_rate * apart) + law.far * (math.exp(-law.far_rate * apart) - 1)
    loss = greater(load(tables.thin_wall, row) - load(tables.thin_wall, row + 1) * overlap, 0.0)
    return fraction(loss * least(best / law.least_detour - 1, 1.0))


@fused
def _note_second_ridge(stations: Any, path: Any, law: Any, x: float, top: float, memo: Any) -> None:
    for index in range(1, path.stations - 1):
        it = stations[index]
        if it.ridge:
            difference = _seen_from(path, law, x, top, it.x, it.z)
            if difference > memo.second:
                memo.second, memo.spacing = difference, abs(it.x - x)


@fused
def _rows_factor(tables: Tables, work: Buffers, law: Any, x: float, top: float, shadowed: bool) -> Bands:
    path, best, blocking, fullest = work.path[0], filled(1.0), 0.0, 0.0
    for index in range(path.obstacles):
        row = work.obstacles[index]
        if row.cover > 0:
            start, end = path.source, path.ear
            if shadowed and row.x < x:
                end = start + (top - start) * path.length / x
            elif shadowed:
                start = end + (top - end) * path.length / (path.length - x)
            difference = detour(0.0, start, row.x, row.z + row.height, path.length, end)
            steps = root_row(abs(difference))
            loss = load(tables.thin_wall, 2 * (ROOT_ROWS + (steps if difference > 0 else -steps)))
            best = lesser(best, fraction(loss) * row.cover + (1 - row.cover))
            if difference > 0:
                counted = least(row.cover / law.full_cover, 1.0)
                blocking, fullest = blocking + counted, most(fullest, counted)
    return greater(best * 10 ** (-law.further_row * (blocking - fullest) / 10), 10 ** (-law.rows_cap / 10))


@fused
def gain(tables: Tables, work: Buffers, law: Any) -> Bands:
    """The gain with each barrier at its `top`. It puts the barriers that it has used out of play."""
    path, result, left = work.path[0], filled(0.0), 1.0
    while left > 0:
        chosen, best = -1, path.bare_detour
        for index in range(path.obstacles):
            if work.obstacles[index].top > ABSENT and work.obstacles[index].detour > best:
                chosen, best = index, work.obstacles[index].detour
        x, top, wall, berm, skew, share = path.bare_x, path.bare_z, 0.0, 0.0, 1.0, 1.0
        if chosen >= 0:
            it = work.obstacles[chosen]
            x, top, berm, skew = it.x, it.top, least(it.berm, it.top - it.z), it.skew
            wall, share = top - it.z - berm, least((top - it.z) / law.full_effect_height + 1e-12, 1.0)
            share, it.top = share * share * (3 - 2 * share), ABSENT
        row = work.obstacles[chosen].memo if chosen >= 0 else 0
        memo, paired = work.memos[row], best > 0 and (chosen >= 0 or path.bare_ridge)
        if memo.stamp != path.stamp:
            memo.stamp, memo.second = path.stamp, 0.0
            store(work.gains, row, over_one_edge(tables, work.stations, path, law, x, top, wall, berm, skew))
            if paired:
                _note_second_ridge(work.stations, path, law, x, top, memo)
        energy = load(work.gains, row)
        if paired:
            energy = energy * _second_edge_factor(tables, work, law, x, top, memo)
        if path.rows:
            energy = energy * _rows_factor(tables, work, law, x, top, best > 0)
        result, left = result + energy * (left * share), left * (1 - share)
    return result


@fused
def through_trees(stations: Any, path: Any) -> float:
    """The length of the line of sight that is under the treetops."""
    length = 0.0
    for index in range(path.stations - 1):
        a, b = stations[index], stations[index + 1]
        if a.canopy > 0:
            slope = (path.ear - path.source) / path.length
            one, other = path.source + slope * a.x - a.z, path.source + slope * b.x - b.z
            length += (b.x - a.x) * least(most((a.canopy - least(one, other)) / (abs(one - other) + 1e-9), 0.0), 1.0)
    return length
