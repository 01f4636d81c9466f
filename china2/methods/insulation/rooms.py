"""The reader of a table of rooms."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from china2.core.errors import suggest
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.core.units import LENGTH_UNITS, Units
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import amount_in, name_in
from china2.methods.insulation.equations import Element, Option
from china2.methods.names import Entry, Names, name_key
from china2.methods.remarks import Remarks
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row, Table

_HIGHEST_RATING = 100
_SCALE = re.compile(r"(?i)[ (]*\b(?:stc|oitc)[-: )]*")


class Construction(Entry):
    rating: float
    whole: bool = False


class Program(Entry):
    goal: float
    below: bool = False
    gain: float = 0.0
    by_zone: bool = False


class InsulationConstants(MethodConstants):
    FILE = "methods/housing.yaml"
    SECTION = "insulation"
    source: str
    programs: dict[str, Program]
    reverberation: float
    good_within: float
    most_exterior: float
    constructions: dict[str, Construction]


class Room(NamedTuple):
    """A room, in meters. `whole` says that its one rating is already a building's reduction."""

    name: str
    elements: tuple[Element, ...]
    whole: bool
    receptor: str | None
    exterior: float | None
    volume: float | None
    reverberation: float | None
    measured: float | None
    required: float | None


class RoomReader:
    """`ordinary` is the reduction of a room with one element and no rating, if a policy gives one."""

    def __init__(self, constants: InsulationConstants, remarks: Remarks, ordinary: float | None) -> None:
        self.constants, self.remarks, self.ordinary = constants, remarks, ordinary
        self.names = Names("construction", constants.constructions)

    def rooms(self, table: Table, units: Units) -> list[Room]:
        """The rooms, in their order. A blank room is the one above."""
        name, grouped = "Room", dict[tuple[str, str], tuple[str, list[Row]]]()
        receptor = ""
        for row in table.rows:
            if "room" in table.columns and (row["room"] or not row.index):
                receptor = receptor if name_key(name_in(row, "room")) == name_key(name) else ""
                name = row["room"]
            receptor = row["receptor"] or receptor
            grouped.setdefault((name_key(receptor), name_key(name)), (name, []))[1].append(row)
        units = table.stated_units(["area"], "areas") or units
        return [self._room(name, rows, units) for name, rows in grouped.values()]

    def _room(self, name: str, rows: Sequence[Row], units: Units) -> Room:
        built, elements, whole = [row for row in rows if not _is_option(row)], dict[str, Element](), False
        for row in built:
            label, (rating, whole) = name_in(row, "element"), self._rating(row, name, len(built) == 1)
            if name_key(label) in elements:
                label = f"{label} (row {row.number})"
            alone = len(built) == 1 and all(each["volume"] is None for each in rows)
            area = amount_in(row, "area", positive=True, blank=1.0 if alone or whole else None) * units.size("area")
            elements[name_key(label)] = Element(label, area * _copies(row), rating)
        for row in filter(_is_option, rows):
            if (element := elements.get(name_key(name_in(row, "element")))) is None:
                cause = f"this is an option for {quoted(row['element'])}, and {name} has no such row without a cost"
                raise row.error("element", cause, suggest(row["element"], (each.name for each in elements.values())))
            if amount_in(row, "count", blank=1) != 1:
                cause = "the option's cost could be for one or for all"
                raise row.error("count", cause, "Give the cost of them all, and leave this cell blank.")
            rating = self._rating(row, name, len(built) == 1)[0]
            option = Option(row["option"] or f"rating {rating:g}", rating, amount_in(row, "cost"))
            elements[name_key(element.name)] = element._replace(options=(*element.options, option))
        stated = {key: _one_value(rows, key) for key in Room._fields[3:]}
        if stated["volume"] is not None:
            stated["volume"] *= LENGTH_UNITS.get(rows[0].table.columns["volume"].unit[:-1], units).metres ** 3
        return Room(name, tuple(elements.values()), whole, **stated)

    def _rating(self, row: Row, room: str, alone: bool) -> tuple[float, bool]:
        """A row's rating, and whether it is a whole building's."""
        if row["rating"] is not None and (rating := read_quantity(_SCALE.sub("", row["rating"]).replace(",", "."))):
            if not 0 <= rating.value <= _HIGHEST_RATING or rating.unit not in ("", "dB"):
                raise row.error("rating", f"{quoted(row['rating'])} is not a rating", f"Give 0 to {_HIGHEST_RATING}.")
            return rating.value, False
        key = "construction" if row["rating"] is None else "rating"
        if row[key] is None and not self.names.find(row["element"]):
            if not alone or self.ordinary is None or _is_option(row):
                raise row.error("rating", "the rating is missing", "Give its OITC or STC, or name its construction.")
            self.remarks.add("policy_reduction", room)
            return self.ordinary, True
        named = self.names.in_cell(row, key, self.names.find(row["element"]))
        found = self.constants.constructions[named]
        if found.whole and not alone:
            cause = f"{quoted(named)} is a whole building's reduction, and the room has other elements"
            raise row.error(key, cause, "Give this element's own rating.")
        self.remarks.add("typical_rating", named)
        return found.rating, found.whole


def _copies(row: Row) -> float:
    """How many times a row's area counts. An area that is headed as a total has them all already."""
    count, area = amount_in(row, "count", positive=True, blank=1), row.table.columns.get("area")
    return 1.0 if area and "total" in plain_words(area.header) else count


def _is_option(row: Row) -> bool:
    return bool(row["option"] or row["cost"])


def _one_value(rows: Sequence[Row], key: str) -> Any:
    """What a room states in any of its rows."""
    filled = [row for row in rows if row[key] is not None]
    for row in filled[1:]:
        if row[key] != filled[0][key]:
            raise row.error(key, f"this differs from row {filled[0].number}, of the same room", "Give it once.")
    return filled[0][key] if filled else None
