"""The day-night level (Ldn) of a highway, alone and combined with aircraft noise (TRR 1058)."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, NamedTuple

from pydantic import Field

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted, some_names
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import amount_in, level_fault, level_in
from china2.methods.remarks import unread_findings
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.methods.times import DAY, HOUR, Complaint, complaint, native_seconds, read_clock, split_stamp
from china2.tables.reader import read_table
from china2.tables.table import Row
from china2_engine import Fact

HOURS = 24
_REMEDY = "Write it as 0 to 23, 7 AM or 07:00-08:00."
_ROUNDING_SECONDS = 45  # A spreadsheet's fraction of a day, shown to three decimals, is this close.


class LdnConstants(MethodConstants):
    SECTION = "ldn"
    source: str
    night_from: Annotated[int, Field(ge=0, le=HOURS)]
    night_until: Annotated[int, Field(ge=0, le=HOURS)]
    night_penalty: float


class Hours(NamedTuple):
    """Each row's hour. `assumed_ending` says that 1 to 24 were taken as ends, with nothing to confirm it."""

    starts: tuple[int, ...]
    assumed_ending: bool


def read_hours(cells: Sequence[object], header: str, complain: Complaint) -> Hours:
    """Read hours written as numbers, clock times, ranges or a spreadsheet's days."""
    numbers = [_number(cell) for cell in cells]
    known = [number for number in numbers if number is not None]
    fractions = sum(number % 1 != 0 for number in known) > len(known) / 2
    in_days = fractions and max(known) - min(known) <= 1
    unit = DAY if in_days else HOUR / 100 if known and all(number % 100 == 0 for number in known) else HOUR
    marks: list[int] = []
    ranges = False
    for index, (cell, number) in enumerate(zip(cells, numbers, strict=True)):
        seconds, end = _clock(cell) if number is None else ((number % 1 if in_days else number) * unit, None)
        if (
            seconds is None
            or not 0 <= seconds <= DAY
            or abs(seconds - round(seconds / HOUR) * HOUR) > _ROUNDING_SECONDS
        ):
            raise complain(index, f"{quoted(cell)} is not a whole hour of the day", _REMEDY)
        if end is not None and round((end - seconds) % DAY / HOUR) > 1:
            raise complain(index, f"{quoted(cell)} is longer than an hour", "Give one row for each hour.")
        marks.append(round(seconds / HOUR) if end is None else _range_start(round(seconds / HOUR), cell, marks))
        ranges |= end is not None
    ending = re.search(r"\b(end|he\b)", header.lower().replace("_", " ")) is not None
    beginning = ranges or re.search("begin|start|from", header.lower()) is not None
    assumed = HOURS in marks and 0 not in marks and not (ending or beginning)
    shift = 1 if assumed or (ending and not ranges) else 0
    return Hours(tuple((mark - shift) % HOURS for mark in marks), assumed)


def _range_start(hour: int, cell: object, above: Sequence[int]) -> int:
    """Count sheets write "11-12 AM" for the hour before noon or before midnight, so the row above decides."""
    either = hour % 12 == 11 and len(re.findall(r"[ap]\.? ?m?\b|noon|mid", str(cell).lower())) == 1
    return above[-1] + 1 if either and above and above[-1] % 12 == 10 else hour


def _number(cell: object) -> float | None:
    if isinstance(cell, int | float):
        return float(cell)
    quantity = read_quantity(cell) if isinstance(cell, str) else None
    return quantity.value if quantity and not quantity.unit else None


def _clock(cell: object) -> tuple[float | None, float | None]:
    """The seconds at which the hour is marked, and at which it ends if that is said."""
    if not isinstance(cell, str):
        return native_seconds(cell), None
    text = re.sub(r"\b(\d\d)(00|59)\b", r"\1:\2", cell) if ":" not in cell else cell
    found = read_clock(text) or read_clock(split_stamp(text)[1])
    return (found.seconds, found.end) if found else (None, None)


@dataclass(frozen=True)
class HourLevel:
    """The hour that begins at `hour`. Its level is None when no vehicle passed."""

    hour: int
    level: float | None
    penalty: float


