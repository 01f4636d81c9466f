"""TNM 2.5's tables as a study: its roadways, barriers and lines, and its receivers joined to their results."""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.phrases import listed, quoted
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.partial_study import AS_PRINTED, Entry, ImportOptions, PartialStudy, one_system
from china2.formats.study_builder import RECEIVER_FIGURES, VEHICLES, ImportedWall, Receiver, Road, RoadPoint, WallPoint
from china2.formats.tnm.scenarios import BASELINES, BUILD, HOW_TO_NAME, by_scenario
from china2.formats.tnm.table_finder import TnmRow, TnmTable
from china2.study.model import Point
from china2.tables.cells import means_no_value

Rows = list[TnmRow]
"""The rows of one roadway, barrier or line. The first has its name and properties."""


def read_tnm_tables(tables: Sequence[TnmTable], choices: ImportOptions) -> PartialStudy:
    """All of TNM's tables, from however many files, as one draft."""
    draft = PartialStudy("TNM 2.5 tables", tuple(dict.fromkeys(table.file for table in tables)))
    scenarios = by_scenario(draft, tables, choices)
    tables = scenarios[BUILD]
    draft.units = _units(tables)
    draft.settings["name"] = next((table.run for table in tables if table.run), "")
    study_builder.add_roads(draft, _roads(draft, tables), choices.knowledge)
    study_builder.add_walls(draft, [_wall(draft, rows) for rows in _objects(tables, "barriers")])
    for kind in ("terrain", "building_rows"):
        lines = [
            (rows[0].text("name"), [row.point for row in rows], _cover(rows[0])) for rows in _objects(tables, kind)
        ]
        study_builder.add_lines(draft, kind, lines)
    for kind in ("ground_zones", "tree_zones"):
        study_builder.add_zones(draft, kind, [_zone(draft, rows, choices) for rows in _objects(tables, kind)])
    results = [table for table in tables if table.kind in RESULT_KINDS]
    baselines = {key: scenarios[key] for key in BASELINES if scenarios.get(key)}
    add_receptors(draft, _rows(tables, "receivers"), results, baselines, choices)
    if draft.lists["roadways"]:
        draft.notes.append(
            "TNM's tables do not give the run's ground type. Unless the study says otherwise, it is soft."
        )
    return draft


def _units(tables: Sequence[TnmTable]) -> Units | None:
    found = []
    for table in tables:
        if table.kind not in RESULT_KINDS:
            written = table.unit("auto", 1) if table.kind == "traffic" else table.unit("x")
            units = next((units for units in Units if written in (units.length, units.speed)), None)
            if units is None:
                cause = f"the units of the table in {table.where} cannot be determined from {quoted(written)}"
                raise InputError(cause, file=table.file, remedy="Copy the table from TNM again, with its headers.")
            found.append((units, table.where))
    return one_system(found, "Print all the tables from TNM in one system of units.")


def _rows(tables: Sequence[TnmTable], kind: str) -> Rows:
    """The rows of an input table, which may go on over several pages but must come from one run."""
    pages = [table for table in tables if table.kind == kind and table.rows]
    for page in pages[1:]:
        if page.sheet is not pages[0].sheet or page.run != pages[0].run:
            cause = f"there are two tables of {kind.replace('_', ' ')}, in {pages[0].where} and in {page.where}"
            raise InputError(cause, remedy="Give the input tables of one run, once.")
    return [row for page in pages for row in page.rows]


def _objects(tables: Sequence[TnmTable], kind: str) -> list[Rows]:
    """Rows by object. A name starts a new one, unless it has merely been filled down the column."""
    rows = _rows(tables, kind)
    filled_down = all(row.text("name") for row in rows)
    objects: list[Rows] = []
    for row in rows:
        name = row.text("name")
        if not objects or (name and not (filled_down and name == objects[-1][0].text("name"))):
            objects.append([])
        objects[-1].append(row)
    return objects


def _roads(draft: PartialStudy, tables: Sequence[TnmTable]) -> list[Road]:
    """Roadways joined to their traffic. Names repeat, so duplicates are paired in order."""
    waiting: dict[str, deque[Rows]] = defaultdict(deque)
    for rows in _objects(tables, "traffic"):
        waiting[rows[0].text("name")].append(rows)
    has_traffic = bool(waiting)
    roads = []
    for rows in _objects(tables, "roadways"):
        name = rows[0].text("name")
        flows = waiting[name].popleft() if waiting[name] else []
        if has_traffic and [row.number("number") for row in flows] != [row.number("number") for row in rows]:
            cause = f"roadway {quoted(name)} is missing from the traffic table, or has other points there"
            raise rows[0].error(cause, "Copy both tables from the same run.")
        points = [_road_point(row, flow) for row, flow in zip_longest(rows, flows)]
        roads.append(Road(name, points, rows[0].number("width")))
    for queue in waiting.values():
        if queue:
            cause = f"there is traffic for {quoted(queue[0][0].text('name'))}, but no such roadway"
            raise queue[0][0].error(cause, "Give TNM's table of roadways too, from the same run.")
    if roads and not has_traffic:
        draft.notes.append("TNM's traffic table was not among the files.")
    return roads


