"""Graphs that need no geometry: each receptor's level, and cost against dwellings benefited."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from china2.judging.results import LeftOut, ReceptorResult
from china2.report.content import Report, typeset
from china2.report.pictures.canvas import BLUE, GRAY, INK, ORANGE, PURPLE, RED, label
from china2.report.pictures.picture import SMALL, Mark, Picture, by_mark
from china2.study.prices import flat_rate, is_priced

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_NAMES_AN_INCH = 5


def level_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    heard = sorted((each for each in report.result.receptors if each.build is not None), key=lambda r: -(r.build or 0))
    if not heard:
        yield LeftOut("levels", report.words("left_out.no_levels"))
        return
    title = "Levels without and with the barrier" if report.has_wall else "Build levels"
    yield Picture("levels", title, report.words("caption.levels"), lambda _: 3.0, partial(_draw_levels, report, heard))


def _draw_levels(report: Report, receptors: Sequence[ReceptorResult], axes: Axes, width: float) -> None:
    places = np.arange(1, len(receptors) + 1)
    build = np.array([each.build for each in receptors], dtype=np.float64)
    behind = np.array([each.with_barrier for each in receptors], dtype=np.float64)
    room = 72 * (width - 0.7) / len(receptors)
    size = float(np.clip(room * 1.2, 3.5, 7))
    for rank, (mark, rows) in enumerate(by_mark(report, receptors).items()):
        axes.plot(places[rows], build[rows], label=mark.words, zorder=4 - rank / 10, **mark.style(size))
    if report.has_wall:
        drops = np.column_stack([build, behind, np.full(len(places), np.nan)]).ravel()
        axes.plot(places.repeat(3), drops, color="#B5BAC1", lw=min(2.0, room * 0.6), solid_capstyle="butt")
        words = "Level with the barrier" if report.role == "recommended" else f"Behind the {report.role_name.lower()}"
        axes.plot(places, behind, ls="", marker="_", ms=size + 1, mew=1.4, color=INK, label=words)
    outdoors = Counter((each.category, each.threshold) for each in receptors if each.threshold and each.category != "D")
    for (category, start), _ in outdoors.most_common(1):
        axes.axhline(start, color=INK, lw=0.9, ls="--", label=f"Category {category} impact, {start:g} dBA")
    if len(receptors) <= _NAMES_AN_INCH * width:
        names = [label(each.id, 14) for each in receptors]
        upright = max(map(len, names)) * 0.68 * SMALL < room
        axes.set_xticks(places, names, size=SMALL, rotation=0 if upright else 90)
    else:
        axes.set_xlabel("Receptors, loudest first")
        axes.locator_params(axis="x", integer=True)
    margin = max(0.6, len(receptors) / 100)
    axes.set(xlim=(1 - margin, len(receptors) + margin), ylabel="Level (dBA)")
    axes.margins(y=0.1)
    axes.grid(axis="x", visible=False)


def cost_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    if report.no_frontier:
        yield LeftOut("cost curve", report.no_frontier)
        return
    words, points = report.words, report.frontier
    unproven = sum(not point.proven for point in points)
    proof = (
        words("caption.cost_unproven", open=unproven, count=len(points)) if unproven else words("caption.cost_proven")
    )
    title = report.worded(f"{'Cost' if _in_dollars(report) else 'Area'} against dwellings benefited")
    yield Picture("cost", title, f"{words('caption.cost')} {proof}", lambda _: 3.1, partial(_draw_cost_curve, report))


def allowed_for_each(report: Report) -> float | None:
    """The price that the policy allows for a benefited dwelling, where that is one figure for every wall."""
    study, limits = report.study, report.study.local_policy.cost
    by_length = any(study.policy.length_rate(each.category) for each in report.result.receptors)
    if limits.allowances or limits.max_cost_per_db_per_benefited or limits.floors or by_length:
        return None
    area, dollars = (
        limits.max_area_per_benefited,
        study.local_policy.cost_limit(None, None, bool(study.homes_predate_road)),
    )
    if not _in_dollars(report):
        return None if dollars else area
    rate = flat_rate(study) or 0.0
    if area and not rate:
        return None
    return min(filter(None, (dollars, area and area * rate)), default=None)


def _in_dollars(report: Report) -> bool:
    return is_priced(report.study)


def _walls(report: Report, dollars: bool) -> Iterator[tuple[str, str, float, float]]:
    """The name, mark, dwellings and price of the report's barrier, and of a better one that an audit found."""
    if price := report.outlay.cost if dollars else report.outlay.area:
        yield report.role_name, "*" if report.role == "recommended" else "s", report.result.counts.benefited, price
    better = report.audit.better.result if report.audit and report.audit.better else None
    if better and (price := better.cost if dollars else better.area):
        yield "A better wall that passes", "D", better.counts.benefited, price


def _draw_cost_curve(report: Report, axes: Axes, width: float) -> None:
    points, dollars = report.frontier, _in_dollars(report)
    counts = np.array([point.benefited for point in points])
    prices = np.array([point.cost if dollars else point.area for point in points], dtype=np.float64)
    size = 6.5 if len(points) < 5 * width else 4.0
    axes.step([0, *counts], [prices[0], *prices], where="pre", color=GRAY, lw=0.9)
    outcomes = [None if not (point.passes or point.stopped_by) else point.passes for point in points]
    marks = {
        True: Mark("Passes the policy", "o", BLUE, True),
        False: Mark("Fails the policy", "X", RED, True),
        None: Mark("Cannot be judged", "D", PURPLE, False),
    }
    for outcome, mark in marks.items():
        if rows := [at for at, each in enumerate(outcomes) if each is outcome]:
            axes.plot(counts[rows], prices[rows], label=mark.words, zorder=3, **mark.style(size))
    if rows := [at for at, point in enumerate(points) if not point.proven]:
        bounds = [prices[at] * (1 - points[at].gap) for at in rows]
        axes.vlines(counts[rows], bounds, prices[rows], color=ORANGE, lw=1.4, label="Not proven: could be this low")
    walls = list(_walls(report, dollars))
    ring: dict[str, Any] = {"ls": "", "mfc": "none", "mec": INK, "mew": 1.1, "zorder": 4}
    for words, shape, count, price in walls:
        axes.plot(count, price, label=words, marker=shape, ms=16 if shape == "*" else 11, **ring)
    most, dearest = max(counts[-1], *(wall[2] for wall in walls), 0), max(*prices, *(wall[3] for wall in walls), 0)
    if allowed := allowed_for_each(report):
        axes.plot([0, 2 * most], [0, 2 * most * allowed], color=INK, lw=0.9, ls="--", label="Policy cost limit")
    top = 1.14 * dearest
    axes.set(xlim=(0, 1.06 * most), ylim=(0, top), xlabel=report.worded("Dwellings benefited"))
    axes.locator_params(axis="x", integer=True)
    thousands = dollars and top >= 10_000
    axes.set_ylabel(
        ("Cost ($ thousand)" if thousands else "Cost ($)") if dollars else typeset(f"Area ({report.study.units.area})")
    )
    axes.yaxis.set_major_formatter(lambda price, _: f"{price / (1000 if thousands else 1):,.10g}")
