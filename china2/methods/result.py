"""Method results: the base class, and the values that describe screen output and charts."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, Literal, NamedTuple

import numpy as np

from china2.judging.results import FORMAT, NOT_JSON, Finding, plain

MOST_POINTS = 2_000
_UNREAD, _LEFT_OUT = "field.unread-column", "field.rows-left-out"


class Grid(NamedTuple):
    """A table of text, under a heading if it has one. Of a `long` one, a screen shows only the first rows."""

    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    heading: str = ""
    long: bool = False


class Screen(NamedTuple):
    """The answer in one line, then paragraphs and tables. The findings and reading notes follow by themselves."""

    title: str
    body: Sequence[str | Grid]


class Mark:
    """One series, line or note, in the words of matplotlib's `Axes`: Mark("plot", x, y, "o", color="blue").

    A color is blue, orange, green, red, purple, sky, ink, gray or pale; C0, C1 and so on take the first six in turn.
    """

    def __init__(
        self,
        kind: Literal["plot", "fill_between", "bar", "barh", "axhline", "axvline", "hlines", "annotate"],
        *data: Any,
        **style: Any,
    ) -> None:
        self.kind, self.data, self.style = kind, data, style


class Axis(NamedTuple):
    label: str = ""
    limits: tuple[float, float] | None = None
    ticks: Mapping[float, str] | None = None
    grid: bool = True
    inverted: bool = False


class Chart(NamedTuple):
    """A picture, with `size` in inches. The marks that have a `label` make up its legend."""

    title: str
    marks: Sequence[Mark]
    x: Axis
    y: Axis
    size: tuple[float, float] = (8.0, 4.5)
    legend_columns: int = 4
    equal_scales: bool = False


def thinned(count: int) -> list[int]:
    """Evenly spread indexes, as many as a chart can show."""
    return [round(index) for index in np.linspace(0, count - 1, min(count, MOST_POINTS))]


class MethodResult(ABC):
    """A method's answer: a dataclass whose field names are the JSON keys."""

    CAVEATS: ClassVar[tuple[str, ...]] = ()
    """The method's own rules whose findings stand beside the answer."""
    findings: tuple[Finding, ...]
    reading_notes: tuple[str, ...]
    """How the input was understood, such as which column was taken for what."""
    files: tuple[Path, ...] = ()
    """The files that were read, for a result that has no main table."""

    @property
    def caveats(self) -> tuple[Finding, ...]:
        """The findings that stand beside the answer, because it ignores part of the input or rests on a choice."""
        return tuple(each for each in self.findings if each.rule in (_UNREAD, _LEFT_OUT, *self.CAVEATS))

    @property
    def inputs(self) -> tuple[Path, ...]:
        """Every file that the answer was computed from."""
        return self.files

    def verdict(self, title: str) -> str:
        """The screen's title. It is withheld as a conclusion while a column that could change it is unread."""
        if any(each.rule == _UNREAD for each in self.findings):
            return f"No conclusion yet: a column that could change it was not read. Without that column: {title}"
        return title

    @abstractmethod
    def screen(self) -> Screen:
        """The command's screen output."""

    @abstractmethod
    def chart(self) -> Chart:
        """The chart for `--plot`."""

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `--json` prints it."""
        data = plain(self)
        last = {key: data.pop(key) for key in ("findings", "reading_notes")}
        return {"format": FORMAT, **data, **last}


@dataclass(frozen=True, kw_only=True)
class TableResult(MethodResult):
    """The result of a method that reads a table."""

    findings: tuple[Finding, ...]
    reading_notes: tuple[str, ...]
    file: Path = field(repr=False, compare=False, metadata=NOT_JSON)
    other_files: tuple[Path, ...] = field(default=(), repr=False, compare=False, metadata=NOT_JSON)

    @property
    def inputs(self) -> tuple[Path, ...]:
        return (self.file, *self.other_files)
