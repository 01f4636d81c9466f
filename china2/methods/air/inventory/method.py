"""An emission inventory: tons by group and scenario, and the cost of a ton removed (TRR 1240 and 1033)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import UNKNOWN, dollars, plural, quoted
from china2.methods.air.inventory.sources import GRAMS_PER_TON, Emissions, InventoryConstants
from china2.methods.columns import name_in
from china2.methods.names import Names, name_key
from china2.methods.remarks import Remarks
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.tables.table import Row, Table
from china2_engine import Fact


class _Line(NamedTuple):
    row: Row
    scenario: str
    group: str
    source: str
    pollutant: str


@dataclass(frozen=True)
class PollutantTotal:
    """One pollutant in one scenario, in short tons a year. `change` is from the first scenario."""

    scenario: str
    pollutant: str
    tons: float
    tonnes: float
    by_group: dict[str, float]
    by_source: dict[str, float]
    change: float | None
    cost_per_ton: float | None
    """The scenario's whole added cost over the tons removed. With a range of costs, its low end."""
    cost_per_ton_high: float | None


@dataclass(frozen=True)
class InventoryResult(TableResult):
    """Every pollutant of every scenario."""

    totals: tuple[PollutantTotal, ...]

    def screen(self) -> Screen:
        """The totals, then the groups."""
        rows, groups = [], []
        for each in self.totals:
            costs = dict.fromkeys(map(dollars, (each.cost_per_ton, each.cost_per_ton_high)))
            change = UNKNOWN if each.change is None else f"{each.change:+z,.2f}"
            rows.append(
                [each.scenario, each.pollutant, f"{each.tons:,.2f}", f"{each.tonnes:,.2f}", change, " to ".join(costs)]
            )
            groups += [[each.scenario, each.pollutant, group, f"{tons:,.2f}"] for group, tons in each.by_group.items()]
        count = len({each.scenario for each in self.totals})
        grids = [
            Grid(["Scenario", "Pollutant", "Short tons", "Tonnes", "Change (tons)", "Cost a ton"], rows, long=True),
            Grid(["Scenario", "Pollutant", "Group", "Short tons"], groups, long=True),
        ]
        return Screen(f"A year's emissions, in {count:,} {plural(count, 'scenario')}", grids)

    def chart(self) -> Chart:
        """Tons by group. Carbon dioxide would dwarf the rest, so it is drawn only when alone."""
        shown = [each for each in self.totals if each.pollutant != "CO2"] or list(self.totals)
        shown.sort(key=lambda each: each.pollutant)
        marks, left = [], [0.0] * len(shown)
        for number, group in enumerate(dict.fromkeys(group for each in shown for group in each.by_group)):
            tons = [each.by_group.get(group, 0.0) for each in shown]
            marks.append(Mark("barh", range(len(shown)), tons, left=left, color=f"C{number % 6}", label=group))
            left = [start + width for start, width in zip(left, tons, strict=True)]
        names: dict[float, str] = {at: f"{each.pollutant}, {each.scenario}"[:40] for at, each in enumerate(shown)}
        return Chart(
            "Emissions by group", marks, Axis("Short tons a year"), Axis(ticks=names, grid=False, inverted=True)
        )


