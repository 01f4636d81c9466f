"""The limits on a study's size, checked by counting before any value is read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from china2 import limits
from china2.study.document import Document, key_in

_SPLIT = "Split it into smaller noise study areas."


def check_sizes(document: Document) -> None:
    """Refuse a study that passes a limit, and name the limit."""
    receptors = len(_listed(document.data, "receptors"))
    if receptors > limits.RECEPTORS:
        cause = f"{receptors:,} receptors are more than the limit of {limits.RECEPTORS:,}"
        raise document.error(("receptors",), cause, _SPLIT)
    points = sum(len(_listed(roadway, "points")) for roadway in _listed(document.data, "roadways"))
    if points > limits.ROAD_POINTS:
        cause = f"{points:,} road points are more than the limit of {limits.ROAD_POINTS:,}"
        raise document.error(("roadways",), cause, "Thin out the points, or leave out distant roadways.")
    barriers = _listed(document.data, "barriers")
    panels = sum(max(0, len(_listed(barrier, "points")) - 1) for barrier in barriers)
    if panels > limits.PANELS:
        raise document.error(("barriers",), f"{panels:,} panels are more than the limit of {limits.PANELS:,}", _SPLIT)
    for index, barrier in enumerate(barriers):
        if (options := len(_listed(barrier, "options"))) > limits.HEIGHT_OPTIONS:
            cause = f"{options:,} height options are more than the limit of {limits.HEIGHT_OPTIONS}"
            raise document.error(("barriers", index, "options"), cause, "Use coarser steps.")


def _listed(owner: Any, key: str) -> Any:
    """The list under a key. Anything of the wrong shape counts as empty here, and is reported when it is read."""
    value = owner.get(key_in(owner, key)) if isinstance(owner, Mapping) else getattr(owner, key, None)
    if isinstance(value, Mapping):
        return [value]
    return value if isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) else ()
