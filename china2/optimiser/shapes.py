"""Which walls are allowed, and changes that keep them so."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from china2.optimiser.problem import Line, Problem, Slots, SlotsLike
from china2.study.model import Heights


def allowed(problem: Problem, slots: SlotsLike) -> bool:
    """Whether each panel is at an option under the height caps, within the step limit, in one run unless `gaps`."""
    if len(slots) != problem.panel_count:
        return False
    for line in problem.lines:
        own = [int(slot) for slot in slots[line.start : line.stop]]
        if not set(own) <= set(line.choices) or not all(line.may_adjoin(*pair) for pair in pairwise(own)):
            return False
        if not line.gaps and len(runs(line, slots)) > 1:
            return False
    return True


def runs(line: Line, slots: SlotsLike) -> list[range]:
    """The unbroken runs of built panels along one barrier."""
    found: list[range] = []
    for panel in line.panels:
        if slots[panel] and found and found[-1].stop == panel:
            found[-1] = range(found[-1].start, panel + 1)
        elif slots[panel]:
            found.append(range(panel, panel + 1))
    return found


def lowest_wall(problem: Problem) -> Slots:
    """The least that is allowed: nothing at all, except where a barrier has no 0 among its options."""
    return tuple(min(line.choices, default=0) for line in problem.line_of)


def highest_wall(problem: Problem) -> Slots:
    """Every panel at its highest choice."""
    return tuple(max(line.choices, default=0) for line in problem.line_of)


def slots_of(problem: Problem, heights: Heights) -> Slots:
    """The slots nearest to these heights, allowed or not. A barrier left out is not built."""
    return tuple(
        _nearest(line, range(len(line.heights)), height)
        for line in problem.lines
        for height in heights.get(line.id, [0.0] * len(line.panels))
    )


def set_panel(problem: Problem, slots: SlotsLike, panel: int, slot: int) -> Slots:
    """An allowed wall with one panel set to one of its choices, and its neighbours dragged no further than need be.

    Where the run must be unbroken, a panel built apart from it is joined to it as low as possible, and a panel
    taken out of its middle takes the cheaper side away with it.
    """
    line, wall = problem.line_of[panel], [int(each) for each in slots]
    if slot not in line.choices:
        raise ValueError(f"slot {slot} is not a choice on barrier {line.id}")
    wall[panel] = slot
    if not line.gaps and slot:
        _join(line, wall)
    elif not line.gaps:
        sides = sorted(runs(line, wall), key=lambda run: sum(problem.price[each, wall[each]] for each in run))
        for run in sides[:-1]:
            wall[run.start : run.stop] = [0] * len(run)
    for way, stop in ((1, line.stop), (-1, line.start - 1)):
        for each in range(panel + way, stop, way):
            if not line.may_adjoin(wall[each - way], wall[each]):
                fitting = (choice for choice in line.built_choices if line.may_adjoin(wall[each - way], choice))
                wall[each] = _nearest(line, fitting, line.heights[wall[each]])
    return tuple(wall)


def repair(problem: Problem, slots: SlotsLike) -> Slots:
    """An allowed wall near any wall: panels come down to the caps, breaks are filled, and low neighbours rise."""
    wall = [int(slot) for slot in slots]
    for line in problem.lines:
        for panel in line.panels:
            if wall[panel] not in line.choices:
                height = line.heights[min(wall[panel], len(line.heights) - 1)]
                wall[panel] = _nearest(line, line.built_choices or (0,), height)
        if not line.gaps:
            _join(line, wall)
        _raise_dips(line, wall)
    return tuple(wall)


def _nearest(line: Line, slots: Iterable[int], height: float) -> int:
    return min(slots, key=lambda slot: abs(line.heights[slot] - height))


def _join(line: Line, wall: list[int]) -> None:
    for before, after in pairwise(runs(line, wall)):
        wall[before.stop : after.start] = [line.built_choices[0]] * (after.start - before.stop)


def _raise_dips(line: Line, wall: list[int]) -> None:
    """Raise, in place, each panel that is too far below a neighbour."""
    for order in (line.panels, reversed(line.panels)):
        for high, low in pairwise(order):
            if wall[high] > wall[low] and not line.may_adjoin(wall[high], wall[low]):
                wall[low] = next(slot for slot in line.built_choices if line.may_adjoin(wall[high], slot))
