"""STAMINA input files, read and written in the layout that TNM imports."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.crs import settle_plan
from china2.formats.export_notes import loss_note
from china2.formats.native.defaults import defaults_in
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.formats.study_builder import ImportedWall, Receiver, Road, RoadPoint, WallPoint
from china2.parsing.size_checks import check_count
from china2.study.model import Barrier, Roadway, Study, VehicleClass

PARAMETERS, ROADWAYS, BARRIERS, RECEIVERS, END = 1, 2, 3, 5, 7
UNITS_TITLE = {units: f"({units.length}, {units.speed})" for units in Units}
"""The format has no place for units, so files written here name them in the title of the receivers."""

_SECTION = re.compile(r"([1-6])(?: ?, ?| )(\d{1,9})(?: ?[,/])*|(7)[ ,\d]*/?")
_POINT = re.compile(r"""(['"])(.*)\1(.*)""")
_CLOSING = re.compile(r"""['"]?([LAR])['"]? ?/""", re.IGNORECASE)


def read_stamina(text: str, file: Path, choices: ImportOptions) -> PartialStudy:
    """The roadways, barriers and receivers of a STAMINA file."""
    check_count(text.count("\n"), "lines", file)
    draft = PartialStudy("a STAMINA file", (file,))
    deck = _Deck(text, draft, choices)
    deck.read()
    stated = next((units for units, title in UNITS_TITLE.items() if title in deck.title.lower()), None)
    draft.units = stated or choices.units
    study_builder.add_roads(draft, deck.roads, choices.knowledge)
    study_builder.add_walls(draft, deck.walls)
    study_builder.add_receivers(draft, deck.receivers, choices.knowledge)
    units = settle_plan(draft, choices, "its lengths and speeds")
    ear = defaults_in(units, choices.knowledge).ear_height
    for receptor in draft.lists["receptors"]:
        receptor["z"] = round(receptor["z"] - ear, 9)
    if deck.receivers:
        draft.notes.append(
            f"STAMINA gives only the receiver elevation. The ground is assumed to lie {ear:g} {units.length} below "
            "it, and each receptor to be one home."
        )
    return draft


class _Deck:
    """Reads the lines in order. A name is a line of its own, which may be empty."""

    def __init__(self, text: str, draft: PartialStudy, choices: ImportOptions) -> None:
        self.lines = [line.strip() for line in text.replace("\x1a", "").split("\n")]
        self.at = 0
        self.draft = draft
        self.vehicles = choices.knowledge.data("language/tnm.yaml")["stamina"]["vehicles"]
        self.title = ""
        self.counts: Counter[str] = Counter()
        self.roads: list[Road] = []
        self.walls: list[ImportedWall] = []
        self.receivers: list[Receiver] = []

    def read(self) -> None:
        while not self._section():
            if (line := self._take("a section such as 2,1")) and not line.startswith("*"):
                self.draft.settings.setdefault("name", line)
        while True:
            self._skip_blanks()
            found = self._section()
            self._take('the closing "7/"')
            if found is None:
                raise self._error("a section should start here", "Check the count that opens the section above.")
            if found[0] == END:
                return
            self._read_section(*found)

    def _read_section(self, code: int, count: int) -> None:
        if code == ROADWAYS:
            self.roads += [self._road() for _ in range(count)]
        elif code == BARRIERS:
            self.walls += [self._wall() for _ in range(count)]
        elif code == RECEIVERS:
            check_count(len(self.receivers) + count, "receptors", self.draft.files[0], f"line {self.at}")
            self.title = self._name(self._is_point)
            for _ in range(count):
                name, (x, y, z, *_) = self._point(3, "a receiver")
                self.receivers.append(Receiver(name, (x, y, z)))
        else:
            first = self.at
            while self.at < len(self.lines) and not self._ends_unread_section():
                self.at += 1
            if any(self.lines[first : self.at]):
                what = "emission levels" if code == PARAMETERS else "ground (alpha) and shielding factors"
                self.draft.notes.append(f"The file's own {what}, from line {first + 1}, are not used.")

    def _ends_unread_section(self) -> bool:
        """Rows of bare factors can look like the start of a section, but have no comma or slash."""
        found = self._section()
        return found is not None and (found[0] in (ROADWAYS, BARRIERS, RECEIVERS) or "/" in self.lines[self.at])

    def _road(self) -> Road:
        name = self._name(lambda: self._flow() is not None)
        traffic = {}
        while not self._closed():
            flow = self._flow()
            line = self._take("a roadway's traffic")
            if flow is None:
                raise self._error(f'"{line[:40]}" is not traffic', "Write it as CARS 1200 55, and end with 'L' /.")
            vehicle = self.vehicles.get(flow[0])
            if vehicle in traffic:
                raise self._error(f"{flow[0]} is given twice for one roadway", "Keep one of the lines.")
            if vehicle:
                traffic[vehicle] = flow[1:]
            elif flow[1]:
                self.draft.note(f"Vehicles of the file's own type {flow[0]} are not modeled, on", name or "no name")
        points = [
            RoadPoint((x, y, z), traffic, grade=any(rest)) for x, y, z, *rest in self._line_of_points(3, "road points")
        ]
        return Road(name, points)

    def _wall(self) -> ImportedWall:
        name = self._name(self._is_point)
        first_line = self.at + 1
        rows = list(self._line_of_points(4, "panels"))
        increment, steps = (*rows[0][4:], 0.0, 0.0)[:2] if rows else (0.0, 0.0)
        if increment < 0 or steps < 0 or steps % 1 or any(top < ground for _, _, top, ground, *_ in rows):
            cause = "this barrier's top is below its ground, or its height steps are negative or not whole"
            remedy = "A point is 'name' x y top ground; the first adds the size and number of the steps."
            raise InputError(cause, file=self.draft.files[0], place=f"line {first_line}", remedy=remedy)
        reflects = "R" in self.lines[self.at - 1].upper()
        points = [
            WallPoint((x, y, ground), round(top - ground, 6), increment, int(steps), int(steps), reflects=reflects)
            for x, y, top, ground, *_ in rows
        ]
        return ImportedWall(name, points)

    def _line_of_points(self, least: int, things: str) -> Iterator[list[float]]:
        self.counts[things] -= things == "panels"  # n points make n - 1 panels
        while not self._closed():
            self.counts[things] += 1
            check_count(self.counts[things], things, self.draft.files[0])
            yield self._point(least, "a point, or the line that closes the points,")[1]

    def _point(self, least: int, what: str) -> tuple[str, list[float]]:
        self._skip_blanks()
        found = _POINT.fullmatch(self._take(what))
        numbers = _numbers(found[3]) if found else None
        if found is None or numbers is None or len(numbers) < least:
            remedy = f"A point is a quoted name and {least} numbers. Check the count that opens the section too."
            raise self._error(f'{what} is expected, not "{self.lines[self.at - 1][:60]}"', remedy)
        return found[2].replace(found[1] * 2, found[1]).strip(), numbers

    def _name(self, starts_data: Callable[[], bool]) -> str:
        """The name that comes next; none if the data come first."""
        self._skip_blanks()
        return "" if starts_data() else self._take("a name")

    def _is_point(self) -> bool:
        found = _POINT.fullmatch(self._peek())
        return found is not None and len(_numbers(found[3]) or ()) >= 3

    def _flow(self) -> tuple[str, float, float] | None:
        word, _, rest = self._peek().replace(",", " ").replace("\t", " ").partition(" ")
        word, numbers = word.strip("'\"").upper(), _numbers(rest)
        known = word in self.vehicles or re.fullmatch(r"VEH\d", word)
        return (word, numbers[0], numbers[1]) if known and numbers and len(numbers) == 2 else None

    def _closed(self) -> bool:
        self._skip_blanks()
        closed = _CLOSING.fullmatch(" ".join(self._peek().split())) is not None
        self.at += closed
        return closed

    def _section(self) -> tuple[int, int] | None:
        found = _SECTION.fullmatch(" ".join(self._peek().split()))
        return None if found is None else (int(found[1] or found[3]), int(found[2] or 0))

    def _skip_blanks(self) -> None:
        while self.at < len(self.lines) and not self.lines[self.at]:
            self.at += 1

    def _peek(self) -> str:
        return self.lines[self.at] if self.at < len(self.lines) else ""

    def _take(self, what: str) -> str:
        if self.at >= len(self.lines):
            raise self._error(f"the file ends where {what} is expected", "Check that the file is complete.")
        self.at += 1
        return self.lines[self.at - 1]

    def _error(self, cause: str, remedy: str) -> InputError:
        return InputError(cause, file=self.draft.files[0], place=f"line {self.at}", remedy=remedy)


def _numbers(text: str) -> list[float] | None:
    """Fortran's free format: numbers separated by spaces or commas, as far as a slash."""
    try:
        numbers = [float(word.lower().replace("d", "e")) for word in text.partition("/")[0].replace(",", " ").split()]
    except ValueError:
        return None
    return numbers if all(map(math.isfinite, numbers)) else None


VEHICLES: dict[VehicleClass, str] = {"auto": "CARS", "medium_truck": "MT", "heavy_truck": "HT"}
HOLDS = ("roadways", "cars and trucks", "grades", "receptor positions", "barriers", "panel heights")
MOST_STEPS = 30
"""Steps go both up and down, so more than this could pass the limit on height options when the file is read."""


def stamina_text(study: Study, knowledge: Knowledge) -> tuple[str, list[str]]:
    """The file, and notes on what it cannot hold."""
    placed = [receptor for receptor in study.receptors if receptor.placed]
    if not (placed or study.roadways or study.barriers):
        raise InputError("the study has only levels, and STAMINA holds only geometry", remedy="Write it as YAML.")
    lines = ["1,3"]
    if study.roadways:
        lines += [f"{ROADWAYS},{len(study.roadways)}", *(line for road in study.roadways for line in _roadway(road))]
    if study.barriers:
        lines += [f"{BARRIERS},{len(study.barriers)}", *(line for wall in study.barriers for line in _barrier(wall))]
    lines += [f"{RECEIVERS},{len(placed)}", f"RECEIVERS {UNITS_TITLE[study.units]}"]
    lines += [_point(each.id, each.x or 0.0, each.y or 0.0, each.z + each.height) for each in placed]
    notes = [loss_note("STAMINA", HOLDS, study, knowledge)]
    if study.proposed:
        notes.append("Height options are written as equal steps above and below each panel's height.")
    if any(len(set(barrier.heights or ())) > 1 for barrier in study.barriers):
        notes.append("Each point carries the height of the panel that starts there. TNM slopes the top between points.")
    if any(not math.isclose(each.height, defaults_in(study.units, knowledge).ear_height) for each in placed):
        notes.append("Receivers keep their elevation, but not their height above the ground.")
    notes.append(f"Figures are in {study.units.length} and {study.units.speed}. Set TNM to match before importing.")
    return "\n".join([*lines, f"{END}/", ""]), notes


def _roadway(roadway: Roadway) -> Iterator[str]:
    yield _name_line(roadway.id)
    for vehicle, word in VEHICLES.items():
        flow = roadway.traffic.get(vehicle)
        yield f"{word} {_number(flow.volume)} {_number(flow.speed)}" if flow else f"{word} 0 0"
    yield "'L' /"
    yield from (_point(f"Point{index}", *point, roadway.grade) for index, point in enumerate(roadway.points))
    yield "'L' /"


def _barrier(barrier: Barrier) -> Iterator[str]:
    heights = barrier.overall_heights
    yield _name_line(barrier.id)
    for index, ((x, y, z), height) in enumerate(zip(barrier.points, (*heights, heights[-1]), strict=True)):
        yield _point(f"Point{index}", x, y, z + height, z, *(() if index else _steps(barrier, heights)))
    yield "'A' /"


def _steps(barrier: Barrier, heights: tuple[float, ...]) -> tuple[float, int]:
    """The size and number of the steps that span the options. A barrier that already exists has none."""
    if barrier.existing:
        return 0.0, 0
    options = sorted({0.0, *barrier.options})
    size = min((round(high - low, 6) for low, high in pairwise(options)), default=0.0) or max(heights)
    if not size:
        return 0.0, 0
    ladders = len({round(height / size % 1, 6) % 1 for height in heights})
    reach = max(options[-1] - max(heights), min(heights) - options[-1 if len(options) == 1 else 1])
    return size, max(1, min(round(reach / size), MOST_STEPS // ladders))


def _point(name: str, *numbers: float) -> str:
    quoted = _one_line(name).replace("'", "''")
    return f"'{quoted}' {' '.join(map(_number, numbers))}"


def _number(value: float) -> str:
    return f"{value + 0.0:.9f}".rstrip("0").rstrip(".") if abs(value) < 1e4 else repr(round(value, 9))


def _name_line(name: str) -> str:
    """A name that could be read as a point, or as traffic such as MT 10 20, is put in brackets."""
    line = _one_line(name)
    misleads = line.startswith(("'", '"')) or re.fullmatch(r"(?i)(cars?|autos?|[mh]t|veh\d)[ ,].*\d", line)
    return f"({line})" if misleads else line


def _one_line(name: str) -> str:
    return " ".join(name.split())
