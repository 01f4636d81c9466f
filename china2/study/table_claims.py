"""What a receptor table concludes of each row, set apart as the receptor's `claims`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from china2.knowledge import Knowledge
from china2.study.document import RowEntry
from china2.study.model import ReceptorClaims
from china2.tables.kinds import load_kind
from china2.tables.table import Table

FLAGS = ("impacted", "benefited")
WORDS = "language/columns/receptors.yaml"
_CLAIMS = tuple(ReceptorClaims.model_fields)


def gather_claims(entries: Sequence[RowEntry], table: Table, knowledge: Knowledge) -> None:
    """In a column that only ever says yes, a blank says no."""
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
    words = load_kind("receptors", knowledge).wording.words
    if "existing" not in header and any({"nobuild", "nb"} & set(words(text)) for text in table.headers):
        for entry in entries:
            entry.pop("increase", None)
        yield "the increases were not checked, since their header does not say that they are over the existing level."
    elif "existing" not in table.columns and "increase" in header:
        risen = [entry for entry in entries if "increase" in entry and entry.get("build", 0) > abs(entry["increase"])]
        for entry in risen:
            entry["existing"] = round(entry["build"] - entry["increase"], 9)
        if risen:
            yield "existing was worked out as the build level less the increase."


def _split_counts(entries: Sequence[RowEntry], table: Table, key: str, knowledge: Knowledge) -> None:
    """A figure above 0 says yes. Ones and noughts alone count dwellings only under a header that says so."""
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
    return set(load_kind("receptors", knowledge).wording.words(column.header)) if column else set()
