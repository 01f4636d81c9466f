"""The limits on a study's size, for readers to apply as they count, before the rest of a file is worked through."""

from __future__ import annotations

from pathlib import Path

from china2 import limits
from china2.errors import InputError

_MOST = {"receptors": limits.RECEPTORS, "road points": limits.ROAD_POINTS, "panels": limits.PANELS}


def check_count(count: float, things: str, file: Path, place: str | None = None) -> None:
    """Refuse more receptors, road points or panels than a study may have."""
    if count > _MOST[things]:
        cause = f"there are more {things} than the limit of {_MOST[things]:,}"
        raise InputError(cause, file=file, place=place, remedy="Split the site into smaller noise study areas.")
