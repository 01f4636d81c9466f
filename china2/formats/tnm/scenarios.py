"""Scenario detection: sorts TNM's tables into the existing, no-build and build runs, by what they are called."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from china2.core.errors import InputError
from china2.core.phrases import listed, quoted
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.formats.tnm.table_finder import TnmTable
from china2.tables.column_kinds import load_kind

BUILD, LEFT_OUT = "build", "other"
BASELINES = ("existing", "no_build")
"""The scenarios that give a receptor one level each, under the same name."""
HOW_TO_NAME = (
    "If they are scenarios, name each by its sheet, file or run: --column existing=NAME, --column no_build=NAME "
    "and --column build=NAME."
)


def by_scenario(draft: PartialStudy, tables: Sequence[TnmTable], choices: ImportOptions) -> dict[str, list[TnmTable]]:
    """The tables of each scenario. Those that nothing marks as another's are the build scenario's."""
    results = [table for table in tables if table.kind == "sound_levels"]
    names = {table: _names(table, results) for table in tables}
    chosen = {key: name.strip().casefold() for key, name in choices.columns.items() if key in (BUILD, *BASELINES)}
    named = {table: _chosen(table, chosen) for table in tables}
    for key in chosen.keys() - named.values() if len({table.run_name for table in results}) > 1 else ():
        cause = f"no sheet, file or run is called {quoted(choices.columns[key])}"
        if chosen[key] != "none":
            draft.warnings.append(f"--column {key} was not applied to TNM's tables: {cause}.")
    said = {table: [its for name in names[table] if (its := _scenario(name, choices))] for table in tables}

    def scenario(table: TnmTable) -> str:
        if named[table]:
            return named[table]
        its = next(iter(said[table]), BUILD)
        return (
            LEFT_OUT if table.kind == "sound_levels" and (its in named.values() or chosen.get(its) == "none") else its
        )

    found = set(map(scenario, results))
    if found <= {BUILD}:
        return {BUILD: list(tables)}
    if len(found) == 1:
        title = next(name for name in names[results[0]] if _scenario(name, choices) or LEFT_OUT in found)
        draft.warnings.append(
            f"TNM's results are called {quoted(title)}, but were taken as the build levels, for want of others. "
            f'Add the build run\'s table, or confirm this one with --column build="{title}".'
        )
        return {BUILD: list(tables)}
    if BUILD not in found:
        cause = f"none of TNM's results is for the build scenario: {listed(dict.fromkeys(t.run_name for t in results))}"
        raise InputError(cause, remedy=f"Add the build run's table. {HOW_TO_NAME}")
    groups: dict[str, list[TnmTable]] = defaultdict(list)
    for table in tables:
        groups[scenario(table)].append(table)
    for table in results:
        if len(set(said[table])) > 1 and not named[table]:
            draft.warnings.append(
                f"The names of {table.run_name} point to different scenarios. It was taken as {scenario(table)}. "
                + HOW_TO_NAME
            )
    return _with_inputs_settled(draft, groups)


def _with_inputs_settled(draft: PartialStudy, groups: dict[str, list[TnmTable]]) -> dict[str, list[TnmTable]]:
    """Only the build run's geometry is the study's, though another run's receivers may give the positions."""
    for scenario, tables in list(groups.items()):
        runs = listed(dict.fromkeys(table.run_name for table in tables if table.kind == "sound_levels"))
        if runs:
            what = "were left out" if scenario == LEFT_OUT else f"give the {scenario.replace('_', '-')} levels"
            draft.notes.append(f"TNM's results in {runs} {what}.")
        inputs = [table for table in tables if table.kind != "sound_levels"] if scenario != BUILD else []
        has_receivers = any(table.kind == "receivers" for table in groups[BUILD])
        for table in inputs:
            tables.remove(table)
            if table.kind == "receivers" and not has_receivers:
                groups[BUILD].append(table)
            else:
                draft.note("TNM's input tables were left out, since they are not the build run's, in", table.where)
    return dict(groups)


def _names(table: TnmTable, results: Sequence[TnmTable]) -> list[str]:
    """What a table is called. A sheet's or a file's name counts only if all the results in it are of one run."""
    in_file = [other for other in results if other.file == table.file]
    in_sheet = [other for other in in_file if other.sheet is table.sheet]
    places = ((table.sheet.name, in_sheet), (table.file.stem, in_file))
    sheet, file = (name if len({other.run_name for other in held}) < 2 else "" for name, held in places)
    return [name for name in ((sheet, file, table.run) if _in_several_files(results) else (sheet, table.run)) if name]


def _in_several_files(results: Sequence[TnmTable]) -> bool:
    return any(other.file != results[0].file for other in results)


def _chosen(table: TnmTable, chosen: dict[str, str]) -> str:
    names = {name.strip().casefold() for name in (table.sheet.name, table.file.name, table.file.stem, table.run)}
    return next((key for key, name in chosen.items() if name in names), "")


def _scenario(name: str, choices: ImportOptions) -> str:
    """The scenario that a name points to, or ""."""
    marks: Any = choices.knowledge.data("language/tnm.yaml")["scenarios"]
    text = f" {' '.join(load_kind('receptors', choices.knowledge).words(name))} "
    for phrase in marks["ignored"]:
        text = text.replace(f" {phrase} ", " ")
    words = [word for word in text.split() if not word.isdigit()]
    for mark in marks["words"]:
        if words and (set(words) <= set(mark.get("alone", ())) or not set(words).isdisjoint(mark.get("any", ()))):
            return str(mark["means"])
    return ""
