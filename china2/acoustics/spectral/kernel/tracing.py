"""Path tracing: which lines a path crosses, and the ground and the obstacles along it."""

from __future__ import annotations

import math
from typing import Any

from china2.acoustics.jit import ZERO, part
from china2.acoustics.spectral.kernel.structs import SECTORS, Buffers, Site
from china2.core.types import Floats, Indexes


@part
def rank(keys: Floats, order: Indexes, count: int) -> None:
    """Fill `order` with the indexes of the first `count` keys, by ascending key.

    Counting the smaller keys needs no branch, so for lists as short as these it beats a proper sort.
    """
    for index in range(count):
        order[index] = -1
    for index in range(count):
        key, place = keys[index], ZERO
        for other in range(count):
            place += keys[other] < key
        while order[place] >= 0:
            place += 1
        order[place] = index


@part
def sector_of(x: float, y: float) -> int:
    """A direction's sector, by a measure that rises with the angle and is quicker to compute."""
    rise = y / (abs(x) + abs(y) + 1e-300)
    return int((rise + 1 if x > 0 else 3 - rise) * (SECTORS / 4)) & (SECTORS - 1)


@part
def file_lines(site: Site, work: Buffers, x: float, y: float) -> None:
    """File each line under the sectors that it spans from an ear, and find the areas that the ear is in."""
    starts, barrier = work.sector_starts, site.law[0].barrier
    for sector in range(SECTORS + 1):
        starts[sector] = 0
    for area in range(len(site.areas)):
        work.around_ear[area] = 0
    for index in range(len(site.lines)):
        line, view = site.lines[index], work.views[index]
        view.x0, view.y0, view.x1, view.y1 = line.x0 - x, line.y0 - y, line.x1 - x, line.y1 - y
        leftward = view.x0 * view.y1 > view.y0 * view.x1
        first, last = sector_of(view.x0, view.y0), sector_of(view.x1, view.y1)
        span = (last - first if leftward else first - last) & (SECTORS - 1)
        view.first, view.count = first if leftward else last, span + 1 if span <= SECTORS // 2 + 1 else 0
        for step in range(view.count):
            starts[(view.first + step) & (SECTORS - 1)] += 1
        if line.index >= 0 and line.role != barrier and (view.y0 > 0) != (view.y1 > 0) and leftward == (view.y1 > 0):
            work.around_ear[line.index] += 1 if leftward else -1
    for sector in range(SECTORS):
        starts[sector + 1] += starts[sector]
    for index in range(len(site.lines)):
        view = work.views[index]
        for step in range(view.count):
            sector = (view.first + step) & (SECTORS - 1)
            starts[sector] -= 1
            work.filed[starts[sector]] = index


@part
def crossing(view: Any, east: float, north: float, length: float) -> float:
    """How far from its source a path crosses a line. It is not positive for a line that the path misses."""
    start, end = east * view.y0 - north * view.x0, east * view.y1 - north * view.x1
    out: float = (view.x0 * view.y1 - view.y0 * view.x1) / (end - start)
    return length - out if ((start > 0) != (end > 0)) & (out > 0) else -1.0


@part
def _find_crossings(site: Site, work: Buffers, east: float, north: float, length: float) -> int:
    """Put the lines between the ear and a source in order from the source, and find the areas that the source is in."""
    count, sector, barrier = ZERO, sector_of(east, north), site.law[0].barrier
    for place in range(work.sector_starts[sector], work.sector_starts[sector + 1]):
        x = crossing(work.views[work.filed[place]], east, north, length)
        work.keys[count], work.crossed[count] = x, work.filed[place]
        count += x > 0
    rank(work.keys, work.order, count)
    for area in range(len(site.areas)):
        work.winding[area] = work.around_ear[area]
    for place in range(count):
        line, view = site.lines[work.crossed[place]], work.views[work.crossed[place]]
        if line.index >= 0 and line.role != barrier:
            work.winding[line.index] -= 1 if east * view.y1 - north * view.x1 > 0 else -1
    return count


@part
def _add_station(site: Site, work: Buffers, count: int, x: float, z: float) -> None:
    station = work.stations[count]
    station.x, station.z, station.ground, station.canopy = x, z, 0, 0.0
    station.vertex = station.ridge = station.curb = False
    for index in range(len(site.areas)):
        if work.winding[index]:
            area = site.areas[index]
            if area.ground >= 0:
                station.ground = area.ground
            elif area.trees > station.canopy:
                station.canopy = area.trees


