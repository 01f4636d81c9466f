"""The studio's screens: the brief, the wall after a move, and two walls side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from rich.console import RenderableType

from china2.core.phrases import dollars, figure, yes_no
from china2.judging.results import Result
from china2.judging.wall_cost import price_in_words
from china2.report.text.blocks import bullets, table, text
from china2.report.text.plan import TextPlan
from china2.report.text.profile import Profile, heights_in_words
from china2.report.text.receptors import that_matter
from china2.study.policy_terms import describe_terms
from china2.tutor.lessons.functions.receptor_tables import sets_a_test
from china2.tutor.studio.coach import StudioWall
from china2.tutor.studio.site import floored, site_table, wall_line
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
    """The learner's wall, if there is one, beside the optimiser's."""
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
        figures, where = (
            " ".join(spoken(float(each)) for each in heights),
            f" on barrier {name}" * (len(design) > 1),
        )
        return f"heights {figures}{where}" if len(heights) > 1 else f"set panel 1{where} to {figures}"

    return "; ".join(request(name, heights) for name, heights in design.items())
