"""TNM 3's import tables: one row for each receiver, or for each point of a line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from china2.core import limits
from china2.core.knowledge import Knowledge
from china2.core.numerals import Quantity, convert, unit_named
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.crs import scale_elevations, settle_plan
from china2.formats.partial_study import Entry, ImportOptions, PartialStudy
from china2.formats.study_builder import VEHICLES, ImportedWall, Receiver, Road, RoadPoint, WallPoint
from china2.parsing.size_checks import check_count
from china2.study.model import Point
from china2.tables.cells import as_text, means_no_value
from china2.tables.reader import keys_found, read_table
from china2.tables.table import Row, Sheet, Table

KIND = "tnm3"
_LENGTHS = ("x", "y", "z", "height", "width")
_CRITERIA = {"criterion": "absolute_criterion", "substantial_increase": "relative_criterion"}


def is_tnm3(sheet: Sheet, knowledge: Knowledge) -> bool:
    """Whether a sheet has positions with traffic, with TNM's two criteria, or with one of its types of line."""
    keys = keys_found(sheet, KIND, knowledge=knowledge)
    if not {"x", "y"} <= keys:
        return False
    types = knowledge.data(f"language/columns/{KIND}.yaml")["columns"]["type"]["meanings"]
    lines = {name.replace(" ", "") for name in types} - {"receiver"}
    cells = (as_text(cell).lower().replace(" ", "") for row in sheet.head for cell in row[:2])
    typed = "type" in keys and sum(cell in lines for cell in cells) > 1
    return typed or "auto_speed" in keys or keys.issuperset(_CRITERIA.values())


def read_tnm3(sheet: Sheet, choices: ImportOptions) -> PartialStudy:
    """The objects of one table. Speeds state their units; lengths usually do not."""
    table = read_table(sheet, KIND, knowledge=choices.knowledge, most_rows=limits.ROAD_POINTS)
    draft = PartialStudy("a TNM 3 import table", (sheet.file,), table.stated_units(_LENGTHS, "lengths"))
    draft.reading_notes += [note for note in table.notes if ": read " not in note]  # its headers are TNM's own
    units = draft.units or choices.units or Units.US
    objects = _objects(table)
    check_count(len(objects.get("receiver", ())), "receptors", sheet.file)
    study_builder.add_roads(draft, [_road(rows, units) for rows in objects.pop("roadway", ())], choices.knowledge)
    study_builder.add_receivers(draft, [_receiver(row) for (row,) in objects.pop("receiver", ())], choices.knowledge)
    study_builder.add_walls(draft, [_wall(rows) for rows in objects.pop("barrier", ())])
    _add_surroundings(draft, objects, choices.knowledge)
    lines = objects.pop("terrain line", ())
    study_builder.add_lines(draft, "terrain", [(_name(rows[0]), [_point(row) for row in rows], {}) for rows in lines])
    for kind, others in objects.items():
        for rows in others:
            draft.note(f'Objects of the type "{kind}" are not read from TNM 3 tables', _name(rows[0]) or "no name")
    settle_plan(draft, choices, "its lengths")
    scale_elevations(draft, choices.z_units)
    return draft


def _objects(table: Table) -> dict[str, list[list[Row]]]:
    """Rows by type and object. A line ends where the name changes, or where an unnamed first column starts again."""
    usual = "roadway" if "auto_speed" in table.columns else "receiver"
    counted = all(column.position for column in table.columns.values())
    objects: dict[str, list[list[Row]]] = defaultdict(list)
    previous = None
    for row in table.rows:
        kind = row["type"] or usual
        restarts = counted and as_text(table.sheet.cell(row.number - 1, 0)) == "0"
        if kind == "receiver" or restarts or previous != (kind, row["name"]):
            objects[kind].append([])
        objects[kind][-1].append(row)
        previous = kind, row["name"]
    return objects


def _wall(rows: list[Row]) -> ImportedWall:
    posts = [row for row in rows if not (row["point"] or "").startswith(study_builder.STEP_POINT)]
    points = [WallPoint(_point(row), row["height"] or 0.0, on_structure=bool(row["on_structure"])) for row in posts]
    berm = "berm" in (rows[0]["barrier_type"] or "").lower()
    return ImportedWall(_name(rows[0]), points, berm, stands=False, nrc=rows[0]["nrc"])


def _add_surroundings(draft: PartialStudy, objects: dict[str, list[list[Row]]], knowledge: Knowledge) -> None:
    """Take the zones and the building rows out of `objects`, and add them."""

    def taken(kind: str, keys: Callable[[Row], Entry]) -> list[tuple[str, list[Point], Entry]]:
        return [(_name(rows[0]), [_point(row) for row in rows], keys(rows[0])) for rows in objects.pop(kind, ())]

    def ground(row: Row) -> Entry:
        return {"ground": study_builder.ground_type(row["ground"] or "", row["resistivity"], knowledge)}

    study_builder.add_zones(draft, "tree_zones", taken("tree zone", lambda row: {"height": row["height"]}))
    study_builder.add_zones(draft, "ground_zones", taken("ground zone", ground))
    rows = taken("building row", lambda row: {"height": row["height"], "cover": (row["cover"] or 0.0) / 100})
    study_builder.add_lines(draft, "building_rows", [row for row in rows if all(row[2].values())])
    for name, _, keys in rows:
        if not all(keys.values()):
            draft.note("Building rows that lack a height or a building percent were left out", name or "no name")


def _name(row: Row) -> str:
    return row["name"] or ""


def _point(row: Row) -> Point:
    return row["x"], row["y"], row["z"] or 0.0


def _road(rows: list[Row], units: Units) -> Road:
    points = [
        RoadPoint(
            _point(row),
            {vehicle: (row[vehicle] or 0.0, _speed(row, f"{vehicle}_speed", units)) for vehicle in VEHICLES},
            pavement=row["pavement"],
            on_structure=bool(row["on_structure"]),
            flow_control=not means_no_value(row["control"] or ""),
        )
        for row in rows
    ]
    return Road(_name(rows[0]), points, rows[0]["width"])


def _speed(row: Row, key: str, units: Units) -> float:
    """A speed in the study's units. Its own are often the end of its header, as in AutoSpeedMph."""
    if not row[key]:
        return 0.0
    column = row.table.columns[key]
    unit = column.unit or unit_named(column.header.lower().rpartition("speed")[2].strip(" _()")) or ""
    return convert(Quantity(row[key], unit), "speed", units) or float(row[key])


def _receiver(row: Row) -> Receiver:
    figures = {key: row[_CRITERIA.get(key, key)] for key in study_builder.RECEIVER_FIGURES}
    return Receiver(_name(row), _point(row), row["height"], figures)
