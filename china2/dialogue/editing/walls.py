"""Edits to barriers: their fields, prices and lines, and the limits on stretches of them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, pairwise

from china2.core import limits
from china2.core.phrases import listed
from china2.core.units import Units
from china2.dialogue.editing.common import (
    COMPASS,
    Made,
    default_length,
    fields_of,
    need_site,
    refusal,
    unsaid,
    way_from_road,
    words,
)
from china2.dialogue.editing.reading import EDITS
from china2.dialogue.handlers.design import redesign, with_ruled_out
from china2.dialogue.handlers.panels import POINT_DIGITS, checked, divided, heights_of, panels_in_words
from china2.dialogue.session.turn import Turn
from china2.study.model import Barrier, Point, SiteLimit, Study, TerrainLine
from china2.study.panels import covered, post_stations, same_place, split_at_stations, station_name
from china2.study.price_terms import ExtraCost, HeightPremium
from china2.study.prices import panel_prices, with_prices_times
from china2.study.starting_limits import with_starting_limits
from china2.study.wall_limits import WallLimits

ACOUSTIC = {"berm", "nrc", "top", "on_structure"}
"""The fields that change the levels behind a wall of the same heights."""
SHAPE = {"max_step", "min_run", "end_height", "top", "gaps", "line_of_sight"}
BOUNDS = ("height", "min_height", "max_height")


def set_barriers(turn: Turn) -> Made:
    """Set fields of the barriers. A wall that breaks a new limit on its shape is designed again."""
    fields, study = fields_of(turn, Barrier), turn.study
    if "berm" in fields or "top" in fields:
        need_site(turn)
    new = [
        checked(turn, each, **fields, assumed_limits=tuple(key for key in each.assumed_limits if key not in fields))
        for each in _barriers(turn)
    ]
    if tuple(new) == _barriers(turn):
        return _made(turn, study, new)
    if ACOUSTIC & set(fields) and study.contributions is None and turn.prepared.can_model_walls:
        study = _unanchored(study)
    made = _made(turn, study, new)
    after = turn.on(made.work)
    if not (SHAPE & set(fields) and turn.has_wall):
        return made
    unhidden = any(test.passed is False for test in after.result.tests) and fields.get("line_of_sight")
    if unhidden or _breaches(after.study) - _breaches(study):
        return replace(made, work=redesign(after), notes=(turn.words("constraints.redesigned"),))
    return replace(made, said=("binds",))


def set_least_option(turn: Turn) -> Made:
    """Take the heights under a least one off the options. Panels may still be left out."""
    least = turn.slots["least"]
    new = [it.replace(options=tuple(h for h in it.options if not 0 < h < least)) for it in _barriers(turn)]
    if not all(any(each.options) for each in new):
        raise refusal(turn, "no_options")
    return replace(_made(turn, turn.study, new), said=("binds",))


def add_lump_sum(turn: Turn) -> Made:
    """A lump sum on the barrier named, or else on the first that is built, since it is paid only once."""
    chosen = _barriers(turn)
    barrier = next((each for each in chosen if any(heights_of(each))), chosen[0])
    extra = checked(turn, ExtraCost(cost=0), **fields_of(turn, ExtraCost))
    others = [each for each in barrier.extra_costs if each.what != extra.what or "what" not in turn.slots]
    made = _made(turn, turn.study, [barrier.replace(extra_costs=(*others, extra))])
    said = ("sum_replaced",) * (len(others) < len(barrier.extra_costs))
    return replace(made, said=said, values={**made.values, "what": extra.what})


def add_premium(turn: Turn) -> Made:
    step = checked(turn, HeightPremium(above=0, add=0), **fields_of(turn, HeightPremium))
    new = []
    for each in _barriers(turn):
        steps = panel_prices(turn.study, each)[0].rates.by_height
        kept = sorted([*(old for old in steps if old.above != step.above), step], key=lambda it: it.above)
        new.append(each.replace(height_premiums=tuple(kept)))
    return _made(turn, turn.study, new)


def scale_prices(turn: Turn) -> Made:
    factor = 1 + turn.slots["percent"] / 100 * turn.slots["sign"]
    if factor <= 0:
        raise turn.refusal("no_room")
    names = {each.id for each in _barriers(turn)}
    return _made(turn, turn.study, [it for it in with_prices_times(turn.study, factor).proposed if it.id in names])


def level_walls(turn: Turn) -> Made:
    """One height for the built panels, or for all while none is built. Forced openings stay open."""
    turn.need_model()
    study, heights = turn.study, dict(turn.study.heights)
    for each in _barriers(turn):
        panels = zip(heights_of(each), WallLimits.of(study)[each.id].panels, strict=True)
        built = [bool(old) if turn.has_wall else not panel.opening for old, panel in panels]
        heights[each.id] = checked(turn, each, heights=[turn.slots["height"] * it for it in built]).heights or ()
    names = tuple(each.id for each in _barriers(turn))
    return Made(turn.work.with_study(study.with_heights(heights)), values={"barriers": names})


def shift_walls(turn: Turn) -> Made:
    """Move lines by the compass, or offset them toward or away from the road. Shared posts stay shared.

    The old line stays as terrain, so that the ground still shields what it did and the build levels hold.
    """
    need_site(turn)
    turn = turn.on(with_ruled_out(turn.work, turn.words("constraints.by_hand")))
    ways: dict[Point, list[tuple[float, float]]] = {}
    for barrier in _barriers(turn):
        for ends, way in zip(pairwise(barrier.points), _ways(turn, barrier), strict=True):
            for post in ends:
                ways.setdefault(post, []).append(way)

    def moved(post: Point) -> Point:
        east, north = map(sum, zip(*ways[post], strict=True))
        scale = turn.slots["distance"] / (math.hypot(east, north) or 1)
        return round(post[0] + east * scale, POINT_DIGITS), round(post[1] + north * scale, POINT_DIGITS), post[2]

    new = [checked(turn, each, points=tuple(map(moved, each.points)), ground_assumed=True) for each in _barriers(turn)]
    study = _unanchored(turn.study)
    surveyed = (each for each in _barriers(turn) if not each.ground_assumed and not each.on_structure)
    ground = (TerrainLine(id=f"ground at {each.id}", points=each.points) for each in surveyed)
    return replace(_made(turn, study.replace(terrain=(*study.terrain, *ground)), new), said=("same_ground",))


def _ways(turn: Turn, barrier: Barrier) -> Iterator[tuple[float, float]]:
    """The direction in which each panel moves."""
    (x, y, _), (next_x, next_y, _) = barrier.points[(barrier.panel_count - 1) // 2 :][:2]
    east, north = way_from_road(turn, ((x + next_x) / 2, (y + next_y) / 2))
    side = math.copysign(1, (next_x - x) * north - (next_y - y) * east)
    for (start, end), size in zip(pairwise(barrier.points), barrier.panel_lengths, strict=True):
        square = (side * (start[1] - end[1]) / size, side * (end[0] - start[0]) / size)
        yield (east, north) if turn.slots["direction"] in COMPASS else square


def add_wall(turn: Turn) -> Made:
    """A straight line between two points, on the ground of the nearest known point, in panels of the usual length."""
    need_site(turn)
    study, ends = turn.study, (turn.slots["start"], turn.slots["end"])
    panels = math.ceil(math.dist(*ends) / turn.units.length_from(turn.knowledge.data(EDITS)["panel_ft"], Units.US))
    if not 0 < panels <= limits.PANELS - sum(each.panel_count for each in study.barriers):
        raise refusal(turn, "no_such_line", limit=limits.PANELS)
    known = [point for line in study.barriers for point in line.points]
    known += [(each.x or 0, each.y or 0, each.z) for each in study.receptors if each.placed]
    points = tuple((*end, min(known, key=lambda it: math.dist(it[:2], end))[2]) for end in ends)
    taken = {each.id for each in study.barriers}
    name = turn.slots.get("id") or next(f"W{number}" for number in count(len(taken) + 1) if f"W{number}" not in taken)
    feet = turn.knowledge.data("defaults.yaml")["options"]
    options = tuple(turn.units.length_from(float(each), Units.US) for each in feet)
    blank = Barrier(id=name, points=(), options=options, max_step=default_length(turn, "max_step"), ground_assumed=True)
    line = with_starting_limits(divided(checked(turn, blank, points=points), panels), turn.units, turn.knowledge)
    price = next((each.unit_cost for each in study.proposed if not each.on_structure), None)
    new = checked(turn, line, heights=(turn.slots["height"],) * panels, unit_cost=price)
    study = study.with_heights(study.heights)
    values = {"id": name, "count": panels, "size": math.dist(*ends)}
    said = ("new_line", *["unbuilt"] * (not turn.slots["height"]))
    return Made(turn.work.with_study(study.replace(barriers=(*study.barriers, new))), said, values)


def add_limit(turn: Turn) -> Made:
    """Put a limit on a stretch, in place of any of the same kind there, and bring the wall's heights within it."""
    study, places = turn.study, []
    for barrier, stretch in list(_stretches(turn)):
        least = {"min_height": min(filter(None, barrier.options), default=0)} if "built" in turn.slots else {}
        limit = checked(turn, stretch, **{**fields_of(turn, SiteLimit), **least, **_extent(stretch)})
        where = covered(limit, barrier, turn.units)
        kinds = _terms(limit)
        kept = barrier.limits if limit.stations else _lifted(turn, barrier, where, kinds)
        if limit.stations:
            kept = tuple(it for it in kept if it.stations != limit.stations or not _terms(it) <= kinds)
        study, barrier = _with_posts(study, barrier.replace(limits=(*kept, limit)))
        heights = list(heights_of(barrier))
        panels = WallLimits.of(study)[barrier.id].panels
        for at in covered(limit, barrier, turn.units):
            if not panels[at].heights:
                raise refusal(turn, "contradiction", panels=panels_in_words(turn, barrier, [at + 1]))
            heights[at] = _within(limit, heights[at], panels[at].heights)
        if turn.has_wall and tuple(heights) != heights_of(barrier):
            turn.need_model()
            study = study.with_heights({**study.heights, barrier.id: heights})
        places.append(_in_words(turn, barrier, limit))
    was, now = ([each.panel_count for each in it.proposed] for it in (turn.study, study))
    said = ("split",) * (was != now) + (("binds",) if set(BOUNDS) & set(turn.slots) else ())
    why = f" ({turn.slots['why']})" if turn.slots.get("why") else ""
    return Made(turn.work.with_study(study.replace(claims=None)), said, {"where": listed(places) + why})


