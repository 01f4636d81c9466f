"""A study's contributions table as a CSV file, which can then stand in for its roadways."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from china2.acoustics.site import SiteModel
from china2.errors import InputError
from china2.knowledge import Knowledge
from china2.phrases import listed
from china2.study.contributions_file import HEADER, contribution_rows
from china2.study.given import GivenBarrier, GivenContributions
from china2.study.model import Study
from china2.tables.writing import write_csv


def write_contributions(study: Study, path: Path, knowledge: Knowledge) -> list[str]:
    """Write the table, and return notes on what it leaves out."""
    if path.suffix.lower() == ".xlsx":
        raise InputError("a contributions table is written as CSV", file=path, remedy="End its name in .csv.")
    barriers = [
        barrier.replace(options=tuple(sorted({*barrier.options, *(barrier.heights or ())})))
        for barrier in study.barriers
    ]
    table = SiteModel(study.replace(barriers=tuple(barriers)), knowledge).table()
    known = np.flatnonzero(table.known)
    if not known.size:
        remedy = "Give it roadways with traffic, and its receptors positions."
        raise InputError("the study has no sound that can be split by panel", file=study.file, remedy=remedy)
    given, first = {}, 0
    for barrier in study.proposed:
        heights, last = table.heights[first], first + barrier.panel_count
        given[barrier.id], first = GivenBarrier(heights, table.energy[known, first:last, : len(heights)]), last
    receptors = tuple(table.receptors[index] for index in known)
    write_csv(path, HEADER, contribution_rows(GivenContributions(receptors, table.remainder[known], given)))
    notes = ["The table holds levels only. It needs the study's receptors and barriers beside it."]
    if unknown := listed(name for name, is_known in zip(table.receptors, table.known, strict=True) if not is_known):
        notes.append(f"Receptors whose sound cannot be split by panel are not in it: {unknown}.")
    if table.floor is not None:
        notes.append("Some paths cross two proposed panels, so sums from this table can overstate a level.")
    return notes
