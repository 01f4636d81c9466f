"""Ground-borne vibration and noise from transit at each receptor, by FTA's general assessment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import decibels, figure, plural, quoted, yes_no
from china2.core.units import Units
from china2.methods.charts import against_limits
from china2.methods.columns import amount_in, feet_in, further_slips, length_units, level_in, mph_in, name_in
from china2.methods.names import Names
from china2.methods.propagation import reach_text
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.methods.transit.vibration import equations
from china2.methods.transit.vibration.equations import Adjustment, Line, TransitVibrationConstants
from china2.methods.transit.vibration.limits import VibrationLimits
from china2.tables.cells import yes_or_no
from china2.tables.table import Row

_STEPS = 600


@dataclass(frozen=True)
class GroundBorneLevel:
    """One receptor. Outside the curves' range the levels are None, and so is `impact` unless their end settles it."""

    receptor: str
    vehicle: str
    distance: float
    category: str
    ground_vdb: float | None
    indoor_vdb: float | None
    noise_dba: float | None
    limit: float
    noise_limit: float | None
    impact: bool | None
    likelihood: Literal["none", "possible", "probable"] | None
    impact_distance: float | None
    """Past which both limits are met. None if that is outside the curves' range."""
    adjustments: dict[str, float]
    """In dB, by what each is for. `spectrum` turns the indoor level into dBA."""


@dataclass(frozen=True)
class TransitVibrationResult(TableResult):
    """Distances are in `units`."""

    units: Units
    receptors: tuple[GroundBorneLevel, ...]

    def screen(self) -> Screen:
        """The levels and verdicts, and then the adjustments behind them."""
        rows, adjusted = [], []
        for each in sorted(self.receptors, key=lambda each: each.impact is False):
            levels = [decibels(each.ground_vdb), decibels(each.indoor_vdb), figure(each.limit)]
            verdict = each.likelihood if each.impact and each.likelihood else yes_no(each.impact)
            noise = [decibels(each.noise_dba), figure(each.noise_limit)]
            rows.append([each.receptor, *levels, *noise, verdict, reach_text(each.impact_distance)])
            terms = (f"{name} {round(db, 1):+g}" for name, db in each.adjustments.items() if round(db, 1))
            adjusted.append([each.receptor, ", ".join(terms)])
        headers = [
            "Receptor",
            "Ground",
            "Indoors",
            "Limit",
            "Rumble",
            "Limit",
            "Impact",
            f"Met at ({self.units.length})",
        ]
        body: list[str | Grid] = [
            f"Vibration is in VdB, and rumble in dBA. Speeds that state no unit are in {self.units.speed}.",
            Grid(headers, rows, "Transit vibration", long=True),
            Grid(["Receptor", "Adjustments (dB)"], adjusted, "Adjustments to FTA's curves", long=True),
        ]
        impacts, unknown = (sum(each.impact is verdict for each in self.receptors) for verdict in (True, None))
        count = f"{impacts:,} of {len(rows):,} {plural(len(rows), 'receptor')}"
        return Screen(f"Vibration impact at {count}{f', and {unknown:,} undecided' if unknown else ''}.", body)

    def chart(self) -> Chart:
        """Each indoor level beside its limit, from the worst down."""
        rows = [(each.receptor, each.indoor_vdb, each.limit) for each in self.receptors if each.indoor_vdb is not None]
        return against_limits("Transit vibration", "Indoors (VdB)", sorted(rows, key=lambda row: row[2] - row[1]))


