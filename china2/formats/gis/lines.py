"""Lines of a GIS layer as roadways, barriers, terrain lines and building rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from china2.core.phrases import listed
from china2.formats import study_builder
from china2.formats.field_names import says
from china2.formats.gis.fields import LineFields, kind_labels
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.gis.traffic import volumes
from china2.formats.partial_study import Entry, ImportOptions, PartialStudy
from china2.formats.study_builder import ImportedWall, Road, RoadPoint, WallPoint
from china2.tables.cells import yes_or_no

_ON_THE_GROUND = ("roadways", "terrain")
"""The kinds whose elevation can mean only the ground. A barrier's may be its top."""


def at_stated_elevation(line: GisFeature, kind: str, fields: LineFields) -> GisFeature:
    """A flat line, such as a contour, raised to the elevation in its field."""
    if kind not in _ON_THE_GROUND or any(at[2] for part in line.parts for at in part):
        return line
    z = fields.number(line, "elevation")
    return replace(line, parts=[[(x, y, z) for x, y, _ in part] for part in line.parts], lifted=True) if z else line


def add_line_features(
    draft: PartialStudy, layer: Layer, kind: str, lines: Sequence[GisFeature], choices: ImportOptions
) -> None:
    """Add a layer's lines of one kind."""
    fields = LineFields(layer, lines, choices)
    if kind == "roadways":
        roads = [road for line in lines for road in _roads(draft, fields, line)]
        study_builder.add_roads(draft, roads, choices.knowledge)
        if fields.existing_traffic and any(road["traffic"] for road in draft.lists["roadways"]):
            draft.notes.append(f'Layer "{layer.name}" has no future traffic, so its existing traffic was used.')
    elif kind == "barriers":
        study_builder.add_walls(draft, _chained([wall for line in lines for wall in _walls(draft, fields, line)]))
        draft.notes.append(f'The lines of layer "{layer.name}" were taken as the ground under its barriers.')
    else:
        rest = [_building_row(draft, fields, line) if kind == "building_rows" else {} for line in lines]
        named = [
            (feature_name(fields, line), part, keys)
            for line, keys in zip(lines, rest, strict=True)
            for part in line.parts
        ]
        study_builder.add_lines(draft, kind, named)
    if "elevation" in fields.taken and kind in _ON_THE_GROUND and any(line.lifted for line in lines):
        fields.read["elevation"] = fields.taken["elevation"]
    draft.warnings += fields.unread(kind, lines)
    read = listed((f'"{name}" as {key}' for key, name in fields.read.items()), most=None)
    unused = listed(name for name in fields.names if name not in fields.read.values())
    for words, names in (("read", read), ("fields not used:", unused)):
        if names:
            draft.reading_notes.append(f'{layer.file.name}, layer "{layer.name}": {words} {names}.')


def feature_name(fields: LineFields, line: GisFeature) -> str:
    """A line's name. An id of 0 is what a new shapefile gives every feature."""
    name = fields.text(line, "name")
    return name if name not in ("", "0") else f"{fields.layer.name} {line.number}"


def _roads(draft: PartialStudy, fields: LineFields, line: GisFeature) -> list[Road]:
    speed = fields.measure(line, "speed", draft)
    traffic = {
        vehicle: (volume, fields.measure(line, f"{vehicle}_speed", draft) or speed)
        for vehicle, volume in volumes(draft, fields, line).items()
    }
    if any(volume and not its_speed for volume, its_speed in traffic.values()):
        draft.warnings.append(
            f'Some traffic in layer "{fields.layer.name}" has no speed, and was left off. Give it one, or name the '
            "field with --column speed=FIELD."
        )
    width, pavement = fields.measure(line, "width", draft), fields.text(line, "pavement")
    bridge = _on_structure(fields, line)
    parts = ([RoadPoint(at, traffic, pavement, bridge) for at in part] for part in line.parts)
    return [Road(feature_name(fields, line), points, width) for points in parts]


def _on_structure(fields: LineFields, line: GisFeature) -> bool:
    return bool(yes_or_no(fields.text(line, "on_structure")))


def _walls(draft: PartialStudy, fields: LineFields, line: GisFeature) -> list[ImportedWall]:
    height, increment = (fields.measure(line, key, draft) for key in ("height", "increment"))
    steps = max(0, int(fields.number(line, "steps")))
    described = " ".join((fields.layer.name, *kind_labels(line, fields.words)))
    berm, old = (says(described, fields.words[key], fields.words) for key in ("berm_words", "existing_words"))
    said, status = yes_or_no(fields.text(line, "stands")), fields.text(line, "status")
    if says(status, fields.words["planned_status"], fields.words):
        old = False
    elif says(status, fields.words["standing_status"], fields.words):
        old = True
    wall = ImportedWall(
        feature_name(fields, line), [], berm, fields.number(line, "unit_cost"), old if said is None else said
    )
    wall = replace(wall, nrc=fields.number(line, "nrc"), berm_height=fields.measure(line, "berm_height", draft))
    point = WallPoint((0, 0, 0), height, increment, steps, steps, _on_structure(fields, line))
    return [replace(wall, points=[replace(point, at=at) for at in part]) for part in line.parts]


def _chained(walls: Sequence[ImportedWall]) -> list[ImportedWall]:
    """Join the pieces of a barrier that was drawn panel by panel."""
    chains: list[tuple[ImportedWall, list[WallPoint]]] = []
    for wall in walls:
        shape = replace(wall, points=())
        if chains and chains[-1][0] == shape and chains[-1][1][-1].at[:2] == wall.points[0].at[:2]:
            chains[-1][1][-1:] = wall.points
        else:
            chains.append((shape, list(wall.points)))
    return [replace(shape, points=points) for shape, points in chains]


def _building_row(draft: PartialStudy, fields: LineFields, line: GisFeature) -> Entry:
    cover = fields.number(line, "cover")
    entry = {"height": fields.measure(line, "height", draft), "cover": cover / 100 if cover > 1 else cover}
    return {key: value for key, value in entry.items() if key in fields.taken}
