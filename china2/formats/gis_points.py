"""A GIS layer's points, as receptors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from china2.errors import InputError, suggest
from china2.formats import drafting
from china2.formats.choices import Choices
from china2.formats.draft import Draft
from china2.formats.gis_fields import field_names, keys_of_lines_only, squeezed
from china2.formats.gis_files import Feature, Layer
from china2.phrases import quoted
from china2.study.defaults import LEVELS
from china2.study.receptor_table import NO_LEVEL, read_receptor_table
from china2.study.sizes import check_count
from china2.tables.cells import Cell, as_text
from china2.tables.sheet import Sheet


def add_points(draft: Draft, layer: Layer, points: Sequence[Feature], choices: Choices) -> None:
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
        drafting.note_idle_receptor(draft, entry)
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
