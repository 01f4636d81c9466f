"""The attributes of GIS features, as the keys of receptors, roadways, barriers and lines."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from china2.errors import InputError, suggest
from china2.formats import features
from china2.formats.choices import Choices
from china2.formats.draft import Draft, Entry
from china2.formats.features import VEHICLES, Road, RoadPoint, Wall, WallPoint
from china2.formats.gis_files import Feature, Layer
from china2.formats.sizes import check_count
from china2.study.defaults import LEVELS
from china2.study.measures import in_units
from china2.study.receptor_table import NO_LEVEL, read_receptor_table
from china2.study.units import Units
from china2.tables.cells import Cell, as_text
from china2.tables.numbers import Quantity, read_quantity
from china2.tables.sheet import Sheet
from china2.tables.words import listed, means_no_value, quoted, yes_or_no

_MEASURED = ("width", "height", "increment", "speed", *(f"{vehicle}_speed" for vehicle in VEHICLES))


def squeezed(name: str) -> str:
    """A name in lower case, without spaces or marks."""
    return re.sub("[^a-z0-9]", "", name[:200].lower())


def keys_of_lines_only(choices: Choices) -> set[str]:
    """The keys that `--column` can mean only for a layer of lines."""
    words = choices.knowledge.data("language/gis.yaml")
    return set(words["lines"]) - set(words["receptors"])


class LineFields:
    """Which field of a layer's lines holds what."""

    def __init__(self, layer: Layer, lines: Sequence[Feature], choices: Choices) -> None:
        self.layer = layer
        self.words = words = choices.knowledge.data("language/gis.yaml")
        self.names = _field_names([line for line in lines if line.shape == "line"])
        self.taken: dict[str, str] = {}
        self.stated: dict[str, Units] = {}
        self.read: dict[str, str] = {}
        for key, spellings in words["lines"].items():
            self._take(key, [squeezed(choices.columns[key]), *spellings] if key in choices.columns else spellings)
        self.existing_traffic = self.taken.keys().isdisjoint(VEHICLES)
        for key, spellings in words["existing_traffic"].items() if self.existing_traffic else ():
            self._take(key, spellings)

    def _take(self, key: str, spellings: Sequence[str]) -> None:
        by_spelling = {squeezed(name): name for name in self.names}
        endings = [(end, Units(units)) for units, ends in self.words["unit_endings"].items() for end in ends]
        for spelling in spellings:
            for ending, units in [("", None), *(endings if key in _MEASURED else ())]:
                if (name := by_spelling.get(spelling + ending)) is not None:
                    self.taken[key] = name
                    self.stated |= {key: units} if units else {}
                    return

    @property
    def implied_kind(self) -> str | None:
        if not self.taken.keys().isdisjoint(("speed", *VEHICLES)):
            return "roadways"
        return "building_rows" if "cover" in self.taken else "barriers" if "height" in self.taken else None

    def text(self, line: Feature, key: str) -> str:
        if key in self.taken:
            self.read[key] = self.taken[key]
        return as_text(line.fields.get(self.taken.get(key, ""))).strip()

    def number(self, line: Feature, key: str) -> float:
        """A field's number; 0 if it is blank."""
        text = self.text(line, key)
        quantity = None if means_no_value(text) else read_quantity(text)
        if (quantity is None and not means_no_value(text)) or (quantity and quantity.unit not in ("", "%", "/h", "$")):
            place = f'layer "{self.layer.name}", feature {line.number}'
            cause = f"{quoted(text)} in the field {self.taken[key]} is not a plain number"
            raise InputError(cause, file=self.layer.file, place=place, remedy="Correct it in your GIS.")
        return quantity.value if quantity else 0.0

    def measure(self, line: Feature, key: str, draft: Draft, choices: Choices) -> float:
        """A length or a speed in the draft's units, which it settles if they are still open."""
        if not (value := self.number(line, key)):
            return 0.0
        written_in = self.stated.get(key) or draft.units
        written_in = written_in or choices.needed_units(self.layer.file, f"its field {self.taken[key]}")
        units = draft.units = draft.units or written_in
        measure = "speed" if key.endswith("speed") else "length"
        return in_units(Quantity(value, getattr(written_in, measure)), measure, units) or 0.0


