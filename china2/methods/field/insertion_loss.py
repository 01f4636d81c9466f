"""What a built wall really gives, from runs with a reference microphone and one at the receiver (TRR 1033)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean, stdev

from china2.acoustics import decibels
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.findings import findings_of, some_names
from china2.judging.method_constants import InsertionLossConstants, method_constants
from china2.methods.columns import level_in, meanings_in
from china2.methods.outcome import Outcome
from china2.tables.reader import read_table
from china2.tables.table import Row
from china2_engine import Fact

_MASKED_RUNS_JUDGED = 200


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
    """Reference less receiver over the usable runs of one phase. One run has no standard deviation."""

    runs: int
    mean: float
    sigma: float | None


@dataclass(frozen=True)
class InsertionLossResult(Outcome):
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


def without_ambient(level: float, ambient: float, constants: InsertionLossConstants | None = None) -> float | None:
    """The road's part of a measured level, or None when the ambient level masks it."""
    within = (constants or method_constants().insertion_loss).masked_within
    return None if round(level - ambient, 6) <= within else decibels.subtract(level, ambient)


def insertion_loss(before: Sequence[tuple[float, float]], after: Sequence[tuple[float, float]]) -> float:
    """How much the mean of reference less receiver grew. Each run is a (reference, receiver) pair of levels."""
    earlier, later = (fmean(reference - receiver for reference, receiver in runs) for runs in (before, after))
    return later - earlier


def field_insertion_loss(
    runs: Path | str, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> InsertionLossResult:
    """Reduce a table of `phase`, `reference`, `receiver` and, optionally, `ambient` and a `run` name."""
    path, constants = Path(runs), method_constants(knowledge)
    table = read_table(path, "runs", columns=columns, knowledge=knowledge)
    phases = meanings_in(table, "phase", constants.words.phases, constants.words.vague)
    read = tuple(
        _run(row, "after" if phase == "after" else "before", constants.insertion_loss)
        for row, phase in zip(table.rows, phases, strict=True)
    )
    earlier, later = (_usable(read, phase, path, constants.insertion_loss) for phase in ("before", "after"))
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
    counts = [Fact("run_phase", phase=name, runs=len(used)) for name, used in (("before", earlier), ("after", later))]
    facts = [summary, *counts, *_masked_facts(read, constants.insertion_loss)]
    return InsertionLossResult(
        insertion_loss=summary["loss"],
        spread=spread,
        standard_error=error,
        before=before,
        after=after,
        indirect=summary["indirect"],
        masked=tuple(run.name for run in read if run.masked),
        runs=read,
        findings=findings_of(knowledge.reasoner("field").run(facts)),
        reading_notes=table.notes,
        file=path,
    )


def _run(row: Row, phase: str, constants: InsertionLossConstants) -> Run:
    reference, receiver = level_in(row, "reference"), level_in(row, "receiver")
    ambient = None if row["ambient"] is None else level_in(row, "ambient")
    corrected = receiver if ambient is None else without_ambient(receiver, ambient, constants)
    difference = None if corrected is None else reference - corrected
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


def _masked_facts(runs: Sequence[Run], constants: InsertionLossConstants) -> Iterator[Fact]:
    for run in [run for run in runs if run.masked][:_MASKED_RUNS_JUDGED]:
        yield Fact(
            "masked_run", run=run.name, receiver=run.receiver, ambient=run.ambient, within=constants.masked_within
        )
