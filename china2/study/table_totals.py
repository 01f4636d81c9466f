"""What a receptor table's rows of totals claim, where their meaning is plain."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from china2.knowledge import Knowledge
from china2.phrases import listed
from china2.study.table_claims import FLAGS, WORDS, flags_level_only
from china2.study.units import Units
from china2.tables.asides import UNLABELLED
from china2.tables.cells import Cell, as_text
from china2.tables.kinds import load_kind
from china2.tables.numbers import read_quantity, unit_named
from china2.tables.table import Table, Total

_OUTLAYS = {"cost": ("", "$"), "area": ("", "ft2", "m2")}
_AREA_UNIT = re.compile(r"\b(?:(?:sq\.? ?|square )[a-z]+|(?:ft|m)\^?[2²]|sf\b)", re.IGNORECASE)
_DENIAL = re.compile(r"\bno (?:impact|benefit)s?\b", re.IGNORECASE)


class Totals(NamedTuple):
    """The study's `claims`, the units that an area among them is in, and a note of the totals that are not checked."""

    claims: dict[str, float | str]
    units: Units | None
    notes: tuple[str, ...]


class _Said(NamedTuple):
    """One figure of one row. `plain` is whether it must be what its claim means: a count must be of dwellings."""

    figure: float
    plain: bool
    total: Total


def claims_in_totals(table: Table, units: Units | None, knowledge: Knowledge) -> Totals:
    """A claim is taken from the rows that make it most plainly, if they agree."""
    found = defaultdict(list)
    for claim, said in _statements(table, knowledge):
        found[claim].append(said)
    claims: dict[str, float | str] = {}
    used = set()
    for claim, sayings in found.items():
        first, *others = [said for said in sayings if said.plain] or sayings
        if any(said.figure != first.figure or said.total.label == first.total.label for said in others):
            continue  # the totals of several areas, or of several walls
        claims[claim] = first.figure
        used |= {said.total.number for said in (first, *others)}
        if not first.plain:
            claims["counting"] = "unstated"
        if claim == "area" and (stated := _area_units(first.total)):
            units = units or stated
            claims[claim] = first.figure * units.length_from(1.0, stated) ** 2
    unused = [total.number for total in table.totals if total.number not in used]
    note = f"totals that an audit does not check: row{'s' * (len(unused) > 1)} {listed(unused)}."
    return Totals(claims, units, (note,) if unused else ())


def _statements(table: Table, knowledge: Knowledge) -> Iterator[tuple[str, _Said]]:
    words, labels = load_kind("receptors", knowledge).wording.words, knowledge.data(WORDS).get("totals", {})
    meanings = {frozenset(words(text)): claim for claim, texts in labels.get("claims", {}).items() for text in texts}
    filler, dwellings = (
        {word for it in labels.get(part, ()) for word in words(it)} for part in ("filler", "dwellings")
    )
    one_each = all(count in (None, 1) for count in table.column("dwellings"))
    flags = [key for key in FLAGS if key in table.columns]
    if flags_level_only(table, knowledge):
        flags.remove("impacted")
    for total in table.totals:
        label = set() if total.label == UNLABELLED else set(words(total.label))
        claim = meanings.get(frozenset(label - filler - dwellings))
        if claim is None or _DENIAL.search(total.label) or table.numbers[0] < total.number < table.numbers[-1]:
            continue
        of_dwellings = not label.isdisjoint(dwellings)
        if claim == "columns":
            for key, column in ((key, table.columns[key]) for key in flags):
                plain = one_each or of_dwellings or not dwellings.isdisjoint(words(column.header))
                for figure in _figures(total.cells[column.position : column.position + 1], ("",)):
                    yield key, _Said(figure, plain, total)
        elif len(figures := _figures(total.cells, _OUTLAYS.get(claim, ("",)))) == 1:
            if claim not in _OUTLAYS:
                yield claim, _Said(figures[0], one_each or of_dwellings, total)
            elif not of_dwellings and _is_of_the_wall(claim, label, total):
                yield claim, _Said(figures[0], True, total)


def _is_of_the_wall(claim: str, label: set[str], total: Total) -> bool:
    """ "Cost/receptor" is no cost of a wall, nor "Cost ($/sq ft)", and "Area" alone may be a number on a map."""
    if "/" in total.label or "receptor" in label:
        return False
    return not _area_units(total) if claim == "cost" else "barrier" in label or bool(_area_units(total))


def _area_units(total: Total) -> Units | None:
    spellings = _AREA_UNIT.findall(" ".join(map(as_text, total.cells)))
    return next((units for units in Units if units.area in map(unit_named, spellings)), None)


def _figures(cells: tuple[Cell, ...], units: tuple[str, ...]) -> list[float]:
    quantities = (read_quantity(as_text(cell)) for cell in cells)
    return [each.value for each in quantities if each and each.unit in units and 0 <= each.value < 1e12]
