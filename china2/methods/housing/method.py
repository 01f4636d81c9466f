"""HUD's test of a housing site: the sum of its sources' day-night levels (24 CFR 51, subpart B)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.judging.findings import Finding
from china2.judging.results import NOT_JSON
from china2.methods.charts import against_limits
from china2.methods.columns import feet_in, length_units, level_in, name_in, receptor_finder
from china2.methods.energy_shares import energy_shares
from china2.methods.housing.constants import HousingConstants
from china2.methods.names import Names, name_key
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, MethodResult, Screen
from china2.methods.studies import analysis_of, as_study, names_study
from china2.study.model import Study
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row, Table
from china2_engine import Fact


class _Source(NamedTuple):
    """A source's DNL at a site. It is None if the source is too far away to count."""

    site: str
    name: str
    dnl: float | None


@dataclass(frozen=True)
class HousingSite:
    """`dnl` is None if no source is near enough to count, and `required_reduction` if HUD decides case by case."""

    site: str
    dnl: float | None
    zone: str
    required_reduction: float | None
    ruling_source: str | None
    shares: dict[str, float]
    """Each source's share of the energy, greatest first."""


@dataclass(frozen=True)
class HousingResult(MethodResult):
    """Every site, and the highest DNL that is acceptable."""

    sites: tuple[HousingSite, ...]
    limit: float
    findings: tuple[Finding, ...]
    reading_notes: tuple[str, ...]
    files: tuple[Path, ...] = field(default=(), repr=False, compare=False, metadata=NOT_JSON)

    def screen(self) -> Screen:
        """Each site's level, zone and main source."""
        rows = [
            [
                each.site,
                phrases.decibels(each.dnl),
                each.zone.replace("_", " "),
                "case by case" if each.required_reduction is None else f"{each.required_reduction:g} dB",
                next((f"{name}, {share:.0%}" for name, share in each.shares.items()), phrases.UNKNOWN),
            ]
            for each in self.sites
        ]
        passed, count = sum(each.zone == "acceptable" for each in self.sites), len(self.sites)
        title = f"Acceptable under HUD's standard: {passed:,} of {count:,} {phrases.plural(count, 'site')}"
        return Screen(title, [Grid(["Site", "DNL", "Zone", "Building must give", "Main source"], rows, long=True)])

    def chart(self) -> Chart:
        """The loudest sites, against the acceptable level."""
        rows = [(each.site, each.dnl, self.limit) for each in self.sites if each.dnl is not None]
        return against_limits("Housing sites", "DNL (dB)", sorted(rows, key=lambda row: -row[1]), "Acceptable")


