"""A study as a method's input, in place of a table or beside one."""

from __future__ import annotations

from pathlib import Path

from china2.core.knowledge import Knowledge
from china2.study.model import Study


def names_study(given: Study | Path | str) -> bool:
    return isinstance(given, Study) or Path(given).suffix.lower() in (".yaml", ".yml")


def as_study(given: Study | Path | str, knowledge: Knowledge) -> Study:
    if isinstance(given, Study):
        return given
    from china2.formats.importing import open_files  # Slow to load, and a table does without it.

    return open_files([Path(given)], policy=None, columns={}, units=None, knowledge=knowledge)


def build_levels(study: Study, knowledge: Knowledge) -> dict[str, float]:
    """The design hour's outdoor Leq without the proposed walls, at each receptor that has one."""
    from china2.judging.analysis import Analysis

    return {place.id: place.build for place in Analysis(study, knowledge).places if place.build is not None}
