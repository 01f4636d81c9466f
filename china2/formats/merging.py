"""Several drafts as one study's data. Receptors are joined by id; files that disagree are refused."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from china2.core.errors import InputError
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import Entry, PartialStudy
from china2.study.model import LEVELS

AS_PRINTED = 0.051
"""Figures that differ by no more than rounding to one decimal are the same figure."""


def common_units(drafts: Sequence[PartialStudy], choices: ImportOptions) -> Units:
    """The units of the study. Files of levels alone have none, and fit either."""
    first_in: dict[Units, PartialStudy] = {}
    for draft in drafts:
        if draft.units:
            first_in.setdefault(draft.units, draft)
    if len(first_in) > 1:
        cause = " but ".join(f"{draft.files[0]} is in {units} units" for units, draft in first_in.items())
        raise InputError(cause, remedy="Give files in one system of units, or check --units.")
    return next(iter(first_in), choices.units or Units.US)


def merge(drafts: Sequence[PartialStudy]) -> PartialStudy:
    """One draft that holds everything in these."""
    whole = PartialStudy("a study", tuple(dict.fromkeys(file for draft in drafts for file in draft.files)))
    origins: dict[tuple[str, str], tuple[Entry, PartialStudy]] = {}
    setters: dict[str, Path] = {}
    _drop_partial_claims(drafts)
    for draft in drafts:
        whole.notes += draft.all_notes
        whole.reading_notes += draft.reading_notes
        for key, entries in draft.lists.items():
            added = {}
            for entry in entries:
                name = str(entry.get("id", ""))
                if (key, name) in origins:
                    earlier, source = origins[key, name]
                    _drop_assumptions(entry, draft, earlier)
                    _drop_assumptions(earlier, source, entry)
                    what = f"{key.removesuffix('s').replace('_', ' ')} {quoted(name)}"
                    _join(earlier, entry, what, (source.files[0], draft.files[0]))
                else:
                    added[key, name] = (entry, draft)
                    whole.lists[key].append(entry)
            origins |= added
        _merge_settings(whole, draft, setters)
    _note_mixed_origins(whole, drafts)
    return whole


def _drop_partial_claims(drafts: Sequence[PartialStudy]) -> None:
    """Totals over some of the receptors say nothing of the whole study."""
    everyone = {str(receptor.get("id")) for draft in drafts for receptor in draft.lists["receptors"]}
    for draft in drafts:
        if 0 < len(draft.lists["receptors"]) < len(everyone) and draft.settings.pop("claims", None):
            draft.reading_notes.append(
                f"{draft.files[0].name}: its totals are for only some receptors, and were not kept."
            )


def _drop_assumptions(entry: Entry, draft: PartialStudy, other: Entry) -> None:
    for key in draft.assumed:
        if key in other or (key == "category" and "land_use" in other):
            entry.pop(key, None)


def _merge_settings(whole: PartialStudy, draft: PartialStudy, setters: dict[str, Path]) -> None:
    for key, value in draft.settings.items():
        if value is None or (isinstance(value, str) and not value):
            continue
        earlier = whole.settings.setdefault(key, value)
        source = setters.setdefault(key, draft.files[0])
        if earlier is value or key == "name":
            continue
        if key in ("ballots", "contributions"):
            raise InputError(f"both {source} and {draft.files[0]} give {key}", remedy="Give them in one file only.")
        if isinstance(earlier, list | tuple):
            whole.settings[key] = [*earlier, *(item for item in value if item not in earlier)]
        else:
            _join(whole.settings, {key: value}, "the study", (source, draft.files[0]))


def _join(kept: Entry, other: Mapping[str, Any], what: str, files: tuple[Path, Path]) -> None:
    """Add to `kept` what only `other` says."""
    for key, value in other.items():
        earlier = kept.get(key)
        if earlier is None or (key in LEVELS and not _is_level(earlier)):
            kept[key] = value
        elif isinstance(earlier, dict) and isinstance(value, Mapping) and key == "claims":
            _join(earlier, value, what, files)
        elif value is not None and (key not in LEVELS or _is_level(value)) and not _same(earlier, value):
            first, second = (
                f"{each:g}" if isinstance(each, float) and abs(each) < 1e4 else quoted(each)
                for each in (earlier, value)
            )
            cause = f"the files disagree on {key} for {what}: {files[0]} has {first} and {files[1]} has {second}"
            raise InputError(cause, remedy="Correct one, or give different things different ids.")


def _is_level(value: Any) -> bool:
    """A table writes N/A or 0 for a level that it does not have."""
    return isinstance(value, int | float) and value > 0


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=0, abs_tol=AS_PRINTED)
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, str) and isinstance(second, str):
        return first.casefold() == second.casefold()
    return bool(first == second)


def _note_mixed_origins(whole: PartialStudy, drafts: Sequence[PartialStudy]) -> None:
    """Say where the join left receptors on a different footing from the rest."""
    receptors = whole.lists["receptors"]
    given = getattr(whole.settings.get("contributions"), "receptors", None)
    some_placed = any(receptor.get("x") is not None for receptor in receptors)
    some_levels = any(_is_level(receptor.get("build")) for receptor in receptors)
    for receptor in receptors:
        name = str(receptor.get("id", ""))
        if some_placed and receptor.get("x") is None:
            whole.note("No file gives a position for", name)
        elif given is not None and name not in given and not _is_level(receptor.get("build")):
            whole.note("TNM stored no results, so the levels are unknown, for", name)
        elif given is None and some_levels and whole.lists["roadways"] and not _is_level(receptor.get("build")):
            whole.note("Other receptors have given build levels, but CHINA-II's model must supply those of", name)
    if some_placed and not (whole.lists["roadways"] or some_levels or "contributions" in whole.settings):
        whole.notes.append("The files hold no roadways and no levels, so no level can be predicted yet.")
    if sum(bool(draft.lists["roadways"]) for draft in drafts) > 1:
        whole.notes.append("Roadways come from several files, and all sound at once. Check that none is there twice.")
