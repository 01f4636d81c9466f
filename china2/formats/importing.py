"""Import of files as one validated study: read each, project them into one frame, and merge."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

from china2.core.errors import InputError
from china2.core.files import read_bytes
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import listed
from china2.core.units import Units
from china2.formats.crs import bring_into_one_frame
from china2.formats.file_detection import Format, files_meant, recognize
from china2.formats.named_walls import with_named_walls
from china2.formats.native import study_reader
from china2.formats.native.defaults import defaults_in
from china2.formats.native.study_reader import WRITTEN, PolicyChoice
from china2.formats.other_files import read_others
from china2.formats.partial_study import (
    LISTS,
    NAMED_WALLS,
    PLAIN_COORDINATES,
    ImportOptions,
    PartialStudy,
    merge,
    named_units,
    one_system,
)
from china2.formats.project_reader import project_from_data
from china2.parsing.coercion import forgive
from china2.parsing.size_checks import check_sizes
from china2.parsing.yaml_reader import read_yaml
from china2.study.model import Study
from china2.study.starting_limits import limits_in_words, with_starting_limits
from china2.study.wall_limits import exceeds, openings


class PartOfStudyError(InputError):
    """Files that hold walls, roads or the like, but no receptors."""


def import_files(
    formats: Mapping[Path, Format], policy: PolicyChoice, choices: ImportOptions, elevations: Path | None = None
) -> Study:
    """The study in these files. A study file among them comes first, and gives the settings."""
    own = [file for file, found in formats.items() if found is Format.STUDY]
    if len(own) > 1:
        raise InputError(f"{listed(map(str, own))} are each a study file", remedy="Give one study at a time.")
    with collector_paused():
        home = [_study_draft(file, choices) for file in own]
        imported = read_others(formats, choices, home[0] if home else None)
        drafts = [*home, *imported]
        stated = ((draft.units, draft.files[0]) for draft in drafts)
        units = one_system(stated, "Give files in one system of units, or check --units.") or choices.units or Units.US
        frame = bring_into_one_frame(drafts, units, choices)
        for draft in imported:
            _admit_designs(draft, defaults_in(units, choices.knowledge).max_step, units.length)
        whole = merge(drafts)
    if choices.design is not None and not any("TNM 2.5" in draft.kind for draft in imported):
        cause = "only TNM's runs and result tables hold named designs"
        raise InputError(cause, place="--design", remedy="Leave it out.")
    if not whole.lists["receptors"]:
        said = " ".join(note for note in whole.notes if "not read" in note or note.startswith("Left out"))
        remedy = f"Add the file that has them, such as TNM's table of receivers or a layer of points. {said}"
        error = PartOfStudyError if any(whole.lists.values()) or whole.settings.get(NAMED_WALLS) else InputError
        raise error(f"there are no receptors in {listed(map(str, formats))}", remedy=remedy.strip())
    walls = whole.settings.pop(NAMED_WALLS, {})
    data = {
        **({} if own else {"model": choices.knowledge.data("defaults.yaml")["new_model"]}),
        **whole.settings,
        **{key: entries for key, entries in whole.lists.items() if entries},
        "units": units,
        "crs": frame,
        **({"elevations": elevations.resolve()} if elevations else {}),
        "notes": list(dict.fromkeys([*whole.settings.get("notes", ()), *whole.all_notes])),
        "warnings": list(dict.fromkeys([*whole.settings.get("warnings", ()), *whole.warnings])),
    }
    first, asked = next(iter(own or formats)), any(map(_asks_for_project, home))
    try:
        study = project_from_data(data, file=first, policy=policy, inferred=not asked, knowledge=choices.knowledge)
    except InputError as error:
        if len(formats) == 1 or error.file != str(first) or "row " in (error.place or ""):
            raise
        files = " + ".join(map(str, formats))  # the fault is in the merged data, and not just in the first file
        raise InputError(error.cause, file=files, place=error.place, remedy=error.remedy) from None
    study = with_named_walls(study, walls, choices.knowledge)
    recognized = dict.fromkeys(
        f"{file.name} was read as {draft.kind}." for draft in imported for file in draft.files if file in formats
    )
    if choices.units not in (None, units):
        recognized[f"The files state {units} units, so --units was not used."] = None
    study = _with_starting_limits(
        study, {each.get("id") for each in home[0].lists["barriers"]} if home else set(), choices
    )
    return study.replace(
        sources=tuple(dict.fromkeys((*own, *whole.files, *formats, *study.sources))),
        reading_notes=(*recognized, *whole.reading_notes, *study.reading_notes),
    )


def _study_draft(file: Path, choices: ImportOptions) -> PartialStudy:
    """A study file's own keys, typed but without defaults, which would clash with what other files say."""
    document = read_yaml(file)
    units = study_reader.check_heading(document)
    document, draft = study_reader.with_linked_tables(document, replace(choices, units=units))
    check_sizes(document)
    draft.files, draft.settings = (file, *draft.files), forgive(Study, document, units, extra=WRITTEN)
    draft.lists = {key: list(draft.settings.pop(key, ())) for key in LISTS}
    return draft