def housing(
    sources: Study | Path | str,
    *,
    study: Study | Path | str | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> HousingResult:
    """Test the sites of a table of sources, or every receptor of a study."""
    constants, remarks, notes = HousingConstants.load(knowledge), Remarks(), tuple[str, ...]()
    if isinstance(sources, Study) or names_study(sources):
        if study is not None:
            raise InputError("two studies were given", remedy="Give a table of sources with --study, or one study.")
        roads = _Roads(as_study(sources, knowledge), knowledge, remarks)
        found = [
            _Source(each.id, "road", roads.dnl(each.id)) for each in roads.study.receptors if each.id in roads.levels
        ]
        for name in (each.id for each in roads.study.receptors if each.id not in roads.levels):
            remarks.add("no_road_level", name)
    else:
        table = remarks.table(sources, "housing", columns, knowledge)
        modeled = None if study is None else _Roads(as_study(study, knowledge), knowledge, remarks)
        found, notes = list(_sources(table, length_units(table, units), modeled, constants, remarks)), table.notes
    by_site: dict[str, list[_Source]] = {}
    for source in found:
        by_site.setdefault(name_key(source.site), []).append(source)
    sites = tuple(_site(own, constants, remarks) for own in by_site.values())
    basis = Fact("housing_basis", near=constants.near_boundary)
    return HousingResult(
        sites,
        constants.zones[0].up_to or 0.0,
        remarks.findings(knowledge, "housing", [basis]),
        notes,
        tuple(remarks.files),
    )


class _Roads:
    """A study's design-hour levels, taken as day-night levels."""

    def __init__(self, study: Study, knowledge: Knowledge, remarks: Remarks) -> None:
        self.study, self.remarks, self.constants = study, remarks, HousingConstants.load(knowledge)
        places, self.find = analysis_of(study, knowledge, remarks).places, receptor_finder(study)
        self.levels = {place.id: place.build for place in places if place.build is not None}
        if not self.levels:
            raise InputError("the study has no build levels", file=study.file, remedy="Add its roads, or its levels.")
        flows = [(vehicle, flow.volume) for road in study.roadways for vehicle, flow in road.flows.items()]
        heavy = sum(volume for vehicle, volume in flows if vehicle in ("heavy_truck", "long_truck"))
        self.heavy = 100 * heavy / sum(volume for _, volume in flows) if flows else None

    def dnl(self, receptor: str, row: Row | None = None) -> float:
        stated = {key: row[key] for key in self.constants.most_percent if row and row[key] is not None}
        _remark_on_hour(receptor, {"heavy_trucks": self.heavy} | stated, self.constants, self.remarks)
        self.remarks.add("modeled_road", receptor)
        return self.levels[receptor] + self.constants.metrics["leq"].to_dnl

    def in_row(self, row: Row, site: str) -> float:
        if (receptor := self.find(site)) not in self.levels or receptor is None:
            cause = f"the level is missing, and the study has none for {phrases.quoted(site)}"
            raise row.error("site", cause, suggest(site, self.levels))
        return self.dnl(receptor, row)


def _remark_on_hour(
    site: str, percents: Mapping[str, float | None], constants: HousingConstants, remarks: Remarks
) -> None:
    remarks.add("hour_for_day", site)
    for key, most in constants.most_percent.items():
        if (percents.get(key) or 0) > most:
            remarks.add(f"too_much_{key}", site)


def _sources(
    table: Table, units: Units, roads: _Roads | None, constants: HousingConstants, remarks: Remarks
) -> Iterator[_Source]:
    """Each row's source, then the study's road at each of its receptors that has no row for a road."""
    kinds, metrics = Names("kind of source", constants.kinds), Names("metric", constants.metrics)
    site, has_road = "Site", dict[str, bool]()
    for row in table.rows:
        site = name_in(row, "site") if "site" in table.columns and (row["site"] or not row.index) else site
        kind = kinds.in_cell(row, "kind", kinds.find(row["source"] or ""))
        name, rules = row["source"] or kind, constants.kinds[kind]
        has_road[name_key(site)] = has_road.get(name_key(site), False) or kind == "road"
        if roads and kind == "road" and row["level"] is None:
            level = roads.in_row(row, site)
        else:
            metric = constants.metrics[metrics.in_cell(row, "metric", _header_metric(table, metrics))]
            if metric.hourly and kind != "road":
                raise row.error("metric", "only a road's hour can stand for its day", "Give this source's DNL.")
            if metric.hourly:
                _remark_on_hour(site, {key: row[key] for key in constants.most_percent}, constants, remarks)
            level = level_in(row, "level") + metric.to_dnl
        if far := row["distance"] is not None and feet_in(row, "distance", units) > (rules.reach or float("inf")):
            remarks.add("too_far", f"{name} at {site} ({level:.1f} dB)")
        yield _Source(site, name, None if far else level + rules.penalty)
    for site in (site for site, has in has_road.items() if not has) if roads else ():
        if roads and (receptor := roads.find(site)) in roads.levels and receptor:
            yield _Source(receptor, "road", roads.dnl(receptor))
        else:
            remarks.add("no_road_level", site)


def _header_metric(table: Table, metrics: Names) -> str:
    """The metric that the header of the levels names, or else Leq if it speaks of an hour, or else DNL."""
    words = re.findall(r"l ?10|[a-z]+", " ".join(plain_words(table.columns["level"].header)))
    hourly = not {"h", "hr", "hour", "hourly", "peak"}.isdisjoint(words)
    return next(filter(None, map(metrics.find, words)), "leq" if hourly else "dnl")


def _site(sources: Sequence[_Source], constants: HousingConstants, remarks: Remarks) -> HousingSite:
    name, first = sources[0].site, constants.zones[0]
    if not (heard := [(each.name, each.dnl) for each in sources if each.dnl is not None]):
        return HousingSite(name, None, first.zone, first.reduction, None, {})
    dnl, shares = decibels.add(level for _, level in heard), energy_shares(heard)
    zone = constants.zone_of(dnl)
    remarks.add(f"site_{zone.zone}", name)
    if any(each.up_to is not None and abs(dnl - each.up_to) <= constants.near_boundary for each in constants.zones):
        remarks.add("near_boundary", f"{name} ({dnl:.2f})")
    if zone is not first and all(level <= (first.up_to or 0) for _, level in heard):
        remarks.add("only_together", name)
    return HousingSite(name, dnl, zone.zone, zone.reduction, next(iter(shares)), shares)
