"""Wall lines that several alternatives have: a fact about one, stated in one alternative, carried to the others."""

from __future__ import annotations

from collections.abc import Collection
from itertools import accumulate

from china2.study.model import Barrier, Point, Scenario, Study

_LISTS = ("limits", "extra_costs")


def with_shared_facts(
    before: Study, after: Study, scenario: str, keys: Collection[str], private: str | None
) -> tuple[Study, list[str]]:
    """`after`, with what it changed in these keys of one scenario's barriers also changed in the other alternatives.

    Only a barrier with the same id and line takes the change. The list names the alternatives that took one.
    """
    if not after.scenarios or scenario not in {each.id for each in before.scenarios}:
        return after, []
    old, new = (_barriers(it, next(each for each in it.scenarios if each.id == scenario)) for it in (before, after))

    def public(barrier: Barrier) -> Barrier:
        return barrier.replace(limits=tuple(each for each in barrier.limits if each.why != private))

    edits = {
        (was.id, was.points): (public(was), public(now))
        for was in old
        for now in new
        if was.id == now.id and was != now
    }
    scenarios, reached = [], []
    for each in after.scenarios:
        own = _barriers(after, each)
        told = tuple(_told(it, *edits[it.id, it.points], keys) if (it.id, it.points) in edits else it for it in own)
        takes = each.kind == "build" and each.id != scenario and told != own and own != new
        scenarios.append(each.replace(changes=each.changes | {"barriers": told}) if takes else each)
        reached += [each.id] * takes
    return (after.replace(scenarios=tuple(scenarios)) if reached else after), reached


def _barriers(whole: Study, scenario: Scenario) -> tuple[Barrier, ...]:
    return tuple(scenario.changes.get("barriers", whole.barriers))


def _told(own: Barrier, was: Barrier, now: Barrier, keys: Collection[str]) -> Barrier:
    """`own` with the differences from `was` to `now`. Its own limits and lump sums stay. A moved line tells nothing."""
    if now.points != was.points:
        kept = tuple(each for each in now.points if each in was.points)
        if kept != was.points or (kept[0], kept[-1]) != (now.points[0], now.points[-1]):
            return own
    line, was = _with_posts(own, now.points), _with_posts(was, now.points)
    facts = {key: getattr(now, key) for key in keys if getattr(now, key) != getattr(was, key)}
    for key in facts.keys() & _LISTS:
        held, gone = getattr(line, key), [each for each in getattr(was, key) if each not in facts[key]]
        added = (each for each in facts[key] if each not in getattr(was, key) and each not in held)
        facts[key] = (*(each for each in held if each not in gone), *added)
    return line.replace(**facts) if facts else own


def _with_posts(barrier: Barrier, points: tuple[Point, ...]) -> Barrier:
    """The barrier with more posts on its line. Each part of a panel keeps that panel's height and limits."""
    parents = list(accumulate(int(each in barrier.points) for each in points[:-1]))
    limits = tuple(
        each.replace(panels=tuple(number for number, parent in enumerate(parents, 1) if parent in each.panels))
        for each in barrier.limits
    )
    heights = barrier.heights and tuple(barrier.heights[parent - 1] for parent in parents)
    return barrier if points == barrier.points else barrier.replace(points=points, heights=heights, limits=limits)
