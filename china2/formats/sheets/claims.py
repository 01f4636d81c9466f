"""Claims: the conclusions that a receptor table states for each row, kept for an audit."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from china2.core.knowledge import Knowledge
from china2.core.numerals import read_quantity, unit_named
from china2.core.units import Units
from china2.formats.partial_study import PartialStudy
from china2.parsing.document import RowEntry
from china2.study.model import ReceptorClaims
from china2.tables.body import UNLABELED
from china2.tables.cells import Cell, as_text
from china2.tables.column_kinds import load_kind
from china2.tables.table import Table, Total, row_notes

FLAGS = ("impacted", "benefited")
WORDS = "language/columns/receptors.yaml"
_CLAIMS = tuple(ReceptorClaims.model_fields)


def gather_claims(entries: Sequence[RowEntry], table: Table, knowledge: Knowledge) -> None:
    """A blank means no in a column whose only other value is yes."""
    for key in FLAGS:
        _split_counts(entries, table, key, knowledge)
    for key in ("first_row", "substantial_increase", *FLAGS):
        if {entry.get(key) for entry in entries} == {True, None}:
            for entry in entries:
                entry.setdefault(key, False)
    either = flags_level_only(table, knowledge)
    for entry in entries:
        if either and entry.get("substantial_increase"):
            entry["impacted"] = True
        if claims := {key: entry.pop(key) for key in _CLAIMS if key in entry}:
            entry["claims"] = claims


def flags_level_only(table: Table, knowledge: Knowledge) -> bool:
    """Whether the column of impacts is one such as "Exceeds NAC", with the substantial increases in another."""
    level_only = knowledge.data(WORDS).get("level_only", ())
    return "substantial_increase" in table.columns and not _words(table, "impacted", knowledge).isdisjoint(level_only)


def settle_increases(entries: Sequence[RowEntry], table: Table, knowledge: Knowledge) -> Iterator[str]:
    """An increase gives the existing level that a table leaves out. Beside No Build, it must say what it is over."""
    if not (header := _words(table, "increase", knowledge)):
        return
    words = load_kind("receptors", knowledge).words
    if "existing" not in header and any({"nobuild", "nb"} & set(words(text)) for text in table.headers):
        for entry in entries:
            entry.pop("increase", None)
        yield "the increases were not checked, since their header does not say that they are over the existing level."
    elif "existing" not in table.columns and "increase" in header:
        risen = [entry for entry in entries if "increase" in entry and entry.get("build", 0) > abs(entry["increase"])]
        for entry in risen:
            entry["existing"] = round(entry["build"] - entry["increase"], 9)
        if risen:
            yield "existing was calculated as the build level minus the increase."


def _split_counts(entries: Sequence[RowEntry], table: Table, key: str, knowledge: Knowledge) -> None:
    """A number above 0 means yes. A column of 1s and 0s counts dwellings only if its header says so."""
    figures = [entry for entry in entries if type(entry.get(key)) is float]
    header = _words(table, key, knowledge)
    says_so = "yes" not in header and not header.isdisjoint(("count", "number"))
    are_counts = says_so or any(entry[key] not in (0, 1) for entry in figures)
    for entry in figures:
        if are_counts and entry[key]:
            entry[f"{key}_dwellings"] = entry[key]
        entry[key] = entry[key] > 0


def _words(table: Table, key: str, knowledge: Knowledge) -> set[str]:
    column = table.columns.get(key)
    return set(load_kind("receptors", knowledge).words(column.header)) if column else set()


_OUTLAYS = {"cost": ("", "$"), "area": ("", "ft2", "m2")}
_AREA_UNIT = re.compile(r"\b(?:(?:sq\.? ?|square )[a-z]+|(?:ft|m)\^?[2²]|sf\b)", re.IGNORECASE)
_DENIAL = re.compile(r"\bno (?:impact|benefit)s?\b", re.IGNORECASE)


class _Said(NamedTuple):
    """One figure of one row. `plain` is whether it must be what its claim means: a count must be of dwellings."""

    figure: float
    plain: bool
    total: Total


def claim_totals(draft: PartialStudy, table: Table, knowledge: Knowledge) -> list[str]:
    """Take each claim from the rows that make it most plainly, if they agree. Returns a note of any other totals."""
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
            draft.units = draft.units or stated
            claims[claim] = first.figure * draft.units.length_from(1.0, stated) ** 2
    unused = [total.number for total in table.totals if total.number not in used]
    draft.settings["claims"] = claims or None
    return row_notes({"totals that an audit does not check": unused})


def _statements(table: Table, knowledge: Knowledge) -> Iterator[tuple[str, _Said]]:
    words, labels = load_kind("receptors", knowledge).words, knowledge.data(WORDS).get("totals", {})
    meanings = {frozenset(words(text)): claim for claim, texts in labels.get("claims", {}).items() for text in texts}
    filler, dwellings = (
        {word for it in labels.get(part, ()) for word in words(it)} for part in ("filler", "dwellings")
    )
    one_each = all(count in (None, 1) for count in table.column("dwellings"))
    flags = [key for key in FLAGS if key in table.columns]
    if flags_level_only(table, knowledge):
        flags.remove("impacted")
    for total in table.totals:
        label = set() if total.label == UNLABELED else set(words(total.label))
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
