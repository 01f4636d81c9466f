"""What the rules may ask about the sound through a draft's panels. Each answer is a list of facts' fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics import decibels
from china2.core.types import Fields, Floats, Indexes
from china2.designing.heuristics.draft import Draft
from china2.judging.panel_shares import quietest_first
from china2.optimiser.requirements import TIE
from china2.site.sight_lines import sight_line_heights


def sight_line(draft: Draft, stack: float) -> Iterator[Fields]:
    """The heights that hide a source so high above the road from the first row of those to be served."""
    board, rows = draft.board, _to_serve(draft)
    front = rows[draft.problem.standing.first_row[rows]]
    rows = front if len(front) else rows
    if not len(rows) or not draft.problem.study.roadways:
        return
    heights = sight_line_heights(draft.problem.study, stack, rows.tolist(), board.analysis.knowledge)
    if len(panels := np.flatnonzero(heights > 0)):
        ears = board.words.heights([draft.problem.study.receptors[row].height for row in rows])
        needed = board.words.heights(np.round(heights[panels], 1).tolist())
        yield board.named(panels) | board.group(rows) | {"heights": heights[panels], "needed": needed, "ears": ears}


def loud_stretch(draft: Draft, share: float, cut: float) -> Iterator[Fields]:
    """The fewest panels that carry a share of the sound to those to be served, and the heights that cut it so much."""
    rows, problem = _to_serve(draft), draft.problem
    sound = np.einsum(
        "r,rps->ps", draft.board.needs.weights[rows] / problem.build_energy[rows], problem.table.energy[rows]
    )
    if sound[:, 0].any():
        order = np.argsort(-sound[:, 0] / np.maximum(draft.board.frame.lengths, TIE), kind="stable")
        panels = np.sort(order[: np.searchsorted(np.cumsum(sound[order, 0]), share * sound[:, 0].sum()) + 1])
        left = np.where(
            problem.choices[panels], np.maximum(sound[panels], sound[panels, :1] * decibels.energy(-cut)), np.inf
        )
        heights = draft.board.frame.heights[panels, np.argmin(left, axis=1)]
        yield draft.board.named(panels) | {"heights": heights} | draft.board.group(rows)


def loudest(draft: Draft, within: float) -> Iterator[Fields]:
    """The built panel whose next step does most for its price for those who are short, and all `within` of it."""
    rows = np.flatnonzero(draft.margins < 0)
    if not len(rows):
        return
    through, worth = draft.through(rows), _worth(draft, rows, _a_step_up(draft))
    if worth.max() > 0:
        best = int(np.argmax(worth))
        heard = int(np.argmax(through[:, best]))
        yield (
            draft.board.named(np.flatnonzero(worth >= within * worth.max()))
            | draft.board.group(rows)
            | {
                "best": draft.board.words.panels([best]),
                "heard_at": draft.board.words.receptors([rows[heard]]),
                "level": decibels.level(float(through[heard, best])),
                "short_by": -draft.margins.min(),
            }
        )


def open_end(draft: Draft, setbacks: float) -> Iterator[Fields]:
    """For each end that could go further: the receptor that it fails most, and the panels out to so many setbacks."""
    rows, frame = np.flatnonzero(draft.margins < 0), draft.board.frame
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
        along, aside = (each[rows[worst]] for each in draft.board.offsets[frame.line[end]])
        first = draft.problem.line_of[end].start
        middles = draft.board.stations[beyond] - draft.board.stations[first] + frame.lengths[first] / 2
        far = np.flatnonzero((middles - along) * np.sign(beyond[0] - end) > setbacks * aside)
        yield draft.board.named(beyond[: max(far[0], 1) if len(far) else 1 if np.isnan(aside) else len(beyond)]) | {
            "end": draft.board.words.panels([end]),
            "height": draft.heights[end],
            "receptor": draft.board.words.receptors([rows[worst]]),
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
        yield draft.board.named(panels)


def _a_step_up(draft: Draft) -> Indexes:
    """[panel]: the next slot up for a built panel, and 0 for the rest."""
    return np.array(
        [slot and draft.board.frame.stepped(panel, slot, 1) for panel, slot in enumerate(draft.score.slots)]
    )


def _worth(draft: Draft, rows: Indexes, slots: Indexes) -> Floats:
    """[panel]: the share of these receptors' sound, summed over dwellings, that another slot cuts for its price."""
    problem, panels = draft.problem, draft.board.frame.panels
    cut = (draft.through(rows) - problem.table.energy[rows[:, None], panels, slots]) / draft.score.energy[rows, None]
    extra = problem.price[panels, slots] - problem.price[panels, draft.wall]
    worth: Floats = np.einsum("r,rp->p", draft.board.needs.weights[rows], cut) / np.maximum(extra, TIE)
    return worth


def _to_serve(draft: Draft) -> Indexes:
    """The receptors that a first wall is drawn for."""
    impacted = draft.board.needs.within_reach & draft.problem.standing.impacted & (draft.problem.aim != "goals")
    return np.flatnonzero(impacted | (draft.wanted > 0))


SIGNS = (sight_line, loud_stretch, loudest, open_end, idle_panels)