def air_inventory(
    sources: Path | str,
    *,
    area: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> InventoryResult:
    """Add up a table of sources, and compare each scenario with the first."""
    constants, remarks = InventoryConstants.load(knowledge), Remarks()
    areas = Names("area", constants.areas)
    if area is not None and areas.find(area) is None:
        raise InputError(f"{quoted(area)} is not a known class", place="--area", remedy=areas.remedy(area))
    limits = constants.areas[areas.find(area) or ""].tons if area else {}
    table = remarks.table(sources, "inventory", columns, knowledge)
    lines, emissions = list(_lines(table, constants)), Emissions(constants, remarks)
    grouped: dict[tuple[str, str], list[_Line]] = {}
    for line in lines:
        grouped.setdefault((line.scenario, line.pollutant), []).append(line)
    costs, first, totals = _costs(lines, remarks), lines[0].scenario, dict[tuple[str, str], PollutantTotal]()
    for (scenario, pollutant), own in sorted(grouped.items(), key=lambda item: item[0][0] != first):
        by_group, by_source = defaultdict[str, float](float), defaultdict[str, float](float)
        for line in own:
            part = emissions.grams(line.row, line.source, pollutant) / GRAMS_PER_TON
            by_group[line.group] += part
            by_source[line.source] += part
        tons, base = sum(by_group.values()), totals.get((first, pollutant))
        change, low, high = None if base is None else tons - base.tons, None, None
        if change is not None and round(change, 9) < 0 and scenario in costs:
            low, high = (
                (cost - before) / -change
                for cost, before in zip(costs[scenario], costs.get(first, (0, 0)), strict=True)
            )
        if pollutant != "CO2" and (change or 0) >= (limit := limits.get(pollutant, constants.conformity_tons)):
            remarks.add("conformity", f"{pollutant} in {scenario} ({limit:g} tons or more)")
        if base and by_group.keys() != base.by_group.keys():
            remarks.add("unlike_groups", f"{pollutant} in {scenario}")
        parts = dict(by_group), dict(by_source)
        totals[scenario, pollutant] = PollutantTotal(
            scenario, pollutant, tons, tons * GRAMS_PER_TON / 1e6, *parts, change, low, high
        )
    _remark_on_lines(lines, constants, emissions.modes, remarks)
    basis = Fact("inventory_basis", compared=any(line.scenario != first for line in lines), area=area)
    findings = remarks.findings(knowledge, "inventory", [basis])
    return InventoryResult(tuple(totals.values()), findings=findings, reading_notes=table.notes, file=table.file)


def _lines(table: Table, constants: InventoryConstants) -> Iterator[_Line]:
    """Each row with its labels. A blank label is the one above, and a known one gets its usual spelling."""
    labels = {"scenario": "base", "group": "all", "source": "unnamed", "pollutant": ""}
    known = {"group": Names("group", constants.groups), "pollutant": Names("pollutant", constants.pollutants)}
    spelled: dict[tuple[str, str], str] = {}
    for row in table.rows:
        for key in (key for key in labels if key in table.columns and (row[key] or not row.index)):
            name = name_in(row, key)
            usual = known[key].find(name) if key in known else None
            labels[key] = usual or spelled.setdefault((key, name_key(name)), name)
        yield _Line(row, **labels)


def _costs(lines: list[_Line], remarks: Remarks) -> dict[str, tuple[float, float]]:
    """Each scenario's low and high yearly cost: the sums of its rows'."""
    costs, seen = dict[str, tuple[float, float]](), set[tuple[str, float]]()
    for row, scenario, *_ in lines:
        if stated := [row[key] for key in ("cost_low", "cost", "cost_high") if row[key] is not None]:
            low, high = costs.get(scenario, (0.0, 0.0))
            costs[scenario] = low + min(stated), high + max(stated)
            if stated[0] and (scenario, stated[0]) in seen:
                remarks.add("repeated_cost", scenario)
            seen.add((scenario, stated[0]))
    return costs


def _remark_on_lines(lines: list[_Line], constants: InventoryConstants, modes: Names, remarks: Remarks) -> None:
    flown: dict[tuple[str, str, str], dict[str | None, float | None]] = {}
    for row, scenario, group, source, pollutant in lines:
        remarks.add(f"has_{group.replace(' ', '_')}" if group in constants.groups else "other_group", source)
        if row["mode"] is not None:
            flown.setdefault((scenario, source, pollutant), {})[modes.in_cell(row, "mode")] = row["index"]
    for (_, source, pollutant), indexes in flown.items():
        if indexes.keys() != constants.modes.keys():
            remarks.add("mode_missing", f"{pollutant} from {source}")
        if pollutant == "NOx" and (indexes.get("idle") or 0) > (indexes.get("take-off") or float("inf")):
            remarks.add("nox_reversed", source)
    groups = {line.group for line in lines}
    if flown or "aircraft" in groups:
        for group in (group for group in constants.groups if group not in groups):
            remarks.add("group_missing", group)
    pairs = {(line.scenario, line.pollutant) for line in lines}
    for scenario in dict.fromkeys(line.scenario for line in lines):
        for pollutant in sorted({pollutant for _, pollutant in pairs if (scenario, pollutant) not in pairs}):
            remarks.add("pollutant_missing", f"{pollutant} in {scenario}")
