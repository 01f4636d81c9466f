"""Work periods: whether a row of a construction plan is by day, by night or both."""

from __future__ import annotations

from china2.core.phrases import quoted
from china2.methods.construction.equations import ConstructionConstants
from china2.methods.names import Names
from china2.tables.column_kinds import plain_words
from china2.tables.stated_units import hours_in
from china2.tables.table import Row

PERIOD_KEYS = ("period", "hours", "night")


class Periods:
    def __init__(self, constants: ConstructionConstants) -> None:
        self._names, self._daytime = Names("period", constants.periods), range(*constants.daytime)

    def stated(self, row: Row) -> str | None:
        """The period that a row's cells give, by name, by hours or by a yes for night work."""
        found = {self._in_cell(row, key) for key in PERIOD_KEYS[:2] if row[key] is not None}
        if row["night"] is not None and not (row["night"] and "both" in found):
            found.add("night" if row["night"] else "day")
        if len(found) > 1 and found != {"night", "both"}:
            raise row.error(None, "the row's columns disagree on whether it is night work", "Make them agree.")
        return min(found, default=None)

    def named(self, phase: str) -> str | None:
        """The period in a phase's name, such as "Night paving". Only a word for the night counts."""
        words = plain_words(phase)
        found = {self._names.find(word) for word in words if len(word) > 1}
        return None if "night" not in found else "both" if "day" in found else "night"

    def _in_cell(self, row: Row, key: str) -> str:
        if name := self._names.find(row[key]):
            return name
        if span := hours_in(row[key]):
            hours = [(span[0] + step) % 24 for step in range((span[1] - span[0]) % 24 or 24)]
            by_day = {hour in self._daytime for hour in hours}
            return "both" if len(by_day) > 1 else "day" if True in by_day else "night"
        remedy = "Write day, night or both, or whole hours such as 10pm-5am."
        raise row.error(key, f"{quoted(row[key])} is not a known period", remedy)
