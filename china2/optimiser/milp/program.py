"""A mixed integer program on columns between 0 and 1, built row by row. It knows nothing of walls."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from china2.core.types import Floats
from china2.optimiser.objective import lattice
from china2.optimiser.problem import TIE

Columns = NDArray[np.intp]

NEVER, ALWAYS = 0, 1
"""Two columns fixed at 0 and at 1, which stand in wherever a choice is already settled."""

SLACK = 2e-6
"""How far a row of scale 1 is loosened, so that no rounding inside the solver can exclude a true solution."""

NEGLIGIBLE = 1e-7
"""A smaller coefficient is dropped, and its row loosened by as much."""


@dataclass(frozen=True, eq=False)
class CountRow:
    """A row over whole columns that must hold exactly: the sum is above `floor`."""

    columns: Columns
    values: Floats
    floor: float


@dataclass(frozen=True, eq=False)
class Matrix:
    """Rows in compressed form, each meaning that its sum is at least `lower`."""

    starts: Columns
    columns: Columns
    values: Floats
    lower: Floats

    @property
    def rows(self) -> Columns:
        """The row of each entry."""
        return np.repeat(np.arange(len(self.lower)), np.diff(self.starts))


class Program:
    """Minimize `costs` over columns in [0, 1], subject to rows that each say: this sum is at least that."""

    def __init__(self) -> None:
        self.whole = [False, False]
        self.costs = np.zeros(2)
        self.contradictory = False
        """Whether some row cannot hold whatever the columns are."""
        self._counts: list[CountRow] = []
        self._blocks: list[tuple[Columns, Columns, Floats, Floats]] = []

    def add_columns(self, count: int, *, whole: bool = True) -> Columns:
        self.whole.extend([whole] * count)
        self.costs = np.concatenate([self.costs, np.zeros(count)])
        return np.arange(len(self.whole) - count, len(self.whole))

    def add_costs(self, columns: Columns, values: Floats) -> None:
        np.add.at(self.costs, columns, values)

    def add_rows(self, columns: ArrayLike, values: ArrayLike, lower: ArrayLike) -> None:
        """Rows, [row, entry], of scale 1. Settled columns are folded in, and a row that always holds is left out."""
        where = np.atleast_2d(np.asarray(columns, dtype=np.intp))
        if not len(where):
            return
        what = np.zeros(where.shape) + np.asarray(values)
        free = (where > ALWAYS) & (np.abs(what) >= NEGLIGIBLE)
        dropped = np.where(where == ALWAYS, what, np.maximum(what, 0.0) * (where > ALWAYS)) * ~free
        least = np.asarray(lower, dtype=float) - dropped.sum(axis=1)
        what = what * free
        self.contradictory |= bool((np.maximum(what, 0.0).sum(axis=1) < least - TIE).any())
        binding = (np.minimum(what, 0.0).sum(axis=1) < least) & free.any(axis=1)
        free &= binding[:, None]
        self._blocks.append((free.sum(axis=1)[binding], where[free], what[free], least[binding]))

    def add_row(self, columns: ArrayLike, values: ArrayLike, lower: float) -> None:
        """One row of any scale, in which a column may come more than once. It is scaled and loosened."""
        where, what = _merged(columns, values)
        scale = np.abs(what[where > ALWAYS]).max(initial=0.0) or max(abs(lower), np.abs(what).max(initial=0.0), 1.0)
        self.add_rows(where, what / scale, lower / scale - SLACK)

    def add_count(self, columns: ArrayLike, values: ArrayLike, lower: float, *, strict: bool = False) -> None:
        """A row over whole columns that must reach `lower`, or pass it, more finely than a solver can tell.

        Where the values share a step the row is rounded up to it. Otherwise `enforce_counts` checks it.
        """
        where, what = _merged(columns, values)
        floor = lower + (TIE / 2 if strict else -2 * TIE) - what[where == ALWAYS].sum()
        free = (where > ALWAYS) & (what != 0)
        where, what = where[free], what[free]
        self.contradictory |= bool(np.maximum(what, 0.0).sum() <= floor)
        self._counts.append(CountRow(where, what, floor))
        if step := lattice(what):
            self.add_rows(where, np.round(what / step), math.floor((floor - TIE / 4) / step) + 1)
        else:
            self.add_row(where, what, floor)

    def enforce_counts(self, solution: Floats) -> bool:
        """Cut off each count that this solution narrowly misses. Returns whether there was one."""
        missed = False
        for count in self._counts:
            taken = solution[count.columns] > 0.5
            if count.values @ taken <= count.floor:
                hurting = taken == (count.values < 0)
                self.forbid(count.columns[hurting], taken[hurting])
                missed = True
        return missed

    def forbid(self, columns: Columns, taken: NDArray[np.bool_]) -> None:
        """At least one of these whole columns must differ from `taken`."""
        self.add_rows(columns, np.where(taken, -1.0, 1.0), 1 - taken.sum())

    def matrix(self) -> Matrix:
        none = np.zeros(0, dtype=np.intp)
        sizes, columns, values, lower = map(np.concatenate, zip((none, none, none, none), *self._blocks, strict=True))
        return Matrix(np.concatenate([[0], np.cumsum(sizes)]), columns, values.astype(float), lower.astype(float))


def _merged(columns: ArrayLike, values: ArrayLike) -> tuple[Columns, Floats]:
    where, places = np.unique(np.asarray(columns, dtype=np.intp), return_inverse=True)
    return where, np.bincount(places, np.asarray(values, dtype=float), len(where)).astype(float)
