"""Insertion loss of a built wall, measured with reference and receiver microphones (TRR 1033)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean, stdev

import numpy as np
from pydantic import NonNegativeFloat

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import some_names
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import MethodWords, level_in, meanings_in
from china2.methods.field.conditions import condition_facts, wind_speeds
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.tables.reader import read_table
from china2.tables.table import Row
from china2_engine import Fact

_MASKED_RUNS_JUDGED = 200


class InsertionLossConstants(MethodConstants):
    SECTION = "insertion_loss"
    source: str
    masked_within: NonNegativeFloat
    reference_correction: float


@dataclass(frozen=True)
class Run:
    """One run. `corrected` is the receiver's level less the ambient; it and `difference` are None if masked."""

    name: str
    row: int
    phase: str
    reference: float
    receiver: float
    ambient: float | None
    masked: bool
    corrected: float | None
    difference: float | None


@dataclass(frozen=True)
class Phase:
    """Reference minus receiver over the usable runs of one phase. One run has no standard deviation."""

    runs: int
    mean: float
    sigma: float | None


@dataclass(frozen=True)
class InsertionLossResult(TableResult):
    """The wall's reduction at the receiver, in dB."""

    insertion_loss: float
    spread: float | None
    """The standard deviation that one run before and one after would have."""
    standard_error: float | None
    before: Phase
    after: Phase
    indirect: bool
    masked: tuple[str, ...]
    runs: tuple[Run, ...]
    reference_correction: float = 0.0
    """The dB added to each reference level after the wall, before its `difference` was taken."""

    def screen(self) -> Screen:
        """The insertion loss, and the runs behind it."""
        level = phrases.decibels
        after, before = level(self.after.mean), level(self.before.mean)
        means = f"Reference minus receiver: {after} dB after the wall, {before} dB before."
        if self.spread is not None:
            means += f" Spread {level(self.spread)} dB, standard error {level(self.standard_error)} dB."
        headers = ["Run", "Phase", "Reference", "Receiver", "Ambient", "Road alone", "Difference", ""]
        rows = []
        for run in self.runs:
            levels = (run.reference, run.receiver, run.ambient, run.corrected, run.difference)
            rows.append([run.name, run.phase, *map(level, levels), "masked" if run.masked else ""])
        return Screen(f"Insertion loss {level(self.insertion_loss)} dB", [means, Grid(headers, rows, long=True)])

    def chart(self) -> Chart:
        """Each run's difference between the microphones, and the step from one phase's mean to the other's."""
        low, high, loss = self.before.mean, self.after.mean, f"{self.insertion_loss:.1f} dB"
        phases = (
            ("before", "Equivalent site" if self.indirect else "Before the wall", low, (-0.3, 0.5), "orange", "o"),
            ("after", "After the wall", high, (0.5, 1.3), "blue", "s"),
        )
        marks, ticks = [], dict[float, str]()
        for place, (phase, name, mean, ends, color, marker) in enumerate(phases):
            values = [run.difference for run in self.runs if run.phase == phase and not run.masked]
            across = place + np.linspace(-0.25, 0.25, len(values) + 2)[1:-1]
            marks.append(Mark("plot", across, values, marker, color=color, label=f"Run {phase}"))
            marks.append(Mark("hlines", mean, *ends, color=color, label=f"Mean {mean:.1f} dB"))
            masked = sum(run.masked for run in self.runs if run.phase == phase)
            ticks[place] = name + (f"\n({masked} masked, not shown)" if masked else "")
        arrow = {"arrowstyle": "->", "color": "ink", "shrinkA": 0, "shrinkB": 0}
        marks.append(Mark("annotate", "", (0.5, high), (0.5, low), arrowprops=arrow))
        marks.append(Mark("annotate", loss, (0.52, (low + high) / 2), va="center"))
        axes = Axis(ticks=ticks, grid=False), Axis("Reference minus receiver (dB)")
        return Chart(f"Insertion loss {loss}", marks, *axes)


def without_ambient(level: float, ambient: float, constants: InsertionLossConstants | None = None) -> float | None:
    """The road's part of a measured level, or None when the ambient level masks it."""
    within = (constants or InsertionLossConstants.load()).masked_within
    return None if round(level - ambient, 6) <= within else decibels.subtract(level, ambient)


def insertion_loss(before: Sequence[tuple[float, float]], after: Sequence[tuple[float, float]]) -> float:
    """How much the mean of reference minus receiver grew. Each run is a (reference, receiver) pair of levels."""
    earlier, later = (fmean(reference - receiver for reference, receiver in runs) for runs in (before, after))
    return later - earlier


