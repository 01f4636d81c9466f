"""GIS layers as parts of a study: which are receptors, roadways or barriers, and what their fields mean."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.numerals import Quantity, convert, read_quantity
from china2.core.phrases import listed, quoted
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.crs import SAME_UNIT, coordinate_system, scale_elevations
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.partial_study import PLAIN_COORDINATES, Entry, ImportOptions, PartialStudy
from china2.formats.sheets.study_lists import NO_LEVEL, read_receptor_table
from china2.formats.study_builder import VEHICLES, ImportedWall, Road, RoadPoint, WallPoint
from china2.parsing.size_checks import check_count
from china2.study.model import LEVELS
from china2.tables.cells import Cell, as_text, means_no_value, yes_or_no
from china2.tables.table import Sheet

RECEPTORS = "receptors"
UNKNOWN_LINES = "lines"
_UNREAD = {
    UNKNOWN_LINES: "lines of unknown type (put road, barrier, terrain or building_row in the layer's name)",
    "area": "areas, such as study limits, tree zones or ground zones, which are not modeled",
    "point": "points, since another layer is named as the receptors",
    "": "features that have no point, line or area",
}


def read_layers(layers: Sequence[Layer], choices: ImportOptions) -> list[PartialStudy]:
    """A draft for each layer, still in the layer's own coordinates."""
    words = choices.knowledge.data("language/gis.yaml")
    _check_chosen_fields(layers, choices)
    of_points = [layer for layer in layers if any(feature.shape == "point" for feature in layer.features)]
    named_receptors = any(says(layer.name, words["receptor_layers"]) for layer in of_points)
    kinds = [_by_kind(layer, named_receptors, choices) for layer in layers]
    existing = [says(layer.name, words["existing_words"]) for layer in layers]
    has_build_roads = any("roadways" in found and not old for found, old in zip(kinds, existing, strict=True))
    drafts = []
    for layer, found, old in zip(layers, kinds, existing, strict=True):
        draft = PartialStudy("a GIS layer", (layer.file, *layer.sidecars))
        if old and has_build_roads and "roadways" in found:
            del found["roadways"]
            draft.notes.append(
                f'The roadways of layer "{layer.name}" were left out: another layer has the future ones.'
            )
        for kind in _UNREAD.keys() & found.keys():
            draft.notes.append(f'Left out of layer "{layer.name}": {_UNREAD[kind]} ({len(found.pop(kind)):,} in all).')
        draft.notes.sort()
        if not layer.features:
            draft.notes.append(f'Layer "{layer.name}" is empty, or is a view, which is not read.')
        if found:
            _fill(draft, layer, found, choices)
        drafts.append(draft)
    return drafts


def _check_chosen_fields(layers: Sequence[Layer], choices: ImportOptions) -> None:
    for key in sorted(keys_of_lines_only(choices) & choices.columns.keys()) if layers else ():
        names = {name for layer in layers for feature in layer.features for name in feature.fields}
        if squeezed(choices.columns[key]) not in map(squeezed, names):
            cause = f'no layer has values in a field "{choices.columns[key]}"'
            raise InputError(cause, place="--column", remedy=suggest(choices.columns[key], sorted(names)))


def _by_kind(layer: Layer, named_receptors: bool, choices: ImportOptions) -> dict[str, list[GisFeature]]:
    words = choices.knowledge.data("language/gis.yaml")
    takes_points = not named_receptors or says(layer.name, [*words["receptor_layers"], *words["measurement_layers"]])
    usual = _line_kind(layer.name, words) or LineFields(layer, layer.features, choices).implied_kind or UNKNOWN_LINES
    found = defaultdict(list)
    for feature in layer.features:
        if feature.shape == "line":
            labels = kind_labels(feature, words)
            found[next(filter(None, (_line_kind(label, words) for label in labels)), usual)].append(feature)
        else:
            found[RECEPTORS if feature.shape == "point" and takes_points else feature.shape].append(feature)
    return found


def _fill(draft: PartialStudy, layer: Layer, found: dict[str, list[GisFeature]], choices: ImportOptions) -> None:
    draft.crs = _crs(layer, choices)
    draft.units = layer.units or choices.units or _feet_if_mapped_in_feet(draft, layer)
    if draft.crs is None:
        draft.units = draft.units or choices.needed_units(layer.file, "its coordinates")
    points = (point for features in found.values() for each in features for part in each.parts for point in part)
    has_elevations = any(point[2] for point in points)
    if has_elevations and draft.units is None:
        hint = "If elevations are in other units than heights, add --z-units as well, on china2 convert."
        choices.needed_units(layer.file, "its elevations and heights", hint)
    for kind, features in found.items():
        if kind == RECEPTORS:
            _add_point_features(draft, layer, features, choices)
        else:
            add_line_features(draft, layer, kind, features, choices)
    if layer.units and any("build" in entry for entry in draft.lists[RECEPTORS]):
        draft.notes.append(f"The levels in {layer.file.name} were written by CHINA-II, and may be for screening only.")
    z_units = layer.z_units or choices.z_units
    scale_elevations(draft, z_units)
    if not has_elevations and not any(entry.get("z") for entry in draft.lists[RECEPTORS]):
        draft.notes.append(f'Layer "{layer.name}" has no elevations, so elevation 0 is assumed.')
    elif draft.units and draft.crs and not z_units:
        draft.notes.append(
            f"Elevations and heights in the GIS layers were both taken in {draft.units.length}. If elevations are in "
            "other units, say so with china2 convert --z-units."
        )


