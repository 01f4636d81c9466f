"""Receptors and their distances from construction work: from a table's cells, or measured in a study."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import compress, pairwise
from pathlib import Path

import numpy as np

from china2.acoustics.geometry import length, nearest, pieces_of
from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed, quoted
from china2.core.types import Floats
from china2.core.units import Units
from china2.methods.columns import SMALLEST, feet_in, length_units, receptor_finder
from china2.methods.names import name_key
from china2.site.areas import inside
from china2.site.plan import placed_ears
from china2.study.model import Barrier, Receptor, Study
from china2.tables.reader import read_table
from china2.tables.table import Row, Table

Place = tuple[str, float]
"""A receptor's name, and its distance from the work in feet."""
_CORNER_FILES = (".csv", ".tsv", ".txt", ".xlsx")


class WorkSite:
    """With a study, a row that gives no distance is measured in plan, and one that names no receptor is for all."""

    def __init__(
        self, table: Table, study: Study | None, work_area: str | Path | None, units: str | None, knowledge: Knowledge
    ) -> None:
        if study is None and work_area is not None:
            raise InputError("a work area needs a study's receptors", place="--work-area", remedy="Add --study FILE.")
        for key in ("receptor", "distance") if study is None else ():
            if key not in table.columns:
                remedy = f'Choose it with --column {key}="HEADER", or take it from a study with --study FILE.'
                raise InputError(f"no column was found for {key}", file=table.file, remedy=remedy)
        self.units = length_units(table, units or (study.units if study else None))
        self.notes: list[str] = []
        self.files: list[Path] = list(study.sources) if study else []
        """What was read besides the table."""
        self._table, self._study, self._knowledge = table, study, knowledge
        self._work_area = "" if work_area is None else str(work_area)
        self._find = receptor_finder(study) if study else lambda name: None
        self._receptors = {each.id: each for each in study.receptors} if study else {}
        self._measured: dict[str, Mapping[str, float]] = {}

    def receptor(self, name: str) -> Receptor | None:
        """The study's receptor of this name, if it has one."""
        return self._receptors.get(name)

    def distance(self, feet: float) -> float:
        """A distance in the table's units."""
        return feet / self._feet_per_unit

    @property
    def _feet_per_unit(self) -> float:
        return self.units.metres / Units.US.metres

    def check_distance(self, row: Row) -> None:
        """Refuse a row's own distance if it is impossible, or missing with no study to measure it in."""
        if row["distance"] is not None or self._study is None:
            feet_in(row, "distance", self.units)

    def places(self) -> Iterator[list[Place]]:
        """The places of each row. Beside a distance, a blank receptor is the one above."""
        table, scale, above = self._table, self._feet_per_unit, ""
        names: dict[str, str] = {}
        spellings: dict[str, str] = {}
        for index, (name, distance) in enumerate(zip(table.column("receptor"), table.column("distance"), strict=True)):
            if name:
                if name not in names:
                    names[name] = self._find(name) or spellings.setdefault(name_key(name), name)
                above = names[name]
            if distance is None and self._study is not None:
                if not name and above and above not in self._receptors:
                    self.notes.append(
                        f"Rows with no receptor and no distance apply to the study's receptors, and not to {above}."
                    )
                yield self._from_study(self._study, Row(table, index), above if name else None)
            elif not above:
                raise table.error(index, "receptor", "the receptor is missing", "Name it.")
            elif distance is None or distance < SMALLEST:
                yield [(above, feet_in(Row(table, index), "distance", self.units))]
            else:
                yield [(above, distance * scale)]

    def _from_study(self, study: Study, row: Row, name: str | None) -> list[Place]:
        area = row["work_area"] or self._work_area
        if area not in self._measured:
            self._measured[area] = self._measure(study, area, row)
        distances = self._measured[area]
        if name is None:
            places = [place for place in distances.items() if not self._receptors[place[0]].measurement_site]
        elif name in distances:
            places = [(name, distances[name])]
        elif name in self._receptors:
            raise row.error("receptor", f"the study gives no position for {quoted(name)}", "Give its distance.")
        else:
            raise row.error("receptor", f"the study has no receptor {quoted(name)}", suggest(name, self._receptors))
        if within := [name for name, feet in places if feet < SMALLEST]:
            cause = f"the work is at no distance from {listed(within)}"
            raise row.error(None, cause, "Move the work area or the receptor, or give each row its distance.")
        if not places:
            raise row.error(None, "the study has only measurement sites", "Name the receptor.")
        return places

    def _measure(self, study: Study, area: str, row: Row) -> dict[str, float]:
        indexes, ears = placed_ears(study)
        if not len(indexes):
            raise row.error(None, "the study's receptors have no positions", "Give each row a receptor and a distance.")
        placed = [study.receptors[index] for index in indexes]
        if row["work_area"] is None and Path(area).suffix.lower() in _CORNER_FILES:
            apart, what = self._from_corners(study, placed, ears, Path(area)), f"the work area in {Path(area).name}"
        else:
            apart, what = self._from_lines(study, ears, area, row)
        self.notes.append(f"Distances were measured in plan from the study's receptors to the nearest point of {what}.")
        if unplaced := [each.id for each in study.receptors if not each.placed]:
            self.notes.append(f"Not measured, for want of a position: {listed(unplaced)}.")
        feet = apart * study.units.metres / Units.US.metres
        return dict(zip((each.id for each in placed), feet.tolist(), strict=True))

    def _from_corners(self, study: Study, placed: list[Receptor], ears: Floats, file: Path) -> Floats:
        """One corner is a point, two are a line, and more are an outline."""
        table = read_table(file, "work_area", knowledge=self._knowledge)
        self.files.append(file)
        self.notes += filter(None, [table.left_out])
        stated = table.stated_units(("x", "y"), "coordinates") or study.units
        x, y = ([study.units.length_from(value, stated) for value in table.column(key)] for key in "xy")
        corners = tuple((east, north, 0.0) for east, north in zip(x, y, strict=True))
        if len(set(corners)) == 1:
            return length(ears - np.array(corners[0]))
        apart = _apart(ears, pieces_of([(*corners, corners[0])]))
        return np.where(inside(placed, corners), 0.0, apart) if len(set(corners)) > 2 else apart

    def _from_lines(self, study: Study, ears: Floats, area: str, row: Row) -> tuple[Floats, str]:
        walls = [each for each in study.barriers if each.id.casefold() == area.casefold()] if area else study.proposed
        if walls:
            pieces = np.concatenate([_built_pieces(each) for each in walls])
            return _apart(ears, pieces), f"barrier {listed(each.id for each in walls)}"
        for road in study.roadways:
            if road.id.casefold() == area.casefold():
                return _apart(ears, pieces_of([road.points])) - (road.width or 0) / 2, f"roadway {road.id}"
        if not area:
            remedy = "Give --work-area: a roadway's id, or a table of the work area's corners."
            raise row.error(None, "the study proposes no wall to measure from", remedy)
        cause = f"the study has no barrier or roadway {quoted(area)}"
        remedy = suggest(area, [*(each.id for each in study.barriers), *(each.id for each in study.roadways)])
        if row["work_area"]:
            raise row.error("work_area", cause, remedy)
        raise InputError(cause, place="--work-area", remedy=remedy)


def _apart(ears: Floats, pieces: Floats) -> Floats:
    return length(ears - nearest(ears, pieces)[0])


def _built_pieces(barrier: Barrier) -> Floats:
    """The panels of its design, or its whole line if it has none."""
    panels = list(pairwise(barrier.points))
    return pieces_of(list(compress(panels, barrier.overall_heights)) or panels)
