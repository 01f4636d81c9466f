"""What the rules may ask about the receptors behind a draft. Each answer is a list of facts' fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.core.types import Fields, Indexes
from china2.designing.heuristics.draft import Draft


def still_short(draft: Draft) -> Iterator[Fields]:
    """Those who get less than the tests count on."""
    if len(rows := np.flatnonzero(draft.margins < 0)):
        yield draft.board.group(rows) | {"wanted": draft.wanted[rows], "short_by": -draft.margins.min()}


def near_misses(draft: Draft, impacted_only: bool, within: float) -> Iterator[Fields]:
    """All together, those who miss a benefit by no more than so many decibels and could be given one."""
    rows = _left_out(draft, impacted_only)
    if len(rows := rows[draft.problem.benefit - draft.score.reductions[rows] <= within]):
        yield _missing(draft, rows)


def near_miss(draft: Draft, impacted_only: bool, count: int) -> Iterator[Fields]:
    """One by one, the few who lack least for each of their dwellings and could be given a benefit."""
    for row in _left_out(draft, impacted_only)[: int(count)]:
        yield _missing(draft, np.array([row]))


def tight_spot(draft: Draft, count: int) -> Iterator[Fields]:
    """One by one, the few served receptors with least to spare. They are what holds the wall up."""
    for row in _tightest(draft)[: int(count)]:
        yield draft.board.group(np.array([row])) | {
            "wanted": draft.wanted[row],
            "benefit": draft.problem.benefit,
            "spare": draft.margins[row],
        }


def outliers(draft: Draft, share: float) -> Iterator[Fields]:
    """At each end of those served, the ones beyond the widest gap in that share of them."""
    rows = np.flatnonzero(draft.wanted)
    rows = rows[np.argsort(draft.board.opposite[rows], kind="stable")]
    for order in (rows, rows[::-1]) if len(rows) > 1 else ():
        gaps = np.abs(np.diff(draft.board.stations[draft.board.opposite[order]]))[: max(int(share * len(rows)), 1)]
        yield draft.board.group(order[: np.argmax(gaps) + 1]) | {"gap": gaps.max()}


def cluster(draft: Draft, times: float, least: float, first_row: bool, count: int) -> Iterator[Fields]:
    """The groups that need the shortest wall, and hold `least` dwellings and so many times what feasibility needs."""
    board, problem, standing = draft.board, draft.problem, draft.problem.standing
    rows = np.flatnonzero(board.needs.within_reach & standing.impacted & (standing.first_row | (not first_row)))
    rows = rows[np.argsort(board.opposite[rows], kind="stable")]
    size = max([least, *(times * test.limit for test in draft.score.tests if test.name == "feasibility")])
    stations, filled = board.stations[board.opposite[rows]], np.cumsum(standing.dwellings[rows])
    firsts = np.arange(len(rows))
    lasts = np.maximum(np.searchsorted(filled, filled - standing.dwellings[rows] + size), firsts)
    groups = [np.arange(first, last + 1) for first, last in zip(firsts, lasts, strict=True) if last < len(rows)]
    groups.sort(key=lambda group: np.ptp(stations[group]) + board.spread[rows[group]].mean())
    for _ in range(int(count)):
        if not groups:
            return
        best = groups[0]
        names = board.words.panels(range(board.opposite[rows[best[0]]], board.opposite[rows[best[-1]]] + 1))
        yield board.group(rows[best]) | {"names": names, "benefit": problem.benefit}
        groups = [group for group in groups if abs(group[0] - best[0]) > (len(best) - 1) // int(count)]


def _tightest(draft: Draft) -> Indexes:
    rows = np.flatnonzero(draft.wanted)
    return rows[np.argsort(draft.margins[rows], kind="stable")]


def _left_out(draft: Draft, impacted_only: bool) -> Indexes:
    standing = draft.problem.standing
    rows = np.flatnonzero(
        draft.board.needs.within_reach & ~draft.score.benefited & (standing.impacted | (not impacted_only))
    )
    lacking = (draft.problem.benefit - draft.score.reductions[rows]) / standing.dwellings[rows]
    return rows[np.argsort(lacking, kind="stable")]


def _missing(draft: Draft, rows: Indexes) -> Fields:
    benefit = draft.problem.benefit
    return draft.board.group(rows) | {"benefit": benefit, "short_by": benefit - draft.score.reductions[rows].min()}


SIGNS = (still_short, near_misses, near_miss, tight_spot, outliers, cluster)
