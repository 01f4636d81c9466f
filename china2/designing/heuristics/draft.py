"""Drafts: the wall between two moves, the context that all drafts share, and the phrases for their parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby

import numpy as np

from china2.core.phrases import some_names, spans
from china2.core.types import Fields, Floats, Indexes
from china2.core.units import METRES_PER_FOOT
from china2.designing.heuristics.targets import Commitments, Targets
from china2.judging.analysis import Analysis
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import Score
from china2.site import plan
from china2.study.policy import NOISE_DIGITS
from china2_engine import Fact
from china2_engine.templates import listed

SPANS_NAMED = 4
RECEPTORS_NAMED = 3


class Labels:
    """Phrases in one study's numbering and units."""

    def __init__(self, problem: Problem) -> None:
        self._walls, self._problem = problem.walls, problem
        self._units = problem.study.units

    def panels(self, panels: Iterable[int]) -> str:
        """Such as "panels 3 to 9 and 12", with the barrier's id where there are several."""
        named = [self._problem.table.panels[panel] for panel in sorted(panels)]
        phrases = []
        for barrier, own in groupby(named, key=lambda panel: panel.barrier):
            phrase = _numbers([panel.number for panel in own])
            phrases.append(f"{phrase} of {barrier}" if len(self._problem.walls.lines) > 1 else phrase)
        return listed(phrases) or "no panel"

    def receptors(self, receptors: Iterable[int]) -> str:
        """Their ids. Ids that could be taken for figures are called receptors."""
        ids = [self._problem.table.receptors[place] for place in receptors]
        noun = ("receptor " if len(ids) == 1 else "receptors ") if ids and ids[0][:1].isdigit() else ""
        return noun + listed(some_names(ids, RECEPTORS_NAMED))

    def heights(self, heights: Sequence[float]) -> str:
        """Such as "10 to 14 ft"."""
        ends = dict.fromkeys(f"{round(height, 2):g}" for height in (min(heights), max(heights)))
        return f"{' to '.join(ends)} {self._units.length}"

    def wall(self, wall: Indexes) -> str:
        """Such as "panels 3 to 9, 700 ft long and 10 to 14 ft high"."""
        built = self._walls.panels[wall > 0]
        if not len(built):
            return "no wall"
        length = f"{self._walls.lengths[built].sum():,.0f} {self._units.length}"
        heights = self.heights(self._walls.heights[built, wall[built]].tolist())
        return f"{self.panels(built.tolist())}, {length} long and {heights} high"

    def change(self, before: Indexes, after: Indexes) -> str:
        """Such as "panels 3 to 9 raised and panel 12 dropped"."""
        panels, both = self._walls.panels, (before > 0) & (after > 0)
        built = panels[(before == 0) & (after > 0)]
        kinds = {
            f"built at {self.heights(self._walls.heights[built, after[built]].tolist() or [0])}": built,
            "raised": panels[both & (after > before)],
            "lowered": panels[both & (after < before)],
            "dropped": panels[(before > 0) & (after == 0)],
        }
        parts = [f"{self.panels(which.tolist())} {done}" for done, which in kinds.items() if len(which)]
        return (", ".join(parts) if len(parts) > 2 else listed(parts)) or "no panel changed"


def _numbers(numbers: Sequence[int]) -> str:
    runs = spans(numbers)
    if len(runs) > SPANS_NAMED:
        return f"{len(numbers)} panels from {numbers[0]} to {numbers[-1]}"
    return f"{'panel' if len(numbers) == 1 else 'panels'} {listed(runs)}"


PASSES, OVERSPENDS, MISSES_A_WISH = 0, 1, 2
"""The first three stages of `Score.rank`."""


