"""What the rules may ask about a draft's ends and top. Each answer is a list of facts' fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.core.types import Fields
from china2.designing.heuristics.draft import Draft
from china2.optimiser.requirements import TIE


def wall_end(draft: Draft, panels: int) -> Iterator[Fields]:
    """Each end of each run: its last few panels, and as many beyond it."""
    for end, run, beyond in draft.ends():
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
        yield draft.board.named(np.array(run))


def stretched_run(draft: Draft, steps: int, by: int) -> Iterator[Fields]:
    """Each barrier's wall as it would be, so many steps higher and so many panels longer at each end."""
    frame = draft.board.frame
    for line in draft.problem.lines:
        built = np.flatnonzero(draft.wall[line.start : line.stop]) + line.start
        panels = (
            np.arange(max(built[0] - int(by), line.start), min(built[-1] + int(by) + 1, line.stop))
            if len(built)
            else built
        )
        if len(panels):
            nearest = draft.wall[np.clip(panels, built[0], built[-1])].tolist()
            slots = [slot and (frame.stepped(line.start, slot, int(steps)) or slot) for slot in nearest]
            yield draft.board.named(panels) | {"heights": frame.heights[panels, slots]}


def slid_run(draft: Draft, by: int) -> Iterator[Fields]:
    """Each barrier's wall as it would be, moved so many panels one way and the other."""
    for line in draft.problem.lines:
        built = np.flatnonzero(draft.wall[line.start : line.stop]) + line.start
        for way in (-int(by), int(by)):
            if len(built) and line.start <= built[0] + way and built[-1] + way < line.stop:
                yield draft.board.named(built + way) | {"heights": draft.heights[built]}


def uneven_value(draft: Draft, tight: float, count: int) -> Iterator[Fields]:
    """The panels whose next step does most for its price at the tight spots, and those whose top step does least."""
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
            yield draft.board.named(np.array([panel])) | {"way": way}


def saw_tooth(draft: Draft) -> Iterator[Fields]:
    """Each panel that stands above both its neighbours or below both, and the nearer of their heights."""
    for panel in draft.teeth:
        own, sides = draft.heights[panel], draft.heights[[panel - 1, panel + 1]]
        yield draft.board.named(np.array([panel])) | {"height": own, "level_at": sides[np.argmin(np.abs(sides - own))]}


SIGNS = (wall_end, wall_run, stretched_run, slid_run, uneven_value, saw_tooth)
