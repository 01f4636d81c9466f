"""Anchor reading: the tables that a study's anchors name, and the checks that each anchor fits the study."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.phrases import quoted
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.parsing.document import Document, KeyPath, key_in
from china2.study.model import Anchor, Study


def with_anchor_tables(
    document: Document, choices: ImportOptions, linked: PartialStudy, locate: Callable[[Any, KeyPath], Path]
) -> Document:
    """The document with each anchor's table of levels read into it. `linked` gains their files and notes."""
    anchors = document.get("anchors")
    anchors = [anchors] if isinstance(anchors, Mapping) else anchors
    if not isinstance(anchors, list | tuple):
        return document
    tables = {}
    for index, anchor in enumerate(anchors):
        if isinstance(anchor, Mapping) and isinstance(anchor.get(key := key_in(anchor, "levels")), str | Path):
            from china2.formats.sheets.study_lists import READERS

            table = READERS["receptors"](file := locate(anchor[key], ("anchors", index, "levels")), choices)
            rows = [
                {"receptor": row["id"], "build": row.get("build") or None, "with_barrier": row["with_barrier"]}
                for row in table.lists["receptors"]
                if row.get("with_barrier")
            ]
            if not rows:
                remedy = 'Give it columns headed "Receptor", "Build" and "With barrier".'
                raise InputError("the anchor's table has no levels with the wall", file=file, remedy=remedy)
            tables[index] = {**anchor, key: rows}
            linked.files += table.files
            linked.reading_notes += table.reading_notes
    if not tables:
        return document
    return document.with_value("anchors", [tables.get(index, anchor) for index, anchor in enumerate(anchors)])


def fill_anchors(fields: dict[str, Any]) -> None:
    """Share build levels: an anchor without one takes its receptor's, and a receptor without one the last anchor's."""
    receptors = {receptor.get("id"): receptor for receptor in fields.get("receptors", ())}
    levels = [level for anchor in fields.get("anchors", ()) for level in anchor.get("levels", ())]
    for level in reversed(levels):
        receptor = receptors.get(level.get("receptor"), {})
        if receptor.get("build") is None and "build" in level:
            receptor["build"] = level["build"]
    for level in levels:
        if (build := receptors.get(level.get("receptor"), {}).get("build")) is not None:
            level.setdefault("build", build)


def check_anchors(study: Study, document: Document) -> None:
    """Each anchor is a wall on the study's proposed barriers, with levels at the study's receptors."""
    for index, anchor in enumerate(study.anchors):
        _check_wall(anchor, study, document, ("anchors", index, "heights"))
        ids, seen = {receptor.id for receptor in study.receptors}, set()
        if not anchor.levels:
            raise document.error(("anchors", index), "the anchor has no levels", "List some, or name their table.")
        for row, level in enumerate(anchor.levels):
            path, name = ("anchors", index, "levels", row, "receptor"), quoted(level.receptor)
            if level.receptor not in ids:
                cause = f"the study has no receptor {name}"
                raise document.error(path, cause, suggest(level.receptor[:60], sorted(ids)))
            if level.receptor in seen:
                raise document.error(path, f"the anchor gives receptor {name} twice", "Keep one of them.")
            seen.add(level.receptor)


def _check_wall(anchor: Anchor, study: Study, document: Document, path: KeyPath) -> None:
    panels = {barrier.id: barrier.panel_count for barrier in study.proposed}
    for name, heights in anchor.heights.items():
        if name not in panels:
            cause = f"the study proposes no barrier {quoted(name)}"
            raise document.error((*path, name), cause, suggest(name[:60], panels))
        if len(heights) != panels[name]:
            cause = f"the number of heights is {len(heights)}, but the number of panels in {name} is {panels[name]}"
            remedy = "Give one height for each panel. If the line has changed since that run, remove the anchor."
            raise document.error((*path, name), cause, remedy)
    if not any(map(any, anchor.heights.values())):
        raise document.error(path, "the anchor has no wall", "Give the heights that the other model was run with.")
