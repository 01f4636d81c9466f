"""The `limits` test: whether a wall keeps the limits that its study states on the site and on its shape."""

from __future__ import annotations

from collections.abc import Callable

from china2.core.phrases import listed, plural, spans
from china2.judging.results import Result
from china2.study.model import Barrier, Study
from china2.study.panels import limit_in_words
from china2.study.starting_limits import as_submitted
from china2.study.wall_limits import Breach, WallLimits
from china2_engine import Fact

_NAMES = {
    "step": "step limit",
    "joint": "step limit",
    "gaps": "unbroken run",
    "min_run": "minimum run",
    "end_height": "end height",
}


def broken_limits(study: Study, with_openings: Callable[[Study], Study]) -> tuple[Fact, ...]:
    """The fact that a wall breaks its study's limits, if it does. `with_openings` adds the openings for roads."""
    bound = {each.id: each for each in study.proposed if _states_limits(each)}
    if not (bound and study.built):
        return ()
    limits, broken = WallLimits.of(with_openings(as_submitted(study))), list[str]()
    for breach in limits.breaches(study.heights):
        barrier = bound.get(breach.barrier) or (bound.get(breach.other[0]) if breach.other else None)
        if barrier and (words := _in_words(breach, barrier, study)):
            broken.append(words)
    return (Fact("broken_limits", limits=listed(broken), count=len(broken)),) if broken else ()


def broken_limits_of(result: Result) -> tuple[Fact, ...]:
    """That fact from a result, for judging the same wall again."""
    return tuple(result.trace.all("broken_limits"))


def _states_limits(barrier: Barrier) -> bool:
    """Without these keys its `max_step` may be the default, which a design from elsewhere never knew."""
    shaped = (getattr(barrier, key) and key not in barrier.assumed_limits for key in ("min_run", "end_height"))
    return bool(barrier.limits or barrier.stepped or any(shaped))


def _in_words(breach: Breach, barrier: Barrier, study: Study) -> str | None:
    """The limit that is broken, or None if it is not one that the barrier states."""
    if breach.stated is not None:
        return (
            f"{limit_in_words(breach.stated, study.units)} of {barrier.id}" if breach.stated in barrier.limits else None
        )
    if breach.other is not None:
        return f"the step limit at the joint of {breach.barrier} and {breach.other[0]}"
    if breach.limit == "options":
        heights = study.heights.get(barrier.id)
        uneven = barrier.stepped and heights and any(heights[at - 1] for at in breach.panels)
        return f"the top elevations allowed for {barrier.id}" if uneven else None
    if breach.limit not in _NAMES:
        return None
    where = f"{'after' if breach.limit == 'step' else 'at'} {plural(len(breach.panels), 'panel')}"
    return f"the {_NAMES[breach.limit]} of {barrier.id} ({where} {', '.join(spans(breach.panels))})"
