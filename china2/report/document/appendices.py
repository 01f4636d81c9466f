"""The appendices: every receptor's levels, the panel schedules, the ballot list, findings and inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from china2.report import tables
from china2.report.content import Report, program, unchecked_in_words
from china2.report.document.blocks import Block, Section, TableBlock, bullets, section, without_commands
from china2.report.document.noise_study import NoiseStudy
from china2.report.document.residents import ballot_list
from china2.report.tables import ReportTable, columns, table
from china2.study.panels import station_name


def levels(study: NoiseStudy) -> Section:
    words = study.words
    made = _for_each_area(study, tables.receptor_table, "appendix.levels_table")
    heads = (*columns("name", "Alternative", "Area", "Receptor", "Address"), *columns("figure", "Dwellings"))
    rows = ((name, it.area, it.id, it.address, it.dwellings) for name, own in study.acquired.items() for it in own)
    acquired = TableBlock(table("Acquired", heads, rows), words("appendix.acquired"), words("appendix.acquired_note"))
    return section(words("appendix.levels"), (words("appendix.levels_note"), *made, acquired), appendix=True)


def panels(study: NoiseStudy) -> Section:
    made = list(_for_each_area(study, _panels_by_station, "appendix.panels_table"))
    assumed = study.from_every_area(lambda report: list(filter(None, [report.line_caution])))
    blocks = (study.words("appendix.panels_note"), *assumed, *made) if made else ()
    return section(study.words("appendix.panels"), blocks, appendix=True)


def _panels_by_station(report: Report) -> ReportTable:
    """The panels with their stations as plans write them. A workbook keeps the plain figure too."""
    whole, units = tables.panel_table(report), report.study.units
    at = next(at for at, each in enumerate(whole.columns) if each.header.startswith("Start station"))
    heads = (*whole.columns[:at], *columns("figure", "From station"), replace(whole.columns[at], on_page=False))
    rows = ((*row[:at], station_name(float(row[at] or 0), units), *row[at:]) for row in whole.rows)
    total = whole.total and (*whole.total[:at], "", *whole.total[at:])
    return table(whole.title, (*heads, *whole.columns[at + 1 :]), rows, total)


def ballots(study: NoiseStudy) -> Section:
    return section(study.words("ballots.title"), ballot_list(study), appendix=True)


def findings(study: NoiseStudy) -> Section:
    words = study.words

    def found(report: Report) -> list[str]:
        shown = (each for each in tables.findings(report) if each.message not in report.cautions)
        return [
            study.formal(f"{each.level.capitalize()}: {each.message}")
            + (f" Waived: {waived}" if (waived := getattr(each, "waived", None)) else "")
            for each in shown
            if each.rule != "caution.screening"
        ]

    def unchecked(report: Report) -> list[str]:
        return [unchecked_in_words(each) for each in (report.audit.unchecked if report.audit else ())]

    lists: dict[str, Callable[[Report], list[str]]] = {
        "found": found,
        "unchecked": unchecked,
        "notes": lambda report: [*report.study.notes, *filter(None, map(without_commands, report.study.reading_notes))],
    }
    parts = (section(words(f"appendix.{key}"), [bullets(study.from_every_area(lines))]) for key, lines in lists.items())
    return section(words("appendix.findings"), parts, appendix=True)


def inputs(study: NoiseStudy) -> Section:
    files = table("Inputs", (*columns("name", "File"), *columns("prose", "SHA-256")), study.checksums)
    blocks = (
        study.words("cover.program", program=program()),
        TableBlock(files, study.words("appendix.inputs_table"), study.first.words("inputs")),
    )
    return section(study.words("appendix.inputs"), blocks, appendix=True)


def _for_each_area(study: NoiseStudy, make: Callable[[Report], ReportTable], caption: str) -> Iterator[Block]:
    for area in study.areas:
        report, content = area.report, make(area.report)
        if content.rows:
            heads = tuple(replace(each, header=report.worded(each.header)) for each in content.columns)
            role = f" ({report.role_name.lower()})" if report.has_wall and report.role != "recommended" else ""
            leading = dict(study.about(area)) | ({"Barrier's role": report.role_name} if report.has_wall else {})
            led = replace(content, columns=heads).led_by(leading, on_page=False)
            yield TableBlock(led, study.titled(study.words(caption), area) + role)
