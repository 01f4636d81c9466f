"""Queries on the site, for the rules: sound floors, the required reduction, and the line's position."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.geometry import crossings, length, pieces_of
from china2.core.phrases import some_names
from china2.core.types import Fields, Floats, Indexes
from china2.designing.heuristics.draft import Draft
from china2.optimiser.problem import TIE
from china2.site import plan


def floored(draft: Draft, share: float, shielded: float, unshielded: float) -> Iterator[Fields]:
    """Receptors that no wall can bring to target, grouped by the path of a share of the remaining sound.

    That is `another_road`, which the wall cuts by under `unshielded` dB while it cuts the rest by `shielded`;
    or sound that goes `round` the line; or else sound that comes `over` it.
    """
    targets, problem, due = draft.targets, draft.problem, _due(draft)
    rows = np.flatnonzero(problem.known & (due > 0) & (targets.reach < due - TIE))
    if not len(rows):
        return
    goes_round = problem.table.remainder[rows] >= share * targets.least_energy[rows]
    causes = np.where(goes_round, "round", "over").astype(object)
    others = _other_roads(draft, rows, shielded, unshielded)
    causes[others.sum(axis=1) >= share * targets.least_energy[rows]] = "another_road"
    for cause in dict.fromkeys(causes):
        own, heard = rows[causes == cause], others[causes == cause].sum(axis=0)
        order = np.argsort(-heard, kind="stable")
        loudest = order[np.cumsum(heard[order]) - heard[order] < share * heard.sum()]
        yield draft.context.group(own) | {
            "cause": cause,
            "most": max(targets.reach[own].max(), 0.0),
            "roads": some_names([problem.study.roadways[road].id for road in loudest]),
        }


def masked(draft: Draft) -> Iterator[Fields]:
    """Receptors that reach their target reduction, but not once the study's background level is added."""
    background, due = draft.problem.study.background, _due(draft)
    if background is None:
        return
    floor = decibels.energy(background)
    heard = decibels.level((draft.problem.build_energy + floor) / (draft.score.energy + floor))
    rows = np.flatnonzero((due > 0) & (draft.score.reductions >= due - TIE) & (heard < due - TIE))
    if len(rows):
        worst = rows[np.argmax((draft.score.reductions - heard)[rows])]
        yield draft.context.group(rows) | {
            "background": background,
            "worst": draft.labels.receptors([worst]),
            "reduction": draft.score.reductions[worst],
            "heard": heard[worst],
        }


def greatest_ask(draft: Draft) -> Iterator[Fields]:
    """The largest reduction that any test or goal asks for, and the most that a wall could give there."""
    asks = [(quota.decibels * (quota.weights > 0), quota.name) for quota in draft.problem.quotas if quota.weights.any()]
    if asks:
        wanted, name = max(asks, key=lambda ask: ask[0].max())
        rows = np.flatnonzero(wanted == wanted.max())
        most = max(draft.targets.reach[rows].max(), 0.0)
        yield draft.context.group(rows) | {"wanted": wanted.max(), "test": name, "most": most}


def line_place(draft: Draft) -> Iterator[Fields]:
    """For each barrier, where it typically stands between the road and the first row that needs it."""
    study, standing = draft.problem.study, draft.problem.standing
    rows = [row for row in np.flatnonzero((_due(draft) > 0) & standing.first_row) if study.receptors[row].placed]
    if not rows or not study.roadways:
        return
    homes = np.array([(study.receptors[row].x, study.receptors[row].y, study.receptors[row].z) for row in rows])
    feet = plan.road_feet(study, draft.context.analysis.knowledge)[rows]
    for barrier in study.proposed:
        sections = []
        for home, foot in zip(homes, feet, strict=True):
            along, ground = (values[0] for values in crossings(home[None], foot[None], pieces_of([barrier.points])))
            for panel in np.flatnonzero(along < 1)[:1]:
                way, span = along[panel], length(foot - home)
                sections.append((way * span, (1 - way) * span, home[2] + way * (foot[2] - home[2]) - ground[panel]))
        if sections:
            to_homes, to_road, sag = np.median(sections, axis=0)
            yield {"barrier": barrier.id, "to_homes": to_homes, "to_road": to_road, "sag": sag}


def _due(draft: Draft) -> Floats:
    """[receptor]: its goal under the aim `goals`, and otherwise a benefit if it is impacted or wished for; or 0."""
    problem = draft.problem
    due: Floats = np.where((problem.protected > 0) & (problem.aim != "goals"), problem.benefit, 0.0)
    for quota in problem.quotas:
        if quota.name in ("goals", "must_benefit"):
            due = np.maximum(due, quota.decibels * (quota.weights > 0))
    return due


def _other_roads(draft: Draft, rows: Indexes, shielded: float, unshielded: float) -> Floats:
    """[row, roadway]: the energy from roads that the highest wall leaves alone, where it does shield the others."""
    model, problem = draft.context.analysis.model, draft.problem
    before = model.roadway_energy({}) if len(problem.study.roadways) > 1 else None
    after = None if before is None else model.roadway_energy(problem.table.design(problem.walls.highest))
    if before is None or after is None:
        return np.zeros((len(rows), 0))
    before, after = before[rows], after[rows]
    alone = after > before * decibels.energy(-unshielded)
    behind = (after * ~alone).sum(axis=1) < (before * ~alone).sum(axis=1) * decibels.energy(-shielded)
    others: Floats = after * alone * behind[:, None]
    return others


QUERIES = (floored, masked, greatest_ask, line_place)