def lift_limits(turn: Turn) -> Made:
    """Take the limits on height off a stretch. Its prices stay."""
    new, places, work = [], [], turn.work
    for barrier, stretch in _stretches(turn):
        where = covered(stretch, barrier, turn.units)
        new.append(barrier.replace(limits=_lifted(turn, barrier, where, turn.slots["kinds"], turn.slots["openings"])))
        ends = list(pairwise(barrier.points))
        work = replace(work, left_out=work.left_out - {ends[at] for at in where})
        places.append(_in_words(turn, barrier, stretch))
    made = _made(turn.on(work), turn.study, new)
    if made.work.study == turn.study.replace(claims=None) and work.left_out == turn.work.left_out:
        raise refusal(turn, "no_limit", where=listed(places))
    return replace(made, said=("freed",), values={"where": listed(places)})


def _extent(stretch: SiteLimit) -> dict[str, object]:
    return {"panels": stretch.panels, "stations": stretch.stations}


def _terms(limit: SiteLimit) -> set[str]:
    return {key for key in (*BOUNDS, "unit_cost", "on_structure") if getattr(limit, key) is not None}


def _lifted(
    turn: Turn, barrier: Barrier, where: Iterable[int], kinds: Iterable[str], openings: bool | None = None
) -> tuple[SiteLimit, ...]:
    """The barrier's limits with some terms gone from some panels. `openings` picks only openings, or only others."""
    kept, gone, panels = [], dict.fromkeys(kinds), set(where)
    for limit in barrier.limits:
        own = set(covered(limit, barrier, turn.units))
        if not own & panels or not _terms(limit) & set(gone) or openings not in (None, limit.opening):
            kept.append(limit)
            continue
        for part, rest in ((own - panels, limit), (own & panels, limit.replace(**gone))):
            if part and _terms(rest):
                kept.append(rest.replace(panels=tuple(at + 1 for at in sorted(part)), stations=None))
    return tuple(kept)


