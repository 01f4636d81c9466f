"""Site data for advice, and trial runs of changes to the site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.geometry import pieces_of
from china2.acoustics.site_model import SiteModel
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.types import Fields, Floats
from china2.judging.analysis import Analysis
from china2.judging.results import Result, is_exempt
from china2.site.plan import main_pieces
from china2.study.model import Barrier, Point, Study
from china2.study.wall_limits import runs

MOST_TRIED = 60
"""Maximum receptors modeled in a trial, so that advice is as fast on a large site as on a small one."""


@dataclass(frozen=True)
class WallRun:
    """An unbroken stretch of built panels, from index `first` up to but not including `stop`."""

    barrier: Barrier
    first: int
    stop: int

    @property
    def points(self) -> tuple[Point, ...]:
        return self.barrier.points[self.first : self.stop + 1]

    @property
    def heights(self) -> tuple[float, ...]:
        return (self.barrier.heights or ())[self.first : self.stop]

    @cached_property
    def panels(self) -> tuple[Floats, Floats]:
        """The pieces that have some length, and their heights."""
        has_length = np.array(self.barrier.panel_lengths[self.first : self.stop]) > 0
        return pieces_of([self.points]), np.array(self.heights, dtype=np.float64)[has_length]


@dataclass(frozen=True)
class AdviceSite:
    """A judged study. A row is the index of one of its receptors."""

    analysis: Analysis
    result: Result
    knowledge: Knowledge

    @property
    def study(self) -> Study:
        return self.result.study

    @cached_property
    def homes(self) -> list[int]:
        """The rows that count in a policy's tests and have a level, the loudest first."""
        receptors = self.result.receptors
        rows = (row for row, each in enumerate(receptors) if each.dwellings and not is_exempt(each) and each.build)
        return sorted(rows, key=lambda row: -(receptors[row].build or 0))

    @cached_property
    def impacted(self) -> list[int]:
        return [row for row in self.homes if self.result.receptors[row].impacted]

    @cached_property
    def runs(self) -> list[WallRun]:
        """Existing and proposed runs, in barrier order."""
        found = (WallRun(each, run.start, run.stop) for each in self.study.barriers for run in runs(each.heights or ()))
        return [run for run in found if len(run.panels[0])]

    @cached_property
    def built(self) -> Floats:
        """The pieces of all the runs."""
        return pieces_of(run.points for run in self.runs)

    @cached_property
    def main_road(self) -> Floats:
        return main_pieces(self.study, self.knowledge)

    def placed(self, rows: Sequence[int]) -> list[int]:
        return [row for row in rows if self.study.receptors[row].placed]

    def ears(self, rows: Sequence[int]) -> Floats:
        """[row, xyz], for rows that have a position."""
        receptors = (self.study.receptors[row] for row in rows)
        return np.array([(each.x, each.y, each.z + each.height) for each in receptors], dtype=np.float64).reshape(-1, 3)

    def name(self, row: int) -> str:
        return self.study.receptors[row].id

    def dwellings(self, rows: Sequence[int]) -> float:
        return sum(self.result.receptors[row].dwellings for row in rows)

    def levels(self, study: Study, *, walled: bool) -> Floats:
        """[receptor]: the levels of a variant of the study, unscaled by given levels. NaN where unknown."""
        receptors = tuple(receptor.replace(build=None) for receptor in study.receptors)
        model = SiteModel(study.replace(receptors=receptors), self.knowledge)
        if not model.known.any():
            return np.full(len(receptors), np.nan)
        try:
            energy = model.energy_with(study.heights if walled else {})
        except InputError:  # another model's table lacks a height, or roads that it made needless cannot be modeled
            return np.full(len(receptors), np.nan)
        return np.where(model.known, decibels.level(energy), np.nan)

    def falls(self, rows: Sequence[int], *, walled: bool, **changes: Any) -> dict[int, float]:
        """The decibels by which changes to the study would lower the level at each row where that can be determined."""
        few = self.study.replace(receptors=tuple(self.study.receptors[row] for row in rows))
        if changes.keys() - {"barriers"}:
            few = few.replace(contributions=None)
        falls = self.levels(few, walled=walled) - self.levels(few.replace(**changes), walled=walled)
        return {row: fall for row, fall in zip(rows, falls.tolist(), strict=True) if np.isfinite(fall)}

    def cleared(self, falls: dict[int, float]) -> Fields:
        """The number of these rows' impacted dwellings that would no longer be impacted after these reductions."""
        receptors, places, classify = self.result.receptors, self.analysis.places, self.analysis.classifier.classify
        tried = [row for row in falls if receptors[row].impacted]
        lowered = {row: replace(places[row], build=(receptors[row].build or 0) - falls[row]) for row in tried}
        clear = [row for row, place in lowered.items() if not classify(place).impacted]
        whole = len(tried) == len(self.impacted)
        return {"cleared": self.dwellings(clear), "tried": self.dwellings(tried), "whole": whole}


def joined(runs: Sequence[WallRun]) -> tuple[Floats, Floats]:
    """The pieces of some runs, and their heights."""
    return np.concatenate([run.panels[0] for run in runs]), np.concatenate([run.panels[1] for run in runs])


def sample(rows: Sequence[int]) -> list[int]:
    """As many rows as a trial takes, spread evenly from the first to the last."""
    return [rows[index] for index in np.linspace(0, len(rows) - 1, min(len(rows), MOST_TRIED)).round().astype(int)]
