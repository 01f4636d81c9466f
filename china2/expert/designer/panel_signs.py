"""What the rules may ask about a draft's panels. Each answer is a list of facts' fields; panels count from 1."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics import decibels, plan
from china2.acoustics.contributions import Floats
from china2.expert.designer.draft import Draft
from china2.expert.designer.moves import Fields
from china2.expert.designer.needs import Indexes
from china2.optimiser.requirements import TIE


def sight_line(draft: Draft, stack: float) -> Iterator[Fields]:
    """The heights that hide a source so high above the road from the first row of those to be served."""
    board, rows = draft.board, _to_serve(draft)
    front = rows[draft.problem.standing.first_row[rows]]
    rows = front if len(front) else rows
    if not len(rows) or not draft.problem.study.roadways:
        return
    heights = plan.sight_line_heights(draft.problem.study, stack, rows.tolist(), board.analysis.knowledge)
    if len(panels := np.flatnonzero(heights > 0)):
        ears = board.words.heights([draft.problem.study.receptors[row].height for row in rows])
        needed = board.words.heights(np.round(heights[panels], 1).tolist())
        yield _named(draft, panels) | {"heights": heights[panels], "needed": needed, "ears": ears} | _who(draft, rows)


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
        yield _named(draft, panels) | {"heights": heights} | _who(draft, rows)


def loudest(draft: Draft, within: float) -> Iterator[Fields]:
    """The built panels whose next step gives those who are short most for its price: the best, and all `within` of it."""
    frame, problem, rows = draft.board.frame, draft.problem, np.flatnonzero(draft.margins < 0)
    if not len(rows):
        return
    above = np.array([frame.stepped(panel, slot, 1) for panel, slot in enumerate(draft.score.slots)])
    through = draft.through(rows)
    cut = (through - problem.table.energy[rows[:, None], frame.panels, above]) / draft.score.energy[rows, None]
    extra = problem.price[frame.panels, above] - problem.price[frame.panels, draft.wall]
    worth = np.einsum("r,rp->p", draft.board.needs.weights[rows], cut) / np.maximum(extra, TIE) * (draft.wall > 0)
    if worth.max() > 0:
        best = int(np.argmax(worth))
        heard = int(np.argmax(through[:, best]))
        yield (
            _named(draft, np.flatnonzero(worth >= within * worth.max()))
            | _who(draft, rows)
            | {
                "best": draft.board.words.panels([best]),
                "heard_at": problem.table.receptors[rows[heard]],
                "level": decibels.level(float(through[heard, best])),
                "short_by": -draft.margins.min(),
            }
        )


def open_end(draft: Draft, setbacks: float) -> Iterator[Fields]:
    """For each end that could be carried on: the receptor that it fails most, and the panels out to so many setbacks."""
    rows, frame = np.flatnonzero(draft.margins < 0), draft.board.frame
    if not len(rows):
        return
    through = draft.through(rows)
    over_the_top = through[:, draft.wall > 0].sum(axis=1)
    for end, _, beyond in _ends(draft):
        leak = through[:, beyond].sum(axis=1) / np.maximum(over_the_top, TIE)
        if not len(beyond) or not leak.any():
            continue
        worst = int(np.argmax(leak))
        along, aside = (each[rows[worst]] for each in draft.board.offsets[frame.line[end]])
        first = draft.problem.line_of[end].start
        middles = draft.board.stations[beyond] - draft.board.stations[first] + frame.lengths[first] / 2
        far = np.flatnonzero((middles - along) * np.sign(beyond[0] - end) > setbacks * aside)
        yield _named(draft, beyond[: max(far[0], 1) if len(far) else 1 if np.isnan(aside) else len(beyond)]) | {
            "end": draft.board.words.panels([end]),
            "height": draft.heights[end],
            "receptor": draft.problem.table.receptors[rows[worst]],
            "leak": leak[worst],
            "level": decibels.level(float(through[worst, beyond].sum())),
        }


def idle_panels(draft: Draft, under: float) -> Iterator[Fields]:
    """The built panels whose sound is so many decibels under the total at every receptor that is served."""
    rows = np.flatnonzero(draft.wanted)
    share = (draft.through(rows) / draft.score.energy[rows, None]).max(axis=0, initial=0.0)
    if len(panels := np.flatnonzero((draft.wall > 0) & (share <= decibels.energy(-under)))):
        yield _named(draft, panels)


def wall_end(draft: Draft, panels: int) -> Iterator[Fields]:
    """Each end of each run: its last few panels, and as many beyond it."""
    for end, run, beyond in _ends(draft):
        inner = np.array(run[: int(panels)] if end == run.start else run[-int(panels) :])
        yield {
            "end": draft.board.words.panels([end]),
            "height": draft.heights[end],
            "last": inner + 1,
            "last_names": draft.board.words.panels(inner.tolist()),
            "next": beyond[: int(panels)] + 1,
            "next_names": draft.board.words.panels(beyond[: int(panels)].tolist()),
        }


def wall_run(draft: Draft) -> Iterator[Fields]:
    """Each unbroken run."""
    for run in draft.runs:
        panels, lengths = np.array(run), draft.board.frame.lengths
        mean = draft.heights[panels] @ lengths[panels] / max(lengths[panels].sum(), TIE)
        yield _named(draft, panels) | {
            "heights": draft.heights[panels],
            "mean": mean,
            "top": draft.heights[panels].max(),
        }


def slid_run(draft: Draft, by: int) -> Iterator[Fields]:
    """Each barrier's wall as it would be, moved so many panels one way and the other."""
    for line in draft.problem.lines:
        built = np.flatnonzero(draft.wall[line.start : line.stop]) + line.start
        for way in (-int(by), int(by)):
            if len(built) and line.start <= built[0] + way and built[-1] + way < line.stop:
                yield _named(draft, built + way) | {"heights": draft.heights[built]}


