"""The workbook, read back as a spreadsheet would."""

import zipfile

import openpyxl
import pytest

from china2 import make_report
from china2.report.levels import Level
from china2.report.tables import ReportColumn
from tests.report.studies import LEVELS, NAMES, oddly_named, opened, site


def book_of(folder, data, **choices):
    return openpyxl.load_workbook(make_report(opened(folder, data), folder / "report.xlsx", **choices).file)


def column(sheet, header):
    return next([cell.value for cell in cells[1:]] for cells in sheet.columns if cells[0].value == header)


def test_levels_counts_and_dollars_are_numbers(tmp_path):
    book = book_of(tmp_path, LEVELS, cost=150_000, area=5_000)
    assert column(book["Receptors"], "Reduction (dB)") == [8, 4.96, 6.96, 1]
    assert column(book["Receptors"], "Impacted") == ["Yes", "Yes", "No", "No"]
    assert column(book["Receptors"], "Benefited") == ["Yes", "No", "Yes", "No"]
    summary = {item: value for item, value, *_ in book["Summary"].values}
    assert (summary["Dwellings impacted"], summary["Dwellings benefited"], summary["Cost"]) == (3, 5, 150_000)
    assert column(book["Policy tests"], "Value") == [2, 2, 1_000]


def test_the_schedule_adds_up_and_names_stay_text(tmp_path):
    book = book_of(tmp_path, oddly_named())
    assert column(book["Panels"], "Panel")[:3] == [2, 3, 4]
    assert column(book["Panels"], "Cost") == [84_000, 96_000, 84_000, None, 264_000]
    assert column(book["Receptors"], "Receptor")[:5] == list(NAMES)
    assert column(book["Traffic"], "Heavy truck (an hour)") == [300]
    assert column(book["Validation"], "Measured (dBA)") == [60]
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} <= {"s", "n"}


def test_the_schedule_of_a_nearest_miss_says_what_it_is(tmp_path):
    book = book_of(tmp_path, site(names=["R1"], heights=None, dwellings=1))
    assert "Nearest miss, not recommended" in next(book["Panels"].values)
    assert "For screening only" in book["Panels"].oddHeader.right.text


def test_it_holds_no_time_of_writing(tmp_path):
    book = book_of(tmp_path, LEVELS)
    with zipfile.ZipFile(tmp_path / "report.xlsx") as archive:
        assert {each.date_time[0] for each in archive.infolist()} == {book.properties.modified.year} == {1980}


@pytest.mark.parametrize(
    ("value", "threshold", "shown"),
    [
        (4.96, 5, "4.96"),
        (4.9996, 5, "4.9996"),
        (5.04, 5, "5.0"),
        (4.94, 5, "4.9"),
        (4.95, 4.95, "5.0"),
        (-0.01, 5, "0.0"),
    ],
)
def test_a_level_is_shown_on_its_own_side_of_a_threshold(value, threshold, shown):
    assert ReportColumn("Reduction", "level").shown(Level.of(value, threshold)) == shown
