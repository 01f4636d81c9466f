"""The one door to a study: each file is recognised by its content, and all are merged.

A study file on its own, the usual case, loads none of the other readers.
"""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from china2.errors import InputError
from china2.files import read_bytes
from china2.formats.choices import PLAIN_COORDINATES, Choices, named_units
from china2.formats.recognition import Format, files_meant, recognise
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.model import Study
from china2.study.reading import PolicyChoice, read_study
from china2.study.units import Units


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
    keep_repeats: bool = False,
    knowledge: Knowledge = BUILT_IN,
) -> Study:
    """The study that these files make up.

    `units`, `z_units` (of elevations, where they differ) and `crs` are for files that do not state their own.
    `design` names one of TNM's saved designs. `all_receptors` keeps every receiver of a TNM run, in place of its
    stored results. `keep_repeats` lets a receptor table repeat an id.
    """
    choices = Choices(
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
    if list(formats.values()) == [Format.STUDY] and crs is None and design is None:
        return read_study(files[0], policy=policy, columns=columns, knowledge=knowledge, keep_repeats=keep_repeats)
    from china2.formats.importing import import_files

    return import_files(formats, policy, choices)


def _format_of(file: Path) -> Format:
    """A pipe can be read only once, so it is taken for a study file unseen."""
    is_pipe = os.path.exists(file) and not os.path.isfile(file)  # noqa: PTH110, PTH113 (these take any name)
    return Format.STUDY if is_pipe else recognise(read_bytes(file), file)
