"""Relaxations: each limit that the analyst set, the study without it, and the steps by which it could be eased."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations
from typing import Any, NamedTuple

from china2.core.phrases import dollars
from china2.study.heights import exceeds, shown
from china2.study.model import Barrier, SiteLimit, Study
from china2.study.panels import covered, limit_in_words, panel_options, post_stations
from china2.study.wall_limits import Wishes

MOST_POSTS = 200
"""Stretches among this many posts are tried as a shorter `min_run`."""


class Terms(NamedTuple):
    """A study and the wishes for its design."""

    study: Study
    wishes: Wishes


@dataclass(frozen=True)
class Relaxation:
    """One limit. `eased(terms, value)` sets it to one of `rungs`, or with None lifts it."""

    kind: str
    barrier: str | None
    words: str
    eased: Callable[[Terms, float | None], Terms]
    rungs: tuple[float, ...] = ()
    """The values that it could take, from the nearest to its own. Each allows every wall that the one before does."""


def stated_limits(terms: Terms) -> list[Relaxation]:
    """The site limits, the rules for tops, and the wishes."""
    study = terms.study
    return [*(each for barrier in study.proposed for each in _of_barrier(barrier, study)), *_of_wishes(terms)]


def shape_limits(study: Study) -> Iterator[Relaxation]:
    """The step limit and the unbroken run, which every barrier has."""
    for barrier in (each for each in study.proposed if each.panel_count > 1):
        built = [height for height in barrier.options if height]
        steps = _above(barrier.max_step, (high - low for low, high in combinations(built, 2)))
        if steps or len(study.proposed) > 1 or barrier.stepped:
            words = f"the step limit of {barrier.max_step:.4g} {study.units.length}{_on(barrier, study)}"
            yield Relaxation("max_step", barrier.id, words, partial(_with_key, barrier.id, "max_step", math.inf), steps)
        if not barrier.gaps and 0 in barrier.options:
            words = f"the rule that {barrier.id} is one unbroken run"
            yield Relaxation("gaps", barrier.id, words, partial(_with_key, barrier.id, "gaps", True))


def _of_barrier(barrier: Barrier, study: Study) -> Iterator[Relaxation]:
    unit, on, options = study.units.length, _on(barrier, study), panel_options(barrier, study.units)
    for index, limit in enumerate(barrier.limits):
        offered = {height for at in covered(limit, barrier, study.units) for height in options[at] if height}
        for kind, keys, rungs in _terms_of(limit, offered):
            alone = SiteLimit().replace(**{key: getattr(limit, key) for key in (*keys, "panels", "stations", "why")})
            words = limit_in_words(alone, study.units) + on.replace(" on ", " of ", 1)
            yield Relaxation(kind, barrier.id, words, partial(_with_limit, barrier.id, index, keys), rungs)
    if barrier.min_run:
        posts = combinations(post_stations(barrier)[:MOST_POSTS], 2)
        lengths = (math.floor(round(10 * (last - first), 3)) / 10 for first, last in posts)
        eased, words = (
            partial(_with_key, barrier.id, "min_run", None),
            f"the minimum run of {barrier.min_run:,.4g} {unit}",
        )
        yield Relaxation("min_run", barrier.id, words + on, eased, _below(barrier.min_run, lengths))
    if barrier.end_height is not None:
        rungs = _above(barrier.end_height, (height for own in options for height in own))
        words = f"the end height of {barrier.end_height:.4g} {unit}{on}"
        yield Relaxation("end_height", barrier.id, words, partial(_with_key, barrier.id, "end_height", None), rungs)
    if barrier.line_of_sight:
        eased = partial(_with_key, barrier.id, "line_of_sight", False)
        yield Relaxation("line_of_sight", barrier.id, f"the line-of-sight requirement{on}", eased)


def _terms_of(limit: SiteLimit, offered: set[float]) -> Iterator[tuple[str, tuple[str, ...], tuple[float, ...]]]:
    """The kind, the keys and the rungs of each thing that an entry asks. Where it has a height, its price stays."""
    if limit.opening:
        yield "opening", ("height", "max_height"), ()
    elif limit.height is not None:
        yield "height", ("height", "min_height", "max_height"), ()
    elif limit.max_height is None and limit.min_height is None and limit.unit_cost is not None:
        yield "unit_cost", ("unit_cost",), ()
    else:
        if limit.max_height is not None:
            yield "max_height", ("max_height",), _above(limit.max_height, offered)
        if limit.min_height:
            yield "min_height", ("min_height",), _below(limit.min_height, offered)


def _of_wishes(terms: Terms) -> Iterator[Relaxation]:
    study, wishes = terms
    if wishes.max_height is not None:
        offered = (height for each in study.proposed for own in panel_options(each, study.units) for height in own)
        words = f"your height limit of {wishes.max_height:.4g} {study.units.length}"
        yield Relaxation(
            "max_height", None, words, partial(_with_wish, "max_height"), _above(wishes.max_height, offered)
        )
    if wishes.max_cost is not None:
        yield Relaxation(
            "max_cost", None, f"your budget of {dollars(wishes.max_cost)}", partial(_with_wish, "max_cost")
        )
    for name in wishes.must_benefit:
        yield Relaxation("must_benefit", None, f"the required benefit at {name}", partial(_without_receptor, name))


def _on(barrier: Barrier, study: Study) -> str:
    return f" on {barrier.id}" if len(study.proposed) > 1 else ""


def _above(limit: float, values: Iterable[float]) -> tuple[float, ...]:
    return tuple(sorted({shown(value) for value in values if exceeds(value, limit)}))


def _below(limit: float, values: Iterable[float]) -> tuple[float, ...]:
    return tuple(sorted({shown(value) for value in values if exceeds(limit, value)}, reverse=True))


def _with_barrier(terms: Terms, name: str, change: Callable[[Barrier], dict[str, Any]]) -> Terms:
    barriers = tuple(each.replace(**change(each)) if each.id == name else each for each in terms.study.barriers)
    return terms._replace(study=terms.study.replace(barriers=barriers))


def _with_key(name: str, key: str, lifted: object, terms: Terms, value: float | None) -> Terms:
    return _with_barrier(terms, name, lambda _: {key: lifted if value is None else value})


def _with_limit(name: str, index: int, keys: tuple[str, ...], terms: Terms, value: float | None) -> Terms:
    def change(barrier: Barrier) -> dict[str, Any]:
        eased = barrier.limits[index].replace(**dict.fromkeys(keys, value))
        return {"limits": (*barrier.limits[:index], eased, *barrier.limits[index + 1 :])}

    return _with_barrier(terms, name, change)


def _with_wish(key: str, terms: Terms, value: float | None) -> Terms:
    change: dict[str, Any] = {key: value}
    return terms._replace(wishes=replace(terms.wishes, **change))


def _without_receptor(name: str, terms: Terms, _: float | None) -> Terms:
    others = tuple(each for each in terms.wishes.must_benefit if each != name)
    return terms._replace(wishes=replace(terms.wishes, must_benefit=others))