def _within(limit: SiteLimit, height: float, allowed: tuple[float, ...]) -> float:
    """The height if it keeps the limit, or else the nearest allowed one."""
    if limit.height is not None:
        return limit.height
    keeps = (limit.min_height or 0) <= height <= (math.inf if limit.max_height is None else limit.max_height)
    return height if keeps else min(allowed, key=lambda each: abs(each - height))


def _stretches(turn: Turn) -> Iterator[tuple[Barrier, SiteLimit]]:
    """Each barrier that the request is about, with a limit that covers the part meant and asks nothing."""
    slots, chosen = turn.slots, _barriers(turn)
    if "stations" in slots:
        yield from _by_station(turn, chosen)
    elif "panels" in slots:
        if "barriers" not in slots:
            chosen = tuple(each for each in chosen if each.id == turn.state.memory.last_barrier) or chosen
        if len(chosen) > 1:
            raise unsaid(turn, "barrier", barriers=tuple(each.id for each in chosen))
        total = chosen[0].panel_count
        numbers = sorted({number + total + 1 if number < 0 else number for number in slots["panels"]})
        for number in numbers:
            if not 1 <= number <= total:
                raise turn.refusal("no_such_panel", number=number, barrier=chosen[0].id, count=total)
        yield chosen[0], SiteLimit(panels=tuple(numbers))
    elif slots.get("part") == "structure":
        on = [[n for n, it in enumerate(panel_prices(turn.study, each), 1) if it.on_structure] for each in chosen]
        if not any(on):
            raise unsaid(turn, "structure")
        yield from ((each, SiteLimit(panels=tuple(own))) for each, own in zip(chosen, on, strict=True) if own)
    elif "part" in slots or (slots.get("local") and "barriers" not in slots) or "width" in slots:
        raise unsaid(turn, "stretch")
    else:
        yield from ((each, SiteLimit()) for each in chosen)


