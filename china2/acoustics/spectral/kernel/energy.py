"""Energy sums: each road cut into pieces, and each piece's path weighed for every height of the panels on it."""

from __future__ import annotations

import math
from typing import Any

from china2.acoustics.jit import ZERO, fused, part, place_of
from china2.acoustics.spectral.kernel.bands import Bands, filled, load, store, total
from china2.acoustics.spectral.kernel.gain import ABSENT, detour, fraction, gain, place_source, through_trees
from china2.acoustics.spectral.kernel.structs import AIR, FOLIAGE, Buffers, Out, Site, Tables
from china2.acoustics.spectral.kernel.tracing import crossing, file_lines, rank, sector_of, trace
from china2.acoustics.spectral.kernel.waves import least, most
from china2.core.types import Floats


@fused
def _choose_owner(work: Buffers, heights: Floats) -> None:
    """Give the path to the proposed panel that stands highest in its way at its last slot, or to none."""
    path, best = work.path[0], ABSENT
    path.owner = -1
    for index in range(path.obstacles):
        it = work.obstacles[index]
        if it.panel >= 0:
            height = heights[it.panel, heights.shape[1] - 1]
            difference = detour(0.0, work.stations[0].z, it.x, it.z + height, path.length, path.ear)
            difference = difference if height > 0 else -1e9
            if path.owner < 0 or difference > best:
                path.owner, best = it.panel, difference


@fused
def _raise_barriers(work: Buffers, law: Any, heights: Floats, slot: int, others: int) -> None:
    """Set the top of each barrier on the path, with its owner at one slot and the other panels at another."""
    path = work.path[0]
    for index in range(path.obstacles):
        it = work.obstacles[index]
        own = 0 if it.panel < 0 else slot if it.panel == path.owner else others
        height, it.memo = it.height if it.panel < 0 else heights[it.panel, own], 1 + index * heights.shape[1] + own
        passes_under = it.on_structure and path.source < it.z - law.structure_depth
        passes_under = passes_under and path.source + (path.ear - path.source) * it.x / path.length < it.z
        it.top = ABSENT
        if height > 0 and it.cover == 0 and not passes_under:
            it.top = it.z + height
            it.detour = detour(0.0, path.source, it.x, it.top, path.length, path.ear)


@fused
def _weigh(site: Site, tables: Tables, work: Buffers, heights: Floats, row: int, spread: float) -> Bands:
    """Fill in `work.pairs` for the path in hand, and return its bands with every panel at its last slot."""
    path, law, bands = work.path[0], site.law[0], filled(0.0)
    slots, others = heights.shape[1] if path.panels else 1, heights.shape[1] if path.panels > 1 else 1
    for pair in range(slots * others):
        work.pairs[pair] = 0.0
    for source in range(len(site.source_heights)):
        strength = load(tables.strengths, row * len(site.source_heights) + source)
        if total(strength) > 0:
            place_source(work.stations, path, site.source_heights[source])
            trees = least(through_trees(work.stations, path), law.longest_trees) if len(site.areas) > 1 else 0.0
            loss = load(tables.rates, AIR) * path.length + load(tables.rates, FOLIAGE) * trees
            strength = strength * fraction(loss) * (spread / path.direct**2)
            arriving = strength
            for slot in range(slots):
                for other in range(others):
                    _raise_barriers(work, law, heights, slot, other)
                    arriving = strength * gain(tables, work, law)
                    work.pairs[slot * others + other] += total(arriving)
            bands = bands + arriving
    return bands


@part
def _pair_place(work: Buffers, out: Out, ear: int) -> int:
    """Where the path's two panels are booked together; -1 if it has not just two, or there is no room."""
    path, other = work.path[0], ZERO - 1
    for index in range(path.obstacles if path.panels == 2 else 0):
        if work.obstacles[index].panel != path.owner:
            other = max(other, work.obstacles[index].panel)
    return place_of(out.pairs, ear, 1 + path.owner * out.alone.shape[1] + other) if other >= 0 else -1


@fused
def _book(work: Buffers, out: Out, ear: int, roadway: int) -> None:
    """Add the path's energy to the sums.

    Where it crosses a second panel, the loudest and the quietest of that one's slots are both kept, but the loudest of
    slot 0 is the level with nothing built. Over three or more panels not every design was tried, so the least is 0.
    """
    path, slots = work.path[0], out.alone.shape[2]
    others, last = slots if path.panels > 1 else 1, 0
    if path.owner < 0:
        out.remainder[ear] += work.pairs[0]
    else:
        column, last = path.owner if out.alone.shape[1] > 1 else 0, slots * others - 1
        place = _pair_place(work, out, ear)
        for slot in range(slots):
            loudest = quietest = work.pairs[slot * others]
            for other in range(1, others):
                energy = work.pairs[slot * others + other]
                loudest = most(loudest, energy) if slot else loudest
                quietest = least(quietest, energy) if path.panels == 2 else 0.0
            if path.panels == 1:
                out.alone[ear, column, slot] += loudest
            else:
                out.loudest[ear, column, slot] += loudest
                out.quietest[ear, column, slot] += quietest
            for other in range(others if place >= 0 else 0):
                out.excess[ear, place, slot, other] += work.pairs[slot * others + other] - quietest
    out.by_roadway[ear, roadway if out.by_roadway.shape[1] > 1 else 0] += work.pairs[last]


