"""The limits on a study's size, checked by counting before any value is read."""

from __future__ import annotations

import mmap
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from china2.core import limits
from china2.core.errors import InputError
from china2.parsing.document import Document, KeyPath, key_in

_SPLIT = "Split the site into smaller noise study areas."
_LIMITS = {
    "receptors": (limits.RECEPTORS, _SPLIT),
    "panels": (limits.PANELS, _SPLIT),
    "road points": (limits.ROAD_POINTS, "Thin out the points, or leave out distant roadways."),
    "lines": (limits.SITE_LINES, _SPLIT),
    "height options": (limits.HEIGHT_OPTIONS, "Use coarser steps."),
}
_BYTES_PER_ENERGY = 8
_TABLES_HELD = 2
"""A search holds the table and at least one working copy."""


def check_count(count: int, things: str, file: Path, place: str | None = None) -> None:
    """Refuse more receptors, panels, road points or lines than a study may have. Readers call it as they count."""
    most, remedy = _LIMITS[things]
    if count > most:
        raise InputError(_too_many(things), file=file, place=place, remedy=remedy)


def check_sizes(document: Document) -> None:
    """Refuse a study that passes a limit, and name the limit. The first part of a study can be checked too."""
    roadways, barriers = (_items(document.data, key) for key in ("roadways", "barriers"))
    counts: list[tuple[KeyPath, str, int]] = [
        (("receptors",), "receptors", len(_items(document.data, "receptors"))),
        (("roadways",), "road points", sum(len(_items(roadway, "points")) for roadway in roadways)),
        (("barriers",), "panels", sum(max(0, len(_items(barrier, "points")) - 1) for barrier in barriers)),
    ]
    for index, barrier in enumerate(barriers):
        counts.append((("barriers", index, "options"), "height options", len(_items(barrier, "options"))))
    for path, things, count in counts:
        most, remedy = _LIMITS[things]
        if count > most:
            raise document.error(path, _too_many(things), remedy)


def table_too_large(receptors: int, panels: int, heights: int) -> str | None:
    """Why a contributions table of this shape is refused, if it is."""
    size = receptors * panels * heights * _BYTES_PER_ENERGY
    if size <= limits.CONTRIBUTIONS_BYTES:
        return None
    return (
        f"the contributions table of {receptors:,} receptors, {panels:,} panels and {heights} heights would take "
        f"{size / 1e9:.1f} GB, more than the limit of {limits.CONTRIBUTIONS_BYTES / 1e9:g} GB"
    )


def too_little_memory(receptors: int, panels: int, heights: int) -> str | None:
    """Why work on a table of this shape cannot fit in memory, if the system will not even reserve room for it."""
    size = _TABLES_HELD * receptors * panels * heights * _BYTES_PER_ENERGY
    try:
        mmap.mmap(-1, max(size, 1)).close()
    except (OSError, OverflowError):
        return (
            f"{receptors:,} receptors, {panels:,} panels and {heights} heights need at least {size / 1e9:.1f} GB of "
            "memory, and that much is not available"
        )
    return None


def _too_many(things: str) -> str:
    return f"there are more {things} than the limit of {_LIMITS[things][0]:,}"


def _items(owner: Any, key: str) -> Any:
    """The list under a key. Anything of the wrong shape counts as empty here, and is reported when it is read."""
    value = owner.get(key_in(owner, key)) if isinstance(owner, Mapping) else getattr(owner, key, None)
    if isinstance(value, Mapping):
        return [value]
    return value if isinstance(value, list | tuple | range) or getattr(value, "shape", None) else ()
