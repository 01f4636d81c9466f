"""Rows that keep a wall's shape within its limits: runs, steps, ends and stretches.

They are written on `at_least`, [panel, slot]: the columns that say that a panel is in this slot or a higher one.
"""

from __future__ import annotations

import numpy as np

from china2.core.types import Flags, Indexes
from china2.optimiser.allowed_walls import AllowedWalls, Line
from china2.optimiser.milp.program import ALWAYS, NEVER, Columns, Program


class ShapeRows:
    """Adds the rows to a program."""

    def __init__(self, program: Program, walls: AllowedWalls, at_least: Columns) -> None:
        self._program, self._walls, self._at_least = program, walls, at_least
        self._lowest_built = np.argmax(walls.choices & (walls.slots > 0), axis=1)

    def add(self) -> None:
        for number, line in enumerate(self._walls.lines):
            self._runs_and_steps(line, self._walls.least_beside)
            if line.limits.min_run:
                self._stretches(line, *self._walls.level_slots[number])
        if not self._walls.plain:
            self._joints()
            self._ends()

    def _rows(self, columns: list[Columns], values: list[float], lower: float = 0.0) -> None:
        self._program.add_rows(np.column_stack(columns), values, lower)

    def _runs_and_steps(self, line: Line, least: Indexes) -> None:
        """Where runs start and end, one run unless `gaps`, and the step limit everywhere but at an end."""
        at_least, kept = self._at_least, line.kept
        built = np.concatenate([[NEVER], at_least[kept, 1], [NEVER]])
        starts, ends = self._edges(built[:-1], built[1:])
        if not line.limits.gaps:
            self._program.add_rows(starts, -1.0, -1.0)
        posts = np.flatnonzero(np.diff(kept) == 1)
        before = kept[posts]
        low, high = np.concatenate([before, before + 1]), np.concatenate([before + 1, before])
        least = np.vstack([least[before, 0], least[before, 1]])
        edges = np.concatenate([starts[posts + 1], ends[posts + 1]])
        pair, slot = self._binding(low, high, least)
        self._rows([at_least[low[pair], least[pair, slot]], edges[pair], at_least[high[pair], slot]], [1, 1, -1])

    def _binding(self, low: Indexes, high: Indexes, least: Indexes) -> tuple[Indexes, ...]:
        """The pairs, and slots of the high panel, at which the low one might be built too low."""
        at_least = self._at_least
        return np.nonzero(
            self._walls.choices[high]
            & (self._walls.slots > 0)
            & (least > self._lowest_built[low, None])
            & (at_least[low, 1:2] != NEVER)
            & (at_least[low[:, None], least] != ALWAYS)
            & (at_least[high, :-1] != NEVER)
        )

    def _edges(self, before: Columns, after: Columns) -> tuple[Columns, Columns]:
        """For each post, columns that say that a run starts there, and that one ends there."""
        starts, ends = np.full((2, len(before)), NEVER)
        for edges, off, on in ((starts, before, after), (ends, after, before)):
            edges[off == NEVER] = on[off == NEVER]
            unsettled = (off > ALWAYS) & (on != NEVER)
            edges[unsettled] = self._program.add_columns(int(unsettled.sum()), whole=False)
            edge, off, on = edges[unsettled], off[unsettled], on[unsettled]
            self._rows([edge, on, off], [1, -1, 1])
            self._rows([edge, off], [-1, -1], -1)
            self._rows([edge, on], [-1, 1])
        both = (before > ALWAYS) & (after > ALWAYS)
        for sign in (1, -1):
            self._rows([starts[both], ends[both], after[both], before[both]], [sign, -sign, -sign, sign])
        return starts, ends

    def _joints(self) -> None:
        """The step limit from one barrier to the next, unless the lower side is not built."""
        steps, at_least = self._walls.outer_steps, self._at_least
        low, high = steps.panels.ravel(), steps.panels[:, ::-1].ravel()
        least = steps.least().reshape(len(low), len(self._walls.slots))
        pair, slot = self._binding(low, high, least)
        enough, built = at_least[low[pair], least[pair, slot]], at_least[low[pair], 1]
        apart = enough != built
        self._rows([enough[apart], built[apart], at_least[high[pair], slot][apart]], [1, -1, -1], -1)

    def _ends(self) -> None:
        """A panel that is too tall to end a run has a built panel on either side, past any forced opening."""
        walls, at_least = self._walls, self._at_least
        for chain in walls.chains:
            kept = np.array(chain)[~walls.openings[chain]]
            tall = at_least[kept, walls.too_tall_to_end[kept]]
            built = np.concatenate([[NEVER], at_least[kept, 1], [NEVER]])
            for beside in (built[:-2], built[2:]):
                self._rows([beside, tall], [1, -1])

    def _stretches(self, line: Line, slots: Indexes, exact: Flags) -> None:
        """`min_run`: a stretch that starts at a level is still at it, at each panel that it needs to be long enough.

        Summing the starts over that window, as for a generator's least running time, is the tightest such row.
        """
        count, panels = len(line.panels), np.array(line.panels)[:, None]
        reached, passed = self._at_least[panels, slots], self._at_least[panels, slots + 1]
        possible = exact & (reached != passed)
        reached, passed = (np.pad(np.where(possible, each, NEVER), ((1, 1), (0, 0))) for each in (reached, passed))
        starts = np.full((count + 1, slots.shape[1]), NEVER)
        starts[:-1][possible] = self._program.add_columns(int(possible.sum()), whole=False)
        at, level = np.nonzero(possible)
        now, before = ([each[at + shift, level] for each in (reached, passed)] for shift in (1, 0))
        self._rows([starts[at, level], *now, *before], [1, -1, 1, 1, -1])

        posts = np.concatenate([[0.0], np.cumsum(self._walls.lengths[line.start : line.stop])])
        windows = [starts]
        for back in range(1, count + 1):
            short = np.array(
                [not line.limits.long_enough(length) for length in (posts[back:] - posts[:-back]).tolist()]
            )
            if not short.any():
                break
            windows.append(np.pad(np.where(short[:, None], starts[:-back], NEVER), ((back, 0), (0, 0))))
        columns = [each.ravel() for each in (reached[1:], passed[1:], *windows)]
        self._rows(columns, [1.0, -1.0] + [-1.0] * len(windows))
