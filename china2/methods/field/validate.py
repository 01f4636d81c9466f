"""Checking a study against a table of measured levels."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import quoted
from china2.judging.results import FORMAT, plain
from china2.judging.validation import Validation, validation_of
from china2.methods.columns import level_in, name_in, receptor_finder
from china2.study.model import Measurement, Study
from china2.tables.reader import read_table


@dataclass(frozen=True)
class ValidationResult(Validation):
    """A validation, and how its table was understood."""

    reading_notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `--json` prints it."""
        return {"format": FORMAT, **plain(self)}


def field_validate(
    study: Study | Path | str,
    measured: Path | str | None = None,
    *,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> ValidationResult:
    """Compare a study's levels with a table of `receptor` and `level`, or without one, with its own measurements.

    The result's `study` holds the measurements, and `calibrated()` gives it with the mean difference taken out.
    """
    if not isinstance(study, Study):
        from china2.formats.importing import open_files

        study = open_files([Path(study)], policy=None, columns={}, units=None, knowledge=knowledge)
    notes: tuple[str, ...] = ()
    if measured is not None:
        table = read_table(Path(measured), "measurements", columns=columns, knowledge=knowledge)
        measurements, find = [], receptor_finder(study)
        for row in table.rows:
            if (receptor := find(name := name_in(row, "receptor"))) is None:
                remedy = suggest(name, (each.id for each in study.receptors))
                raise row.error("receptor", f"the study has no receptor {quoted(name)}", remedy)
            measurements.append(Measurement(receptor=receptor, level=level_in(row, "level")))
        study, notes = study.replace(measurements=tuple(measurements)), table.notes
    validation = validation_of(study, knowledge)
    if validation is None:
        remedy = "Name a table with the columns receptor and level after the study."
        raise InputError("there are no measurements to check the study against", file=study.file, remedy=remedy)
    return ValidationResult(**vars(validation), reading_notes=notes)
