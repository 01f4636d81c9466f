"""Altering a part of a study, within the bounds that its file would have to keep."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, TypeVar

import numpy as np
from pydantic import ValidationError

from china2.dialogue.session.turn import Turn
from china2.dialogue.session.workspace import Session
from china2.site.plan import stations
from china2.study.frozen import Frozen
from china2.study.model import Barrier, Study

Part = TypeVar("Part", bound=Frozen)


def checked(turn: Turn, part: Part, **fields: object) -> Part:
    """A part with some fields changed, so long as a saved study would read back."""
    try:
        return type(part).model_validate({**dict(part), **fields})
    except ValidationError as error:
        first = error.errors()[0]
        name, bound = str(first["loc"][0]).replace("_", " "), first["msg"].removeprefix("Input ")
        raise turn.refusal("out_of_bounds", name=name, value=first["input"], bound=bound) from None


def heights_of(barrier: Barrier) -> tuple[float, ...]:
    return barrier.heights or (0.0,) * barrier.panel_count


def with_barrier(study: Study, barrier: Barrier) -> Study:
    """The study with this barrier in place of the one of its id."""
    return study.replace(barriers=tuple(barrier if each.id == barrier.id else each for each in study.barriers))


def with_new_heights(turn: Turn, barrier: Barrier, heights: Sequence[float]) -> Session:
    """The work with one barrier, whose line may be new too, at these heights."""
    if not turn.prepared.can_model_walls:
        raise turn.refusal("heights_untold")
    study = with_barrier(turn.study, checked(turn, barrier, heights=tuple(heights)))
    return turn.work if study == turn.study else turn.work.with_study(study.with_heights(study.heights))


def with_criterion(study: Study, category: str, level: float) -> Study:
    """The study with another criterion for one activity category. Categories F and G have none to change."""
    criteria = {letter: float(level) if letter == category else old for letter, old in study.policy.criteria.items()}
    return study.replace(policy=study.policy.replace(criteria=criteria))


End = Literal["start", "end"]
DIGITS = 3


def lengthened(barrier: Barrier, end: End, count: int, each: float) -> Barrier:
    """The line run straight on, and level, for `count` more panels of length `each`."""
    (x, y, z), (inner_x, inner_y, _) = barrier.points[:2] if end == "start" else barrier.points[:-3:-1]
    scale = each / barrier.panel_lengths[0 if end == "start" else -1]
    steps = (number * scale for number in range(1, count + 1))
    more = tuple((round(x + (x - inner_x) * n, DIGITS), round(y + (y - inner_y) * n, DIGITS), z) for n in steps)
    return barrier.replace(points=(*more[::-1], *barrier.points) if end == "start" else (*barrier.points, *more))


def divided(barrier: Barrier, count: int) -> Barrier:
    """A straight line in `count` equal panels."""
    along = stations(barrier)
    cuts = np.linspace(0, along[-1], count + 1)
    x, y, z = (np.interp(cuts, along, axis).round(DIGITS).tolist() for axis in zip(*barrier.points, strict=True))
    return barrier.replace(points=tuple(zip(x, y, z, strict=True)))
