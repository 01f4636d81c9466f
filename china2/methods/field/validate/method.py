"""Model validation against a table of measured levels."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import decibels, listed, quoted, shortened, yes_no
from china2.formats.importing import open_files
from china2.formats.native.study_writer import write_study
from china2.formats.sheets.traffic_counts import measurement_entries
from china2.judging.findings import findings_of
from china2.judging.results import NOT_JSON, Validation
from china2.judging.validation import validation_of
from china2.methods.columns import level_in, name_in, receptor_finder
from china2.methods.field.conditions import condition_facts
from china2.methods.result import Axis, Chart, Grid, Mark, MethodResult, Screen
from china2.parsing.coercion import read_model
from china2.parsing.document import Document
from china2.study.model import Measurement, Study
from china2.tables.reader import read_table

_MOST_LABELS = 40


@dataclass(frozen=True)
class ValidationResult(Validation, MethodResult):
    """A validation, and how its table was understood."""

    reading_notes: tuple[str, ...] = ()
    files: tuple[Path, ...] = field(default=(), repr=False, compare=False, metadata=NOT_JSON)

    def save(self, out: Path, calibrate: bool = True, knowledge: Knowledge = BUILT_IN) -> str:
        """Write the study with its measurements, and say so."""
        write_study(self.calibrated() if calibrate else self.study, out, knowledge=knowledge)
        return f"Wrote {out}, {'calibrated and ' if calibrate else ''}with the measurements."

    def screen(self) -> Screen:
        """Predicted and measured levels, side by side."""
        headers = ["Receptor", "Measured", "Predicted", "Difference", f"Within {self.tolerance:g} dB"]
        rows = [
            [each.id, decibels(each.measured), decibels(each.predicted), f"{each.difference:+z.1f}", yes_no(each.valid)]
            for each in self.receptors
        ]
        title = f"The model is {'valid' if self.valid else 'not valid'} against these measurements"
        mean = f"Predicted minus measured is {self.mean_difference:+z.1f} dB on average."
        if any(each.traffic for each in self.receptors):
            headers.append("Counted (veh/h)")
            for row, each in zip(rows, self.receptors, strict=True):
                row.append(f"{sum(each.traffic.values()):,.0f}" if each.traffic else "no count")
        silent = [
            f"The count at {each.id} leaves out {listed(each.uncounted)}, so no traffic was modeled there."
            for each in self.receptors
            if each.uncounted
        ]
        return Screen(title, [mean, Grid(headers, rows), *silent])

    def chart(self) -> Chart:
        """Predicted against measured levels, and the band within which they should lie."""
        levels = [level for each in self.receptors for level in (each.measured, each.predicted)]
        ends = min(levels) - self.tolerance - 1, max(levels) + self.tolerance + 1
        band = np.subtract(ends, self.tolerance), np.add(ends, self.tolerance)
        marks = [
            Mark("fill_between", ends, *band, color="sky", alpha=0.2, lw=0, label=f"Within {self.tolerance:g} dB"),
            Mark("plot", ends, ends, color="gray", lw=1),
        ]
        for valid, marker, color, name in ((True, "o", "blue", "Agrees"), (False, "X", "red", "Misses")):
            if points := [(each.measured, each.predicted) for each in self.receptors if each.valid is valid]:
                marks.append(Mark("plot", *zip(*points, strict=True), marker, color=color, ms=7, label=name))
        for each in sorted(self.receptors, key=lambda each: -abs(each.difference))[:_MOST_LABELS]:
            point = each.measured, each.predicted
            marks.append(Mark("annotate", shortened(each.id, 16), point, (6, -3), textcoords="offset points"))
        title = f"Predicted vs. measured: {self.mean_difference:+.1f} dB on average"
        axes = Axis("Measured (dBA)", ends), Axis("Predicted (dBA)", ends)
        return Chart(title, marks, *axes, size=(6, 6), equal_scales=True)


def field_validate(
    study: Study | Path | str,
    measured: Path | str | None = None,
    *,
    wind: float | None = None,
    drift: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> ValidationResult:
    """Compare a study's levels with a table of `receptor` and `level`, or without one, with its own measurements.

    The result's `study` holds the measurements, and `calibrated()` gives it with the mean difference taken out.
    """
    if not isinstance(study, Study):
        study = open_files([Path(study)], policy=None, columns={}, units=None, knowledge=knowledge)
    table, remarks = None, list[str]()
    if measured is not None:
        table = read_table(Path(measured), "measurements", columns=columns, knowledge=knowledge)
        measurements, find = [], receptor_finder(study)
        entries, remarks = measurement_entries(table, study.units)
        for entry in entries:
            row = entry.row
            if (receptor := find(name := name_in(row, "receptor"))) is None:
                remedy = suggest(name, (each.id for each in study.receptors))
                raise row.error("receptor", f"the study has no receptor {quoted(name)}", remedy)
            entry.update(receptor=receptor, level=level_in(row, "level"))
            measurements.append(read_model(Measurement, Document(entry, table.file), study.units))
        study = study.replace(measurements=tuple(measurements))
    validation = validation_of(study, knowledge)
    if validation is None:
        remedy = "Name a table with the columns receptor and level after the study."
        raise InputError("there are no measurements to check the study against", file=study.file, remedy=remedy)
    if facts := list(condition_facts(table, wind, drift, knowledge)):
        conditions = findings_of(knowledge.reasoner("field").run(facts))
        validation = replace(validation, findings=(*conditions, *validation.findings))
    files = (*study.sources, *([table.file] if table else ()))
    return ValidationResult(**vars(validation), reading_notes=(*table.notes, *remarks) if table else (), files=files)
