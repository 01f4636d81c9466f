"""GIS layers as parts of a study: which are receptors, roadways or barriers, and what their fields mean."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.extras import gis_library
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.crs import SAME_UNIT, coordinate_system, scale_elevations
from china2.formats.field_names import place_of, says, squeezed
from china2.formats.gis.fields import LineFields, field_names, keys_of_lines_only, kind_labels
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.gis.lines import add_line_features, at_stated_elevation
from china2.formats.gis.zones import ZONES, add_zone_features, zone_kind
from china2.formats.partial_study import PLAIN_COORDINATES, Entry, ImportOptions, PartialStudy
from china2.formats.plan_layers import TOP_OF_WALL
from china2.formats.sheets.study_lists import NO_LEVEL, read_receptor_table
from china2.parsing.size_checks import check_count
from china2.study.model import LEVELS
from china2.tables.cells import Cell, as_text
from china2.tables.table import Sheet

RECEPTORS = "receptors"
UNKNOWN_LINES = "lines"
_COUNTS = {"dwellings", "frontage", "lot_area", "person_hours", "impacted_dwellings", "benefited_dwellings"}
_UNREAD = {
    TOP_OF_WALL: "the tops of walls, which their panels' heights give",
    UNKNOWN_LINES: "lines of unknown type (put road, barrier, terrain or building_row in the layer's name)",
    "area": "areas that are neither trees nor a type of ground (put trees or ground in the layer's name)",
    "point": "points, since another layer is named as the receptors",
    "": "features that have no point, line or area",
}


def read_layers(layers: Sequence[Layer], choices: ImportOptions) -> list[PartialStudy]:
    """A draft for each layer, still in the layer's own coordinates."""
    words = choices.knowledge.data("language/gis.yaml")
    _check_chosen_fields(layers, choices)
    of_points = [layer for layer in layers if any(feature.shape == "point" for feature in layer.features)]
    named_receptors = any(says(layer.name, words["receptor_layers"], words) for layer in of_points)
    kinds = [_by_kind(layer, named_receptors, choices) for layer in layers]
    existing = [says(layer.name, words["existing_words"], words) for layer in layers]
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
            note = f'Left out of layer "{layer.name}": {_UNREAD[kind]} ({len(found.pop(kind)):,} in all).'
            draft.notes.append(note)
            if kind == UNKNOWN_LINES:
                draft.warnings.append(note)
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
        if squeezed(choices.columns[key]) not in ("none", *map(squeezed, names)):
            cause = f'no layer has values in a field "{choices.columns[key]}"'
            raise InputError(cause, place="--column", remedy=suggest(choices.columns[key], sorted(names)))


def _by_kind(layer: Layer, named_receptors: bool, choices: ImportOptions) -> dict[str, list[GisFeature]]:
    words = choices.knowledge.data("language/gis.yaml")
    of_receptors = [*words["receptor_layers"], *words["measurement_layers"]]
    takes_points = not named_receptors or says(layer.name, of_receptors, words)
    fields = LineFields(layer, layer.features, choices)
    usual = _line_kind(layer.name, fields) or fields.implied_kind or UNKNOWN_LINES
    found = defaultdict(list)
    for feature in layer.features:
        if feature.fields.get("feature") == TOP_OF_WALL:
            found[TOP_OF_WALL].append(feature)
        elif feature.shape == "line":
            labeled = (_line_kind(label, fields) for label in kind_labels(feature, words))
            kind = "roadways" if fields.carries_traffic(feature) else next(filter(None, labeled), usual)
            found[kind].append(at_stated_elevation(feature, kind, fields))
        elif feature.shape == "area":
            found[zone_kind(layer, feature, choices) or "area"].append(feature)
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
        elif kind in ZONES:
            add_zone_features(draft, layer, kind, features, choices)
        else:
            add_line_features(draft, layer, kind, features, choices)
    if layer.units and any("build" in entry for entry in draft.lists[RECEPTORS]):
        draft.notes.append(f"The levels in {layer.file.name} were written by CHINA-II, and may be for screening only.")
    stated = _vertical_units(draft, layer)
    z_units = layer.z_units or stated or choices.z_units
    if has_elevations and stated and draft.units and z_units is stated is not draft.units:
        draft.notes.append(f'Elevations in layer "{layer.name}" are stated in {stated.length}, and were converted.')
    scale_elevations(draft, z_units)
    if not has_elevations and not any(entry.get("z") for entry in draft.lists[RECEPTORS]):
        draft.notes.append(f'Layer "{layer.name}" has no elevations, so elevation 0 is assumed without a ground model.')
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


def _vertical_units(draft: PartialStudy, layer: Layer) -> Units | None:
    """The units of elevations, where the layer's coordinate system has a vertical part."""
    if draft.crs is None:
        return None
    coordinate_system(draft.crs, layer.file)  # refuses a name that is no system's
    parts = gis_library("pyproj", layer.file).CRS.from_user_input(draft.crs).sub_crs_list
    sizes = [part.axis_info[0].unit_conversion_factor for part in parts if part.is_vertical]
    return next((units for units in Units for size in sizes if abs(size / units.metres - 1) < SAME_UNIT), None)


def _line_kind(text: str, fields: LineFields) -> str | None:
    """The kind that a name says. Of several, as in "Wall Street", the fields decide, or else the last but a road."""
    words = fields.words
    places = {kind: place for kind, terms in words["line_kinds"].items() if (place := place_of(text, terms, words))}
    if fields.implied_kind in places:
        return fields.implied_kind
    return max(places, key=lambda kind: (kind != "roadways", places[kind]), default=None)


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
    is_measured = says(layer.name, words["measurement_layers"], words)
    _share_among_points(draft, entries, {name: len(point.parts) for name, (point, _) in zip(ids, placed, strict=True)})
    for entry in entries:
        for key in LEVELS:
            if entry.get(key) in (0, NO_LEVEL):
                del entry[key]
        if is_measured:
            entry["measurement_site"] = True
        study_builder.note_idle_receptor(draft, entry)
    draft.lists["receptors"] += entries
    draft.reading_notes += [note.replace(', sheet "', ', layer "') for note in table.reading_notes]
    draft.warnings += [warning.replace(', sheet "', ', layer "') for warning in table.warnings]


def _share_among_points(draft: PartialStudy, entries: Sequence[Entry], points: Mapping[str, int]) -> None:
    """What a MultiPoint counts, it counts once for all its points."""
    for entry in entries:
        for holder in (entry, entry.get("claims") or {}) if (count := points.get(entry["id"], 1)) > 1 else ():
            for key in _COUNTS & holder.keys():
                holder[key] /= count
                draft.note("The dwellings of a feature with several points were shared equally among", entry["id"])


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