@part
def trace(site: Site, work: Buffers, east: float, north: float, road: float, deck: float) -> None:
    """Fill in the stations and obstacles of the path in hand, whose source lies toward (east, north) from the ear."""
    path, law, stations = work.path[0], site.law[0], work.stations
    crossings = _find_crossings(site, work, east, north, path.length)
    _add_station(site, work, ZERO, 0.0, road)
    count, vertex, on_deck = ZERO + 1, ZERO, deck > 0
    path.obstacles = path.rows = path.panels = 0
    for place in range(crossings + 1):
        x = work.keys[work.order[place]] if place < crossings else path.length
        if on_deck and x > deck:
            for under in range(count):
                stations[under].ground = site.areas[len(site.areas) - 1].ground
            _add_station(site, work, count, deck, road)
            stations[count].vertex = stations[count].curb = True
            count, vertex, on_deck = count + 1, count, False
        if place == crossings:
            break
        line, view = site.lines[work.crossed[work.order[place]]], work.views[work.crossed[work.order[place]]]
        start, end = east * view.y0 - north * view.x0, east * view.y1 - north * view.x1
        share, on_path = start / (start - end), law.apart < x < path.length - law.apart
        z = line.z0 + share * (line.z1 - line.z0)
        if line.index >= 0 and line.role != law.barrier:
            work.winding[line.index] += 1 if end > 0 else -1
        is_vertex = on_path and line.grounded and x > deck + law.apart
        is_ridge = is_vertex and line.role != law.pavement
        if is_vertex and x - stations[vertex].x <= law.apart:
            stations[vertex].ridge |= is_ridge
            is_vertex = is_ridge = False
            if z > stations[vertex].z:
                stations[vertex].z = z
        _add_station(site, work, count, x, z)
        stations[count].vertex, stations[count].ridge = is_vertex, is_ridge
        count, vertex = count + 1, count if is_vertex else vertex
        stations[vertex].curb |= on_path and line.role == law.pavement and x - stations[vertex].x <= law.apart
        if on_path and (line.role == law.buildings or line.role == law.barrier):
            it = work.obstacles[path.obstacles]
            it.x, it.z, it.height, it.berm = x, line.b0 + share * (line.b1 - line.b0), line.height, line.berm
            it.skew = math.sqrt((view.x1 - view.x0) ** 2 + (view.y1 - view.y0) ** 2) / abs(end - start)
            it.cover, it.panel, it.on_structure = line.cover, line.index, line.on_structure
            path.obstacles += 1
            path.rows += line.cover > 0
            path.panels += line.index >= 0
    last = stations[count]
    last.x, last.z, last.vertex = path.length, path.ear - path.ear_height, True
    path.stations = count + 1
    if not _drop_straight_vertices(stations, path.stations, law.least_bend):
        _add_middle(stations, count, path.length / 2)
        path.stations += 1
    _integrate(stations, path.stations)


@part
def _drop_straight_vertices(stations: Any, count: int, least_bend: float) -> int:
    """Unmark the vertices, other than curbs, at which the ground does not bend. Returns the inner ones left."""
    left, previous, before = ZERO, ZERO, 0.0
    for index in range(1, count):
        if stations[index].vertex:
            it = stations[previous]
            after = (stations[index].z - it.z) / (stations[index].x - it.x)
            if previous and not it.curb and abs(after - before) < least_bend:
                it.vertex = it.ridge = False
            elif previous:
                left += 1
            previous, before = index, after
    return left


@part
def _add_middle(stations: Any, last: int, x: float) -> None:
    """Give a path that has no vertex one in its middle, since every path needs an edge."""
    z, place = (stations[0].z + stations[last].z) / 2, last + 1
    while stations[place - 1].x > x:
        stations[place] = stations[place - 1]
        place -= 1
    stations[place] = stations[place - 1]
    stations[place].x, stations[place].z, stations[place].vertex = x, z, True


@part
def _integrate(stations: Any, count: int) -> None:
    """Put the stations that are not vertices on the ground, and sum z and xz along it."""
    vertex = ZERO
    stations[0].area = stations[0].moment = 0.0
    for index in range(1, count):
        if stations[index].vertex:
            start, end = stations[vertex], stations[index]
            for place in range(vertex + 1, index + 1):
                a, b = stations[place - 1], stations[place]
                if place < index:
                    b.z = start.z + (end.z - start.z) * (b.x - start.x) / (end.x - start.x)
                b.area = a.area + (b.x - a.x) * (a.z + b.z) * 0.5
                b.moment = a.moment + (b.x - a.x) * (a.x * (2 * a.z + b.z) + b.x * (a.z + 2 * b.z)) * (1 / 6)
            vertex = index