def _road_point(row: TnmRow, flow: TnmRow | None) -> RoadPoint:
    return RoadPoint(
        row.point,
        _traffic(flow) if flow else {},
        pavement=row.text("pavement"),
        on_structure=row.flag("on_structure"),
        flow_control=not means_no_value(row.text("control")),
    )


def _traffic(row: TnmRow) -> dict[str, tuple[float, float]]:
    as_shares = row.table.unit("auto") == "%"
    if as_shares and "total" not in row.table.columns:
        raise row.error("the traffic is in percentages, with no hourly total", "Use TNM's table of LAeq1h volumes.")
    scale = (row.number("total") or 0.0) / 100 if as_shares else 1.0
    return {
        vehicle: ((row.number(vehicle) or 0.0) * scale, row.number(vehicle, offset=1) or 0.0) for vehicle in VEHICLES
    }


def _wall(draft: PartialStudy, rows: Rows) -> ImportedWall:
    first, name = rows[0], rows[0].text("name")
    berm = first.text("type").upper().startswith("B")
    points = [
        WallPoint(
            row.point,
            row.needed("height"),
            row.number("increment") or 0.0,
            _steps(row, "steps_up"),
            _steps(row, "steps_down"),
            on_structure=row.flag("on_structure"),
            reflects=row.flag("reflects"),
        )
        for row in rows
        if not row.text("point").startswith(study_builder.STEP_POINT)
    ]
    if berm:
        draft.note("A berm keeps its line and heights, but not its own top width, side slopes or cost by volume", name)
    if first.number("length_cost"):
        draft.note("The additional cost by length is not counted for", name)
    return ImportedWall(name, points, berm, None if berm else first.number("unit_cost"))


def _steps(row: TnmRow, key: str) -> int:
    steps = row.number(key) or 0.0
    if steps < 0 or steps % 1:
        raise row.error(f"{steps:g} is not a number of height steps")
    return int(steps)


def _cover(row: TnmRow) -> dict[str, float]:
    if row.table.kind == "terrain":
        return {}
    return {"height": row.needed("height"), "cover": row.needed("percent") / 100}


def _zone(draft: PartialStudy, rows: Rows, choices: ImportOptions) -> tuple[str, list[Point], Entry]:
    first, name = rows[0], rows[0].text("name")
    corners = [(row.needed("x"), row.needed("y"), row.number("z") or 0.0) for row in rows]
    if first.table.kind == "tree_zones":
        return name, corners, {"height": first.number("height")}
    named = study_builder.ground_type(first.text("type"), None, choices.knowledge)
    ground = named or study_builder.ground_type("", first.number("resistivity"), choices.knowledge)
    if ground and not named:
        draft.note(f"The type of ground nearest in flow resistivity, {ground}, was taken for", name)
    return name, corners, {"ground": ground}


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
                raise row.error(cause, remedy or f"Give the tables of one run only. {HOW_TO_NAME}")

    def get(self, key: str) -> float | None:
        return self.figures[key][0] if key in self.figures else None


def add_receptors(
    draft: PartialStudy,
    inputs: Sequence[TnmRow],
    results: Sequence[TnmTable],
    baselines: Mapping[str, Sequence[TnmTable]],
    choices: ImportOptions,
) -> None:
    """Add a receptor for each receiver. Levels with the barrier come from the chosen designs alone."""
    words = choices.knowledge.data("language/tnm.yaml")
    key_of = _keys([inputs, *(table.rows for table in chain(results, *baselines.values()))])
    bare = _without_a_barrier(results)
    walled = len(bare) < len(results) or any(
        it.get("heights") and not it.get("existing") for it in draft.lists["barriers"]
    )
    if results and not walled:
        draft.notes.append(
            "TNM's run has no barrier: its With Barrier levels only repeat the others, and were left out."
        )
    chosen = _chosen_tables(draft, results, choices.design, words["input_heights"]) if walled or choices.design else []
    gathered: dict[Key, _Gathered] = {}
    for row in inputs:
        if key_of(row) in gathered:
            raise row.error(f"receiver {quoted(row.text('name'))} is listed twice under one number")
        gathered[key_of(row)] = each = _Gathered(row)
        each.take(row, *RECEIVER_FIGURES)
        if "active" in row.table.columns and not row.flag("active"):
            draft.note("Receivers that are inactive in TNM were kept", row.text("name"))
    for table in sorted(results, key=lambda table: (table in bare, RESULT_KINDS.index(table.kind))):
        for row in table.rows:
            each = gathered.setdefault(key_of(row), _Gathered(row))
            each.take(row, "dwellings", "existing", "build", "criterion", "substantial_increase", "goal")
            each.impact = row.text("impact").lower() or each.impact
            superseded = table in bare and each.get("with_barrier")
            if walled and table in chosen and row.number("with_barrier") and not superseded:
                each.take(row, "with_barrier", "reduction")
    kept = _keep(draft, gathered, {key_of(row) for table in chosen for row in table.rows}, choices.design)
    study_builder.add_receivers(draft, [_receiver(each) for each in kept], choices.knowledge)
    if results:
        designs = _designs_of(chosen, words["input_heights"], key_of)
        for entry, each in zip(draft.lists["receptors"], kept, strict=True):
            entry |= _given({"area": designs.get(key_of(each.first))})
            entry |= _levels(draft, entry["id"], each, words, walled)
        for key, tables in baselines.items():
            _add_baseline(draft, key, tables, [key_of(each.first) for each in kept], key_of)
        _claim_impacts(draft, results, len(kept))