def _crs(layer: Layer, choices: ImportOptions) -> str | None:
    """The layer's coordinate system; None for plain distances."""
    crs = layer.crs if layer.crs and layer.crs_is_stated else choices.crs or layer.crs
    if crs is None:
        remedy = (
            "Name it with china2 convert --crs, such as --crs EPSG:2240; or use "
            f"--crs {PLAIN_COORDINATES} with --units if x and y are true distances."
        )
        raise InputError(f'layer "{layer.name}" names no coordinate system', file=layer.file, remedy=remedy)
    return None if crs == PLAIN_COORDINATES else crs


def _feet_if_mapped_in_feet(draft: PartialStudy, layer: Layer) -> Units | None:
    """Only US work is mapped in feet. A map in meters says nothing: its heights are as often feet."""
    if draft.crs is None:
        return None
    system = coordinate_system(draft.crs, layer.file)
    in_feet = abs(system.axis_info[0].unit_conversion_factor / Units.US.metres - 1) < SAME_UNIT
    return Units.US if system.is_projected and in_feet else None


def _line_kind(text: str, words: Any) -> str | None:
    return next((kind for kind, its_words in words["line_kinds"].items() if says(text, its_words)), None)


def _add_point_features(
    draft: PartialStudy, layer: Layer, points: Sequence[GisFeature], choices: ImportOptions
) -> None:
    """Add receptors. Their attributes are read as a receptor table, and their positions are their geometry."""
    words = choices.knowledge.data("language/gis.yaml")
    placed = [(point, part[0]) for point in points for part in point.parts]
    check_count(len(placed), "receptors", layer.file)
    has_elevations = any(at[2] for _, at in placed)
    ignored = [*words["position_fields"], *(["z"] if has_elevations else [])]
    names = [name for name in field_names(points) if squeezed(name) not in ignored]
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
    table = read_receptor_table(sheet, ImportOptions(draft.units, columns=columns, knowledge=choices.knowledge))
    entries = table.lists[RECEPTORS]
    if any(entry.get("z") or entry.get("height") for entry in entries):
        draft.units = table.units or choices.needed_units(layer.file, "its elevations and heights")
    is_measured = says(layer.name, words["measurement_layers"])
    for entry in entries:
        for key in LEVELS:
            if entry.get(key) in (0, NO_LEVEL):
                del entry[key]
        if is_measured:
            entry["measurement_site"] = True
        study_builder.note_idle_receptor(draft, entry)
    draft.lists["receptors"] += entries
    draft.reading_notes += [note.replace(', sheet "', ', layer "') for note in table.reading_notes]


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
        self.layer, self.choices = layer, choices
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

    def measure(self, line: GisFeature, key: str, draft: PartialStudy) -> float:
        """A length or a speed in the draft's units, which it settles if they are still open."""
        if not (value := self.number(line, key)):
            return 0.0
        written_in = self.stated.get(key) or draft.units
        written_in = written_in or self.choices.needed_units(self.layer.file, f"its field {self.taken[key]}")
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


def _roads(draft: PartialStudy, fields: LineFields, line: GisFeature) -> list[Road]:
    speed = fields.measure(line, "speed", draft)
    traffic = {
        vehicle: (fields.number(line, vehicle), fields.measure(line, f"{vehicle}_speed", draft) or speed)
        for vehicle in VEHICLES
    }
    width, pavement = fields.measure(line, "width", draft), fields.text(line, "pavement")
    return [Road(_name(fields, line), [RoadPoint(at, traffic, pavement) for at in part], width) for part in line.parts]


def _walls(draft: PartialStudy, fields: LineFields, line: GisFeature) -> list[ImportedWall]:
    height, increment = (fields.measure(line, key, draft) for key in ("height", "increment"))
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


def _building_row(draft: PartialStudy, fields: LineFields, line: GisFeature) -> Entry:
    cover = fields.number(line, "cover")
    entry = {"height": fields.measure(line, "height", draft), "cover": cover / 100 if cover > 1 else cover}
    return {key: value for key, value in entry.items() if key in fields.taken}
