"""Altering a part of a study, within the bounds that its file would have to keep."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from pydantic import ValidationError

from china2.dialogue.state import Work
from china2.dialogue.turn import Turn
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


def with_new_heights(turn: Turn, barrier: Barrier, heights: Sequence[float]) -> Work:
    """The work with one barrier, whose line may be new too, at these heights."""
    if not turn.analysis.model.known.any():
        raise turn.refusal("heights_untold")
    study = with_barrier(turn.study, checked(turn, barrier, heights=tuple(heights)))
    return turn.work if study == turn.study else turn.work.with_study(study.with_heights(study.heights))
