"""Reflections between areas: each is judged alone, but hears the walls that the others get."""

from __future__ import annotations

from dataclasses import dataclass

from china2.acoustics.reflections import is_reflected
from china2.core.knowledge import Knowledge
from china2.judging.analysis import Analysis
from china2.judging.results import Result
from china2.projects.results import AreaResult
from china2.study.model import Barrier, Study


@dataclass(frozen=True)
class Neighbors:
    """An area's result, and the walls that are built in the other areas."""

    result: Result
    walls: tuple[Barrier, ...]

    @classmethod
    def of(cls, area: AreaResult, corridor: Study, knowledge: Knowledge) -> Neighbors | None:
        """None unless a receptor of the area faces one of those walls across a road."""
        built = corridor.built
        walls = tuple(each for each in corridor.proposed if each.area != area.id and each.id in built)
        if area.result is None or not is_reflected(area.result.study.replace(barriers=walls), knowledge):
            return None
        return cls(area.result, walls)

    def heard(self, knowledge: Knowledge) -> Result:
        """The result with the reflections from these walls counted among its own."""
        analysis = Analysis.of_result(self.result, knowledge)
        return analysis.with_reflections(self.result, getattr(self.result, "outlay", None), self.walls)