def transit_vibration(
    receptors: Path | str,
    *,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> TransitVibrationResult:
    """Assess a table with a row for each receptor."""
    remarks = Remarks()
    table = remarks.table(receptors, "transit_vibration", columns, knowledge)
    assessor = _Assessor(length_units(table, units), remarks, knowledge)
    with further_slips(table, assessor.assess):
        levels = tuple(map(assessor.assess, table.rows))
    findings = remarks.findings(knowledge, "transit")
    return TransitVibrationResult(
        assessor.units, levels, findings=findings, reading_notes=table.notes, file=Path(receptors)
    )


class _Assessor:
    def __init__(self, units: Units, remarks: Remarks, knowledge: Knowledge) -> None:
        self.units, self._remarks = units, remarks
        self._constants, self._limits = TransitVibrationConstants.load(knowledge), VibrationLimits.load(knowledge)
        self._vehicles = Names("vehicle", self._constants.vehicles)
        self._categories = Names("category", self._limits.categories)
        self._lines = {line: Names(f"entry for {line}", known) for line, known in self._constants.adjustments.items()}
        self._range = np.geomspace(self._constants.nearest, self._constants.farthest, _STEPS)

    def assess(self, row: Row) -> GroundBorneLevel:
        constants, name = self._constants, name_in(row, "receptor")
        vehicle, category = self._vehicles.in_cell(row, "vehicle"), self._categories.in_cell(row, "category")
        feet, events = feet_in(row, "distance", self.units), amount_in(row, "events", positive=True)
        limit, noise_limit = self._limits.of(category, events)
        limit = row["limit"] or limit
        held = min(max(round(feet, 6), constants.nearest), constants.farthest)
        places = np.append(self._range, held)
        outdoors = {
            "speed": equations.speed_adjustment(constants.vehicles[vehicle], mph_in(row, "speed", self.units)),
            **equations.wheels_and_track(
                self._listed(row, "wheels"), [*self._listed(row, "track"), *self._trackwork(row)]
            ),
            "treatment": min((each.db for each in self._listed(row, "treatment")), default=0.0),
            "structure": (structure := self._one(row, "structure")).db,
        }
        soil = equations.at_distances(self._one(row, "ground"), places)
        inside, spectrum = (
            self._indoors(row, name),
            self._one(row, "spectrum", structure.spectrum or constants.usual_spectrum),
        )
        ground = equations.base_curve(constants.vehicles[vehicle], places) + sum(outdoors.values()) + soil
        indoor = ground + sum(inside.values())
        excess = indoor - (limit if noise_limit is None else min(limit, noise_limit - spectrum.db))
        over, level, in_range = float(excess[-1]), float(indoor[-1]), held == round(feet, 6)
        impact: bool | None = over > 0
        if not in_range:
            self._remarks.add("outside_curves", name)
            impact = impact if impact == (feet < held) else None
        if impact is not False and self._already_shaken(
            row, events, limit, level if feet >= held or in_range else None
        ):
            self._remarks.add("already_shaken", name)
            impact = False
        likelihood: Literal["none", "possible", "probable"] | None = None if impact is None else "none"
        if impact:
            likelihood = "probable" if over >= constants.probable_from else "possible" if in_range else None
            self._remarks.add(f"vibration_{likelihood or 'possible'}", name)
        if excess[-2] > 0:
            self._remarks.add("impact_beyond_curves", name)
        if row["spectrum"] is None and noise_limit is not None and self._spectrum_decides(level, limit, noise_limit):
            self._remarks.add("spectrum_decides", name)
        reach = equations.farthest_over(self._range, excess[:-1])
        return GroundBorneLevel(
            receptor=name,
            vehicle=vehicle,
            distance=self.units.length_from(feet, Units.US),
            category=category,
            ground_vdb=float(ground[-1]) if in_range else None,
            indoor_vdb=level if in_range else None,
            noise_dba=level + spectrum.db if in_range else None,
            limit=limit,
            noise_limit=noise_limit,
            impact=impact,
            likelihood=likelihood,
            impact_distance=None if reach is None else self.units.length_from(reach, Units.US),
            adjustments={**outdoors, "ground": float(soil[-1]), **inside, "spectrum": spectrum.db},
        )

    def _trackwork(self, row: Row) -> list[Adjustment]:
        """A column of special trackwork names it, or says yes or no."""
        if (flag := yes_or_no(row["trackwork"] or "no")) is None:
            return self._adjustments("track", self._lines["track"].all_in_cell(row, "trackwork"))
        return self._adjustments("track", ["crossover"] * flag)

    def _listed(self, row: Row, line: Line) -> list[Adjustment]:
        return self._adjustments(line, self._lines[line].all_in_cell(row, line))

    def _adjustments(self, line: Line, names: list[str]) -> list[Adjustment]:
        for name in names if line == "treatment" else ():
            self._remarks.add("track_treatment", name)
        for name in (name for name in names if self._constants.adjustments[line][name].taken_as):
            self._remarks.add("entry_assumed", f"{quoted(name)} as {self._constants.adjustments[line][name].taken_as}")
        return [self._constants.adjustments[line][name] for name in names]

    def _one(self, row: Row, line: Line, blank: str | None = None) -> Adjustment:
        if row[line] is None and blank is None:
            return Adjustment()
        return self._constants.adjustments[line][self._lines[line].in_cell(row, line, blank)]

    def _indoors(self, row: Row, name: str) -> dict[str, float]:
        """With neither a building nor a floor, the level indoors is taken for the ground's."""
        if row["building"] is None:
            self._remarks.add("no_building", name)
            if row["floor"] is None:
                return {}
        if (floor := amount_in(row, "floor", blank=1)) % 1:
            raise row.error("floor", f"{floor:g} is not a floor", "Give 1 for the ground floor, or 0 for a basement.")
        floors = equations.floor_adjustment(int(floor), self._constants.floors)
        return {"building": self._one(row, "building").db, "floor": floors, "resonance": self._constants.resonance}

    def _already_shaken(self, row: Row, events: float, limit: float, level: float | None) -> bool:
        """Whether a busy line is already over the limit, and the project neither doubles its events nor adds much."""
        if row["existing_vdb"] is None:
            return False
        existing, trains = level_in(row, "existing_vdb"), amount_in(row, "existing_events")
        slight = level is not None and events < trains and level < existing + self._constants.noticeable_rise
        return trains > self._constants.busy_line and existing > limit and slight

    def _spectrum_decides(self, level: float, limit: float, noise_limit: float) -> bool:
        spectra = self._constants.adjustments["spectrum"].values()
        return level <= limit and len({level + each.db > noise_limit for each in spectra}) > 1
