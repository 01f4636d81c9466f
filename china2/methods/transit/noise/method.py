"""Transit noise at each receptor, against FTA's curves of moderate and severe impact."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.methods.charts import against_limits
from china2.methods.columns import (
    amount_in,
    feet_in,
    further_slips,
    length_units,
    level_in,
    name_in,
    option_within,
    speed_units,
)
from china2.methods.names import Names, option_choice
from china2.methods.propagation import GroundConstants, distance_text, distance_where, reach_text
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.methods.transit.noise.equations import REFERENCE_FT, Category, Screening, TransitNoiseConstants
from china2.methods.transit.noise.paths import Propagation
from china2.methods.transit.noise.service import Service, read_service
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row

Impact = Literal["none", "moderate", "severe"]
_IMPACTS: tuple[Impact, ...] = ("none", "moderate", "severe")
_METRICS = {"ldn": "ldn", "dnl": "ldn", "leq": "leq", "laeq": "leq"}


@dataclass(frozen=True)
class SourceLevel:
    """Hourly Leq and Ldn at 50 ft, or None where nothing runs."""

    source: str
    day: float | None
    night: float | None
    peak: float | None
    ldn: float | None


@dataclass(frozen=True)
class TransitLevel:
    """One receptor. Its levels are Ldn or the peak hour's Leq, as `metric` says."""

    receptor: str
    distance: float
    category: str
    metric: str
    dwellings: float
    existing: float
    shielding: float
    """For the source that is loudest here."""
    project: float | None
    moderate: float
    severe: float
    impact: Impact
    combined: float
    rise: float
    moderate_rise: float
    severe_rise: float
    moderate_distance: float | None
    """This and the next keep the receptor's shielding. None if no distance is enough, or nothing is heard."""
    severe_distance: float | None
    within_screening: bool | None


@dataclass(frozen=True)
class TransitNoiseResult(TableResult):
    """Levels in dBA, and distances in `units`."""

    CAVEATS = ("transit.other-metric", "transit.estimate-decides")
    detailed: bool
    units: Units
    sources: tuple[SourceLevel, ...]
    total: SourceLevel
    receptors: tuple[TransitLevel, ...]
    dwellings: dict[str, float]
    """By impact."""
    screening_distance: float | None = None
    screening_distance_behind_buildings: float | None = None

    def screen(self) -> Screen:
        """The sources at 50 ft, the receptors from the worst down, and their contours."""
        show, unit = phrases.decibels, self.units.length
        ranked = sorted(self.receptors, key=lambda each: (-_IMPACTS.index(each.impact), each.moderate_rise - each.rise))
        sources = [
            [each.source, *map(show, (each.day, each.night, each.peak, each.ldn))]
            for each in (*self.sources, self.total)
        ]
        levels = [
            [
                each.receptor,
                "Ldn" if each.metric == "ldn" else "Peak Leq",
                *map(show, (each.existing, each.project, each.moderate, each.severe, each.combined)),
                each.impact,
            ]
            for each in ranked
        ]
        contours = [
            [
                each.receptor,
                show(each.shielding),
                distance_text(each.distance),
                *map(reach_text, (each.moderate_distance, each.severe_distance)),
            ]
            for each in ranked
        ]
        headers = ["Receptor", "Metric", "Existing", "Project", "Moderate", "Severe", "Combined", "Impact"]
        distances = ["Receptor", "Shielding", f"Distance ({unit})", "Moderate within", "Severe within"]
        body: list[str | Grid] = [
            f"FTA's {'detailed' if self.detailed else 'general'} assessment. Levels are in dBA.",
            Grid(["Source", "Day Leq", "Night Leq", "Peak Leq", "Ldn"], sources, "Transit sources at 50 ft"),
            Grid(headers, levels, "Transit noise", long=True),
            Grid(distances, contours, "Reach of transit noise impact", long=True),
        ]
        if self.screening_distance and self.screening_distance_behind_buildings:
            far, near = map(distance_text, (self.screening_distance, self.screening_distance_behind_buildings))
            within = [each.receptor for each in ranked if each.within_screening]
            body.insert(
                1,
                f"FTA's screening distance is {far} {unit}, or {near} {unit} behind buildings. "
                f"Within it: {phrases.listed(within) if within else 'no receptor'}.",
            )
        severe, moderate = (sum(each.impact == impact for each in ranked) for impact in ("severe", "moderate"))
        count = f"{severe:,} of {len(ranked):,} {phrases.plural(len(ranked), 'receptor')}"
        body.append(
            "Dwellings by impact: " + ", ".join(f"{key} {phrases.figure(n)}" for key, n in self.dwellings.items()) + "."
        )
        return Screen(f"Severe impact at {count}, and moderate at {moderate:,}.", body)

    def chart(self) -> Chart:
        """Each receptor's rise in level, beside the rise at which impact starts."""
        rows = [(f"{each.receptor} ({each.impact})", each.rise, each.moderate_rise) for each in self.receptors]
        rows.sort(key=lambda row: row[2] - row[1])
        return against_limits("Transit noise", "Rise over the existing level (dB)", rows, "Start of moderate impact")


