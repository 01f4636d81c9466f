"""What a rule may have done after its move: raise the loudest panels, and ease those with sound to spare.

Neither looks ahead or goes back. Each takes the one step that does most for its price, until it has no more to do.
"""

from __future__ import annotations

import numpy as np

from china2.acoustics.contributions import Floats
from china2.expert.designer.needs import Indexes
from china2.expert.designer.sketch import Sketch
from china2.optimiser.requirements import TIE, Flags

WEIGHED_AT_ONCE = 24
"""How many of the receptors that are furthest short are looked at for one step. It bounds the work, not the result."""


def make_good(sketch: Sketch, rows: Indexes, ceilings: Floats) -> None:
    """Raise or add panels until no receptor in `rows` gets more energy than its ceiling, or no panel can help."""
    frame, problem = sketch.frame, sketch.problem
    barred = _barred(sketch)
    while len(short := np.flatnonzero((excess := sketch.energy[rows] / ceilings - 1) > 0)):
        if len(short) > WEIGHED_AT_ONCE:
            short = short[np.argsort(-excess[short], kind="stable")[:WEIGHED_AT_ONCE]]
        through = problem.table.energy[rows[short]]
        cut = through[:, frame.panels, sketch.wall][:, :, None] - through
        over, scale = excess[short] * ceilings[short], 1 / ceilings[short]
        gain = np.einsum("r,rps->ps", scale, np.minimum(cut, over[:, None, None], out=cut))
        extra = problem.price - problem.price[frame.panels, sketch.wall][:, None]
        higher = problem.choices & (frame.slots > sketch.wall[:, None]) & ~barred[:, None] & (gain > 0)
        worth = np.where(higher, gain / np.maximum(extra, TIE), 0.0)
        alone = worth * frame.fitting(sketch.wall)
        if not worth.any():
            return
        if worth.max() > alone.max():
            wall = sketch.with_panels(*([each] for each in _best(worth)))
            sound, price = sketch.effect(wall)
            if not alone.any() or np.minimum(-sound[rows[short]], over) @ scale > alone.max() * price:
                sketch.become(wall)
                continue
        sketch.put(*_best(alone))


def ease(sketch: Sketch, rows: Indexes, ceilings: Floats, only: Flags | None = None) -> None:
    """Lower or drop panels while every receptor in `rows` stays under its ceiling, or no louder than it is."""
    frame, problem = sketch.frame, sketch.problem
    ceilings = np.maximum(ceilings, sketch.energy[rows])
    movable = (sketch.wall > 0) & ~sketch.pinned & (True if only is None else only)
    panels = np.repeat(np.flatnonzero(movable), 2)
    steps_down = np.arange(len(panels)) % 2 == 0
    while len(panels):
        now = sketch.wall[panels]
        slots = np.where(steps_down, frame.below[panels, now], 0)
        through = problem.table.energy
        added = through[rows[:, None], panels, slots] - through[rows[:, None], panels, now]
        room = np.maximum(ceilings - sketch.energy[rows], ceilings * TIE**2)
        used = (added / room[:, None]).max(axis=0, initial=0.0)
        live = (used <= 1) & (now > 0) & (slots >= 0) & problem.choices[panels, slots]
        panels, steps_down, slots, now, used = panels[live], steps_down[live], slots[live], now[live], used[live]
        harm = used / np.maximum(problem.price[panels, now] - problem.price[panels, slots], TIE)
        fits = frame.fitting(sketch.wall)[panels, slots]
        if fits.any():
            best = np.argmin(np.where(fits, harm, np.inf))
            sketch.put(panels[best], slots[best])
        elif not _lower_with_neighbours(sketch, panels[slots > 0], slots[slots > 0], rows, room):
            return


def _barred(sketch: Sketch) -> Flags:
    """[panel]: those that are pinned, and those that an unbroken run could reach only by building a pinned one."""
    barred = sketch.pinned.copy()
    for line in sketch.problem.lines:
        built = np.flatnonzero(sketch.wall[line.start : line.stop]) + line.start
        if len(built) and not line.gaps:
            for side in (barred[line.start : built[0]][::-1], barred[built[-1] + 1 : line.stop]):
                side[:] = np.cumsum(side) > 0
    return barred


def _lower_with_neighbours(sketch: Sketch, panels: Indexes, slots: Indexes, rows: Indexes, room: Floats) -> bool:
    """Lower the first of these panels that can take with it the neighbours that hold it up."""
    for panel, slot in zip(panels.tolist(), slots.tolist(), strict=True):
        wall = sketch.with_panels([panel], [slot])
        if (sketch.effect(wall)[0][rows] <= room).all():
            sketch.become(wall)
            return True
    return False


def _best(worth: Floats) -> tuple[int, int]:
    return divmod(int(np.argmax(worth)), len(worth[0]))