def uneven_value(draft: Draft, tight: float, count: int) -> Iterator[Fields]:
    """The panels whose next step up does most for its price, and those whose top step does least, at the tight spots."""
    frame, problem, rows = draft.board.frame, draft.problem, np.flatnonzero(draft.wanted)
    if not len(rows):
        return
    spare = draft.margins[rows]
    weights = np.exp(-(spare - spare.min()) / max(tight, TIE)) / draft.score.energy[rows]
    for way in (1, -1):
        slots = np.array([frame.stepped(panel, slot, way) for panel, slot in enumerate(draft.score.slots)])
        sound = np.einsum(
            "r,rp->p", weights, draft.through(rows) - problem.table.energy[rows[:, None], frame.panels, slots]
        )
        extra = problem.price[frame.panels, slots] - problem.price[frame.panels, draft.wall]
        panels = np.flatnonzero((extra != 0) & (draft.wall > 0))
        for panel in panels[np.argsort(-way * sound[panels] / extra[panels], kind="stable")][: int(count)]:
            yield _named(draft, np.array([panel])) | {"way": way}


def saw_tooth(draft: Draft) -> Iterator[Fields]:
    """Each panel that stands above both its neighbours or below both, and the nearer of their heights."""
    for panel in draft.teeth:
        own, sides = draft.heights[panel], draft.heights[[panel - 1, panel + 1]]
        yield _named(draft, np.array([panel])) | {"height": own, "level_at": sides[np.argmin(np.abs(sides - own))]}


def _ends(draft: Draft) -> Iterator[tuple[int, range, Indexes]]:
    """Each end panel, its run, and the unbuilt panels beyond it, nearest first."""
    for run in draft.runs:
        line = draft.problem.line_of[run.start]
        for end, beyond in (
            (run[0], np.arange(line.start, run.start)[::-1]),
            (run[-1], np.arange(run.stop, line.stop)),
        ):
            yield end, run, beyond[np.cumsum(draft.wall[beyond]) == 0]


def _to_serve(draft: Draft) -> Indexes:
    """The receptors that a first wall is drawn for."""
    impacted = draft.board.needs.within_reach & draft.problem.standing.impacted & (draft.problem.aim != "goals")
    return np.flatnonzero(impacted | (draft.wanted > 0))


def _named(draft: Draft, panels: Indexes) -> Fields:
    return {"panels": panels + 1, "names": draft.board.words.panels(panels.tolist())}


def _who(draft: Draft, rows: Indexes | Floats) -> Fields:
    return {"who": draft.board.words.receptors(rows.tolist()), "count": len(rows)}


SIGNS = (
    sight_line,
    loud_stretch,
    loudest,
    open_end,
    idle_panels,
    wall_end,
    wall_run,
    slid_run,
    uneven_value,
    saw_tooth,
)
