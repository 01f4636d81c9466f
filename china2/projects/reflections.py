"""Reflections between areas: each is judged alone, but hears the walls that the others get."""

from __future__ import annotations

from dataclasses import replace

from china2.acoustics.reflections import is_reflected
from china2.core.knowledge import Knowledge
from china2.judging.analysis import Analysis
from china2.projects.results import AreaResult
from china2.study.model import Study


def with_neighbors(area: AreaResult, corridor: Study, knowledge: Knowledge) -> AreaResult:
    """The area with the reflections from the corridor's other built walls counted among its own."""
    others = tuple(each for each in corridor.proposed if each.area != area.id and each.id in corridor.built)
    if area.result is None or not is_reflected(area.result.study.replace(barriers=others), knowledge):
        return area
    analysis = Analysis.of_result(area.result, knowledge)
    return replace(area, result=analysis.with_reflections(area.result, getattr(area.result, "outlay", None), others))
