"""Cross section of one path over a wall, drawn in characters for a lesson's question."""

from __future__ import annotations

import numpy as np

COLUMNS, ROWS = 61, 9
LEGEND = "o stack and ear   # wall   . line of sight   (heights are stretched)"


def section(source: float, top: float, ear: float, before: float, after: float) -> str:
    """The truck, wall and listener to scale along the ground. A wall of no height is the unknown one, drawn as "?"."""
    if min(source, top, ear) < 0 or min(before, after) <= 0:
        raise ValueError("heights cannot be negative, and the wall must stand between the two")
    scale = (ROWS - 1) / (max(source, top, ear) or 1)
    grid = np.full((ROWS, COLUMNS), " ")
    sight = np.rint(np.linspace(source, ear, COLUMNS) * scale).astype(int)
    grid[sight[::2], np.arange(0, COLUMNS, 2)] = "."
    wall = min(max(round(before / (before + after) * (COLUMNS - 1)), 1), COLUMNS - 2)
    grid[: round(top * scale) + 1 if top else sight[wall] + 1, wall] = "#" if top else "?"
    for column in (0, -1):
        grid[: sight[column], column] = "|"
        grid[sight[column], column] = "o"
    names = f"{'truck':<{COLUMNS - len('home')}}home"
    legend = LEGEND if top else LEGEND.replace("#", "?")
    return "\n".join([*("".join(row).rstrip() for row in grid[::-1]), "=" * COLUMNS, names, legend])
