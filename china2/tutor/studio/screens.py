"""The studio's screens: the brief, the site, the wall after a move, and two walls side by side."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from rich.console import RenderableType

from china2.core.phrases import decibels, dollars, figure, yes_no
from china2.judging.results import Result
from china2.judging.wall_cost import price_in_words
from china2.report.text.blocks import bullets, table, text
from china2.report.text.plan import TextPlan
from china2.report.text.result import Profile, heights_in_words, that_matter
from china2.site import plan
from china2.site.sight_lines import sight_line_heights
from china2.study.model import Barrier
from china2.study.policy_terms import describe_terms
from china2.study.wall_limits import HEIGHT_DIGITS, exceeds
from china2.tutor.lessons.study_functions import sets_a_test
from china2.tutor.marking.answers import any_of, cues, plain
from china2.tutor.studio.coach import StudioWall
from china2.tutor.task import Setting
from china2_engine.templates import spoken


def brief(result: Result, within: float, setting: Setting) -> Iterator[RenderableType]:
    """The site, what may be built on it and what the wall must do."""
    study = result.study
    if any(receptor.placed for receptor in study.receptors):
        yield from (text(""), TextPlan(result, setting.knowledge), text(""))
    yield from site_table(result, setting)
    lines = [wall_line(each, result, setting) for each in study.proposed]
    tests = [f"{term.label}: {term.words}." for term in describe_terms(study.local_policy) if sets_a_test(term)]
    yield from (text(""), bullets([*lines, *tests]), text(""))
    yield setting.line("studio.aim", within=within)
    yield how_to(result, setting)


def how_to(result: Result, setting: Setting) -> RenderableType:
    """Lines that could be typed on this site."""
    study = result.study
    barrier, receptor = study.proposed[0], study.receptors[0].id
    height, unit = round(barrier.options[len(barrier.options) // 2], 4), study.units.length
    return setting.line("studio.how", "dim", count=barrier.panel_count, height=height, unit=unit, receptor=receptor)


def standing(wall: StudioWall, setting: Setting) -> str:
    """The wall's price, whom it helps and whether it passes, in a line."""
    if not any(wall.heights):
        return setting.words("studio.bare")
    counts = wall.result.counts
    tests = setting.words("studio.fails", tests=wall.failed) if wall.failed else setting.words("studio.passes")
    helped, impacted = figure(counts.impacted_benefited), figure(counts.impacted)
    return setting.words("studio.standing", price=price_in_words(wall.result), helped=helped, of=impacted, tests=tests)


def wall_now(wall: StudioWall, setting: Setting) -> Iterator[RenderableType]:
    result = wall.result
    if any(wall.heights):
        yield from _profiles(result)
        reductions = [f"{each.id} {floored(each.reduction)}" for each in that_matter(result.receptors)]
        yield setting.line("studio.reductions", reductions=", ".join(reductions))
    yield text(standing(wall, setting))


def side_by_side(theirs: StudioWall | None, best: StudioWall, setting: Setting) -> Iterator[RenderableType]:
    """The learner's wall, if there is one, beside the optimizer's."""
    proven = best.result.proof.status == "optimal"
    walls = {setting.words("studio.yours"): theirs, setting.words("studio.best" if proven else "studio.found"): best}
    shown = {name: wall for name, wall in walls.items() if wall is not None}
    units = best.result.study.units
    for name, wall in shown.items():
        heights = " | ".join(heights_in_words(barrier.heights, units) for barrier in wall.result.barriers)
        yield text(f"\n{name}, {heights}", "bold")
        yield from _profiles(wall.result)
    results = [wall.result for wall in shown.values()]
    rows = [
        [f"Length, {units.length}", *(figure(sum(each.length for each in result.barriers)) for result in results)],
        [f"Area, {units.area}", *(figure(result.area) for result in results)],
        ["Cost", *(dollars(result.cost) for result in results)],
        ["Impacted dwellings benefited", *(figure(result.counts.impacted_benefited) for result in results)],
        ["Passes every test", *(yes_no(wall.passes) for wall in shown.values())],
    ]
    yield from (text(""), table(["", *shown], rows), text(""))
    if theirs is not None:
        cheaper, dearer = sorted((theirs, best), key=lambda wall: wall.price)
        key = "same" if round(dearer.price - cheaper.price, 6) == 0 else "dearer" if dearer is theirs else "cheaper"
        difference, share = price_in_words(dearer.result, cheaper.result), abs(theirs.price / best.price - 1)
        yield setting.line(f"studio.{key}", difference=difference, share=share)
        if (left_out := best.result.counts.impacted_benefited - theirs.result.counts.impacted_benefited) > 0:
            yield setting.line("studio.left_out", count=round(left_out, 2))
    yield setting.line("studio.proven" if proven else "studio.unproven")