def _by_station(turn: Turn, chosen: tuple[Barrier, ...]) -> Iterator[tuple[Barrier, SiteLimit]]:
    """One station is the middle of a stretch of the width given, or else stands for the panel that holds it."""
    stations, width, near = turn.slots["stations"], turn.slots.get("width"), same_place(turn.units)
    first, last = stations[0], stations[-1]
    if width is not None and len(stations) == 1:
        first, last = first - width / 2, last + width / 2
    ranges = [(each, post_stations(each)[0], post_stations(each)[-1]) for each in chosen]
    reached = [(each, max(first, start), min(last, stop)) for each, start, stop in ranges]
    reached = [(each, low, high) for each, low, high in reached if high - low > near or (low == high == first == last)]
    if not reached or min(it[1] for it in reached) > first + near or max(it[2] for it in reached) < last - near:
        lines = (f"{it.id} {station_name(a, turn.units)} to {station_name(b, turn.units)}" for it, a, b in ranges)
        raise refusal(turn, "off_the_line", lines=listed(lines))
    if len(reached) > 1 and (first == last or sum(high - low for _, low, high in reached) > last - first + near):
        raise unsaid(turn, "barrier", barriers=tuple(each.id for each, *_ in reached))
    for barrier, low, high in reached:
        if low < high:
            yield barrier, SiteLimit(stations=(low, high))
            continue
        if turn.slots.get("height") == 0:
            raise unsaid(turn, "width")
        holding = [n for n, (a, b) in enumerate(pairwise(post_stations(barrier)), 1) if a - near <= low <= b + near]
        yield barrier, SiteLimit(panels=tuple(holding))


def _with_posts(study: Study, barrier: Barrier) -> tuple[Study, Barrier]:
    """The study with this barrier, split at its limits' stations unless contributions fix its panels."""
    if study.contributions is None and (split := split_at_stations(barrier, study.units)) is not barrier:
        anchors = []
        for anchor in study.anchors:
            own = split_at_stations(barrier.replace(heights=anchor.heights.get(barrier.id)), study.units).heights
            anchors.append(anchor.replace(heights={**anchor.heights, barrier.id: own}) if own else anchor)
        study, barrier = study.replace(anchors=tuple(anchors)), split
    return _with(study, [barrier]), barrier


def _in_words(turn: Turn, barrier: Barrier, limit: SiteLimit) -> str:
    if limit.stations:
        first, last = (station_name(each, turn.units) for each in limit.stations)
        return words(turn, "notes.by_station", barrier=barrier.id, first=first, last=last)
    return panels_in_words(turn, barrier, limit.panels) if limit.panels else barrier.id


def _barriers(turn: Turn) -> tuple[Barrier, ...]:
    return tuple(each for each in turn.barriers if each.id in turn.slots.get("barriers", [each.id]))


def _breaches(study: Study) -> set[tuple[str, str, tuple[int, ...]]]:
    return {(each.limit, each.barrier, each.panels) for each in WallLimits.of(study).breaches(study.heights)}


def _unanchored(study: Study) -> Study:
    """The study without the levels that another model gave behind a wall that is no longer the same."""
    return study.with_heights(study.heights).replace(anchors=()) if study.all_anchors else study


def _with(study: Study, barriers: Iterable[Barrier]) -> Study:
    new = {each.id: each for each in barriers}
    return study.replace(barriers=tuple(new.get(each.id, each) for each in study.barriers))


def _made(turn: Turn, study: Study, barriers: list[Barrier]) -> Made:
    work = turn.work.with_study(_with(study, barriers).replace(claims=None))
    return Made(work, values={"barriers": tuple(each.id for each in barriers)})
