"""The tables of the site and its barrier."""

from __future__ import annotations

from math import fsum

from china2.formats.sheets.panel_schedule import panel_schedule
from china2.judging.results import ReceptorResult
from china2.report.content import Report
from china2.report.statements import typeset
from china2.report.table_model import Cell, Level, ReportColumn, ReportTable, table
from china2.study.model import Receptor

YES_NO = {True: "Yes", False: "No", None: None}


def receptor_table(report: Report) -> ReportTable:
    study, policy, wall = report.study, report.study.policy, report.has_wall
    reductions = policy.reduction_thresholds
    increase = policy.least_reaching(policy.substantial_increase)

    def row(given: Receptor, each: ReceptorResult) -> tuple[Cell, ...]:
        starts = [] if each.threshold is None else [policy.least_reaching(each.threshold)]
        behind = (each.with_barrier, Level.of(each.reduction, *reductions), each.goal, YES_NO[each.benefited])
        return (
            *(each.id, "Meter" if given.measurement_site else each.category, each.dwellings, YES_NO[each.first_row]),
            *(each.criterion, each.existing, Level.of(each.build, *starts), Level.of(each.increase, increase)),
            *(YES_NO[each.impacted], each.severity and each.severity.capitalize()),
            *(behind if wall else ()),
            *((given.x, given.y, given.z, given.height) if given.placed else (None,) * 4),
            *(given.land_use, reasons_at(each)),
        )

    benefited = "Benefited" if report.role == "recommended" else "Would be benefited"
    with_wall = (
        ReportColumn("With barrier (dBA)", "level"),
        ReportColumn("Reduction (dB)", "level"),
        ReportColumn("Goal (dB)", "level"),
    )
    places = (f"{name} ({study.units.length})" for name in ("X", "Y", "Ground", "Ear height"))
    columns = (
        *(ReportColumn("Receptor", "name"), ReportColumn("Category", "word"), ReportColumn("Dwellings")),
        *(
            ReportColumn("First row", "word", on_page=policy.counts_first_row),
            ReportColumn("Criterion (dBA)", on_page=False),
        ),
        *(
            ReportColumn("Existing (dBA)", "level"),
            ReportColumn("Build (dBA)", "level"),
            ReportColumn("Increase (dB)", "level"),
        ),
        *(ReportColumn("Impacted", "word"), ReportColumn("Severity", "word", on_page=False)),
        *((*with_wall, ReportColumn(benefited, "word")) if wall else ()),
        *(ReportColumn(name, "place", on_page=False) for name in places),
        *(ReportColumn("Land use", "name", on_page=False), ReportColumn("Why", "prose", on_page=False)),
    )
    return table("Receptors", columns, map(row, study.receptors, report.result.receptors))


def reasons_at(receptor: ReceptorResult) -> str:
    return " ".join(dict.fromkeys(reason.text for reason in receptor.reasons))


def barrier_table(report: Report) -> ReportTable:
    units = report.study.units
    columns = (
        *(ReportColumn("Barrier", "name"), ReportColumn("Kind", "word"), ReportColumn("Material", "name")),
        *(ReportColumn(f"{name} ({units.length})") for name in ("Length", "Lowest", "Highest", "Mean height")),
        *(ReportColumn(typeset(f"Area ({units.area})")), ReportColumn(typeset(f"Unit cost ($/{units.area})"))),
        ReportColumn("Cost", "dollars"),
    )
    rows = (
        (
            *(each.id, each.kind.capitalize(), line.material, each.length),
            *(min(filter(None, each.heights)), max(each.heights), each.area / each.length),
            *(each.area, report.study.unit_cost(line), each.cost),
        )
        for line, each in zip(report.study.proposed, report.result.barriers, strict=True)
        if each.area
    )
    return table("Barriers", columns, rows)


def panel_table(report: Report) -> ReportTable:
    """The panels that are built."""
    unit, panels = report.study.units.length, [panel for panel in panel_schedule(report.study) if panel.height]
    columns = (
        *(ReportColumn("Barrier", "name"), ReportColumn("Panel")),
        *(ReportColumn(f"{name} ({unit})", "place") for name in ("Start station", "Length")),
        *(
            ReportColumn(f"{name} ({unit})", "place", on_page=False)
            for name in ("X", "Y", "Start ground", "End ground")
        ),
        ReportColumn(f"Height ({unit})"),
        *(ReportColumn(f"{name} ({unit})", "place") for name in ("Start top", "End top")),
        *(ReportColumn(typeset(f"Area ({report.study.units.area})")), ReportColumn("Cost", "dollars")),
    )
    rows = (
        (
            *(each.barrier, each.panel, each.start_station, each.length, each.x, each.y),
            *(each.start_ground, each.end_ground, each.height, each.start_top, each.end_top, each.area, each.cost),
        )
        for each in panels
    )
    length = fsum(each.length for each in panels)
    return table("Panels", columns, rows, ("Total", "", "", length, *[""] * 7, report.result.area, report.result.cost))


def frontier_table(report: Report) -> ReportTable:
    columns = (
        *(ReportColumn("Dwellings benefited"), ReportColumn(typeset(f"Area ({report.study.units.area})"))),
        *(ReportColumn("Cost", "dollars"), ReportColumn("Cost for each", "dollars"), ReportColumn("This wall", "word")),
        *(ReportColumn("Proven least", "word"), ReportColumn("Could be less by", "share")),
    )
    rows = (
        (
            *(each.benefited, each.area, each.cost, None if each.cost is None else each.cost / each.benefited),
            "Passes" if each.passes else f"Fails {each.stopped_by}".replace("_", " ") if each.stopped_by else None,
            *(YES_NO[each.proven], None if each.proven else each.gap),
        )
        for each in report.frontier
    )
    return table("Cost curve", columns, rows)


def validation_table(report: Report) -> ReportTable:
    checked = report.validation
    columns = (
        *(
            ReportColumn("Receptor", "name"),
            ReportColumn("Measured (dBA)", "level"),
            ReportColumn("Predicted (dBA)", "level"),
        ),
        *(
            ReportColumn("Difference (dB)", "level"),
            ReportColumn(f"Within {checked.tolerance if checked else 0:g} dB", "word"),
        ),
    )
    rows = (
        (each.id, each.measured, each.predicted, each.difference, YES_NO[each.valid])
        for each in (checked.receptors if checked else ())
    )
    return table("Validation", columns, rows)


def traffic_table(report: Report) -> ReportTable:
    """The hourly traffic of each roadway that has any."""
    roadways = [each for each in report.study.roadways if any(flow.volume for flow in each.traffic.values())]
    vehicles = dict.fromkeys(name for each in roadways for name, flow in each.traffic.items() if flow.volume)
    columns = [ReportColumn("Roadway", "name")]
    for name in (vehicle.replace("_", " ").capitalize() for vehicle in vehicles):
        columns += [ReportColumn(f"{name} (an hour)"), ReportColumn(f"{name} ({report.study.units.speed})")]
    rows = []
    for roadway in roadways:
        flows = (roadway.traffic.get(name) for name in vehicles)
        figures = ((flow.volume, flow.speed) if flow and flow.volume else (0, None) for flow in flows)
        rows.append((roadway.id, *(figure for pair in figures for figure in pair)))
    return table("Traffic", columns, rows)