@dataclass(frozen=True)
class LdnResult(TableResult):
    """Levels in dBA. `day`, `night` and `leq` carry no penalty. The last five need the aircraft's Ldn."""

    ldn: float
    day: float | None
    night: float | None
    leq: float
    peak_hour: int
    peak_level: float
    hours: tuple[HourLevel, ...]
    aircraft: float | None
    combined: float | None
    ruling_source: str | None
    """highway, aircraft or neither."""
    wall_limit: float | None
    """How far the combined level would fall if the highway were silent."""
    wall_audible: bool | None

    def screen(self) -> Screen:
        """The day-night level, and the level with aircraft."""
        levels = {
            "Day Leq": self.day,
            "Night Leq": self.night,
            "24-hour Leq": self.leq,
            f"Loudest hour, from {self.peak_hour:02}:00": self.peak_level,
            "Highway Ldn": self.ldn,
        }
        if self.aircraft is not None:
            levels |= {"Aircraft Ldn": self.aircraft, "Combined Ldn": self.combined}
        rows = [[name, phrases.decibels(level)] for name, level in levels.items()]
        return Screen(f"Ldn {phrases.decibels(self.ldn)} dBA", [Grid(["", "dBA"], rows)])

    def chart(self) -> Chart:
        """The day's hourly levels, with the night's penalty on top."""
        heard = [(each.hour, each.level, each.penalty) for each in self.hours if each.level is not None]
        starts, levels, penalties = zip(*heard, strict=True)
        hatched = {"color": "pale", "edgecolor": "gray", "lw": 0, "hatch": "//"}
        marks = [
            Mark("bar", starts, levels, 0.92, align="edge", color="sky", label="Hourly Leq"),
            Mark("bar", starts, penalties, 0.92, levels, align="edge", label="Night penalty", **hatched),
        ]
        lines = (
            ("Highway", self.ldn, "ink", "-"),
            ("Aircraft", self.aircraft, "red", "--"),
            ("Combined", self.combined, "gray", ":"),
        )
        for name, level, color, dashes in lines:
            if level is not None:
                marks.append(Mark("axhline", level, color=color, ls=dashes, label=f"{name} Ldn {level:.1f}"))
        top = max(self.combined or self.ldn, *(level + penalty for _, level, penalty in heard))
        across = Axis("Time", (0, HOURS), {hour: f"{hour:02}:00" for hour in range(0, HOURS + 1, 3)})
        up = Axis("Level (dBA)", (min(*levels, self.aircraft or self.ldn) - 8, top + 3))
        return Chart(f"Ldn {self.ldn:.1f} dBA", marks, across, up, legend_columns=3)


def night_penalties(constants: LdnConstants | None = None) -> list[float]:
    """The dB added to each hour, from the one that begins at midnight."""
    constants = constants or LdnConstants.load()
    night_hours = (constants.night_until - constants.night_from) % HOURS
    return [constants.night_penalty * ((hour - constants.night_from) % HOURS < night_hours) for hour in range(HOURS)]


def day_night_level(levels: Sequence[float], constants: LdnConstants | None = None) -> float:
    """The Ldn of 24 hourly levels, from the one that begins at midnight."""
    return decibels.mean(level + penalty for level, penalty in zip(levels, night_penalties(constants), strict=True))


def levels_from_volumes(volumes: Sequence[float], peak_level: float) -> list[float]:
    """Each hour's level, if energy goes with volume and the busiest hour has `peak_level`."""
    return [peak_level + decibels.level(volume / max(volumes)) for volume in volumes]


