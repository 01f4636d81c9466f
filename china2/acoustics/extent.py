"""Whether a plan's coordinates can be taken as distances at all. The rules of topic `plan` judge."""

from __future__ import annotations

from china2.knowledge import Knowledge
from china2.study.model import Study
from china2_engine import Fact


def plan_flaws(study: Study, knowledge: Knowledge) -> tuple[Fact, ...]:
    """Why nothing can be worked from the plan, if more than receptors are drawn and there is a reason."""
    lines = [*(roadway.points for roadway in study.roadways), *(barrier.points for barrier in study.barriers)]
    places = [point[:2] for points in lines for point in points]
    if not places:
        return ()
    places += [(each.x, each.y) for each in study.receptors if each.x is not None and each.y is not None]
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*places, strict=True))
    span = max(right - left, top - bottom)
    extent = Fact("plan_extent", span=span, x=(left + right) / 2, y=(bottom + top) / 2, unit=study.units.length)
    return tuple(knowledge.reasoner("plan").run([extent], ask_user=False).all("plan_unusable"))