def add_lines(draft: Draft, layer: Layer, kind: str, lines: Sequence[Feature], choices: Choices) -> None:
    """Add a layer's lines of one kind."""
    fields = LineFields(layer, lines, choices)
    if kind == "roadways":
        roads = [road for line in lines for road in _roads(draft, fields, line, choices)]
        features.add_roads(draft, roads, choices.knowledge)
        if fields.existing_traffic and any(road["traffic"] for road in draft.lists["roadways"]):
            draft.notes.append(f'Layer "{layer.name}" has no future traffic, so its existing traffic was taken.')
    elif kind == "barriers":
        features.add_walls(draft, _chained([wall for line in lines for wall in _walls(draft, fields, line, choices)]))
        draft.notes.append(f'The lines of layer "{layer.name}" were taken as the ground under its barriers.')
    else:
        rest = [_building_row(draft, fields, line, choices) if kind == "building_rows" else {} for line in lines]
        named = [
            (_name(fields, line), part, keys) for line, keys in zip(lines, rest, strict=True) for part in line.parts
        ]
        features.add_lines(draft, kind, named)
    read = listed((f'"{name}" as {key}' for key, name in fields.read.items()), most=None)
    unused = listed(name for name in fields.names if name not in fields.read.values())
    for words, names in (("read", read), ("fields not used:", unused)):
        if names:
            draft.reading_notes.append(f'{layer.file.name}, layer "{layer.name}": {words} {names}.')


def add_points(draft: Draft, layer: Layer, points: Sequence[Feature], choices: Choices) -> None:
    """Add receptors. Their attributes are read as a receptor table, and their positions are their geometry."""
    words = choices.knowledge.data("language/gis.yaml")
    placed = [(point, part[0]) for point in points for part in point.parts]
    check_count(len(placed), "receptors", layer.file)
    has_elevations = any(at[2] for _, at in placed)
    ignored = [*words["position_fields"], *(["z"] if has_elevations else [])]
    names = [name for name in _field_names(points) if squeezed(name) not in ignored]
    chosen = {key: name for key, name in choices.columns.items() if key not in keys_of_lines_only(choices)}
    columns = _receptor_columns(layer, names, words["receptors"], chosen)
    id_field = columns.pop("id", "")
    names = [name for name in names if name != id_field and squeezed(name) != "id"]
    ids = draft.unique_ids([as_text(point.fields.get(id_field)).strip() for point, _ in placed], "receptor")
    own = ["id", "x", "y", "z"] if has_elevations else ["id", "x", "y"]
    rows: list[Sequence[Cell]] = [[*own, *names]]
    for name, (point, at) in zip(ids, placed, strict=True):
        rows.append([name, *at[: len(own) - 1], *(_cell(point.fields.get(each)) for each in names)])
    columns |= {key: key for key in own}
    sheet = Sheet.of(rows, layer.file, layer.name)
    table = read_receptor_table(sheet, units=draft.units, columns=columns, knowledge=choices.knowledge)
    if any(entry.get("z") or entry.get("height") for entry in table.entries):
        draft.units = table.units or choices.needed_units(layer.file, "its elevations and heights")
    is_measured = any(word in squeezed(layer.name) for word in words["measurement_layers"])
    for entry in table.entries:
        for key in LEVELS:
            if entry.get(key) in (0, NO_LEVEL):
                del entry[key]
        if is_measured:
            entry["measurement_site"] = True
        features.note_idle_receptor(draft, entry)
    draft.lists["receptors"] += table.entries
    draft.reading_notes += [note.replace(', sheet "', ', layer "') for note in table.notes]


def _receptor_columns(
    layer: Layer, names: Sequence[str], short: Mapping[str, Sequence[str]], chosen: Mapping[str, str]
) -> dict[str, str]:
    by_spelling = {squeezed(name): name for name in names}
    columns = {}
    for key, spellings in short.items():
        if name := next((by_spelling[spelling] for spelling in spellings if spelling in by_spelling), None):
            columns[key] = name
    if "id" in chosen and squeezed(chosen["id"]) not in by_spelling:
        cause = f'layer "{layer.name}" has no field {quoted(chosen["id"])}'
        raise InputError(cause, file=layer.file, remedy=suggest(chosen["id"], names))
    return columns | {key: by_spelling.get(squeezed(name), name) for key, name in chosen.items()}


def _cell(value: Any) -> Cell:
    if isinstance(value, int) and not isinstance(value, bool):
        return float(value) if abs(value) < 2**53 else str(value)[:100]
    return value if value is None or isinstance(value, str | float | bool) else str(value)[:100]


def _field_names(shapes: Sequence[Feature]) -> list[str]:
    return list(dict.fromkeys(name for shape in shapes for name in shape.fields))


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
