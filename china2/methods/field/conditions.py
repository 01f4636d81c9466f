"""Measurement conditions that any field method may be given: wind speed and calibration drift."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.judging.method_constants import MethodConstants
from china2.methods.remarks import unread_facts
from china2.tables.cells import Cell, as_text
from china2.tables.table import Table
from china2_engine import Fact


class ConditionConstants(MethodConstants):
    SECTION = "conditions"
    source: str
    wind_units: dict[str, float]


def condition_facts(
    table: Table | None,
    wind: float | None,
    drift: float | None,
    knowledge: Knowledge,
    rows: Sequence[int] | None = None,
) -> Iterator[Fact]:
    """The strongest wind, in mph, and the greatest drift, in dB: as given, and in these rows of a table, or all."""
    if wind is not None and not 0 <= wind < math.inf:
        raise InputError(f"{wind:g} is not a wind speed", place="--wind", remedy="Give it in mph, 0 or more.")
    if drift is not None and not math.isfinite(drift):
        raise InputError(f"{drift:g} is not a drift", place="--drift", remedy="Give it in dB.")
    if wind is not None:
        yield Fact("wind", mph=wind, where="during the measurement")
    if drift is not None:
        yield Fact("calibration_drift", decibels=drift, where="during the measurement")
    if table is None:
        return
    yield from unread_facts(table)
    counted = range(len(table.numbers)) if rows is None else rows
    for kind, field, values in (
        ("wind", "mph", wind_speeds(table, knowledge)),
        ("calibration_drift", "decibels", _drifts(table)),
    ):
        if known := [(value, index) for index in counted if (value := values[index]) is not None] if values else []:
            worst, index = max(known, key=lambda pair: abs(pair[0]))
            yield Fact(kind, **{field: round(worst, 6)}, where=f"at row {table.numbers[index]}")


def wind_speeds(table: Table, knowledge: Knowledge) -> list[float | None]:
    """Each row's wind in mph, which it is taken to be in unless its cell or header says otherwise. Of 5-10, the 10."""
    if "wind" not in table.columns:
        return []
    units = ConditionConstants.load(knowledge).wind_units

    def mph(cell: Cell) -> float | None:
        text = f"{as_text(cell)} {table.columns['wind'].header}".lower()
        figures = re.findall(r"\d+(?:[.,]\d+)?(?![\d.,]* ?(?:°|deg))", as_text(cell))
        scale = next((units[word] for word in re.findall(r"[a-z]+(?:/[a-z]+)?", text) if word in units), 1.0)
        return max(float(figure.replace(",", ".")) for figure in figures) * scale if figures else None

    speeds = {cell: mph(cell) for cell in set(table.column("wind"))}
    return [speeds[cell] for cell in table.column("wind")]


def _drifts(table: Table) -> list[float | None]:
    if "drift" in table.columns:
        return list(table.column("drift"))
    if "calibration_after" not in table.columns:
        return []
    pairs = zip(table.column("calibration_before"), table.column("calibration_after"), strict=True)
    return [after - before if before and after else None for before, after in pairs]
