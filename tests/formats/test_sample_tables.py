"""Counts in the public samples that a study does not keep, and so must be checked beneath it."""

from collections import Counter

from china2.core.knowledge import BUILT_IN
from china2.formats.importing import open_files
from china2.formats.tnm.object_store import RecordKind, Store
from china2.formats.tnm.table_finder import find_tables
from china2.tables.files import read_sheets


def tables_in(path):
    return [table for sheet in read_sheets(path) for table in find_tables(sheet, BUILT_IN)[0]]


def test_the_rows_of_the_i10_input_tables(shared_data):
    rows = {table.kind: table.rows for table in tables_in(shared_data / "tnm-tables" / "i10-inputs.xlsx")}
    assert [sum(row.flag("on_structure") for row in rows[kind]) for kind in ("roadways", "barriers")] == [116, 124]
    assert (len(rows["traffic"]), sum(bool(row.text("pavement")) for row in rows["roadways"])) == (741, 640)
    assert Counter(row.number("criterion") for row in rows["receivers"]) == {66: 21, 71: 1, 100: 1}
    assert {(row.number("height"), row.number("existing"), row.flag("active")) for row in rows["receivers"]} == {
        (4.92, 0, True)
    }
    assert {(row.text("type"), row.number("unit_cost")) for row in rows["barriers"] if row.text("name")} == {("W", 0)}
    assert rows["building_rows"][0].text("name") == "Building27"


def test_the_rows_of_the_result_tables(shared_data):
    tables = tables_in(shared_data / "tnm-tables" / "barrier-results.xlsx")
    designs = {table.design: len(table.rows) for table in tables if table.kind == "barrier_design"}
    assert designs == {f"Bar{number}Final": rows for number, rows in enumerate([1, 5, 1, 2, 3, 3, 8, 3], 1)}
    assert [
        (len(table.rows), sum(row.number("dwellings") for row in table.rows), table.impacted_dwellings)
        for table in tables
        if table.kind == "sound_levels"
    ] == [(18, 42, 7), (19, 36, 12)]


def test_the_objects_of_the_i16_run(shared_data):
    path = shared_data / "i16" / "objects.dat"
    store = Store(path.read_bytes(), path)
    counts = {
        RecordKind.ROADWAY: 40,
        RecordKind.ROAD_POINT: 658,
        RecordKind.TRAFFIC: 698,
        RecordKind.FLOW: 2094,
        RecordKind.RECEIVER: 124,
        RecordKind.RECEIVER_POINT: 124,
        RecordKind.TERRAIN_LINE: 3,
        RecordKind.TERRAIN_POINT: 133,
        RecordKind.BARRIER: 1,
        RecordKind.RUN: 1,
        RecordKind.BARRIER_POINT: 20,
        RecordKind.DESIGN: 2,
        RecordKind.DESIGN_BARRIER: 2,
        RecordKind.PANEL_CHOICE: 38,
        RecordKind.RESULT: 2,
        RecordKind.PANEL_ENERGIES: 38,
    }
    assert {kind: len(store.every(kind)) for kind in counts} == counts
    assert store.unknown_classes() == {}
    assert open_files([path], design="Base Case").barriers[0].heights is None