def field_insertion_loss(
    runs: Path | str,
    *,
    reference_correction: bool = False,
    wind: float | None = None,
    drift: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> InsertionLossResult:
    """Reduce a table of `phase`, `reference`, `receiver` and, optionally, `ambient` and a `run` name.

    `reference_correction` takes what the wall's top adds to the reference microphone off the levels after.
    `wind` is in mph, and `drift` is the change in calibration, in dB.
    """
    path, constants, words = Path(runs), InsertionLossConstants.load(knowledge), MethodWords.load(knowledge)
    table = read_table(path, "runs", columns=columns, knowledge=knowledge)
    phases = meanings_in(table, "phase", words.phases, words.vague)
    correction = constants.reference_correction if reference_correction else 0.0
    read = tuple(
        _run(row, "after", constants, correction) if phase == "after" else _run(row, "before", constants)
        for row, phase in zip(table.rows, phases, strict=True)
    )
    usable = {phase: _usable(read, phase, path, constants) for phase in ("before", "after")}
    usable["after"] = [(reference + correction, receiver) for reference, receiver in usable["after"]]
    earlier, later = usable.values()
    before, after = _phase(earlier), _phase(later)
    spread = error = None
    if before.sigma is not None and after.sigma is not None:
        spread = math.hypot(before.sigma, after.sigma)
        error = math.sqrt(before.sigma**2 / before.runs + after.sigma**2 / after.runs)
    summary = Fact(
        "measured_loss",
        loss=insertion_loss(earlier, later),
        error=error,
        indirect="equivalent" in phases,
        without_ambient=sum(run.ambient is None for run in read),
        reference_change=fmean(run[0] for run in later) - fmean(run[0] for run in earlier),
    )
    masked, within = [run for run in read if run.masked], constants.masked_within
    facts = [summary, *(Fact("run_phase", phase=name, runs=len(used)) for name, used in usable.items())]
    for run in masked[:_MASKED_RUNS_JUDGED]:
        facts.append(Fact("masked_run", run=run.name, receiver=run.receiver, ambient=run.ambient, within=within))
    size = constants.reference_correction
    facts.append(Fact("reference_correction", applied=bool(correction), size=size, loss=summary["loss"]))
    used = [index for index, run in enumerate(read) if not run.masked]
    facts += [*condition_facts(table, wind, drift, knowledge, used), *_winds(read, wind_speeds(table, knowledge))]
    return InsertionLossResult(
        insertion_loss=summary["loss"],
        spread=spread,
        standard_error=error,
        before=before,
        after=after,
        indirect=summary["indirect"],
        masked=tuple(run.name for run in masked),
        runs=read,
        reference_correction=correction,
        findings=findings_of(knowledge.reasoner("field").run(facts)),
        reading_notes=table.notes,
        file=path,
    )


def _winds(runs: Sequence[Run], speeds: Sequence[float | None]) -> list[Fact]:
    """The mean wind of each phase's usable runs, if both have any."""
    known = [(run.phase, mph) for run, mph in zip(runs, speeds, strict=False) if mph is not None and not run.masked]
    means = {phase: fmean(mph for its, mph in known if its == phase) for phase in dict(known)}
    return [Fact("phase_winds", **means)] if len(means) > 1 else []


def _run(row: Row, phase: str, constants: InsertionLossConstants, correction: float = 0.0) -> Run:
    reference, receiver = level_in(row, "reference"), level_in(row, "receiver")
    ambient = None if row["ambient"] is None else level_in(row, "ambient")
    corrected = receiver if ambient is None else without_ambient(receiver, ambient, constants)
    difference = None if corrected is None else reference + correction - corrected
    name = f"{row['run']} (row {row.number})" if row["run"] else f"row {row.number}"
    return Run(name, row.number, phase, reference, receiver, ambient, corrected is None, corrected, difference)


def _usable(
    runs: Sequence[Run], phase: str, path: Path, constants: InsertionLossConstants
) -> list[tuple[float, float]]:
    """One phase's reference and corrected receiver levels. There must be some."""
    own = [run for run in runs if run.phase == phase]
    if not own:
        remedy = "Add runs from both phases. An equivalent site with no wall may stand for before."
        raise InputError(f"there are no runs {phase} the wall", file=path, place="column phase", remedy=remedy)
    if all(run.masked for run in own):
        names = ", ".join(some_names([run.name for run in own]))
        cause = (
            f"every run {phase} the wall is masked, being within {constants.masked_within:g} dB of the ambient level"
        )
        raise InputError(cause, file=path, place=names, remedy="Measure again with more traffic or less other sound.")
    return [(run.reference, run.corrected) for run in own if run.corrected is not None]


def _phase(runs: Sequence[tuple[float, float]]) -> Phase:
    differences = [reference - receiver for reference, receiver in runs]
    return Phase(len(runs), fmean(differences), stdev(differences) if len(runs) > 1 else None)