def coach_says(words: str, setting: Setting, again: bool = False) -> RenderableType:
    mark = setting.words("studio.coach")
    return bullets([(text(" " * len(mark) if again else mark, "cyan"), words)])


def reasons_at(result: Result, names: Sequence[str]) -> list[RenderableType]:
    """What the benefit rules said of these receptors, or without a wall the impact rules."""
    named = [each for each in result.receptors if each.id in names]
    return [text(" ".join(firing.because for firing in each.traces[-1].firings)) for each in named]


def _profiles(result: Result) -> Iterator[RenderableType]:
    for barrier in result.study.proposed:
        if any(barrier.heights or ()):
            yield Profile(barrier, result.study.units)


def typed(design: Mapping[str, Sequence[float]]) -> str:
    """A whole design as one line of the consultation's language."""

    def request(name: str, heights: Sequence[float]) -> str:
        figures = " ".join(spoken(float(each)) for each in heights)
        where = f" on barrier {name}" * (len(design) > 1)
        return f"heights {figures}{where}" if len(heights) > 1 else f"set panel 1{where} to {figures}"

    return "; ".join(request(name, heights) for name, heights in design.items())


@dataclass(frozen=True)
class StudioReceptor:
    """A receptor, against the nearest line for a wall. Panels are counted from 1 on that line."""

    barrier: str
    panel: int | None
    """The one opposite it, or None beyond the line's ends."""
    behind: float
    ear: float
    """Above the nearest point of the road; NaN without one."""


def places(result: Result, setting: Setting) -> dict[str, StudioReceptor]:
    """For each receptor that has a position."""
    study = result.study
    lines = [barrier for barrier in study.proposed if barrier.points]
    measured = [(barrier, plan.stations(barrier), *plan.receptor_stations(study, barrier)) for barrier in lines]
    feet, found = plan.road_feet(study, setting.knowledge), {}
    for row, receptor in enumerate(study.receptors):
        if receptor.placed and measured:
            barrier, joints, along, behind = min(
                measured, key=lambda line: np.hypot(max(-line[2][row], line[2][row] - line[1][-1], 0), line[3][row])
            )
            panel = min(bisect_right(joints, along[row]), len(joints) - 1) if 0 <= along[row] <= joints[-1] else None
            ear = receptor.z + receptor.height - feet[row, 2]
            found[receptor.id] = StudioReceptor(barrier.id, panel, float(behind[row]), float(ear))
    return found


def answer_on_site(line: str, result: Result, stack: float | None, setting: Setting) -> list[RenderableType]:
    """The answer to a question about the site's shape, which the consultation has no request for; or nothing."""
    cue, words, study = cues(setting.knowledge), plain(line), result.study
    names = [each.id for each in study.receptors if re.search(any_of([each.id]), words)]
    if re.search(cue["asks_sight"], words):
        return [*sight_lines(result, setting, stack, names)] if stack else [setting.line("studio.no_sight")]
    walls = [each for each in study.proposed if re.fullmatch(f"{cue['asks_name']} {any_of([each.id])}\\W*", words)]
    if walls:
        return [text(wall_line(walls[0], result, setting))]
    return [*site_table(result, setting, names)] if re.search(cue["asks_place"], words) else []


def wall_line(barrier: Barrier, result: Result, setting: Setting) -> str:
    """What may be built on one line."""
    return setting.words(
        "studio.line",
        barrier=barrier.id,
        count=barrier.panel_count,
        length=figure(sum(barrier.panel_lengths)),
        options=tuple(round(option, HEIGHT_DIGITS) for option in barrier.options),
        step=round(barrier.max_step, HEIGHT_DIGITS),
        unit=result.study.units.length,
    )


