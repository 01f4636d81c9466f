"""Energy sums over traced paths, for any heights of the proposed panels."""

from __future__ import annotations

import math
from typing import Any

from china2.acoustics.fhwa1978.kernel.structs import KernelConstants, Out
from china2.acoustics.fhwa1978.scene import Records
from china2.acoustics.jit import fused, part, place_of
from china2.core.types import Floats


@fused
def detour_over(near: float, top: float, plan: float, z: float, slant: float) -> float:
    """`equations.path_difference` over a top that is `near` the ear, for a source `plan` away at elevation z."""
    detour = math.sqrt(near**2 + top**2) + math.sqrt((plan - near) ** 2 + (top - z) ** 2) - slant
    return math.copysign(detour, top * plan - z * near)


@fused
def edge_factor(detour: float, berm: bool, law: KernelConstants) -> float:
    """`equations.edge_loss` as a factor. One ratio of polynomials in x² gives tanh(x) / x and tan(x) / x alike."""
    u = max(law.phase_per_metre * detour, -2.4)
    above = 13749310575 + u * (1964187225 + u * (64324260 + u * (675675 + u * (2145 + u))))
    below = 13749310575 + u * (6547290750 + u * (413513100 + u * (7567560 + u * (45045 + u * 66))))
    square = above * above / (below * below) if u < 40 else 1 / u
    return max(law.berm_grazing * square, law.berm_least) if berm else max(law.wall_grazing * square, law.wall_least)


@part
def _governing(paths: Records, first: int, last: int, heights: Floats, law: KernelConstants) -> tuple[int, float]:
    """Of one path's records, that of the panel which does most at its last slot; and the next best panel's factor."""
    chosen, best, best_detour, second = first, 2.0, 0.0, 2.0
    for index in range(first, last + 1):
        path = paths[index]
        height = heights[path.panel, heights.shape[1] - 1]
        detour = detour_over(path.near, path.base + height, path.plan, path.z, path.slant)
        factor = _factor(path, height, law)
        if factor < best or (factor == best and detour > best_detour):
            chosen, best, best_detour, second = index, factor, detour, best
        else:
            second = min(second, factor)
    return chosen, second


@part
def _factor(path: Any, height: float, law: KernelConstants) -> float:
    """The share of a path's energy that passes its panel at this height."""
    if height <= 0:
        return 1.0
    detour = detour_over(path.near, path.base + height, path.plan, path.z, path.slant)
    return min(edge_factor(detour, path.berm, law), 1.0)


@part
def _share(owner: Any, other: Any, second: float, heights: Floats, out: Out, law: KernelConstants) -> None:
    """Book what the floor leaves out of a path over two panels, for each slot of both."""
    place = place_of(out.pairs, owner.ear, 1 + owner.panel * len(heights) + other.panel)
    for slot in range(heights.shape[1] if place >= 0 else 0):
        own = min(owner.fixed, _factor(owner, heights[owner.panel, slot], law))
        for theirs in range(heights.shape[1] if second < own else 0):
            both = min(own, _factor(other, heights[other.panel, theirs], law))
            out.excess[owner.ear, place, slot, theirs] += owner.weight * (both - second)


@part
def weigh(paths: Records, heights: Floats, out: Out, law: KernelConstants) -> None:
    """Add each path's energy to `out`, at each of heights[panel, slot]."""
    first = 0
    for index in range(len(paths)):
        if paths[index].goes_on:
            continue
        chosen, second = _governing(paths, first, index, heights, law) if first < index else (index, 1.0)
        if index == first + 1:
            _share(paths[chosen], paths[first + index - chosen], second, heights, out, law)
        path, first = paths[chosen], index + 1
        factor = path.fixed
        if path.panel < 0:
            out.remainder[path.ear] += path.weight
        else:
            column = min(path.panel, out.energy.shape[1] - 1)
            for slot in range(heights.shape[1]):
                factor = min(path.fixed, _factor(path, heights[path.panel, slot], law))
                out.energy[path.ear, column, slot] += path.weight * factor
                if second < factor:
                    out.slack[path.ear, column, slot] += path.weight * (factor - second)
        out.by_roadway[path.ear, min(path.roadway, out.by_roadway.shape[1] - 1)] += path.weight * factor
