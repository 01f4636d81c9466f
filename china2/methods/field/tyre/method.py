"""Roadside levels from a microphone at the tire (Slutsky, Grealy and McShane, TRR 1033)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean, stdev
from typing import NamedTuple

from pydantic import PositiveFloat

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import level_in, name_in, option_within
from china2.methods.names import Entry, Names, name_key, option_choice
from china2.methods.remarks import Remarks
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.tables.table import Table
from china2_engine import Fact


class Vehicle(Entry):
    transfer: float
    feet: PositiveFloat = 50


class TyreConstants(MethodConstants):
    FILE = "methods/tyre.yaml"
    SECTION = "tyre"
    source: str
    offset: PositiveFloat
    vehicles: dict[str, Vehicle]


class _Run(NamedTuple):
    pavement: str
    tyre: str | None
    band: str | None
    onboard: float
    transfer: float | None


@dataclass(frozen=True)
class PavementLevel:
    """One tire on one pavement, in dBA. `difference` is from the first pavement that has the same tire."""

    pavement: str
    tyre: str | None
    onboard: float
    transfer: float
    wayside: float
    difference: float


@dataclass(frozen=True)
class TyreResult(TableResult):
    """The transfer in dB, and the standard deviation of the runs' transfers about the mean of their band."""

    transfer: float
    spread: float | None
    calibrated: bool
    strip_correction: float
    bands: dict[str, float]
    """Each band's transfer."""
    pavements: tuple[PavementLevel, ...]

    def screen(self) -> Screen:
        """The transfer, and each pavement's levels."""
        rows = [
            [
                it.pavement,
                it.tyre or phrases.UNKNOWN,
                f"{it.onboard:.1f}",
                f"{it.wayside:.1f}",
                f"{it.difference:+z.1f}",
            ]
            for it in self.pavements
        ]
        spread = "" if self.spread is None else f", with a standard deviation of {self.spread:.2f}"
        grid = Grid(["Pavement", "Tire", "On board", "Roadside", "Difference"], rows, long=True)
        return Screen(f"Transfer {self.transfer:.1f} dB{spread}", [grid])

    def chart(self) -> Chart:
        """Each pavement's roadside level."""
        labels = (", ".join(filter(None, (each.pavement, each.tyre)))[:40] for each in self.pavements)
        marks = [Mark("plot", [each.wayside for each in self.pavements], range(len(self.pavements)), "o", color="blue")]
        down = Axis(limits=(-0.6, len(self.pavements) - 0.4), ticks=dict(enumerate(labels)), inverted=True)
        return Chart("Tire noise at the roadside", marks, Axis("Level (dBA)"), down)


def strip_correction(before: float, after: float, offset: float) -> float:
    """The dB from a pass-by's Leq over a strip to its level at the nearest point."""
    return -10 * math.log10(offset * (math.atan(before / offset) + math.atan(after / offset)) / (before + after))