def site_table(result: Result, setting: Setting, names: Sequence[str] = ()) -> Iterator[RenderableType]:
    """The receptors named, or those that matter, with the figures that a first wall is drawn from."""
    study, found = result.study, places(result, setting)
    shown = [each for each in result.receptors if each.id in names] or that_matter(result.receptors)
    unit, several = study.units.length, len(study.proposed) > 1

    def where(place: StudioReceptor | None) -> list[str]:
        if place is None:
            return ["-"] * 3 if found else []
        panel = f"{place.barrier} " * several + str(place.panel) if place.panel else "none"
        return [panel, figure(round(place.behind)), "-" if np.isnan(place.ear) else f"{place.ear:.1f}"]

    headers = ["Receptor", "Dwellings", "Build, dBA", "Impacted"]
    headers += ["Panel", f"Behind, {unit}", f"Ear, {unit}"] if found else []
    rows = (
        [each.id, figure(each.dwellings), decibels(each.build), yes_no(each.impacted), *where(found.get(each.id))]
        for each in shown
    )
    yield table(headers, rows)
    if found:
        yield setting.line("studio.columns", "dim")
    if not names and len(shown) < len(result.receptors):
        yield setting.line("studio.more_receptors", "dim", count=len(result.receptors) - len(shown))
    if distance := _from_road(result, found, setting):
        yield setting.line("studio.from_road", "dim", distance=figure(distance), unit=unit)


def _from_road(result: Result, found: Mapping[str, StudioReceptor], setting: Setting) -> float | None:
    """How far the one line for a wall is from the road, if it keeps to one distance as seen from every receptor."""
    study = result.study
    setbacks = zip(study.receptors, plan.setbacks(study, setting.knowledge), strict=True)
    gaps = {np.round(setback - found[each.id].behind) for each, setback in setbacks if each.id in found}
    return float(gap) if len(gaps) == 1 and (gap := gaps.pop()) > 0 else None


def sight_lines(result: Result, setting: Setting, stack: float, names: Sequence[str] = ()) -> Iterator[RenderableType]:
    """For each receptor, the height at which the wall opposite hides the trucks' stacks, and whether it does."""
    study, found, unit = result.study, places(result, setting), result.study.units.length
    walls = {each.id: each.heights for each in result.barriers}
    wanted = names or [each.id for each in that_matter(result.receptors)]
    panels = [(barrier.id, number) for barrier in study.proposed for number in range(1, barrier.panel_count + 1)]
    rows = []
    for row, receptor in enumerate(study.receptors):
        if receptor.id in wanted and (place := found.get(receptor.id)) and place.panel and study.roadways:
            heights = sight_line_heights(study, stack, [row], setting.knowledge)
            needed, built = heights[panels.index((place.barrier, place.panel))], walls[place.barrier][place.panel - 1]
            figures = [str(place.panel), f"{needed:.1f}", f"{built:g}"]
            rows.append([receptor.id, *figures, yes_no(not exceeds(needed, built))])
    if rows:
        yield setting.line("studio.sight", stack=round(stack, 1), unit=unit)
        yield table(["Receptor", "Panel", f"Needs, {unit}", f"Has, {unit}", "Broken"], rows)
    else:
        yield setting.line("studio.no_sight")


def falling_short(result: Result, setting: Setting) -> RenderableType:
    """The impacted receptors that the wall does not benefit."""
    short = [each for each in that_matter(result.receptors) if each.impacted and not each.benefited]
    if not short:
        return setting.line("studio.none_short")
    figures = tuple(f"{each.id} ({floored(each.reduction)} dB)" for each in short)
    return setting.line("studio.short", receptors=figures, benefit=setting.local_policy.benefit)


def floored(reduction: float | None) -> str:
    """Rounded down, so that 4.96 dB is not shown as a benefit's 5.0."""
    return decibels(None if reduction is None else (reduction * 10 + 1e-6) // 1 / 10)
