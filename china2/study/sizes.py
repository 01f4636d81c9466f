"""The limits on a study's size, checked by counting before any value is read."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from china2 import limits
from china2.study.document import Document, key_in

_SPLIT = "Split it into smaller noise study areas."


def check_sizes(document: Document) -> None:
    """Refuse a study that passes a limit, and name the limit. The first part of a study can be checked too."""
    barriers = _listed(document.data, "barriers")
    if len(_listed(document.data, "receptors")) > limits.RECEPTORS:
        raise document.error(("receptors",), _too_many("receptors", limits.RECEPTORS), _SPLIT)
    if sum(len(_listed(roadway, "points")) for roadway in _listed(document.data, "roadways")) > limits.ROAD_POINTS:
        remedy = "Thin out the points, or leave out distant roadways."
        raise document.error(("roadways",), _too_many("road points", limits.ROAD_POINTS), remedy)
    if sum(max(0, len(_listed(barrier, "points")) - 1) for barrier in barriers) > limits.PANELS:
        raise document.error(("barriers",), _too_many("panels", limits.PANELS), _SPLIT)
    for index, barrier in enumerate(barriers):
        if len(_listed(barrier, "options")) > limits.HEIGHT_OPTIONS:
            cause = _too_many("height options", limits.HEIGHT_OPTIONS)
            raise document.error(("barriers", index, "options"), cause, "Use coarser steps.")


def _too_many(things: str, limit: int) -> str:
    return f"there are more {things} than the limit of {limit:,}"


def _listed(owner: Any, key: str) -> Any:
    """The list under a key. Anything of the wrong shape counts as empty here, and is reported when it is read."""
    value = owner.get(key_in(owner, key)) if isinstance(owner, Mapping) else getattr(owner, key, None)
    if isinstance(value, Mapping):
        return [value]
    return value if isinstance(value, list | tuple | range) or getattr(value, "shape", None) else ()
