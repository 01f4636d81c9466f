"""Queries on a draft's sound, shape and receptors, for the rules. Each returns a list of facts' fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics import decibels
from china2.core.types import Fields, Floats, Indexes
from china2.designing.heuristics.draft import Draft
from china2.judging.panel_shares import quietest_first
from china2.optimiser.problem import TIE
from china2.site.sight_lines import sight_line_heights


def sight_line(draft: Draft, stack: float) -> Iterator[Fields]:
    """Heights that break the line of sight from a source of this height to the first-row target receptors."""
    context, rows = draft.context, _to_serve(draft)
    front = rows[draft.problem.standing.first_row[rows]]
    rows = front if len(front) else rows
    if not len(rows) or not draft.problem.study.roadways:
        return
    heights = sight_line_heights(draft.problem.study, stack, rows.tolist(), context.analysis.knowledge)
    if len(panels := np.flatnonzero(heights > 0)):
        ears = context.labels.heights([draft.problem.study.receptors[row].height for row in rows])
        needed = context.labels.heights(np.round(heights[panels], 1).tolist())
        yield context.named(panels) | context.group(rows) | {"heights": heights[panels], "needed": needed, "ears": ears}


def loud_stretch(draft: Draft, share: float, cut: float) -> Iterator[Fields]:
    """The fewest panels that carry a share of the sound to the target receptors, and the heights for a given cut."""
    rows, problem = _to_serve(draft), draft.problem
    sound = np.einsum("r,rps->ps", draft.targets.weights[rows] / problem.build_energy[rows], problem.table.energy[rows])
    if sound[:, 0].any():
        order = np.argsort(-sound[:, 0] / np.maximum(draft.walls.lengths, TIE), kind="stable")
        panels = np.sort(order[: np.searchsorted(np.cumsum(sound[order, 0]), share * sound[:, 0].sum()) + 1])
        left = np.where(
            problem.walls.choices[panels], np.maximum(sound[panels], sound[panels, :1] * decibels.energy(-cut)), np.inf
        )
        heights = draft.walls.heights[panels, np.argmin(left, axis=1)]
        yield draft.context.named(panels) | {"heights": heights} | draft.context.group(rows)


def loudest(draft: Draft, within: float) -> Iterator[Fields]:
    """The built panel whose next step is most cost-effective for receptors below target, and all `within` of it."""
    rows = np.flatnonzero(draft.margins < 0)
    if not len(rows):
        return
    through, worth = draft.through(rows), _worth(draft, rows, _a_step_up(draft))
    if worth.max() > 0:
        best = int(np.argmax(worth))
        heard = int(np.argmax(through[:, best]))
        yield (
            draft.context.named(np.flatnonzero(worth >= within * worth.max()))
            | draft.context.group(rows)
            | {
                "best": draft.labels.panels([best]),
                "heard_at": draft.labels.receptors([rows[heard]]),
                "level": decibels.level(float(through[heard, best])),
                "short_by": -draft.margins.min(),
            }
        )


def open_end(draft: Draft, setbacks: float) -> Iterator[Fields]:
    """For each end that can be extended: the worst-flanked receptor, and the panels out to a number of setbacks."""
    rows, walls = np.flatnonzero(draft.margins < 0), draft.walls
    if not len(rows):
        return
    through = draft.through(rows)
    over_the_top = through[:, draft.wall > 0].sum(axis=1)
    height_worth = max(_worth(draft, rows, _a_step_up(draft)).max(), TIE**2)
    for end, _, beyond in draft.ends():
        leak = through[:, beyond].sum(axis=1) / np.maximum(over_the_top, TIE)
        if not len(beyond) or not leak.any():
            continue
        worst, longer = int(np.argmax(leak)), draft.wall.copy()
        longer[beyond[0]] = draft.wall[end]
        along, aside = (each[rows[worst]] for each in draft.context.offsets[walls.line_number[end]])
        first = draft.walls.line_of[end].start
        middles = draft.context.stations[beyond] - draft.context.stations[first] + walls.lengths[first] / 2
        far = np.flatnonzero((middles - along) * np.sign(beyond[0] - end) > setbacks * aside)
        yield draft.context.named(beyond[: max(far[0], 1) if len(far) else 1 if np.isnan(aside) else len(beyond)]) | {
            "end": draft.labels.panels([end]),
            "height": draft.heights[end],
            "receptor": draft.labels.receptors([rows[worst]]),
            "leak": leak[worst],
            "worth": _worth(draft, rows, longer)[beyond[0]] / height_worth,
            "level": decibels.level(float(through[worst, beyond].sum())),
        }


def idle_panels(draft: Draft, under: float) -> Iterator[Fields]:
    """The quietest built panels, whose sound together is so many decibels under the total at every receptor served."""
    rows, built = np.flatnonzero(draft.wanted), np.flatnonzero(draft.wall)
    shares = draft.through(rows)[:, built] / draft.score.energy[rows, None]
    order = quietest_first(shares)
    together = np.cumsum(shares[:, order], axis=1).max(axis=0, initial=0.0)
    if len(panels := np.sort(built[order[together <= decibels.energy(-under)]])):
        yield draft.context.named(panels)


def _a_step_up(draft: Draft) -> Indexes:
    """[panel]: the next slot up for a built panel, and 0 for the rest."""
    return np.array([slot and draft.walls.stepped(panel, slot, 1) for panel, slot in enumerate(draft.score.slots)])


def _worth(draft: Draft, rows: Indexes, slots: Indexes) -> Floats:
    """[panel]: the share of these receptors' sound, summed over dwellings, that another slot cuts for its price."""
    problem, panels = draft.problem, draft.walls.panels
    cut = (draft.through(rows) - problem.table.energy[rows[:, None], panels, slots]) / draft.score.energy[rows, None]
    extra = problem.price[panels, slots] - problem.price[panels, draft.wall]
    worth: Floats = np.einsum("r,rp->p", draft.targets.weights[rows], cut) / np.maximum(extra, TIE)
    return worth


