"""A GIS layer's lines, as roadways, barriers, terrain lines or building rows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from china2.core.errors import InputError
from china2.core.numerals import Quantity, convert, read_quantity
from china2.core.phrases import listed, quoted
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import Entry, PartialStudy
from china2.formats.study_builder import VEHICLES, ImportedWall, Road, RoadPoint, WallPoint
from china2.tables.cells import as_text, means_no_value, yes_or_no

_MEASURED = ("width", "height", "increment", "speed", *(f"{vehicle}_speed" for vehicle in VEHICLES))


def squeezed(name: str) -> str:
    """A name in lower case, without spaces or marks."""
    return re.sub("[^a-z0-9]", "", name[:200].lower())


def says(text: str, words: Iterable[str]) -> bool:
    """Whether a name holds any of these squeezed words."""
    return any(word in squeezed(text) for word in words)


def kind_labels(line: GisFeature, words: Any) -> list[str]:
    """The values of the fields that say what kind of line this is."""
    return [str(value) for name, value in line.fields.items() if squeezed(name) in words["kind_fields"]]


def keys_of_lines_only(choices: ImportOptions) -> set[str]:
    """The keys that `--column` can mean only for a layer of lines."""
    words = choices.knowledge.data("language/gis.yaml")
    return set(words["lines"]) - set(words["receptors"])


class LineFields:
    """Which field of a layer's lines holds what."""

    def __init__(self, layer: Layer, lines: Sequence[GisFeature], choices: ImportOptions) -> None:
        self.layer = layer
        self.words = words = choices.knowledge.data("language/gis.yaml")
        self.names = field_names([line for line in lines if line.shape == "line"])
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

    def text(self, line: GisFeature, key: str) -> str:
        if key in self.taken:
            self.read[key] = self.taken[key]
        return as_text(line.fields.get(self.taken.get(key, ""))).strip()

    def number(self, line: GisFeature, key: str) -> float:
        """A field's number; 0 if it is blank."""
        text = self.text(line, key)
        quantity = None if means_no_value(text) else read_quantity(text)
        if (quantity is None and not means_no_value(text)) or (quantity and quantity.unit not in ("", "%", "/h", "$")):
            place = f'layer "{self.layer.name}", feature {line.number}'
            cause = f"{quoted(text)} in the field {self.taken[key]} is not a plain number"
            raise InputError(cause, file=self.layer.file, place=place, remedy="Correct it in your GIS.")
        return quantity.value if quantity else 0.0

    def measure(self, line: GisFeature, key: str, draft: PartialStudy, choices: ImportOptions) -> float:
        """A length or a speed in the draft's units, which it settles if they are still open."""
        if not (value := self.number(line, key)):
            return 0.0
        written_in = self.stated.get(key) or draft.units
        written_in = written_in or choices.needed_units(self.layer.file, f"its field {self.taken[key]}")
        units = draft.units = draft.units or written_in
        measure = "speed" if key.endswith("speed") else "length"
        return convert(Quantity(value, getattr(written_in, measure)), measure, units) or 0.0


def field_names(shapes: Sequence[GisFeature]) -> list[str]:
    return list(dict.fromkeys(name for shape in shapes for name in shape.fields))


def add_line_features(
    draft: PartialStudy, layer: Layer, kind: str, lines: Sequence[GisFeature], choices: ImportOptions
) -> None:
    """Add a layer's lines of one kind."""
    fields = LineFields(layer, lines, choices)
    if kind == "roadways":
        roads = [road for line in lines for road in _roads(draft, fields, line, choices)]
        study_builder.add_roads(draft, roads, choices.knowledge)
        if fields.existing_traffic and any(road["traffic"] for road in draft.lists["roadways"]):
            draft.notes.append(f'Layer "{layer.name}" has no future traffic, so its existing traffic was taken.')
    elif kind == "barriers":
        study_builder.add_walls(
            draft, _chained([wall for line in lines for wall in _walls(draft, fields, line, choices)])
        )
        draft.notes.append(f'The lines of layer "{layer.name}" were taken as the ground under its barriers.')
    else:
        rest = [_building_row(draft, fields, line, choices) if kind == "building_rows" else {} for line in lines]
        named = [
            (_name(fields, line), part, keys) for line, keys in zip(lines, rest, strict=True) for part in line.parts
        ]
        study_builder.add_lines(draft, kind, named)
    read = listed((f'"{name}" as {key}' for key, name in fields.read.items()), most=None)
    unused = listed(name for name in fields.names if name not in fields.read.values())
    for words, names in (("read", read), ("fields not used:", unused)):
        if names:
            draft.reading_notes.append(f'{layer.file.name}, layer "{layer.name}": {words} {names}.')


def _name(fields: LineFields, line: GisFeature) -> str:
    """A line's name. An id of 0 is what a new shapefile gives every feature."""
    name = fields.text(line, "name")
    return name if name not in ("", "0") else f"{fields.layer.name} {line.number}"


def _roads(draft: PartialStudy, fields: LineFields, line: GisFeature, choices: ImportOptions) -> list[Road]:
    speed = fields.measure(line, "speed", draft, choices)
    traffic = {
        vehicle: (fields.number(line, vehicle), fields.measure(line, f"{vehicle}_speed", draft, choices) or speed)
        for vehicle in VEHICLES
    }
    width, pavement = fields.measure(line, "width", draft, choices), fields.text(line, "pavement")
    return [Road(_name(fields, line), [RoadPoint(at, traffic, pavement) for at in part], width) for part in line.parts]


def _walls(draft: PartialStudy, fields: LineFields, line: GisFeature, choices: ImportOptions) -> list[ImportedWall]:
    height, increment = (fields.measure(line, key, draft, choices) for key in ("height", "increment"))
    steps = max(0, int(fields.number(line, "steps")))
    described = " ".join((fields.layer.name, *kind_labels(line, fields.words)))
    berm, old = (says(described, fields.words[key]) for key in ("berm_words", "existing_words"))
    said = yes_or_no(fields.text(line, "stands"))
    wall = ImportedWall(_name(fields, line), [], berm, fields.number(line, "unit_cost"), old if said is None else said)
    return [
        replace(wall, points=[WallPoint(at, height, increment, steps, steps) for at in part]) for part in line.parts
    ]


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


def _building_row(draft: PartialStudy, fields: LineFields, line: GisFeature, choices: ImportOptions) -> Entry:
    cover = fields.number(line, "cover")
    entry = {"height": fields.measure(line, "height", draft, choices), "cover": cover / 100 if cover > 1 else cover}
    return {key: value for key, value in entry.items() if key in fields.taken}
