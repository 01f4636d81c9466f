"""Transit service reader: each source's levels at 50 ft."""

from __future__ import annotations

import math
from dataclasses import dataclass

from china2.core.units import Units
from china2.methods.columns import amount_in, level_in, mph_in
from china2.methods.names import Names
from china2.methods.remarks import Remarks
from china2.methods.transit.noise import equations
from china2.methods.transit.noise.equations import Source, TransitNoiseConstants
from china2.tables.table import Table


@dataclass(frozen=True)
class Service:
    """One row's hourly levels at 50 ft. Silence is minus infinity."""

    name: str
    source: Source
    day: float
    night: float
    peak: float
    peak_assumed: bool

    @property
    def ldn(self) -> float:
        return equations.day_night_level(self.day, self.night)


def read_service(table: Table, units: Units, remarks: Remarks, constants: TransitNoiseConstants) -> list[Service]:
    """A blank `peak` is the busier of the day's and the night's average hours."""
    sources, tracks, services = Names("source", constants.sources), Names("track", constants.tracks), []
    for row in table.rows:
        source = constants.sources[name := sources.in_cell(row, "source")]
        sel = source.sel if row["sel"] is None else level_in(row, "sel")
        size = amount_in(row, "units", positive=True, blank=1) / (source.per or 1)
        term = source.k * math.log10(mph_in(row, "speed", units) / equations.REFERENCE_MPH) if source.k else 0.0
        term += max(
            (constants.tracks[each].db for each in tracks.all_in_cell(row, "track") if each in source.tracks), default=0
        )
        day, night = amount_in(row, "day") / equations.DAY_HOURS, amount_in(row, "night") / equations.NIGHT_HOURS
        peak = amount_in(row, "peak", blank=max(day, night))
        noticed = {
            "one_car_assumed": row["units"] is None and source.tracks,
            "unconfirmed_speed_term": not source.confirmed and term,
            "better_measured": source.measure and row["sel"] is None,
            "peak_below_average": peak < day - 1e-9,
        }
        for kind in filter(noticed.get, noticed):
            remarks.add(kind, name)
        levels = [equations.hourly_level(sel, events * size, term) for events in (day, night, peak)]
        services.append(Service(name, source, levels[0], levels[1], levels[2], row["peak"] is None))
    if all(each.ldn == -math.inf for each in services):
        raise table.sheet.error(None, "the service has no events", "Give the events by day and by night.")
    return services
