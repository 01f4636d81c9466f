"""Links and receptors from tables, or from a study's roads."""

from __future__ import annotations

from itertools import pairwise

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.units import LENGTH_UNITS, Units
from china2.methods.air.co.dispersion import Link
from china2.methods.air.co.job import CoConstants, Point
from china2.methods.names import Names
from china2.methods.remarks import Remarks
from china2.study.model import Study
from china2.tables.table import Row, Table

_ENDS = ("x1", "y1", "x2", "y2")
_LENGTHS = (*_ENDS, "height", "width", "x", "y", "z")


def table_links(table: Table, units: Units, emission: float | None, constants: CoConstants) -> tuple[Link, ...]:
    """The links of a table, which may also hold receptors."""
    types, links = Names("type of link", constants.types), []
    for row in table.rows:
        if all(row[key] is None for key in (*_ENDS, "volume")) and (row["x"], row["y"]) != (None, None):
            continue
        x1, y1, x2, y2 = (_meters(row, key, units) for key in _ENDS)
        if (factor := emission if row["emission"] is None else row["emission"]) is None:
            raise row.error("emission", "the emission factor is missing", "Give it in g/mile, or use --emission.")
        if row["volume"] is None:
            raise row.error("volume", "the volume is missing", "Give the vehicles in an hour.")
        name, kind = row["name"] or f"row {row.number}", types.in_cell(row, "type", "AG")
        height = _meters(row, "height", units, 0.0 if kind == "AG" else None)
        link = Link(name, x1, y1, x2, y2, kind, row["volume"], factor, height, _meters(row, "width", units))
        if fault := constants.link_fault(link):
            raise row.error(*fault, "Correct the link.")
        links.append(link)
    if not links:
        raise InputError("the table has no links", file=table.file, remedy="Add rows with x1, y1, x2 and y2.")
    return tuple(links)


def table_points(table: Table, units: Units, constants: CoConstants) -> tuple[Point, ...]:
    """The receptors of a table, which may also hold links."""
    points = []
    for row in table.rows:
        if row["x1"] is None or (row["x"], row["y"]) != (None, None):
            x, y, z = (
                _meters(row, "x", units),
                _meters(row, "y", units),
                _meters(row, "z", units, constants.defaults["z"]),
            )
            if fault := constants.fault("z", z):
                raise row.error("z", fault, "Give the height above the ground, not an elevation.")
            name = row["receptor"] or row["name"] or f"row {row.number}"
            points.append(Point(name, x, y, z, row["measured"]))
    return tuple(points)


def _meters(row: Row, key: str, units: Units, blank: float | None = None) -> float:
    """A length in its column's units, or else in those that the other columns agree on, or else in `units`."""
    if row[key] is None:
        if blank is None:
            raise row.error(key, f"{key} is missing", "Give a number.")
        return blank
    columns = row.table.columns
    stated = LENGTH_UNITS.get(columns[key].unit) or row.table.stated_units(_LENGTHS, "lengths") or units
    return Units.METRIC.length_from(row[key], stated)


def study_links(study: Study, emission: float | None, remarks: Remarks, knowledge: Knowledge) -> tuple[Link, ...]:
    """A link at grade for each segment of each roadway that has traffic."""
    if emission is None:
        remedy = "Give the fleet's g/mile from MOVES or EMFAC, with --emission."
        raise InputError("a study holds no emission factor for carbon monoxide", file=study.file, remedy=remedy)
    from china2.acoustics.spectral.constants import load_constants  # A table does without it.

    usual_width, margin = load_constants(knowledge).roadways.default_width, CoConstants.load(knowledge).mixing_margin
    scale, links = study.units.metres, []
    for road in (road for road in study.roadways if road.flows):
        volume = sum(flow.volume for flow in road.flows.values())
        width = (road.width * scale if road.width else usual_width) + 2 * margin
        remarks.add("study_road", road.id)
        for number, (start, end) in enumerate(pairwise(road.points), 1):
            x1, y1, x2, y2 = (scale * each for each in (*start[:2], *end[:2]))
            link = Link(f"{road.id} {number}", x1, y1, x2, y2, "AG", volume, emission, 0.0, width)
            if link.length:
                links.append(link)
            if 0 < link.length < width:
                remarks.add("short_link", link.name)
    if not links:
        raise InputError("the study has no roadway with traffic", file=study.file, remedy="Add its roads.")
    return tuple(links)


def study_points(study: Study, remarks: Remarks) -> tuple[Point, ...]:
    """The receptors that have a position."""
    scale, points = study.units.metres, []
    for each in study.receptors:
        if each.x is None or each.y is None:
            remarks.add("unplaced_receptor", each.id)
        else:
            points.append(Point(each.id, each.x * scale, each.y * scale, each.height * scale))
    return tuple(points)
