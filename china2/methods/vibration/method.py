"""Vibration from construction and traffic at each receptor: the risk of damage, and how it is felt."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Literal

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import decibels, plural, quoted, some_names, yes_no
from china2.core.units import Units
from china2.methods.charts import against_limits
from china2.methods.columns import further_slips
from china2.methods.names import Names, option_choice
from china2.methods.propagation import distance_text, distance_where, reach_text, rounded_up
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.methods.transit.vibration.limits import VibrationLimits
from china2.methods.vibration import equations
from china2.methods.vibration.equations import REFERENCE_FT, Decay, VibrationConstants
from china2.methods.vibration.sources import Emission, SourceReader
from china2.methods.work_site import WorkSite
from china2.study.model import Study
from china2.tables.table import Row, Table
from china2_engine import Fact

_SOURCES_JUDGED = 10
_IMPOSSIBLE_PPV = 1e4


@dataclass(frozen=True)
class Exposure:
    """One source at one receptor. `ppv` and `limit` are in in/s."""

    receptor: str
    source: str
    distance: float
    building: str
    transient: bool
    exponent: float | None
    alpha: float | None
    ppv: float
    vdb: float
    limit: float
    damage_risk: bool
    perception: str
    safe_distance: float | None
    vdb_limit: float | None
    """This and the next two are FTA's test of annoyance, and None under Caltrans's method."""
    annoyance: bool | None
    annoyance_distance: float | None
    transmitted: float | None
    """A reading indoors, as a share of that outdoors."""


@dataclass(frozen=True)
class SourceFit:
    """The decay fitted to a source's readings: n for piles and blasts, and otherwise alpha, per meter."""

    source: str
    exponent: float | None
    alpha: float | None


@dataclass(frozen=True)
class VibrationResult(TableResult):
    """Distances are in `units`."""

    CAVEATS = ("vibration.upper-range-damages", "vibration.upper-range-annoys")
    method: str
    units: Units
    receptors: tuple[Exposure, ...]
    distance_notes: tuple[str, ...]
    """How any distances were measured in a study."""
    fits: tuple[SourceFit, ...]

    def screen(self) -> Screen:
        """Damage first, from the worst down, and then how it is felt."""
        unit, ranked, fta = self.units.length, _ranked(self.receptors), self.method == "fta"
        metric = self.units is Units.METRIC
        damage = [
            [
                each.receptor,
                each.source,
                distance_text(each.distance),
                f"{each.ppv:.3f}",
                *[f"{each.ppv * equations.MM_PER_INCH:.2f}"] * metric,
                f"{each.limit:g}",
                yes_no(each.damage_risk),
                reach_text(each.safe_distance),
            ]
            for each in ranked
        ]
        felt = [[each.receptor, each.source, decibels(each.vdb), each.perception, *_annoyance(each)] for each in ranked]
        annoyance = ["Limit", "Over", f"Met at ({unit})"] if fta else []
        headers = [
            "Receptor",
            "Source",
            f"Distance ({unit})",
            "PPV (in/s)" if metric else "PPV",
            *["mm/s"] * metric,
            "Limit (in/s)" if metric else "Limit",
            "Risk",
            f"Safe at ({unit})",
        ]
        body: list[str | Grid] = [
            "PPV is the peak particle velocity of the ground. It and its limit are in inches a second.",
            *self.distance_notes,
            Grid(headers, damage, "Vibration damage", long=True),
            Grid(["Receptor", "Source", "VdB", "Perception", *annoyance], felt, "Vibration as felt", long=True),
        ]
        for fit in self.fits:
            decay = f"n = {fit.exponent:.2f}" if fit.alpha is None else f"alpha = {fit.alpha:.3f} per meter"
            body.append(f"The readings of {fit.source} fit {decay}.")
        if shares := [[e.receptor, e.source, f"{e.transmitted:.0%}"] for e in self.receptors if e.transmitted]:
            body.append(Grid(["Receptor", "Source", "Let through"], shares, "Vibration indoors", long=True))
        at_risk = len({each.receptor for each in ranked if each.damage_risk})
        every, whose = len({each.receptor for each in ranked}), "FTA's" if fta else "Caltrans's"
        count = f"{at_risk:,} of {every:,} {plural(every, 'receptor')}"
        return Screen(f"By {whose} method, vibration risks damage at {count}.", body)

    def chart(self) -> Chart:
        """Each PPV beside its limit, from the worst down."""
        rows = [(f"{each.receptor}: {each.source}", each.ppv, each.limit) for each in _ranked(self.receptors)]
        return against_limits("Vibration", "Peak particle velocity (in/s)", rows, "Damage limit")


