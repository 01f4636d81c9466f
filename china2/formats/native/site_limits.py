"""Site limits in a study file: checks of each entry and of entries against each other, and posts at their stations."""

from __future__ import annotations

from itertools import combinations_with_replacement

from china2.core.units import Units
from china2.parsing.document import Document, KeyPath
from china2.study.heights import among, exceeds, same
from china2.study.model import Barrier, SiteLimit, Study
from china2.study.panels import (
    covered,
    limit_in_words,
    panel_options,
    post_stations,
    same_place,
    split_at_stations,
    station_name,
)

_TERMS = ("height", "min_height", "max_height", "unit_cost", "on_structure")


def with_limits_placed(study: Study, document: Document) -> tuple[Study, tuple[str, ...]]:
    """The study with a post wherever a range of stations ends, and notes on what that did.

    Given contributions belong to the panels as they are, so there a range covers each panel that it reaches into.
    """
    barriers, notes = [], []
    for index, written in enumerate(study.barriers):
        path = ("barriers", index)
        for place, limit in enumerate(written.limits):
            _check_entry(limit, written, study.units, document, (*path, "limits", place))
        barrier = split_at_stations(written, study.units)
        if barrier is not written and document.get("contributions") is not None:
            barrier = written
            notes.append(
                f"The contributions fix the panels of {barrier.id}, so a range of stations covers the whole of each "
                "panel that it reaches into."
            )
        elif barrier is not written:
            notes.append(
                f"{barrier.id} has {barrier.panel_count} panels, not {written.panel_count}: a post was added wherever "
                "a limit's stations end inside a panel. Results use the new numbers."
            )
        _check_agreement(barrier, written, study.units, document, path)
        if barrier.line_of_sight and not barrier.existing and not study.roadways:
            cause = "a line of sight needs a road to look at, and the study has no roadways"
            raise document.error((*path, "line_of_sight"), cause, "Add the roadways, or remove the key.")
        barriers.append(barrier)
    return study.replace(barriers=tuple(barriers)), tuple(notes)


def check_given_heights(study: Study, document: Document) -> None:
    """Given contributions hold each height that a stepped top or a fixed height asks for."""
    given = study.contributions.barriers if study.contributions else {}
    for index, barrier in enumerate(study.barriers):
        if barrier.existing or barrier.id not in given:
            continue
        held = given[barrier.id].heights
        if barrier.stepped and barrier.panel_bases != barrier.replace(top="sloped").panel_bases:
            cause = "the contributions are for tops that follow the ground, and say nothing of level ones on a slope"
            raise document.error(("barriers", index, "top"), cause, "Use top: sloped, or design with the model.")
        for at, options in enumerate(panel_options(barrier, study.units)):
            for height in (each for each in options if not among(each, (*held, *barrier.options))):
                cause = f"panel {at + 1} needs a height of {height:g}, for which the contributions have no levels"
                remedy = f"They have {', '.join(f'{each:g}' for each in held)}."
                raise document.error(("barriers", index, "top" if barrier.stepped else "limits"), cause, remedy)


def _check_entry(limit: SiteLimit, barrier: Barrier, units: Units, document: Document, path: KeyPath) -> None:
    if all(getattr(limit, term) is None for term in _TERMS):
        raise document.error(path, "this limit asks for nothing", f"Add one of: {', '.join(_TERMS)}.")
    if limit.panels and limit.stations is not None:
        raise document.error((*path, "stations"), "both panels and stations are given", "Keep one.")
    if "panels" in limit.model_fields_set and not limit.panels and limit.stations is None:
        raise document.error((*path, "panels"), "no panel is listed", "List some, or remove the key to mean them all.")
    if limit.panels and max(limit.panels) > barrier.panel_count:
        cause = f"{barrier.id} has no panel {max(limit.panels)}"
        raise document.error((*path, "panels"), cause, f"Its panels are 1 to {barrier.panel_count}.")
    if limit.stations is None:
        return
    (start, stop), posts, near = sorted(limit.stations), post_stations(barrier), same_place(units)
    if stop - start <= near:
        raise document.error((*path, "stations"), "the range of stations has no length", "Give its two ends.")
    if start >= posts[-1] - near or stop <= posts[0] + near:
        first, last, low, high = (station_name(each, units) for each in (start, stop, posts[0], posts[-1]))
        cause = f"stations {first} to {last} are not on {barrier.id}, which runs from {low} to {high}"
        raise document.error((*path, "stations"), cause, "Correct them, or give the barrier its start_station.")


def _check_agreement(barrier: Barrier, written: Barrier, units: Units, document: Document, path: KeyPath) -> None:
    """No two limits on one panel contradict each other, and none contradicts itself."""
    panels = [set(covered(limit, barrier, units)) for limit in barrier.limits]
    for first, second in combinations_with_replacement(range(len(panels)), 2):
        one, other = written.limits[first], written.limits[second]
        if not panels[first] & panels[second] or not (keys := _clash(one, other)):
            continue
        own, theirs = (
            limit_in_words(limit.replace(**{term: None for term in _TERMS if term != key}), units)
            for limit, key in zip((one, other), keys, strict=True)
        )
        line = document.line((*path, "limits", first)) if first != second else None
        cause = f"{theirs} contradicts {own}{f', on line {line}' if line else ''}: no panel can keep both"
        raise document.error((*path, "limits", second, keys[1]), cause, "Change one of them.")


def _clash(one: SiteLimit, other: SiteLimit) -> tuple[str, str] | None:
    """A key of each that no panel can keep together."""
    for lower, upper, order in ((one, other, 1), (other, one, -1)):
        for least in ("height", "min_height"):
            for most in ("height", "max_height"):
                low, high = getattr(lower, least), getattr(upper, most)
                if low is not None and high is not None and exceeds(low, high):
                    return (least, most) if order == 1 else (most, least)
    for key in ("unit_cost", "on_structure"):
        own, theirs = getattr(one, key), getattr(other, key)
        if own is not None and theirs is not None and not same(own, theirs):
            return key, key
    return None