def _to_serve(draft: Draft) -> Indexes:
    """The receptors that a first wall is drawn for."""
    impacted = draft.targets.within_reach & draft.problem.standing.impacted & (draft.problem.aim != "goals")
    return np.flatnonzero(impacted | (draft.wanted > 0))


def wall_end(draft: Draft, panels: int) -> Iterator[Fields]:
    """Each end of each run: its last few panels, and as many beyond it."""
    for end, run, beyond in draft.ends():
        inner = np.array(run[: int(panels)] if end == run.start else run[-int(panels) :])
        yield {
            "end": draft.labels.panels([end]),
            "height": draft.heights[end],
            "last": inner + 1,
            "last_names": draft.labels.panels(inner.tolist()),
            "next": beyond[: int(panels)] + 1,
            "next_names": draft.labels.panels(beyond[: int(panels)].tolist()),
        }


def wall_run(draft: Draft) -> Iterator[Fields]:
    """Each unbroken run."""
    for run in draft.runs:
        yield draft.context.named(np.array(run))


def stretched_run(draft: Draft, steps: int, by: int) -> Iterator[Fields]:
    """Each barrier's wall as it would be, so many steps higher and so many panels longer at each end."""
    walls = draft.walls
    for line in draft.walls.lines:
        built = line.built(draft.wall)
        ends = (max(built[0] - int(by), line.start), min(built[-1] + int(by) + 1, line.stop)) if len(built) else (0, 0)
        if len(panels := np.arange(*ends)):
            nearest = np.clip(panels, built[0], built[-1]).tolist()
            slots = [
                draft.wall[at] and (walls.stepped(at, draft.wall[at], int(steps)) or draft.wall[at]) for at in nearest
            ]
            yield draft.context.named(panels) | {"heights": walls.heights[nearest, slots]}


def slid_run(draft: Draft, by: int) -> Iterator[Fields]:
    """Each barrier's wall as it would be, moved so many panels one way and the other."""
    for line in draft.walls.lines:
        built = line.built(draft.wall)
        for way in (-int(by), int(by)):
            if len(built) and line.start <= built[0] + way and built[-1] + way < line.stop:
                yield draft.context.named(built + way) | {"heights": draft.heights[built]}


def uneven_value(draft: Draft, tight: float, count: int) -> Iterator[Fields]:
    """The panels whose next step is most cost-effective at critical receptors, and those whose top step is least."""
    walls, problem, rows = draft.walls, draft.problem, np.flatnonzero(draft.wanted)
    if not len(rows):
        return
    spare = draft.margins[rows]
    weights = np.exp(-(spare - spare.min()) / max(tight, TIE)) / draft.score.energy[rows]
    for way in (1, -1):
        slots = np.array([walls.stepped(panel, slot, way) for panel, slot in enumerate(draft.score.slots)])
        sound = np.einsum(
            "r,rp->p", weights, draft.through(rows) - problem.table.energy[rows[:, None], walls.panels, slots]
        )
        extra = problem.price[walls.panels, slots] - problem.price[walls.panels, draft.wall]
        panels = np.flatnonzero((extra != 0) & (draft.wall > 0))
        for panel in panels[np.argsort(-way * sound[panels] / extra[panels], kind="stable")][: int(count)]:
            yield draft.context.named(np.array([panel])) | {"way": way}