def field_ldn(
    hours: Path | str,
    *,
    peak_level: float | None = None,
    aircraft: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> LdnResult:
    """Reduce a table of `hour` and `level`, or of `hour` and `volume` with the busiest hour's level."""
    for option, given in (("--peak-level", peak_level), ("--aircraft", aircraft)):
        if given is not None and (fault := level_fault(given)):
            raise InputError(fault, place=option, remedy="Give a level in dBA.")
    path, constants = Path(hours), LdnConstants.load(knowledge)
    table = read_table(path, "hours", columns=columns, knowledge=knowledge)
    read = read_hours(table.column("hour"), table.columns["hour"].header, complaint(table, "hour"))
    levels, from_volumes = _levels(_in_order(table.rows, read.starts, path), peak_level, path)
    ldn, penalties = day_night_level(levels, constants), night_penalties(constants)
    night = [level for level, penalty in zip(levels, penalties, strict=True) if penalty]
    day = [level for level, penalty in zip(levels, penalties, strict=True) if not penalty]
    night_share = decibels.energy(decibels.add(night) + constants.night_penalty - ldn) / HOURS
    facts = [Fact("day_night", ldn=ldn, peak=max(levels), night_share=night_share, from_volumes=from_volumes)]
    if read.assumed_ending:
        facts.append(Fact("hours_from_one", otherwise=day_night_level([levels[-1], *levels[:-1]], constants)))
    combined = limit = None
    if aircraft is not None:
        combined = decibels.add([ldn, aircraft])
        limit = combined - aircraft
        facts.append(Fact("aircraft_noise", road=ldn, aircraft=aircraft, combined=combined, limit=limit))
    trace = knowledge.reasoner("field").run(facts)
    ruling, heard = trace.first("ruling_source"), trace.first("wall_heard")
    return LdnResult(
        ldn=ldn,
        day=_mean_heard(day),
        night=_mean_heard(night),
        leq=decibels.mean(levels),
        peak_hour=levels.index(max(levels)),
        peak_level=max(levels),
        hours=tuple(HourLevel(hour, _mean_heard([levels[hour]]), penalties[hour]) for hour in range(HOURS)),
        aircraft=aircraft,
        combined=combined,
        ruling_source=None if ruling is None else ruling["source"],
        wall_limit=limit,
        wall_audible=None if heard is None else heard["audible"],
        findings=(*unread_findings(table, knowledge), *findings_of(trace)),
        reading_notes=table.notes,
        file=path,
    )


def _in_order(rows: Sequence[Row], starts: Sequence[int], path: Path) -> list[Row]:
    """The rows from midnight on. Each hour must be there, once."""
    by_hour: dict[int, Row] = {}
    for row, hour in zip(rows, starts, strict=True):
        if hour in by_hour:
            cause = f"hour {hour} ({hour:02}:00) is repeated: it is also in row {by_hour[hour].number}"
            raise row.error("hour", cause, "Give one day, with one row for each hour.")
        by_hour[hour] = row
    if missing := [f"{hour} ({hour:02}:00)" for hour in range(HOURS) if hour not in by_hour]:
        cause = f"hour {missing[0]} is" if len(missing) == 1 else f"hours {', '.join(some_names(missing))} are"
        raise InputError(f"{cause} missing", file=path, remedy=f"Ldn needs a row for each of the {HOURS} hours.")
    return [by_hour[hour] for hour in range(HOURS)]


def _levels(rows: Sequence[Row], peak_level: float | None, path: Path) -> tuple[list[float], bool]:
    """The hourly levels, and whether they were scaled from volumes."""
    with_level = [row for row in rows if row["level"] is not None]
    if all(row["volume"] is None for row in rows):
        if not with_level:
            remedy = 'Add one, or name it with --column level="HEADER" or --column volume="HEADER".'
            raise InputError("the table has no column of levels or of volumes", file=path, remedy=remedy)
        if peak_level is not None:
            remedy = "Add a volume column, or leave out --peak-level to use the table's levels."
            raise InputError("--peak-level scales volumes, and the table has none", file=path, remedy=remedy)
    elif peak_level is not None or len(with_level) <= 1:
        volumes = [amount_in(row, "volume") for row in rows]
        if not max(volumes):
            raise InputError("every volume is 0", file=path, remedy="Give the vehicles in each hour.")
        if peak_level is None and not (with_level and with_level[0]["volume"] == max(volumes)):
            cause = "the table gives volumes, but no level for the busiest hour"
            raise InputError(cause, file=path, remedy="Give it with --peak-level.")
        return levels_from_volumes(volumes, peak_level or level_in(with_level[0], "level")), True
    return [level_in(row, "level") for row in rows], False


def _mean_heard(levels: Sequence[float]) -> float | None:
    return decibels.mean(levels) if any(map(math.isfinite, levels)) else None