class DesignContext:
    """Design context: the data that no move changes."""

    def __init__(self, analysis: Analysis, problem: Problem) -> None:
        self.analysis, self.problem = analysis, problem
        self.reasoner = analysis.knowledge.reasoner("design")
        units = problem.study.units
        self.job = Fact("design_job", aim=problem.aim, unit=units.length, foot=METRES_PER_FOOT / units.metres)
        settled = self.reasoner.run([Fact("design_begins")], ask_user=False).first("near_enough")
        self.targets = Targets(problem, settled["decibels"] if settled else 0.0)
        self.walls = problem.walls
        self.labels = Labels(problem)
        self.places = {name: place for place, name in enumerate(problem.table.receptors)}

    def named(self, panels: Indexes) -> Fields:
        """Panel fields for the rules: numbers counted from 1, and a description."""
        return {"panels": panels + 1, "names": self.labels.panels(panels.tolist())}

    def group(self, receptors: Indexes) -> Fields:
        """Receptor fields for the rules: ids, a description, and counts of receptors and dwellings."""
        return {
            "receptors": [self.problem.table.receptors[place] for place in receptors],
            "who": self.labels.receptors(receptors.tolist()),
            "count": len(receptors),
            "dwellings": self.problem.standing.dwellings[receptors].sum(),
        }

    @cached_property
    def opposite(self) -> Indexes:
        """[receptor]: the panel that it faces, which lets through most sound for its length. It needs no plan."""
        panels: Indexes = np.argmax(self._density, axis=1)
        return panels

    @cached_property
    def spread(self) -> Floats:
        """[receptor]: the length of line that its sound crosses, were it all as loud as the panel that it faces."""
        spread: Floats = self.problem.table.energy[:, :, 0].sum(axis=1) / np.maximum(self._density.max(axis=1), TIE)
        return spread

    @cached_property
    def _density(self) -> Floats:
        return self.problem.table.energy[:, :, 0] / np.maximum(self.walls.lengths, TIE)

    @cached_property
    def stations(self) -> Floats:
        """[panel]: the distance to its middle, along all the proposed barriers end to end."""
        return np.cumsum(self.walls.lengths) - self.walls.lengths / 2

    @cached_property
    def offsets(self) -> list[tuple[Floats, Floats]]:
        """For each barrier, every receptor's station and distance behind it; NaN without a position."""
        return [plan.receptor_stations(self.problem.study, barrier) for barrier in self.problem.study.proposed]


class Draft:
    """One scored wall, and what the rules measure of it."""

    def __init__(self, context: DesignContext, score: Score) -> None:
        self.context, self.score, self.problem = context, score, context.problem
        self.walls, self.targets, self.labels = context.walls, context.targets, context.labels
        self.wall: Indexes = np.array(score.slots, dtype=np.intp)

    @cached_property
    def commitments(self) -> Commitments:
        return self.targets.commitments(self.score)

    @cached_property
    def wanted(self) -> Floats:
        """[receptor]: the reduction that this wall is counted on to give it, or 0."""
        return self.targets.wanted(self.score.reductions, self.commitments)

    @cached_property
    def margins(self) -> Floats:
        """[receptor]: the reduction above its target; infinite where it has no target."""
        return np.where(self.wanted > 0, self.score.reductions - self.wanted + TIE, np.inf)

    @cached_property
    def lack(self) -> float:
        return 0.0 if self.stage <= OVERSPENDS else self.targets.lack(self.score)

    @cached_property
    def heights(self) -> Floats:
        return self.walls.heights[self.walls.panels, self.wall]

    @cached_property
    def runs(self) -> list[range]:
        return [run for line in self.problem.walls.lines for run in line.runs(self.score.slots)]

    @cached_property
    def teeth(self) -> Indexes:
        """The panels that stand above both of their built neighbors, or below both."""
        before, after = self.walls.neighbors(self.wall)
        built = (before > 0) & (after > 0) & (self.wall > 0)
        return np.flatnonzero(built & ((self.wall - before) * (self.wall - after) > 0))

    @property
    def obstacle(self) -> str:
        """The first test that it fails, in words."""
        return (self.score.stopped_by or "nothing").replace("_", " ")

    @property
    def stage(self) -> int:
        return int(self.score.rank[0])

    @cached_property
    def strain(self) -> float | None:
        """The worst ratio of cost or area to its limit; None where the limit is zero."""
        limits = [test for test in self.score.tests if test.name in ("cost", "budget")]
        if not limits or any(test.limit <= 0 for test in limits):
            return None
        return max(test.value / test.limit for test in limits)

    @cached_property
    def miss(self) -> tuple[float, ...]:
        """How far it is from passing, to be compared with another draft's. Price is no part of it."""
        if self.stage <= OVERSPENDS:
            return self.score.rank[:3] if self.stage else (PASSES,)
        miss = (self.stage, round(self.lack, NOISE_DIGITS), self.score.rank[1])
        if self.stage == MISSES_A_WISH:
            protected = self.score.impacted_benefited if self.problem.aim == "protect" else 0.0
            return (*miss, max(self.strain or 1.0, 1.0), -protected)
        return miss

    def ends(self) -> Iterator[tuple[int, range, Indexes]]:
        """Each end panel, its run, and the unbuilt panels beyond it, nearest first."""
        for run in self.runs:
            line = self.problem.walls.line_of[run.start]
            before, after = np.arange(line.start, run.start)[::-1], np.arange(run.stop, line.stop)
            for end, beyond in ((run[0], before), (run[-1], after)):
                yield end, run, beyond[np.cumsum(self.wall[beyond]) == 0]

    def through(self, rows: Indexes) -> Floats:
        """[row, panel]: the energy that reaches these receptors through each panel."""
        return self.problem.table.energy[rows[:, None], self.walls.panels, self.wall]
