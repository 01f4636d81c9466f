"""What the rules may ask about the receptors behind a draft. Each answer is a list of facts' fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.expert.designer.draft import Draft, Fields
from china2.expert.designer.needs import Indexes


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


def tight_spots(draft: Draft, within: float) -> Iterator[Fields]:
    """All together, the served receptors with no more than so many decibels to spare."""
    rows = _tightest(draft)
    if len(rows := rows[draft.margins[rows] <= within]):
        yield draft.board.group(rows)


def outliers(draft: Draft, share: float) -> Iterator[Fields]:
    """At each end of those served, the ones beyond the widest gap in that share of them."""
    rows = np.flatnonzero(draft.wanted)
    rows = rows[np.argsort(draft.board.opposite[rows], kind="stable")]
    for order in (rows, rows[::-1]) if len(rows) > 1 else ():
        gaps = np.abs(np.diff(draft.board.stations[draft.board.opposite[order]]))[: max(int(share * len(rows)), 1)]
        yield draft.board.group(order[: np.argmax(gaps) + 1]) | {"gap": gaps.max()}


def cluster(draft: Draft, times: float, count: int) -> Iterator[Fields]:
    """The shortest few frontages that hold so many times the impacted dwellings that feasibility needs."""
    board, problem = draft.board, draft.problem
    rows = np.flatnonzero(board.needs.within_reach & problem.standing.impacted)
    rows = rows[np.argsort(board.opposite[rows], kind="stable")]
    needs = [test.limit for test in draft.score.tests if test.name == "feasibility"]
    stations, dwellings = board.stations[board.opposite[rows]], problem.standing.dwellings[rows]
    filled = np.cumsum(dwellings)
    firsts = np.arange(len(rows))
    lasts = np.maximum(np.searchsorted(filled, filled - dwellings + times * max(needs, default=0.0)), firsts)
    firsts, lasts = firsts[lasts < len(rows)], lasts[lasts < len(rows)]
    for _ in range(int(count)):
        if not len(firsts):
            return
        best = np.argmin(stations[lasts] - stations[firsts])
        first, last = firsts[best], lasts[best]
        names = board.words.panels(range(board.opposite[rows[first]], board.opposite[rows[last]] + 1))
        yield draft.board.group(rows[first : last + 1]) | {"names": names, "benefit": problem.benefit}
        apart = np.abs(firsts - first) > (last - first) // int(count)
        firsts, lasts = firsts[apart], lasts[apart]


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


SIGNS = (still_short, near_misses, near_miss, tight_spot, tight_spots, outliers, cluster)
