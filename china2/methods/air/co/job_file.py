"""The reader of EPA's CALINE3 job file, whose fields are in fixed columns."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.files import read_text
from china2.core.phrases import quoted
from china2.methods.air.co.dispersion import Link
from china2.methods.air.co.job import CoConstants, Job, Point

_TITLE_LINE = re.compile(r"\s*?.{40}[ \d.+-]{20,}\r?$", re.MULTILINE)
_COLUMNS = "Each field must stand in its own columns: see docs/air.md."


def is_job_file(path: Path) -> bool:
    """Whether a file starts as a job does: a title, then numbers from column 41."""
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods"):
        return False
    return path.suffix.lower() in (".exp", ".inp") or _TITLE_LINE.match(read_text(path)) is not None


class _Cards:
    """A file's lines, read one field at a time."""

    def __init__(self, path: Path, constants: CoConstants) -> None:
        self.path, self.constants = path, constants
        lines = enumerate(read_text(path).replace("\x1a", "").splitlines(), 1)
        self.waiting = [(number, line) for number, line in lines if line.strip()][::-1]
        self.number, self.line, self.column = 0, "", 0

    def next(self, what: str) -> None:
        if not self.waiting:
            remedy = "Check the counts of receptors, links and weathers."
            raise InputError(f"the file ends where {what} should follow", file=self.path, remedy=remedy)
        (self.number, self.line), self.column = self.waiting.pop(), 0

    def error(self, cause: str, remedy: str = _COLUMNS) -> InputError:
        return InputError(cause, file=self.path, place=f"line {self.number}", remedy=remedy)

    def text(self, width: int) -> str:
        self.column += width
        return self.line[self.column - width : self.column].strip()

    def figure(self, width: int, key: str, scale: float = 1.0) -> float:
        """A number. As in Fortran, a blank is 0."""
        text = self.text(width)
        try:
            value = float(text or 0) * scale
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            columns = f"columns {self.column - width + 1} to {self.column}"
            raise self.error(f"{quoted(text)} in {columns} is not a number, for the {key.replace('_', ' ')}")
        if key in self.constants.ranges and (fault := self.constants.fault(key, value)):
            raise self.error(fault)
        return value

    def count(self, width: int, what: str) -> range:
        if (count := self.figure(width, f"number of {what}")) < 1 or count % 1:
            raise self.error(f"the number of {what} is {count:g}")
        return range(int(count))


def read_jobs(path: Path, constants: CoConstants) -> list[Job]:
    """A run for each weather of each job in the file."""
    cards = _Cards(path, constants)
    jobs = list(_job(cards))
    while cards.waiting:
        jobs += _job(cards)
    return jobs


def _job(cards: _Cards) -> Iterator[Job]:
    cards.next("a job's title")
    title, site = cards.text(40), {key: cards.figure(4, key) for key in ("averaging_time", "roughness")}
    if cards.figure(5, "settling velocity") or cards.figure(5, "deposition velocity"):
        raise cards.error("settling and deposition are not modeled", "Set both velocities to 0, as for a gas.")
    receptors, scale = cards.count(2, "receptors"), cards.figure(10, "scale")
    points = tuple(_point(cards, scale) for _ in receptors)
    cards.next("the run's title")
    title = ": ".join(filter(None, (title, cards.text(40))))
    roads, weathers = cards.count(3, "links"), cards.count(3, "weathers")
    links, classes = tuple(_link(cards, scale) for _ in roads), list(cards.constants.spreads)
    for _ in weathers:
        cards.next("a weather")
        weather = {"speed": cards.figure(3, "speed"), "bearing": cards.figure(4, "bearing")}
        if not 1 <= (stability := int(cards.figure(1, "stability class"))) <= len(classes):
            raise cards.error(f"the stability class is {stability}, and must be from 1 to {len(classes)}")
        weather |= {"mixing_height": cards.figure(6, "mixing_height"), "background": cards.figure(4, "background")}
        yield Job(title, links, points, site | weather, classes[stability - 1])


def _point(cards: _Cards, scale: float) -> Point:
    cards.next("a receptor")
    name = cards.text(20) or f"line {cards.number}"
    return Point(name, cards.figure(10, "x", scale), cards.figure(10, "y", scale), cards.figure(10, "z", scale))


def _link(cards: _Cards, scale: float) -> Link:
    cards.next("a link")
    name, kind = cards.text(20) or f"line {cards.number}", cards.text(2).upper()
    if kind not in cards.constants.types:
        raise cards.error(f"{quoted(kind)} in columns 21 and 22 is not a type", suggest(kind, cards.constants.types))
    x1, y1, x2, y2 = (cards.figure(7, key, scale) for key in "xyxy")
    traffic = cards.figure(8, "volume"), cards.figure(4, "emission")
    link = Link(name, x1, y1, x2, y2, kind, *traffic, cards.figure(4, "height", scale), cards.figure(4, "width", scale))
    if fault := cards.constants.link_fault(link):
        raise cards.error(fault[1], "Correct the link.")
    return link