def vibration(
    sources: Path | str,
    *,
    method: str | None = None,
    study: Study | None = None,
    work_area: str | Path | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> VibrationResult:
    """Predict the vibration from a table with a row for each source. `study` supplies receptors and distances."""
    whose: Literal["caltrans", "fta"] = (
        "fta" if option_choice("--method", method, ("caltrans", "fta")) == "fta" else "caltrans"
    )
    remarks = Remarks()
    table = _with_structure(remarks.table(sources, "vibration", columns, knowledge), study)
    site = WorkSite(table, study, work_area, units, knowledge)
    reader = SourceReader(table, whose, site.units, remarks, VibrationConstants.load(knowledge))
    with further_slips(table, site.check_distance, reader.emission):
        results = tuple(_Judge(whose, site, remarks, knowledge).exposures(table, reader))
    return VibrationResult(
        method=whose,
        units=site.units,
        receptors=results,
        fits=tuple(SourceFit(name, fit.exponent, fit.alpha) for name, fit in reader.fits.items()),
        findings=remarks.findings(knowledge, "vibration", _facts(results, whose, site.units)),
        distance_notes=tuple(dict.fromkeys(site.notes)),
        reading_notes=(*table.notes, *_us_units_kept(table, site.units)),
        file=Path(sources),
        other_files=tuple(site.files),
    )


def _with_structure(table: Table, study: Study | None) -> Table:
    """A column headed only Structure names the receptors if nothing else does, and otherwise gives their kind."""
    if "structure" not in table.columns:
        return table
    unnamed = "receptor" not in table.columns and (study is None or "building" in table.columns)
    return replace(table, columns={"receptor" if unnamed else "building": table.columns["structure"], **table.columns})


def _us_units_kept(table: Table, units: Units) -> Iterator[str]:
    """Metric distances do not make these columns metric."""
    for key, unit in (
        ("energy", "ft-lb"),
        ("ppv", "in/s"),
        ("indoor_ppv", "in/s"),
        ("ppv_25_ft", "in/s"),
        ("limit", "in/s"),
    ):
        if units is Units.METRIC and key in table.columns and not table.columns[key].unit:
            yield f"{quoted(table.columns[key].header)} states no unit, and was taken to be in {unit}."


class _Judge:
    """Holds each source against one method's limits."""

    def __init__(self, method: str, site: WorkSite, remarks: Remarks, knowledge: Knowledge) -> None:
        self._fta, self._site, self._remarks = method == "fta", site, remarks
        self._constants, self._limits = VibrationConstants.load(knowledge), VibrationLimits.load(knowledge)
        self._buildings = Names("kind of building", self._constants.buildings)
        self._categories = Names("category", self._limits.categories)
        self._own_limits: dict[str, float] = {}
        self._reach, self._felt_reach = cache(Decay.reach), cache(_felt_reach)

    def exposures(self, table: Table, reader: SourceReader) -> Iterator[Exposure]:
        """A receptor's building and its own limit need be given only once."""
        rows = list(zip(table.rows, self._site.places(), strict=True))
        stated: dict[str, dict[str, None]] = {}
        for row, places in rows:
            for name, _ in places if row["limit"] else ():
                self._own_limits[name] = min(row["limit"], self._own_limits.get(name, math.inf))
            for name, _ in places if row["building"] else ():
                stated.setdefault(name, {})[self._buildings.in_cell(row, "building")] = None
        for row, places in rows:
            emission = reader.emission(row)
            for name, feet in places:
                if not row["building"] and len(stated.get(name, ())) > 1:
                    raise row.error("building", f"other rows give {quoted(name)} different buildings", "Give one here.")
                if name not in stated and name not in self._own_limits:
                    self._remarks.add("building_assumed", name)
                usual = next(iter(stated.get(name, ())), self._constants.usual_building)
                yield self._exposure(row, name, feet, self._buildings.in_cell(row, "building", usual), emission)

    def _exposure(self, row: Row, receptor: str, feet: float, building: str, emission: Emission) -> Exposure:
        decay, remarks = emission.decay, self._remarks
        if (self._constants.buildings[building].fta is None) == self._fta:
            stated, building = building, self._constants.buildings[building].like
            if row["building"]:
                remarks.add("building_translated", f"{stated} as {building}")
        if decay.log_at(feet) > math.log(_IMPOSSIBLE_PPV):
            cause = f"the source's decay cannot be carried as near as {quoted(receptor)}"
            raise row.error(None, cause, "Check the distances and the decay, or measure nearer the source.")
        ppv, limit = decay.at(feet), row["limit"] or self._own_limits.get(receptor) or self._limit(building, emission)
        if receptor in self._own_limits:
            remarks.add("own_limit", receptor)
        vdb = equations.velocity_level(decay.log_at(feet), emission.crest)
        if round(feet, 6) < min(REFERENCE_FT, round(decay.feet, 6)):
            remarks.add("inside_reference", receptor)
        if emission.scale == "traffic":
            remarks.add("traffic_vibration", receptor)
        vdb_limit = self._vdb_limit(row, receptor) if self._fta else None
        felt = None if vdb_limit is None else self._felt_reach(decay, emission.crest, vdb_limit)
        safe = self._reach(decay, limit)
        if emission.upper:
            times, rise = emission.upper
            if round(ppv, 9) < limit <= round(ppv * times, 9):
                remarks.add("upper_range_damages", f"{receptor} ({ppv * times:.3f} in/s, against {limit:g})")
            if vdb_limit is not None and round(vdb, 6) <= vdb_limit < round(vdb + rise, 6):
                remarks.add("upper_range_annoys", receptor)
        return Exposure(
            receptor=receptor,
            source=emission.name,
            distance=self._site.distance(feet),
            building=building,
            transient=emission.scale == "transient",
            exponent=decay.exponent,
            alpha=decay.alpha,
            ppv=ppv,
            vdb=vdb,
            limit=limit,
            damage_risk=round(ppv, 9) >= limit,
            perception=equations.perception(ppv, self._constants.perception[emission.scale]),
            safe_distance=None if safe is None else self._site.distance(safe),
            vdb_limit=vdb_limit,
            annoyance=None if vdb_limit is None else round(vdb, 6) > vdb_limit,
            annoyance_distance=None if felt is None else self._site.distance(felt),
            transmitted=emission.transmitted,
        )

    def _limit(self, building: str, emission: Emission) -> float:
        limits = self._constants.buildings[building]
        own = limits.fta if self._fta else limits.transient if emission.scale == "transient" else limits.continuous
        if own is None:
            remedy = "Give it an fta limit, or a transient and a continuous one."
            raise InputError(f"the building {quoted(building)} has no limit", file=self._constants.FILE, remedy=remedy)
        return min(own, self._constants.traffic_limit) if emission.scale == "traffic" and not self._fta else own

    def _vdb_limit(self, row: Row, receptor: str) -> float:
        if row["category"] is None or row["events"] is None:
            self._remarks.add("annoyance_assumed", receptor)
        category = self._categories.in_cell(row, "category", self._limits.usual_category)
        return self._limits.of(category, row["events"])[0]


def _felt_reach(decay: Decay, crest: float, limit: float) -> float | None:
    return distance_where(lambda feet: equations.velocity_level(decay.log_at(feet), crest), limit)


def _facts(results: Sequence[Exposure], method: str, units: Units) -> Iterator[Fact]:
    yield Fact("vibration_method", method=method)
    risks: dict[str, list[Exposure]] = {}
    for each in _ranked(results):
        if each.damage_risk:
            risks.setdefault(each.source, []).append(each)
    for source, own in list(risks.items())[:_SOURCES_JUDGED]:
        receptors = some_names(list(dict.fromkeys(each.receptor for each in own)))
        reach = rounded_up(max(each.safe_distance or each.distance for each in own))
        yield Fact("damage_risk", source=source, receptors=receptors, distance=reach, unit=units.length)
    if annoyed := list(dict.fromkeys(each.receptor for each in results if each.annoyance)):
        yield Fact("vibration_annoys", names=some_names(annoyed))
    for source in list(dict.fromkeys(each.source for each in results))[: 5 * _SOURCES_JUDGED]:
        yield Fact("vibration_source", name=source)


def _annoyance(each: Exposure) -> list[str]:
    if each.vdb_limit is None:
        return []
    return [f"{each.vdb_limit:g}", yes_no(each.annoyance), reach_text(each.annoyance_distance)]


def _ranked(results: Sequence[Exposure]) -> list[Exposure]:
    return sorted(results, key=lambda each: -each.ppv / each.limit)
