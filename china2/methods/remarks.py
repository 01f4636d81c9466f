"""Remarks: what a method noticed about its rows, gathered into one fact of each kind for the rules."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.findings import Finding, by_gravity, findings_of
from china2.tables.reader import read_table
from china2.tables.table import Table
from china2_engine import Fact


class Remarks:
    """Names by kind of fact. A thousand rows with one remark make one fact, with `names` and `count`."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = {}
        self._repeated: list[Finding] = []
        self.files: list[Path] = []
        """The tables and studies that were read."""

    def table(self, file: Path | str, kind: str, columns: Mapping[str, str] | None, knowledge: Knowledge) -> Table:
        """Read one of the method's tables. The columns that it leaves unread become findings."""
        table = read_table(Path(file), kind, columns=columns, knowledge=knowledge)
        self.repeat(unread_findings(table, knowledge))
        self.files.append(table.file)
        return table

    def repeat(self, findings: Iterable[Finding]) -> None:
        """Pass on what other rules found, such as a study's site warnings."""
        self._repeated += findings

    def add(self, kind: str, name: str) -> None:
        self._names.setdefault(kind, {})[name] = None

    def findings(self, knowledge: Knowledge, topic: str, facts: Iterable[Fact] = ()) -> tuple[Finding, ...]:
        """What a topic's rules find in the remarks and in some further facts."""
        own = (Fact(kind, names=some_names(list(names)), count=len(names)) for kind, names in self._names.items())
        return by_gravity((*self._repeated, *findings_of(knowledge.reasoner(topic).run([*facts, *own]))))


def unread_facts(table: Table) -> list[Fact]:
    """The columns of a table that may bear on the answer and were not read, and the rows that were left out."""
    rows = [Fact("rows_left_out", text=table.left_out)] if table.left_out else []
    return [*(Fact("unread_column", text=warning) for warning in table.warnings), *rows]


def unread_findings(table: Table, knowledge: Knowledge) -> tuple[Finding, ...]:
    """A finding for each of `unread_facts`."""
    facts = unread_facts(table)
    return findings_of(knowledge.reasoner("field").run(facts)) if facts else ()
