"""The first draft: no wall, or someone else's brought within the limits."""

from __future__ import annotations

import numpy as np

from china2.expert.designer.draft import Board, Draft
from china2.expert.designer.story import remarks
from china2.expert.result import Reason
from china2.optimiser.problem import Slots
from china2.optimiser.scoring import score
from china2.optimiser.shapes import lowest_wall, repair
from china2_engine import Fact


def starting_from(board: Board, slots: Slots | None) -> tuple[Draft, tuple[Reason, ...]]:
    """An allowed wall at or near these slots, and what the rules say if it had to be changed."""
    problem = board.problem
    if slots is not None and len(slots) != problem.panel_count:
        raise ValueError(f"there are {len(slots)} slots for {problem.panel_count} panels")
    draft = Draft(board, score(problem, lowest_wall(problem) if slots is None else repair(problem, slots)))
    if slots is None or draft.score.slots == tuple(slots):
        return draft, ()
    misshapen = Fact("misshapen", change=board.words.change(np.array(slots), draft.wall))
    return draft, tuple(map(Reason.of, remarks(board, misshapen)))
