"""A GIS layer's lines, as roadways, barriers, terrain lines or building rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from china2.formats import drafting
from china2.formats.choices import Choices
from china2.formats.draft import Draft, Entry
from china2.formats.gis_fields import LineFields, squeezed
from china2.formats.gis_files import Feature, Layer
from china2.formats.site_objects import VEHICLES, Road, RoadPoint, Wall, WallPoint
from china2.phrases import listed
from china2.tables.words import yes_or_no


def add_lines(draft: Draft, layer: Layer, kind: str, lines: Sequence[Feature], choices: Choices) -> None:
    """Add a layer's lines of one kind."""
    fields = LineFields(layer, lines, choices)
    if kind == "roadways":
        roads = [road for line in lines for road in _roads(draft, fields, line, choices)]
        drafting.add_roads(draft, roads, choices.knowledge)
        if fields.existing_traffic and any(road["traffic"] for road in draft.lists["roadways"]):
            draft.notes.append(f'Layer "{layer.name}" has no future traffic, so its existing traffic was taken.')
    elif kind == "barriers":
        drafting.add_walls(draft, _chained([wall for line in lines for wall in _walls(draft, fields, line, choices)]))
        draft.notes.append(f'The lines of layer "{layer.name}" were taken as the ground under its barriers.')
    else:
        rest = [_building_row(draft, fields, line, choices) if kind == "building_rows" else {} for line in lines]
        named = [
            (_name(fields, line), part, keys) for line, keys in zip(lines, rest, strict=True) for part in line.parts
        ]
        drafting.add_lines(draft, kind, named)
    read = listed((f'"{name}" as {key}' for key, name in fields.read.items()), most=None)
    unused = listed(name for name in fields.names if name not in fields.read.values())
    for words, names in (("read", read), ("fields not used:", unused)):
        if names:
            draft.reading_notes.append(f'{layer.file.name}, layer "{layer.name}": {words} {names}.')


def _name(fields: LineFields, line: Feature) -> str:
    """A line's name. An id of 0 is what a new shapefile gives every feature."""
    name = fields.text(line, "name")
    return name if name not in ("", "0") else f"{fields.layer.name} {line.number}"


def _roads(draft: Draft, fields: LineFields, line: Feature, choices: Choices) -> list[Road]:
    speed = fields.measure(line, "speed", draft, choices)
    traffic = {
        vehicle: (fields.number(line, vehicle), fields.measure(line, f"{vehicle}_speed", draft, choices) or speed)
        for vehicle in VEHICLES
    }
    width, pavement = fields.measure(line, "width", draft, choices), fields.text(line, "pavement")
    return [Road(_name(fields, line), [RoadPoint(at, traffic, pavement) for at in part], width) for part in line.parts]


def _walls(draft: Draft, fields: LineFields, line: Feature, choices: Choices) -> list[Wall]:
    height, increment = (fields.measure(line, key, draft, choices) for key in ("height", "increment"))
    steps = max(0, int(fields.number(line, "steps")))
    labels = (str(value) for name, value in line.fields.items() if squeezed(name) in fields.words["kind_fields"])
    described = squeezed(" ".join((fields.layer.name, *labels)))
    berm, old = (any(word in described for word in fields.words[key]) for key in ("berm_words", "existing_words"))
    said = yes_or_no(fields.text(line, "stands"))
    wall = Wall(_name(fields, line), [], berm, fields.number(line, "unit_cost"), old if said is None else said)
    return [
        replace(wall, points=[WallPoint(at, height, increment, steps, steps) for at in part]) for part in line.parts
    ]


def _chained(walls: Sequence[Wall]) -> list[Wall]:
    """Join the pieces of a barrier that was drawn panel by panel."""
    chains: list[tuple[Wall, list[WallPoint]]] = []
    for wall in walls:
        shape = replace(wall, points=())
        if chains and chains[-1][0] == shape and chains[-1][1][-1].at[:2] == wall.points[0].at[:2]:
            chains[-1][1][-1:] = wall.points
        else:
            chains.append((shape, list(wall.points)))
    return [replace(shape, points=points) for shape, points in chains]


def _building_row(draft: Draft, fields: LineFields, line: Feature, choices: Choices) -> Entry:
    cover = fields.number(line, "cover")
    entry = {"height": fields.measure(line, "height", draft, choices), "cover": cover / 100 if cover > 1 else cover}
    return {key: value for key, value in entry.items() if key in fields.taken}