def saw_tooth(draft: Draft) -> Iterator[Fields]:
    """Each panel that stands above both its neighbors or below both, and the nearer of their heights."""
    for panel in draft.teeth:
        own, sides = draft.heights[panel], draft.heights[[panel - 1, panel + 1]]
        yield draft.context.named(np.array([panel])) | {
            "height": own,
            "level_at": sides[np.argmin(np.abs(sides - own))],
        }


def still_short(draft: Draft) -> Iterator[Fields]:
    """Receptors that get less reduction than the tests need."""
    if len(rows := np.flatnonzero(draft.margins < 0)):
        yield draft.context.group(rows) | {"wanted": draft.wanted[rows], "short_by": -draft.margins.min()}


def near_misses(draft: Draft, impacted_only: bool, within: float) -> Iterator[Fields]:
    """Receptors, as one group, that miss a benefit by at most a given margin and could be benefited."""
    rows = _left_out(draft, impacted_only)
    if len(rows := rows[draft.problem.benefit - draft.score.reductions[rows] <= within]):
        yield _missing(draft, rows)


def near_miss(draft: Draft, impacted_only: bool, count: int) -> Iterator[Fields]:
    """Receptors, one at a time, that have the smallest shortfall per dwelling and could be benefited."""
    for row in _left_out(draft, impacted_only)[: int(count)]:
        yield _missing(draft, np.array([row]))


def tight_spot(draft: Draft, count: int) -> Iterator[Fields]:
    """Served receptors, one at a time, that have the smallest margin. They set the wall's height."""
    for row in _tightest(draft)[: int(count)]:
        yield draft.context.group(np.array([row])) | {
            "wanted": draft.wanted[row],
            "benefit": draft.problem.benefit,
            "spare": draft.margins[row],
        }


def outliers(draft: Draft, share: float) -> Iterator[Fields]:
    """Outlying served receptors at each end: those beyond the widest gap within a given share of them."""
    rows = np.flatnonzero(draft.wanted)
    rows = rows[np.argsort(draft.context.opposite[rows], kind="stable")]
    for order in (rows, rows[::-1]) if len(rows) > 1 else ():
        gaps = np.abs(np.diff(draft.context.stations[draft.context.opposite[order]]))[: max(int(share * len(rows)), 1)]
        yield draft.context.group(order[: np.argmax(gaps) + 1]) | {"gap": gaps.max()}


def cluster(draft: Draft, times: float, least: float, first_row: bool, count: int) -> Iterator[Fields]:
    """Clusters that need the shortest wall and have `least` dwellings and a multiple of what feasibility needs."""
    context, problem, standing = draft.context, draft.problem, draft.problem.standing
    rows = np.flatnonzero(context.targets.within_reach & standing.impacted & (standing.first_row | (not first_row)))
    rows = rows[np.argsort(context.opposite[rows], kind="stable")]
    size = max([least, *(times * test.limit for test in draft.score.tests if test.name == "feasibility")])
    stations, filled = context.stations[context.opposite[rows]], np.cumsum(standing.dwellings[rows])
    firsts = np.arange(len(rows))
    lasts = np.maximum(np.searchsorted(filled, filled - standing.dwellings[rows] + size), firsts)
    groups = [np.arange(first, last + 1) for first, last in zip(firsts, lasts, strict=True) if last < len(rows)]
    groups.sort(key=lambda group: np.ptp(stations[group]) + context.spread[rows[group]].mean())
    for _ in range(int(count)):
        if not groups:
            return
        best = groups[0]
        names = context.labels.panels(range(context.opposite[rows[best[0]]], context.opposite[rows[best[-1]]] + 1))
        yield context.group(rows[best]) | {"names": names, "benefit": problem.benefit}
        groups = [group for group in groups if abs(group[0] - best[0]) > (len(best) - 1) // int(count)]


def _tightest(draft: Draft) -> Indexes:
    rows = np.flatnonzero(draft.wanted)
    return rows[np.argsort(draft.margins[rows], kind="stable")]


def _left_out(draft: Draft, impacted_only: bool) -> Indexes:
    standing = draft.problem.standing
    rows = np.flatnonzero(
        draft.targets.within_reach & ~draft.score.benefited & (standing.impacted | (not impacted_only))
    )
    lacking = (draft.problem.benefit - draft.score.reductions[rows]) / standing.dwellings[rows]
    return rows[np.argsort(lacking, kind="stable")]


def _missing(draft: Draft, rows: Indexes) -> Fields:
    benefit = draft.problem.benefit
    return draft.context.group(rows) | {"benefit": benefit, "short_by": benefit - draft.score.reductions[rows].min()}


QUERIES = (
    *(sight_line, loud_stretch, loudest, open_end, idle_panels),
    *(wall_end, wall_run, stretched_run, slid_run, uneven_value, saw_tooth),
    *(still_short, near_misses, near_miss, tight_spot, outliers, cluster),
)
