"""Stretch moves: the changes that local search tries where one panel can seldom change alone, as under `min_run`."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from china2.core.types import Indexes
from china2.optimiser.allowed_walls import AllowedWalls, Line

UNBUILT = -1


def stretch_moves(walls: AllowedWalls, wall: Indexes) -> Indexes:
    """[move, panel]: the allowed walls that take part of one stretch, or all of it, to a nearby level or away."""
    found = []
    for line, (slots, exact) in zip(walls.lines, walls.level_slots, strict=True):
        if not slots.size:
            continue
        own = wall[line.start : line.stop]
        levels = np.where(own > 0, (exact & (slots == own[:, None])).argmax(axis=1), UNBUILT).tolist()
        first, last, level = (
            np.array(sorted(set(_changes(line, levels, slots.shape[1]))), dtype=np.intp).reshape(-1, 3).T
        )
        places = np.arange(len(own))
        inside = (first[:, None] <= places) & (places < last[:, None])
        moved = np.tile(wall, (len(first), 1))
        moved[:, line.start : line.stop] = np.where(inside, slots.T[level] * (level != UNBUILT)[:, None], own)
        found.append(moved)
    moves = np.vstack([wall, *found])
    moves = moves[(moves != wall).any(axis=1)]
    allowed: Indexes = moves[walls.graph.accepts(moves)]
    return allowed


def _changes(line: Line, levels: list[int], level_count: int) -> Iterator[tuple[int, int, int]]:
    """The first panel, the one after the last, and the new level of each change."""
    start, anywhere = 0, line.limits.gaps or max(levels) == UNBUILT
    forward, backward = line.least_stretches
    for level, own in groupby(levels):
        stop = start + len(list(own))
        beside = {levels[at] for at in (start - 1, stop) if 0 <= at < len(levels)}
        near = range(level_count) if level == UNBUILT else (level - 1, level + 1, UNBUILT)
        firsts = range(start, stop) if anywhere or level != UNBUILT else (start,)
        spans = {(start, stop), (stop - backward[stop - 1], stop), *((at, at + forward[at]) for at in firsts)}
        spans |= {span for by in (1, 2) if by < stop - start for span in ((start, start + by), (stop - by, stop))}
        yield from ((*span, new) for new in {*near, *beside} - {level, level_count} for span in spans)
        start = stop