def transit_noise(
    service: Path | str,
    receptors: Path | str,
    *,
    detailed: bool | None = None,
    ground: str | None = None,
    site_decay: float | None = None,
    estimate: str | None = None,
    screening: str | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> TransitNoiseResult:
    """Assess a service, with a row for each source, at the receptors of a second table."""
    constants, remarks = TransitNoiseConstants.load(knowledge), Remarks()
    soft = option_choice("--ground", ground, ("hard", "soft")) == "soft"
    if ground and not detailed:
        raise InputError(
            "the general assessment has one rate for all ground", place="--ground", remedy="Add --detailed."
        )
    decay = option_within("--site-decay", site_decay, 10, 40)
    timetable = remarks.table(service, "transit_service", columns, knowledge)
    places = remarks.table(receptors, "transit_receptors", columns, knowledge)
    own = length_units(places, units)
    services = read_service(timetable, own, remarks, constants)
    carried = Propagation(
        bool(detailed), soft, decay or constants.site_decay, own, constants, GroundConstants.load(knowledge)
    )
    doubted = not (decay or detailed or constants.site_decay_confirmed) and any(each.source.per for each in services)
    pick = min if option_choice("--estimate", estimate, ("highest", "lowest")) == "lowest" else max
    assessor = _Assessor(services, carried, doubted, pick, reach := _screening(screening, constants), remarks)
    with further_slips(places, assessor.assess):
        levels = tuple(map(assessor.assess, places.rows))
    if len({each.source.per is None for each in services}) > 1:
        remarks.add("line_and_site", "sources")
    unstated = own is Units.METRIC and "speed" in timetable.columns and not speed_units(timetable)
    hours = [[each.day, each.night, each.peak, each.ldn] for each in services]
    return TransitNoiseResult(
        detailed=bool(detailed),
        units=own,
        sources=tuple(SourceLevel(each.name, *map(_heard, some)) for each, some in zip(services, hours, strict=True)),
        total=SourceLevel("all", *(_heard(decibels.add(some)) for some in zip(*hours, strict=True))),
        receptors=levels,
        dwellings={
            impact: math.fsum(each.dwellings for each in levels if each.impact == impact) for impact in _IMPACTS
        },
        findings=remarks.findings(knowledge, "transit"),
        reading_notes=(*timetable.notes, *places.notes, *["Speeds were taken to be in km/h."] * unstated),
        screening_distance=own.length_from(reach.open, Units.US) if reach else None,
        screening_distance_behind_buildings=own.length_from(reach.behind_buildings, Units.US) if reach else None,
        file=Path(service),
        other_files=(places.file,),
    )


def _heard(level: float) -> float | None:
    return level if math.isfinite(level) else None


def _screening(system: str | None, constants: TransitNoiseConstants) -> Screening | None:
    if system is None:
        return None
    names = Names("system", constants.screening)
    if (name := names.find(system)) is None:
        raise InputError(
            f"{phrases.quoted(system)} is not a known system", place="--screening", remedy=names.remedy(system)
        )
    return constants.screening[name]


@dataclass
class _Assessor:
    services: Sequence[Service]
    carried: Propagation
    decay_doubted: bool
    pick: Callable[[list[float]], float]
    screening: Screening | None
    remarks: Remarks

    def __post_init__(self) -> None:
        self._categories = Names("category", self.carried.constants.categories)

    def assess(self, row: Row) -> TransitLevel:
        constants, units, name = self.carried.constants, self.carried.units, name_in(row, "receptor")
        category = constants.categories[number := self._categories.in_cell(row, "category")]
        feet, levels = feet_in(row, "distance", units), self._existing(row, name, category)
        existing = self.pick(levels)
        remaining = existing if row["remaining"] is None else level_in(row, "remaining")
        curves = [curve.at(existing) + category.allowance for curve in (constants.moderate, constants.severe)]
        allowed = [decibels.add((existing, curve)) for curve in curves]
        # What the project alone may make. With the existing sources unchanged, that is the curve.
        room = [decibels.level(max(0.0, decibels.energy(total) - decibels.energy(remaining))) for total in allowed]
        level_at, shielding = self._heard_at(row, category, feet, self.carried)
        project = level_at(feet)
        combined = decibels.add((project, remaining))
        impact = _impact(project, room)
        reaches = [distance_where(level_at, level) for level in room]
        moderate_at, severe_at = (None if at is None else units.length_from(at, Units.US) for at in reaches)
        within = None
        if self.screening:
            within = round(feet, 6) <= (self.screening.behind_buildings if row["rows"] else self.screening.open)
        by_other_decay = replace(self.carried, site_decay=constants.other_site_decay)
        changes = (
            self.decay_doubted and _impact(self._heard_at(row, category, feet, by_other_decay)[0](feet), room) != impact
        )
        lowest = [each.at(min(levels)) + category.allowance for each in (constants.moderate, constants.severe)]
        noticed = {
            "estimate_decides": row["remaining"] is None and _impact(project, lowest) != _impact(project, curves),
            f"noise_{impact}": True,
            "close_to_curve": any(abs(project - level) <= constants.close_call for level in room),
            "site_decay_decides": changes,
            "unconfirmed_site_decay": self.decay_doubted,
            "unconfirmed_soft_ground": self.carried.is_soft(row) and not self.carried.ground.confirmed,
            "unconfirmed_source_height": (self.carried.is_soft(row) or row["barrier_height"])
            and not all(each.source.height_confirmed for each in self.services),
            "barrier_unmeasured": self.carried.detailed and row["barrier"] and not row["barrier_height"],
            "peak_assumed": category.metric == "leq" and any(each.peak_assumed for each in self.services),
            "horn_assumed": row["crossing_distance"] is None and any(each.source.within for each in self.services),
            "existing_changes": row["remaining"] is not None,
            "transit_near": round(feet, 6) < REFERENCE_FT,
            "screened_out": within is False,
        }
        for kind in filter(noticed.get, noticed):
            self.remarks.add(kind, name)
        return TransitLevel(
            receptor=name,
            distance=units.length_from(feet, Units.US),
            category=number,
            metric=category.metric,
            dwellings=amount_in(row, "dwellings", blank=1 if category.metric == "ldn" else 0),
            existing=existing,
            shielding=shielding,
            project=_heard(project),
            moderate=curves[0],
            severe=curves[1],
            impact=impact,
            combined=combined,
            rise=combined - existing,
            moderate_rise=allowed[0] - existing,
            severe_rise=allowed[1] - existing,
            moderate_distance=moderate_at,
            severe_distance=severe_at,
            within_screening=within,
        )

    def _heard_at(
        self, row: Row, category: Category, feet: float, carried: Propagation
    ) -> tuple[Callable[[float], float], float]:
        """The project's level against distance, and the shielding of its loudest source. A horn may be out of reach."""
        along = (
            0.0
            if row["crossing_distance"] is None
            else feet_in(row, "crossing_distance", carried.units, positive=False)
        )
        paths = [
            (each.ldn if category.metric == "ldn" else each.peak, carried.path(row, each.source, feet))
            for each in self.services
            if along <= (each.source.within or math.inf)
        ]
        loudest = max(((level - path.loss(feet), path.shielding) for level, path in paths), default=(0.0, 0.0))
        return lambda at: decibels.add([level - path.loss(at) for level, path in paths]), loudest[1]

    def _existing(self, row: Row, name: str, category: Category) -> list[float]:
        """As measured, in the category's own metric if the row has it, or else each of FTA's estimates."""
        keys = ("existing", "existing_peak") if category.metric == "ldn" else ("existing_peak", "existing")
        for key in (key for key in keys if row[key] is not None):
            headed = {_METRICS.get(word) for word in plain_words(row.table.columns[key].header)} - {None}
            headed = {"leq"} if key == "existing_peak" else headed
            if headed and category.metric not in headed:
                self.remarks.add("other_metric", name)
            return [level_in(row, key)]
        tables, units = self.carried.constants.estimates, self.carried.units
        estimates = [
            steps.at(amount_in(row, key) if key == "density" else round(feet_in(row, key, units), 6))
            for key, steps in tables.items()
            if row[key] is not None and (steps.daytime_too or category.metric == "ldn")
        ]
        if not estimates:
            usable = (key for key, steps in tables.items() if steps.daytime_too or category.metric == "ldn")
            remedy = f"Give it, or have it estimated from any of the columns {phrases.listed(usable)}."
            raise row.error("existing", "the existing level is missing", remedy)
        self.remarks.add("existing_estimated", name)
        return estimates


def _impact(project: float, room: Sequence[float]) -> Impact:
    return _IMPACTS[sum(project >= level for level in room)]
