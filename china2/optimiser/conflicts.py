"""Conflicts: the fewest limits that between them leave no wall to build, named for the user."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from china2.acoustics.contributions import Contributions
from china2.core.errors import InputError
from china2.core.phrases import listed
from china2.optimiser.allowed_walls import AllowedWalls
from china2.study.model import SiteLimit, Study
from china2.study.panels import limit_in_words
from china2.study.wall_limits import BarrierLimits, Limit, WallLimits

Lift = Callable[[BarrierLimits], BarrierLimits]


class _Term(NamedTuple):
    """A limit, and how to lift it from one barrier, or from all if `barrier` is None."""

    words: str
    barrier: str | None
    lift: Lift
    of_the_site: bool = False
    """Whether it is a site limit or a rule for the top. A conflict without one is a verdict, not a mistake."""


def refuse_conflicts(study: Study, walls: AllowedWalls, table: Contributions) -> None:
    """Raise if the limits leave no wall at all, naming a set of them of which none can be spared."""
    if (walls.plain and not any(panel.stated for panel in walls.limits.panels)) or _has_wall(walls):
        return
    limits, needed = walls.limits, []
    for term in _terms(study, limits):
        freer = _lifted(limits, term)
        if _has_wall(AllowedWalls(freer, table)):
            needed.append(term)
        else:
            limits = freer
    if needed and not any(term.of_the_site for term in needed):
        return
    names = [
        term.words + (f" of {term.barrier}" if term.barrier and len(limits.barriers) > 1 else "") for term in needed
    ]
    if len(names) > 1:
        cause = f"these limits contradict each other, so that no wall can keep them all: {listed(names, None)}"
        raise InputError(cause, file=study.file, remedy="Change one of them.")
    offered = "the line's length and height options"
    cause = f"no wall can be built with {listed([*names, offered], None)}"
    raise InputError(cause, file=study.file, remedy="Change one of them.")


def _has_wall(walls: AllowedWalls) -> bool:
    return all(walls.choices_of) and bool(walls.choices[:, 1:].any())


def _lifted(limits: WallLimits, term: _Term) -> WallLimits:
    barriers = (term.lift(each).narrowed() if term.barrier in (None, each.id) else each for each in limits.barriers)
    return replace(limits, barriers=tuple(barriers))


def _terms(study: Study, limits: WallLimits) -> Iterator[_Term]:
    """Every limit. The earlier ones are lifted first, so the later ones are likelier to be named."""
    unit, first = study.units.length, limits.barriers[0]
    for whose, cap in first.caps:
        words = f"{'the policy' if whose == 'policy' else 'the design'}'s max_height of {cap:g} {unit}"
        yield _Term(words, None, partial(_without_cap, whose))
    if first.least:
        yield _Term(f"the policy's min_height of {first.least:g} {unit}", None, _setting(least=None))
    for barrier in study.proposed:
        name = barrier.id
        if not barrier.gaps:
            yield _Term("the one unbroken run (gaps: false)", name, _setting(gaps=True))
        yield _Term(f"the step limit of {barrier.max_step:g} {unit}", name, _setting(max_step=float("inf")))
        if barrier.min_run:
            yield _Term(f"the minimum run of {barrier.min_run:g} {unit}", name, _setting(min_run=None), True)
        if barrier.end_height is not None:
            yield _Term(f"the end height of {barrier.end_height:g} {unit}", name, _setting(end_height=None), True)
        for limit in barrier.limits:
            yield _Term(limit_in_words(limit, study.units), name, partial(_without_entry, limit), True)


def _setting(**changes: Any) -> Lift:
    return lambda barrier: replace(barrier, **changes)


def _without_cap(whose: Limit, barrier: BarrierLimits) -> BarrierLimits:
    return replace(barrier, caps=tuple(cap for cap in barrier.caps if cap[0] != whose))


def _without_entry(limit: SiteLimit, barrier: BarrierLimits) -> BarrierLimits:
    panels = (replace(each, stated=tuple(it for it in each.stated if it != limit)) for each in barrier.panels)
    return replace(barrier, panels=tuple(panels))
