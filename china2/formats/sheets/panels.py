"""Someone's table of a wall's panels. It has no plan, so it gives only the cost and the area of the design."""

from __future__ import annotations

import math
from collections.abc import Sequence

from china2.core import limits
from china2.core.knowledge import Knowledge
from china2.core.phrases import dollars
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import PartialStudy
from china2.study.model import LEVELS
from china2.tables.reader import keys_found, read_table
from china2.tables.sheet import Sheet

KIND = "panels"
_SIZES = ("cost", "area", "length")


def is_panel_table(sheet: Sheet, receptor_keys: frozenset[str], knowledge: Knowledge) -> bool:
    """Whether a sheet has heights and sizes, and no levels. Beside an id, an Area alone is where a receptor stands."""
    keys = keys_found(sheet, KIND, knowledge=knowledge) if receptor_keys.isdisjoint(LEVELS) else frozenset()
    sizes = keys.intersection(_SIZES) - ({"area"} if "id" in receptor_keys else set())
    return "height" in keys and bool(sizes)


def read_panel_table(sheet: Sheet, choices: ImportOptions) -> PartialStudy:
    """The sums of the table's costs and areas, as the study's claims."""
    columns = {key: header for key, header in choices.columns.items() if key in _SIZES}
    table = read_table(sheet, KIND, columns=columns, knowledge=choices.knowledge, most_rows=limits.PANELS)
    draft = PartialStudy("a table of panels", (sheet.file,), reading_notes=list(table.notes))
    built = [row for row in table.rows if row["height"]]
    claims, sums = {}, []
    if (cost := _total([row["cost"] for row in built])) is not None:
        claims["cost"] = float(round(cost))
        sums.append(f"cost {dollars(cost)}")
    areas = [row["area"] or (row["length"] and row["length"] * row["height"]) for row in built]
    if (area := _total(areas)) is not None:
        stated = table.stated_units(table.columns.keys() - {"cost"}, "sizes")
        draft.units = stated or choices.needed_units(table.file, "its panels' sizes")
        claims["area"] = round(area, 3)
        sums.append(f"have an area of {area:,.0f} {draft.units.area}")
    draft.settings["claims"] = claims or None
    told = f"{' and '.join(sums)} in all" if sums else "do not all have a cost or a size, so they were not summed"
    draft.notes.append(f"The {len(built):,} built panels in {sheet.file.name} {told}.")
    return draft


def _total(figures: Sequence[float | None]) -> float | None:
    """A sum is known only if every part of it is."""
    known = [figure for figure in figures if figure is not None]
    return math.fsum(known) if known and len(known) == len(figures) else None
