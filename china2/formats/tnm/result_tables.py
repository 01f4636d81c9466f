"""TNM 2.5's receivers: the input table joined to the tables of sound levels and of barrier designs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.phrases import listed, quoted
from china2.formats import study_builder
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import AS_PRINTED, Entry, PartialStudy
from china2.formats.study_builder import Receiver
from china2.formats.tnm.table_finder import TnmRow, TnmTable

RESULT_KINDS = ("sound_levels", "barrier_design")
PRINTED_DIGITS = 1
Key = tuple[str, str]


@dataclass
class _Gathered:
    """What the tables say of one receiver, and the row that said each thing."""

    first: TnmRow
    figures: dict[str, tuple[float, TnmRow]] = field(default_factory=dict)
    impact: str = ""

    def take(self, row: TnmRow, *keys: str) -> None:
        for key in keys:
            value = row.number(key)
            if value is None or (not value and key not in ("dwellings", "reduction")):
                continue
            earlier, source = self.figures.setdefault(key, (value, row))
            if abs(earlier - value) > AS_PRINTED and key != "goal":
                cause = (
                    f"receiver {quoted(row.text('name'))} has {value:g} for {key.replace('_', ' ')} here, "
                    f"but {earlier:g} in {source.table.where}"
                )
                remedy = "Choose one with china2 convert --design NAME." if key == "with_barrier" else ""
                raise row.error(cause, remedy or "Give the tables of one run only.")

    def get(self, key: str) -> float | None:
        return self.figures[key][0] if key in self.figures else None


def add_receptors(
    draft: PartialStudy, inputs: Sequence[TnmRow], results: Sequence[TnmTable], choices: ImportOptions
) -> None:
    """Add a receptor for each receiver. Levels with the barrier come from the chosen designs alone."""
    words = choices.knowledge.data("language/tnm.yaml")
    key_of = _keys([inputs, *(table.rows for table in results)])
    chosen = _chosen_tables(draft, results, choices.design, words["input_heights"])
    gathered: dict[Key, _Gathered] = {}
    for row in inputs:
        if key_of(row) in gathered:
            raise row.error(f"receiver {quoted(row.text('name'))} is listed twice under one number")
        gathered[key_of(row)] = each = _Gathered(row)
        each.take(row, "dwellings", "existing", "criterion", "substantial_increase", "goal")
        if "active" in row.table.columns and not row.flag("active"):
            draft.note("Receivers that are inactive in TNM were kept", row.text("name"))
    for table in sorted(results, key=lambda table: RESULT_KINDS.index(table.kind)):
        is_chosen = any(table is other for other in chosen)
        for row in table.rows:
            each = gathered.setdefault(key_of(row), _Gathered(row))
            each.take(row, "dwellings", "existing", "build", "criterion", "substantial_increase", "goal")
            each.impact = row.text("impact").lower() or each.impact
            if is_chosen and row.number("with_barrier"):
                each.take(row, "with_barrier", "reduction")
    kept = _keep(draft, gathered, {key_of(row) for table in chosen for row in table.rows}, choices.design)
    study_builder.add_receivers(draft, [_receiver(each) for each in kept], choices.knowledge)
    if results:
        for entry, each in zip(draft.lists["receptors"], kept, strict=True):
            entry |= _levels(draft, entry["id"], each, words)
        _claim_impacts(draft, results, len(kept))


def _keys(tables: Sequence[Sequence[TnmRow]]) -> Callable[[TnmRow], Key]:
    """Receivers are joined by name, and where one table repeats a name, by TNM's number too."""
    repeated = {""}
    for rows in tables:
        repeated.update(name for name, uses in Counter(row.text("name") for row in rows).items() if uses > 1)
    return lambda row: (row.text("name"), row.text("number") if row.text("name") in repeated else "")


def _chosen_tables(draft: PartialStudy, results: Sequence[TnmTable], wanted: str | None, typed: str) -> list[TnmTable]:
    """The tables whose levels with the barrier count: saved designs if there are any, else the input heights."""
    names = [table.design or typed for table in results]
    saved = [name for name in names if name.casefold() != typed.casefold()]
    used = [name for name in names if name.casefold() == wanted.strip().casefold()] if wanted else saved or names
    if wanted and not used:
        remedy = suggest(wanted, names) or "They hold no results."
        raise InputError(f"TNM's tables have no design {quoted(wanted)}", file=draft.files[0], remedy=remedy)
    if used:
        others = listed(dict.fromkeys(name for name in names if name not in used))
        unused = f" Those for {others} were not used; china2 convert --design NAME takes one design." if others else ""
        draft.notes.append(
            f"As imported, levels with the barrier were TNM's for {listed(dict.fromkeys(used))}.{unused}"
        )
    if any(name in saved for name in used):
        for barrier in draft.lists["barriers"]:
            if not barrier.get("existing") and barrier.pop("heights", None):
                remark = "The tables do not give the heights of that design, so the input heights were left off"
                draft.note(remark, barrier["id"])
    return [table for table, name in zip(results, names, strict=True) if name in used]


def _keep(
    draft: PartialStudy, gathered: dict[Key, _Gathered], selected: set[Key], design: str | None
) -> list[_Gathered]:
    """The receivers that have a position or a level; for one design asked for by name, only its own."""
    kept = []
    for key, each in gathered.items():
        if design and key not in selected:
            draft.note(f"Receivers that are not in the design {design} were left out", key[0])
        elif each.first.table.kind in RESULT_KINDS and not (each.get("build") or each.get("with_barrier")):
            draft.note("Receivers for which TNM calculated no level were left out", key[0])
        else:
            kept.append(each)
    return kept


def _receiver(each: _Gathered) -> Receiver:
    placed = each.first.table.kind not in RESULT_KINDS
    return Receiver(
        each.first.text("name"),
        each.first.text("number"),
        at=each.first.point if placed else None,
        height=each.first.needed("height") if placed else None,
        dwellings=each.get("dwellings"),
        existing=each.get("existing"),
        criterion=each.get("criterion"),
        substantial_increase=each.get("substantial_increase"),
        goal=each.get("goal"),
    )


def _levels(draft: PartialStudy, name: str, each: _Gathered, words: Any) -> Entry:
    build, with_barrier, reduction = (each.get(key) for key in ("build", "with_barrier", "reduction"))
    if build is None and with_barrier is not None and reduction is not None:
        build = round(with_barrier + reduction, PRINTED_DIGITS + 1)
        draft.note("The build level is the level with the barrier plus the reduction, at", name)
    if each.get("dwellings") is None:
        draft.note("The tables give no number of dwellings, so one is assumed, at", name)
    if build is not None and with_barrier is None:
        draft.note("No level with the barrier is given for", name)
    impact = "----" if each.impact and not each.impact.strip("-–—") else each.impact
    claims = {**words["impact_words"].get(impact, {}), "reduction": reduction, "criterion": each.get("criterion")}
    levels = {"build": build, "with_barrier": with_barrier, "claims": _given(claims) if build else None}
    return _given(levels)


def _claim_impacts(draft: PartialStudy, results: Sequence[TnmTable], receptors: int) -> None:
    """TNM's own count of impacted dwellings, if its summaries cover each receptor once."""
    summed = [table for table in results if table.impacted_dwellings is not None]
    rows = [(row.text("name"), row.text("number")) for table in summed for row in table.rows]
    if len(rows) == len(set(rows)) == receptors:
        draft.settings["claims"] = {"impacted": sum(table.impacted_dwellings or 0 for table in summed)}


def _given(entry: Entry) -> Entry:
    return {key: value for key, value in entry.items() if value not in (None, {})}