def field_tyre(
    runs: Path | str,
    *,
    transfer: float | None = None,
    vehicle: str | None = None,
    before: float | None = None,
    after: float | None = None,
    offset: float | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> TyreResult:
    """Calibrate on the runs that have a wayside level, and give every pavement's roadside level."""
    constants, remarks = TyreConstants.load(knowledge), Remarks()
    option_within("--transfer", transfer, 0, 60)
    usual = Units(option_choice("--units", units, Units)).length_from(constants.offset, Units.US)
    correction = _correction(before, after, offset, usual)
    table = remarks.table(runs, "tyre_runs", columns, knowledge)
    read, facts = _runs(table, correction), [Fact("tyre_basis")]
    paired = [run for run in read if run.transfer is not None]
    if bool(paired) + (transfer is not None) + (vehicle is not None) > 1:
        remedy = "Use one of the wayside column, --transfer and --vehicle."
        raise InputError("the transfer is given in two ways", file=table.file, remedy=remedy)
    if correction and not paired:
        raise InputError("a strip corrects wayside levels, and there are none", file=table.file, remedy="Add them.")
    if not paired and transfer is None:
        names = Names("vehicle", constants.vehicles)
        if (name := names.find(vehicle or next(iter(constants.vehicles)))) is None:
            cause = f"no transfer is known for {phrases.quoted(vehicle)}"
            raise InputError(cause, place="--vehicle", remedy=names.remedy(vehicle or ""))
        transfer = constants.vehicles[name].transfer
        facts.append(Fact("published_transfer", vehicle=name, **constants.vehicles[name].model_dump(exclude={"names"})))
    means = {band: _transfer(paired, band) for band in dict.fromkeys(run.band for run in paired)}
    if paired and (bare := [run.band for run in read if run.band not in means]):
        cause = f"no run has a wayside level in the band {phrases.quoted(bare[0])}"
        raise InputError(cause, file=table.file, remedy="Calibrate every band.")
    pavements = _pavements(read, paired, transfer, remarks)
    if transfer is None:
        near = {band: fmean(run.onboard for run in paired if run.band == band) for band in means}
        transfer = decibels.add(near.values()) - decibels.add(near[band] - means[band] for band in means)
    gaps = [(run.transfer or 0.0) - means[run.band] for run in paired]
    spread = stdev(gaps) if len(gaps) > len(means) else None
    facts += [Fact("calibrated_transfer", transfer=transfer)] * bool(paired)
    bands, findings = {band: mean for band, mean in means.items() if band}, remarks.findings(knowledge, "tyre", facts)
    figures = transfer, spread, bool(paired), correction, bands, pavements
    return TyreResult(*figures, findings=findings, reading_notes=table.notes, file=table.file)


def _correction(before: float | None, after: float | None, offset: float | None, usual: float) -> float:
    for flag, length in (("--before", before), ("--after", after), ("--offset", offset)):
        option_within(flag, length, 0.01)
    if before is not None and after is not None:
        return strip_correction(before, after, offset or usual)
    if before or after or offset:
        raise InputError("a strip needs --before and --after", remedy="Give both lengths.")
    return 0.0


def _runs(table: Table, correction: float) -> list[_Run]:
    runs, spelled = list[_Run](), dict[str, str]()
    for row in table.rows:
        name = runs[-1].pavement if runs and not row["pavement"] else name_in(row, "pavement")
        onboard, band = level_in(row, "onboard"), name_in(row, "band") if "band" in table.columns else None
        transfer = None if row["wayside"] is None else onboard - level_in(row, "wayside") - correction
        if transfer is not None and transfer <= 0:
            raise row.error("wayside", "the roadside is as loud as the tire", "Check that the columns are not swapped.")
        tyre = row["tyre"] and spelled.setdefault(name_key(row["tyre"]), row["tyre"])
        runs.append(_Run(spelled.setdefault(name_key(name), name), tyre, band, onboard, transfer))
    return runs


def _transfer(paired: Sequence[_Run], band: str | None, tyre: str | None = None) -> float:
    """The mean transfer in a band: this tire's own, if it was calibrated."""
    in_band = [run for run in paired if run.band == band]
    return fmean(run.transfer or 0.0 for run in [run for run in in_band if tyre and run.tyre == tyre] or in_band)


def _pavements(
    runs: Sequence[_Run], paired: Sequence[_Run], given: float | None, remarks: Remarks
) -> tuple[PavementLevel, ...]:
    grouped: dict[tuple[str, str | None], dict[str | None, list[float]]] = {}
    for run in runs:
        grouped.setdefault((run.pavement, run.tyre), {}).setdefault(run.band, []).append(run.onboard)
    found, firsts, every = [], dict[str | None, float](), {run.band for run in runs}
    for (pavement, tyre), bands in grouped.items():
        if bands.keys() != every:
            remarks.add("bands_missing", pavement)
        near = {band: fmean(levels) for band, levels in bands.items()}
        onboard = decibels.add(near.values())
        wayside = decibels.add(
            level - (_transfer(paired, band, tyre) if given is None else given) for band, level in near.items()
        )
        difference = wayside - firsts.setdefault(tyre, wayside)
        found.append(PavementLevel(pavement, tyre, onboard, onboard - wayside, wayside, difference))
    return tuple(found)
