"""TNM 2.5's input tables: roadways and their traffic, barriers, building rows and terrain lines."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Sequence

from china2.core.errors import InputError
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import PartialStudy
from china2.formats.study_builder import VEHICLES, ImportedWall, Road, RoadPoint, WallPoint
from china2.formats.tnm.result_tables import RESULT_KINDS, add_receptors
from china2.formats.tnm.table_finder import TnmRow, TnmTable
from china2.tables.cells import means_no_value

Rows = list[TnmRow]
"""The rows of one roadway, barrier or line. The first has its name and properties."""


def read_tnm_tables(tables: Sequence[TnmTable], choices: ImportOptions) -> PartialStudy:
    """All of TNM's tables, from however many files, as one draft."""
    draft = PartialStudy("TNM 2.5 tables", tuple(dict.fromkeys(table.file for table in tables)), _units(tables))
    draft.settings["name"] = next((table.run for table in tables if table.run), "")
    study_builder.add_roads(draft, _roads(draft, tables), choices.knowledge)
    study_builder.add_walls(draft, [_wall(draft, rows) for rows in _objects(tables, "barriers")])
    for kind in ("terrain", "building_rows"):
        lines = [
            (rows[0].text("name"), [row.point for row in rows], _cover(rows[0])) for rows in _objects(tables, kind)
        ]
        study_builder.add_lines(draft, kind, lines)
    add_receptors(draft, _rows(tables, "receivers"), [table for table in tables if table.kind in RESULT_KINDS], choices)
    if draft.lists["roadways"]:
        draft.notes.append(
            "TNM's tables do not give the run's ground type. Unless the study says otherwise, it is soft."
        )
    return draft


def _units(tables: Sequence[TnmTable]) -> Units | None:
    found: dict[Units, TnmTable] = {}
    for table in tables:
        if table.kind not in RESULT_KINDS:
            written = table.unit("auto", 1) if table.kind == "traffic" else table.unit("x")
            units = next((units for units in Units if written in (units.length, units.speed)), None)
            if units is None:
                cause = f"the units of the table in {table.where} cannot be told from {quoted(written)}"
                raise InputError(cause, file=table.file, remedy="Copy the table from TNM again, with its headers.")
            found.setdefault(units, table)
    if len(found) > 1:
        cause = " but ".join(f"{table.where} is in {units} units" for units, table in found.items())
        raise InputError(cause, remedy="Print all the tables from TNM in one system of units.")
    return next(iter(found), None)


def _rows(tables: Sequence[TnmTable], kind: str) -> Rows:
    """The rows of an input table, which may go on over several pages but must come from one run."""
    pages = [table for table in tables if table.kind == kind and table.rows]
    for page in pages[1:]:
        if page.sheet is not pages[0].sheet or page.run != pages[0].run:
            cause = f"there are two tables of {kind.replace('_', ' ')}, in {pages[0].where} and in {page.where}"
            raise InputError(cause, remedy="Give the input tables of one run, once.")
    return [row for page in pages for row in page.rows]


def _objects(tables: Sequence[TnmTable], kind: str) -> list[Rows]:
    """Rows by object. A name starts a new one, unless it has merely been filled down the column."""
    rows = _rows(tables, kind)
    filled_down = all(row.text("name") for row in rows)
    objects: list[Rows] = []
    for row in rows:
        name = row.text("name")
        if not objects or (name and not (filled_down and name == objects[-1][0].text("name"))):
            objects.append([])
        objects[-1].append(row)
    return objects


def _roads(draft: PartialStudy, tables: Sequence[TnmTable]) -> list[Road]:
    """Roadways joined to their traffic. Names repeat, so namesakes are paired in order."""
    waiting: dict[str, deque[Rows]] = defaultdict(deque)
    for rows in _objects(tables, "traffic"):
        waiting[rows[0].text("name")].append(rows)
    has_traffic = bool(waiting)
    roads = []
    for rows in _objects(tables, "roadways"):
        name = rows[0].text("name")
        flows = waiting[name].popleft() if waiting[name] else None
        if has_traffic and (flows is None or _numbers(flows) != _numbers(rows)):
            cause = f"roadway {quoted(name)} is missing from the traffic table, or has other points there"
            raise rows[0].error(cause, "Copy both tables from the same run.")
        points = [_road_point(row, flows[index] if flows else None) for index, row in enumerate(rows)]
        roads.append(Road(name, points, rows[0].number("width")))
    for queue in waiting.values():
        if queue:
            cause = f"there is traffic for {quoted(queue[0][0].text('name'))}, but no such roadway"
            raise queue[0][0].error(cause, "Give TNM's table of roadways too, from the same run.")
    if roads and not has_traffic:
        draft.notes.append("TNM's traffic table was not among the files.")
    return roads


def _numbers(rows: Rows) -> list[float | None]:
    return [row.number("number") for row in rows]


def _road_point(row: TnmRow, flow: TnmRow | None) -> RoadPoint:
    return RoadPoint(
        row.point,
        _traffic(flow) if flow else {},
        pavement=row.text("pavement"),
        on_structure=row.flag("on_structure"),
        flow_control=not means_no_value(row.text("control")),
    )


def _traffic(row: TnmRow) -> dict[str, tuple[float, float]]:
    as_shares = row.table.unit("auto") == "%"
    if as_shares and "total" not in row.table.columns:
        raise row.error("the traffic is in percentages, with no hourly total", "Use TNM's table of LAeq1h volumes.")
    scale = (row.number("total") or 0.0) / 100 if as_shares else 1.0
    return {
        vehicle: ((row.number(vehicle) or 0.0) * scale, row.number(vehicle, offset=1) or 0.0) for vehicle in VEHICLES
    }


def _wall(draft: PartialStudy, rows: Rows) -> ImportedWall:
    first, name = rows[0], rows[0].text("name")
    berm = first.text("type").upper().startswith("B")
    points = [
        WallPoint(
            row.point,
            row.needed("height"),
            row.number("increment") or 0.0,
            _steps(row, "steps_up"),
            _steps(row, "steps_down"),
            on_structure=row.flag("on_structure"),
            reflects=row.flag("reflects"),
        )
        for row in rows
    ]
    if berm:
        draft.note("A berm's top width, side slopes and cost by volume are not modelled", name)
    if first.number("length_cost"):
        draft.note("The additional cost by length is not counted for", name)
    return ImportedWall(name, points, berm, None if berm else first.number("unit_cost"))


def _steps(row: TnmRow, key: str) -> int:
    steps = row.number(key) or 0.0
    if steps < 0 or steps % 1:
        raise row.error(f"{steps:g} is not a number of height steps")
    return int(steps)


def _cover(row: TnmRow) -> dict[str, float]:
    if row.table.kind == "terrain":
        return {}
    return {"height": row.needed("height"), "cover": row.needed("percent") / 100}