def _asks_for_project(home: PartialStudy) -> bool:
    """Whether a study file itself, and not a table that it names, has areas or scenarios."""
    typed = home.lists["barriers"] + (home.lists["receptors"] if len(home.files) == 1 else [])
    return bool({"areas", "scenarios"} & home.settings.keys()) or any("area" in each for each in typed)


def _with_starting_limits(study: Study, own: set[str | None], choices: ImportOptions) -> Study:
    """The study with limits on the tops of its imported walls, and a note of them. Its `own` barriers keep theirs."""
    barriers, notes = [], PartialStudy("", ())
    for barrier in study.barriers:
        barriers.append(barrier if barrier.id in own else with_starting_limits(barrier, study.units, choices.knowledge))
        if barriers[-1] != barrier:
            lowest = min(filter(None, barriers[-1].options), default=0.0)
            dropped = [f"no panel under {lowest:.3g} {study.units.length}"]
            words = limits_in_words(barriers[-1], study.units) + dropped * (barriers[-1].options != barrier.options)
            notes.note(f"The file sets no limits on the top, so a new design gets {listed(words)}, on", barrier.id)
    return study.replace(barriers=tuple(barriers), notes=(*study.notes, *notes.all_notes))


def _admit_designs(draft: PartialStudy, max_step: float, unit: str) -> None:
    """Relax the wall shape limits to allow the file's own design, since other programs have none."""
    for barrier in draft.lists["barriers"]:
        heights = barrier.get("heights") or ()
        if barrier.get("existing"):
            continue
        step = max((abs(left - right) for left, right in pairwise(heights) if left and right), default=0.0)
        if exceeds(step, max_step):
            barrier["max_step"] = round(step, 6)
            draft.note("max_step was raised to the greatest step in the file's own design, for", barrier["id"])
        else:
            remark = f"The file sets no limit on the step between panels, so {max_step:.3g} {unit} is assumed for"
            draft.note(remark, barrier["id"])
        if openings(heights):
            barrier["gaps"] = True
            draft.note("Gaps are allowed, since the file's own design has them, in", barrier["id"])


def open_files(
    paths: Sequence[Path | str],
    *,
    policy: PolicyChoice = None,
    columns: Mapping[str, str] | None = None,
    units: str | Units | None = None,
    z_units: str | Units | None = None,
    crs: str | None = None,
    design: str | None = None,
    all_receptors: bool = False,
    elevations: Path | None = None,
    keep_repeats: bool = False,
    knowledge: Knowledge = BUILT_IN,
) -> Study:
    """The study that these files make up.

    `units`, `z_units` (of elevations, where they differ) and `crs` are for files that do not state their own.
    `design` names one of TNM's saved designs. `all_receptors` keeps every receiver of a TNM run, in place of its
    stored results. `keep_repeats` lets a receptor table repeat an id.
    """
    choices = ImportOptions(
        units=named_units(units, "--units", knowledge),
        z_units=named_units(z_units, "--z-units", knowledge),
        crs=PLAIN_COORDINATES if crs and crs.strip().lower() == PLAIN_COORDINATES else crs,
        design=design,
        all_receptors=all_receptors,
        keep_repeats=keep_repeats,
        columns=columns or {},
        knowledge=knowledge,
    )
    files = files_meant([Path(path) for path in paths])
    if not files:
        raise InputError("no file was given", remedy="Name a study file, or another program's files.")
    formats = {file: _format_of(file) for file in files}
    if list(formats.values()) == [Format.STUDY] and crs is None and design is None and elevations is None:
        options: dict[str, Any] = {"columns": columns, "knowledge": knowledge, "keep_repeats": keep_repeats}
        return project_from_data(read_yaml(files[0]).data, file=files[0], policy=policy, **options)
    return import_files(formats, policy, choices, elevations)


def _format_of(file: Path) -> Format:
    """A pipe can be read only once, so it is assumed to be a study file."""
    is_pipe = os.path.exists(file) and not os.path.isfile(file)  # noqa: PTH110, PTH113 (these take any name)
    return Format.STUDY if is_pipe else recognize(read_bytes(file), file)
