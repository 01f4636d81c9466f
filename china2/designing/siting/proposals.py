"""The service behind the siting rules: it draws the line that a rule asks for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

from china2.acoustics.geometry import pieces_of
from china2.core.types import Floats
from china2.core.units import Units
from china2.designing.siting.frontages import Frontage, frontages
from china2.designing.siting.lines import Clearances, GroundSurface
from china2.formats.native.defaults import defaults_in
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted
from china2.judging.results import Aim, Reason
from china2.site.plan import main_roadways
from china2.study.model import Barrier, Point, Study
from china2_engine import Fact


@dataclass(frozen=True)
class Proposal:
    """The study with barriers drawn in one kind of place."""

    place: str
    study: Study


def propose_lines(analysis: Analysis, aim: Aim) -> tuple[tuple[Proposal, ...], tuple[Reason, ...]]:
    """The lines that the rules want tried, and their reasons."""
    draughtsman, units = _LineDrawer(analysis, aim), analysis.study.units
    site = Fact("to_site", unit=units.length, per_foot=units.length_from(1, Units.US))
    trace = analysis.knowledge.reasoner("siting").run([site], services={"draw_line": draughtsman.draw}, ask_user=False)
    places = [fact["place"] for fact in trace.all("line_to_try") if fact["place"] in draughtsman.drawn]
    proposals = tuple(Proposal(place, draughtsman.drawn[place]) for place in places)
    return proposals, tuple(map(Reason.of, trace.firings))


class _LineDrawer:
    """Draws each kind of line once, and passes over one that would lie where another already does."""

    def __init__(self, analysis: Analysis, aim: Aim) -> None:
        self._analysis, self._study = analysis, analysis.study
        wanted = {each.id for each in counted(analysis.impacts) if each.impacted}
        if aim == "goals":
            wanted = {each.id for each in self._study.receptors if each.goal}
        homes = [(each.x, each.y, each.z) for each in self._study.receptors if each.id in wanted and each.placed]
        self._homes = np.array(homes, dtype=float).reshape(-1, 3)
        self._frontages: list[Frontage] | None = None
        self._offsets: list[Floats] = []
        self.drawn: dict[str, Study] = {}

    def draw(self, key: Mapping[str, Any]) -> Mapping[str, Any] | None:
        feet = {name: self._study.units.length_from(key[name], Units.US) for name in key.keys() - {"place", "setbacks"}}
        ground = GroundSurface(self._study, Clearances(feet["road"], feet["receptor"], feet["road_width"]))
        if self._frontages is None:
            roads = pieces_of(roadway.points for roadway in main_roadways(self._study, self._analysis.knowledge))
            self._frontages = list(frontages(self._homes, roads, feet["panel"], key["setbacks"]))
        offsets = [self._offsets_of(key["place"], ground, each, feet["least_rise"]) for each in self._frontages]
        runs = [run for each, line in zip(self._frontages, offsets, strict=True) for run in ground.runs(each, line)]
        if not runs or any(np.abs(np.concatenate(offsets) - old).max() < feet["road"] for old in self._offsets):
            return None
        self._offsets.append(np.concatenate(offsets))
        study = self.drawn[key["place"]] = self._with_barriers(runs)
        total = sum(sum(barrier.panel_lengths) for barrier in study.proposed)
        return {"length": f"{total:,.0f} {study.units.length}"}

    def _offsets_of(self, place: str, ground: GroundSurface, frontage: Frontage, least_rise: float) -> Floats:
        if place == "near the homes":
            return ground.near_homes(frontage)
        crest = ground.along_high_ground(frontage, least_rise) if place == "along the high ground" else None
        return ground.beside_road(frontage) if crest is None else crest

    def _with_barriers(self, runs: list[tuple[Point, ...]]) -> Study:
        defaults = defaults_in(self._study.units, self._analysis.knowledge)
        taken = {barrier.id for barrier in self._study.barriers}
        names = (f"W{number}" for number in count(1) if f"W{number}" not in taken)
        drawn = (
            Barrier(id=next(names), points=points, options=defaults.options, max_step=defaults.max_step)
            for points in runs
        )
        return self._study.replace(barriers=(*self._study.barriers, *drawn))
