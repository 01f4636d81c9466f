"""Shape graph: the allowed walls as the paths through a layered graph, with a layer for each panel.

A state holds what the panels so far ask of those to come, so every rule of shape is kept by following arcs. Shortest
paths then give the cheapest allowed wall by any figure that adds up over panels.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.study.heights import same
from china2.study.wall_limits import BarrierLimits

BEFORE, WITHIN, AFTER = range(3)
"""Where a panel is, against its barrier's one run."""
OPEN, MAY_END, MUST_GO_ON = range(3)
"""The last panel that is no forced opening: not built, built, or too tall to end a run."""


class Layer(NamedTuple):
    """One panel, in the order of the chains of barriers."""

    panel: int
    barrier: BarrierLimits
    place: int
    """Its index on its barrier."""
    heights: dict[int, float]
    """By slot, those that it may have."""
    follows: list[list[bool]] | None
    """[slot before, slot]: whether the step from the last layer is allowed. None at the start of a chain."""
    begins_barrier: bool


class _State(NamedTuple):
    slot: int = 0
    level: float | None = None
    """That of the last built panel, while a later one has to match it."""
    length: float = math.inf
    """That of the stretch so far, while it is short of `min_run`."""
    phase: int = BEFORE
    tail: int = OPEN


class ShapeGraph:
    """Walls are [panel] of slots, and figures are [panel, slot], in the table's order of panels."""

    def __init__(self, layers: Sequence[Layer], width: int) -> None:
        self._panels, self._width = [layer.panel for layer in layers], width
        self._arcs: list[Indexes] = []
        """For each layer, [state, slot]: the next state. The last state, -1, is a dead end."""
        states, tapered = {_State(): 0}, any(layer.barrier.end_height is not None for layer in layers)
        for layer in layers:
            arcs, following = np.full((len(states) + 1, width), -1, dtype=np.intp), dict[_State, int]()
            for state, index in states.items():
                for after in _successors(state, layer, tapered):
                    arcs[index, after.slot] = following.setdefault(after, len(following))
            self._arcs.append(arcs)
            states = following
        self._final = np.array([*(state.length == math.inf and state.tail != MUST_GO_ON for state in states), False])

    def accepts(self, walls: Indexes) -> Flags:
        """[wall]: whether each of these, [wall, panel], is allowed."""
        states = np.zeros(len(walls), dtype=np.intp)
        for panel, arcs in zip(self._panels, self._arcs, strict=True):
            states = arcs[states, walls[:, panel]]
        return self._final[states]

    def cheapest(self, figures: Floats) -> Indexes | None:
        """The allowed wall with the least sum of figures; None if every sum is infinite."""
        ahead, picks = np.where(self._final, 0.0, np.inf), []
        for panel, arcs in self._backward():
            picks.append(sums := ahead.take(arcs) + figures[panel])
            ahead = np.minimum.reduce(sums, axis=1)
        if ahead[0] == np.inf:
            return None
        wall, state = np.zeros(len(self._panels), dtype=np.intp), 0
        for panel, arcs, sums in zip(self._panels, self._arcs, reversed(picks), strict=True):
            wall[panel] = slot = sums[state].argmin()
            state = arcs[state, slot]
        return wall

    def least_sums(self, figures: Floats) -> Floats:
        """[case]: the least sum over allowed walls of each case's figures, [case, panel, slot]."""
        ahead = np.repeat(np.where(self._final, 0.0, np.inf)[:, None], len(figures), axis=1)
        for panel, arcs in self._backward():
            ahead = (ahead[arcs] + figures[:, panel].T).min(axis=1)
        least: Floats = ahead[0]
        return least

    def used(self, region: Flags) -> Flags:
        """The choices of a region that some allowed wall within it takes."""
        alive, usable = self._final, []
        for panel, arcs in self._backward():
            usable.append(alive.take(arcs) & region[panel])
            alive = usable[-1].any(axis=1)
        used, states = np.zeros_like(region), np.zeros(1, dtype=np.intp)
        for panel, arcs, leading in zip(self._panels, self._arcs, reversed(usable), strict=True):
            taken = leading[states]
            used[panel] = taken.any(axis=0)
            states = np.flatnonzero(np.bincount(arcs[states][taken]))
        return used

    def fitting(self, wall: Indexes) -> Flags:
        """Whether the wall is allowed with this panel in this slot, and all others as they are."""
        slots, states = wall.tolist(), [0]
        for panel, arcs in zip(self._panels, self._arcs, strict=True):
            states.append(arcs[states[-1], slots[panel]])
        fits, alive = np.zeros((len(slots), self._width), dtype=bool), self._final
        for (panel, arcs), state in zip(self._backward(), states[-2::-1], strict=True):
            fits[panel], alive = alive[arcs[state]], alive[arcs[:, slots[panel]]]
        return fits

    def _backward(self) -> Iterator[tuple[int, Indexes]]:
        return zip(reversed(self._panels), reversed(self._arcs), strict=True)


def _successors(state: _State, layer: Layer, tapered: bool) -> Iterator[_State]:
    """The state after each slot that may follow this one. Without `tapered`, no end is limited."""
    before, last_level, length, phase, tail = state
    barrier, own = layer.barrier, layer.barrier.panels[layer.place]
    if layer.begins_barrier:
        if length < math.inf or (layer.follows is None and tail == MUST_GO_ON):
            return
        last_level, phase, tail = None, BEFORE, OPEN if layer.follows is None else tail
    for slot, height in layer.heights.items():
        if not slot:
            if length == math.inf and own.opening:
                yield _State(0, last_level if barrier.uniform else None, math.inf, phase, tail)
            elif length == math.inf and tail != MUST_GO_ON:
                yield _State(phase=BEFORE if phase == BEFORE else AFTER)
            continue
        if phase == AFTER or (layer.follows is not None and not layer.follows[before][slot]):
            continue
        level, tall = barrier.level(layer.place, height), barrier.too_tall_to_end(height)
        goes_on = last_level is not None and same(level, last_level)
        if (tall and tail == OPEN) or (not goes_on and (length < math.inf or (barrier.uniform and phase == WITHIN))):
            continue
        stretch = own.length + (length if goes_on and before else 0.0)
        yield _State(
            slot,
            level if barrier.min_run or barrier.uniform else None,
            math.inf if barrier.long_enough(stretch) else stretch,
            BEFORE if barrier.gaps else WITHIN,
            MUST_GO_ON if tall else MAY_END if tapered else OPEN,
        )
