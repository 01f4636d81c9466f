"""The times of the flights in a monitor's log."""

from __future__ import annotations

from datetime import date

from china2.core.phrases import quoted
from china2.methods import times
from china2.methods.dates import day_numbers
from china2.tables.table import Table


def flight_times(table: Table) -> tuple[list[float], list[int]]:
    """Each flight's hour of the day, and its count of days if the log has dates."""
    hours, dates = [], []
    for row in table.rows:
        cell = row["time"]
        if isinstance(cell, str):
            day, clock = times.split_stamp(cell)
            found = None if clock.replace(".", "", 1).isdigit() else times.read_clock(clock)
            seconds = found.seconds if found else None
            dates.append(row["date"] or day or (found and found.rest))
        else:
            seconds = times.native_seconds(cell)
            dates.append(row["date"] or (cell if isinstance(cell, date) else None))
        if seconds is None or seconds > times.DAY:
            raise row.error("time", f"{quoted(cell)} is not a time of day", "Write it as 2025-06-03 14:05.")
        hours.append(seconds % times.DAY / times.HOUR)
    complain = times.complaint(table, "date" if "date" in table.columns else "time")
    return hours, day_numbers(dates, complain) if any(dates) else []
