"""A table as the page and the workbook share it: typed columns, and values that are still numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from china2.core.phrases import UNKNOWN, dollars, figure
from china2.report.text.blocks import printable

Kind = Literal["name", "word", "prose", "level", "figure", "place", "dollars", "share"]
Cell = str | float | None
_MOST_DECIMALS = 6


class Level(float):
    """Decibels that are compared with thresholds. It prints with enough decimals to stay on its side of each."""

    decimals: int

    @classmethod
    def of(cls, value: float | None, *thresholds: float) -> Level | None:
        if value is None:
            return None
        level = cls(round(value, 9))
        telling = (
            decimals
            for decimals in range(1, _MOST_DECIMALS)
            if all((half_up(level, decimals) >= each) == (level >= each) for each in thresholds)
        )
        level.decimals = next(telling, _MOST_DECIMALS)
        return level


@dataclass(frozen=True)
class ReportColumn:
    header: str
    kind: Kind = "figure"
    on_page: bool = True
    """False for the detail that only a workbook has room for."""

    @property
    def numeric(self) -> bool:
        return self.kind not in ("name", "word", "prose")

    def shown(self, cell: Cell) -> str:
        """A cell as a page prints it."""
        if cell is None or isinstance(cell, str):
            return UNKNOWN if cell is None else cell
        if self.kind == "level":
            return f"{half_up(cell, decimals_of(cell)):.{decimals_of(cell)}f}"
        if self.kind == "place":
            return f"{half_up(cell, 1):,.1f}"
        return dollars(cell) if self.kind == "dollars" else f"{cell:.1%}" if self.kind == "share" else figure(cell)


@dataclass(frozen=True)
class ReportTable:
    title: str
    columns: tuple[ReportColumn, ...]
    rows: tuple[tuple[Cell, ...], ...]
    total: tuple[Cell, ...] | None = None

    def for_page(self) -> ReportTable:
        """Without the workbook's detail, or a column that is empty throughout."""
        kept = [
            index
            for index, column in enumerate(self.columns)
            if column.on_page and any(row[index] not in (None, "") for row in self.rows)
        ]
        rows = tuple(tuple(row[index] for index in kept) for row in self.rows)
        total = self.total and tuple(self.total[index] for index in kept)
        return ReportTable(self.title, tuple(self.columns[index] for index in kept), rows, total)


def table(
    title: str, heads: Iterable[ReportColumn], rows: Iterable[Sequence[Cell]], total: Sequence[Cell] | None = None
) -> ReportTable:
    return ReportTable(title, tuple(heads), tuple(map(tuple, rows)), tuple(total) if total else None)


def columns(kind: Kind, *headers: str, on_page: bool = True) -> list[ReportColumn]:
    """Neighboring columns of one kind."""
    return [ReportColumn(header, kind, on_page) for header in headers]


def legible(words: str) -> str:
    """Words with each character that a page or a workbook cannot hold made visible."""
    return printable(words).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def decimals_of(level: float) -> int:
    return level.decimals if isinstance(level, Level) else 1


def half_up(value: float, decimals: int) -> float:
    """Rounded as policies and spreadsheets round."""
    return float(math.floor(round(value * 10**decimals, 9 - decimals) + 0.5) / 10**decimals)