def _designs_of(tables: Sequence[TnmTable], typed: str, key_of: Callable[[TnmRow], Key]) -> dict[Key, str]:
    """Each receiver's saved design, where there are several. Each design is then an area."""
    saved = [table for table in tables if table.design and table.design.casefold() != typed.casefold()]
    designs = {key_of(row): table.design for table in saved for row in table.rows}
    return designs if len(set(designs.values())) > 1 else {}


def _without_a_barrier(results: Sequence[TnmTable]) -> set[TnmTable]:
    """The tables of runs in which no level changes. TNM prints the With Barrier columns even with no barrier."""
    walled = {(table.run_name, table.design) for table in results if any(map(_is_shielded, table.rows))}
    return {table for table in results if (table.run_name, table.design) not in walled}


def _is_shielded(row: TnmRow) -> bool:
    return (row.number("with_barrier") or None) not in (None, row.number("build"))


def _add_baseline(
    draft: PartialStudy, key: str, tables: Sequence[TnmTable], receivers: Sequence[Key], key_of: Callable[[TnmRow], Key]
) -> None:
    """Give each receptor its level in the existing or the no-build run. A barrier in such a run already stands."""
    gathered: dict[Key, _Gathered] = {}
    for row in (row for table in tables for row in table.rows):
        gathered.setdefault(key_of(row), _Gathered(row)).take(row, "build", "with_barrier")
    lacking = [
        entry["id"] for entry, its in zip(draft.lists["receptors"], receivers, strict=True) if its not in gathered
    ]
    if lacking and (spare := [name for name, _ in gathered.keys() - set(receivers)]):
        draft.warnings.append(
            f"TNM's {key} run has no level for {listed(lacking)}, and its own {listed(sorted(spare))} matched no "
            "receiver of the build run. If they are the same places, give them the same names."
        )
    for entry, receiver in zip(draft.lists["receptors"], receivers, strict=True):
        each = gathered.pop(receiver, None)
        if each is None or not (level := each.get("with_barrier") or each.get("build")):
            draft.note(f"TNM's {key} run has no level for", entry["id"])
            continue
        if level != each.get("build"):
            draft.note(
                f"The {key} run has a barrier, taken to stand, so its With Barrier level is used at", entry["id"]
            )
        if abs(entry.get(key, level) - level) > AS_PRINTED:
            draft.warnings.append(
                "The existing levels typed into TNM's build run differ from the existing run's, which were used. "
                "To keep the typed ones, add --column existing=none."
            )
        entry[key] = level
    for name, _ in gathered:
        draft.note(f"Receivers that are in the {key} run but have no build level were left out", name)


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
        taken = listed(dict.fromkeys(used))
        draft.notes.append(f"As imported, levels with the barrier were TNM's for {taken}.{unused}")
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
    row, figures = each.first, {key: each.get(key) for key in RECEIVER_FIGURES}
    at, height = (None, None) if row.table.kind in RESULT_KINDS else (row.point, row.needed("height"))
    return Receiver(row.text("name"), at, height, figures, row.text("number"))


def _levels(draft: PartialStudy, name: str, each: _Gathered, words: Any, walled: bool) -> Entry:
    build, with_barrier, reduction = (each.get(key) for key in ("build", "with_barrier", "reduction"))
    if build is None and with_barrier is not None and reduction is not None:
        build = round(with_barrier + reduction, PRINTED_DIGITS + 1)
        draft.note("The build level is the level with the barrier plus the reduction, at", name)
    if each.get("dwellings") is None:
        draft.note("The tables give no number of dwellings, so one is assumed, at", name)
    if walled and build is not None and with_barrier is None:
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