@part
def _is_wanted(site: Site, work: Buffers, wanted: Any, east: float, north: float) -> bool:
    """Whether the path in hand crosses two panels, or else is the path of a panel or a remainder that is wanted."""
    length, law, sector = work.path[0].length, site.law[0], sector_of(east, north)
    owner = len(wanted) - 1
    for place in range(work.sector_starts[sector], work.sector_starts[sector + 1]):
        line = site.lines[work.filed[place]]
        if line.role != law.barrier:  # barriers are filed first
            break
        x = crossing(work.views[work.filed[place]], east, north, length)
        if line.index >= 0 and law.apart < x < length - law.apart:
            if owner < len(wanted) - 1:
                return True
            owner = line.index
    return bool(wanted[owner])


@part
def _cut(site: Site, work: Buffers, x: float, y: float, heading: tuple[float, float, float, float, float]) -> int:
    """List a segment's ends, and the places between that lie behind a corner, by distance along it."""
    east, north, start, end, aside = heading
    count = ZERO
    for index in range(len(site.corners)):
        dx, dy = site.corners[index, 0] - x, site.corners[index, 1] - y
        across = dy * east - dx * north
        if across * aside > 0 and abs(across) < abs(aside):
            along = (dx * east + dy * north) * aside / across
            if start < along < end:
                work.keys[count] = along
                count += 1
    rank(work.keys, work.order, count)
    for index in range(count):
        work.cuts[index + 1] = work.keys[work.order[index]]
    work.cuts[0], work.cuts[count + 1] = start, end
    return count + 1


@part
def sum_energies(
    site: Site, tables: Tables, work: Buffers, ears: Floats, heights: Floats, wanted: Any, out: Out
) -> None:
    """Add the paths' energies to `out`, for ears[ear, x y ground height] and heights[panel, slot].

    `wanted` says for each panel, and last for the remainder, whether the paths that are its alone are to be added.
    """
    path, law = work.path[0], site.law[0]
    for ear in range(len(ears)):
        x, y, bands = ears[ear, 0], ears[ear, 1], filled(0.0)
        path.ear, path.ear_height = ears[ear, 2] + ears[ear, 3], ears[ear, 3]
        file_lines(site, work, x, y)
        for index in range(len(site.segments)):
            road = site.segments[index]
            length = math.sqrt((road.x1 - road.x0) ** 2 + (road.y1 - road.y0) ** 2)
            east, north, grade = (
                (road.x1 - road.x0) / length,
                (road.y1 - road.y0) / length,
                (road.z1 - road.z0) / length,
            )
            start, aside = (road.x0 - x) * east + (road.y0 - y) * north, (road.y0 - y) * east - (road.x0 - x) * north
            above = most(abs(path.ear - road.z0 - grade * least(most(-start, 0.0), length)), 1.0)
            reach = math.sqrt(aside * aside + above * above)
            last = math.atan(start / reach)
            for cut in range(_cut(site, work, x, y, (east, north, start, start + length, aside))):
                first, last = last, math.atan(work.cuts[cut + 1] / reach)
                one, other = work.cuts[cut] ** 2 + reach * reach, work.cuts[cut + 1] ** 2 + reach * reach
                depth = 1 - math.sqrt(least(one, other) / most(one, other))
                count = math.ceil(most((last - first) / law.widest_piece, law.depth_pieces * depth))
                for piece in range(count):
                    angle = (last - first) / count
                    along = reach * math.tan(first + (piece + 0.5) * angle)
                    plan = most(math.sqrt(along * along + aside * aside), 1e-12)
                    path.length = most(plan, 4 * law.apart)
                    deck = least(road.deck * plan / most(abs(aside), law.apart), path.length - 2 * law.apart)
                    toward = (along * east - aside * north) / plan, (along * north + aside * east) / plan
                    if not _is_wanted(site, work, wanted, toward[0], toward[1]):
                        continue
                    trace(site, work, toward[0], toward[1], road.z0 + grade * (along - start), deck)
                    _choose_owner(work, heights)
                    spread = law.reference * angle / (math.pi * reach) * (along * along + reach * reach)
                    bands = bands + _weigh(site, tables, work, heights, road.strength, spread)
                    _book(work, out, ear, road.roadway)
        store(out.bands, ear, bands)
