"""Receptor tables in the styles of noise reports. Each is read rightly, or stopped with the cause. All are made up."""

import datetime

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from china2.core.errors import InputError
from china2.formats.importing import open_files

TWO_HOMES = "Receptor,DUs,Existing,Build\nR1,2,61,68\nR2,3,60,66\n"
LEVELS = ["Receptor", "Existing", "Build"]


@pytest.fixture
def opened(saved):
    return lambda content, **choices: open_files([saved("table.csv", content)], **choices)


@pytest.fixture
def opened_book(tmp_path):
    def open_book(sheets, merges=(), change=None, **choices):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        for cells in merges:
            sheet.merge_cells(cells)
        if change:
            change(sheet)
        book.save(tmp_path / "table.xlsx")
        return open_files([tmp_path / "table.xlsx"], **choices)

    return open_book


def held(study, *keys):
    return [tuple(getattr(receptor, key) for key in ("id", *keys)) for receptor in study.receptors]


def notes(study):
    return " ".join((*study.reading_notes, *study.notes))


@pytest.mark.parametrize(
    "ending",
    [
        ",5,,\n",
        "All receptors,5,60.5,67\nRange,,60-61,66-68\n",
        "NAC,,67,67\nHighest,,61,68\nNumber of impacts,,0,5\nΣ,5,,\nTOTALS:,5,,\n",
        "Number > 66 dBA,,0,2\nImpacted,,0,5\n",
        "1 Measured level\n(2) Interior\nBold = impact\n",
        "\nBarrier summary\nBarrier,Height,Length,Cost\nW1,12,100,36000\n",
        ",,,\n" * 5000,
    ],
    ids=lambda ending: ending[:20],
)
def test_what_follows_the_receptors_is_not_taken_for_more_of_them(opened, ending):
    assert held(opened(TWO_HOMES + ending), "dwellings", "build") == [("R1", 2, 68), ("R2", 3, 66)]


def test_a_summary_under_a_short_table_does_not_hide_a_column(opened):
    summary = "\nDwelling Units,DUs,Min,Max\nSelected,5,4.6,8.5\nBehind the wall,5,7.8,8.5\nOthers,0,1,2\n"
    assert held(opened(TWO_HOMES + summary), "existing", "build") == [("R1", 61, 68), ("R2", 60, 66)]


def test_receptors_go_on_after_another_table(opened):
    study = opened(f"{TWO_HOMES}\nWall,Panels,Min,Max\nW1,12,10,16\n\nR3,1,59,64\n")
    assert held(study) == [("R1",), ("R2",), ("R3",)]
    assert "left out as another table: rows 5 and 6" in notes(study)


def test_names_that_sound_like_totals_are_receptors(opened):
    study = opened("Status,Receptor,Build\nImpacted,Driving Range,68\nImpacted,All Saints,67\nBenefited,Impact 3,60\n")
    assert held(study) == [("Driving Range",), ("All Saints",), ("Impact 3",)]


def test_homes_that_the_project_takes_are_left_out_by_name(opened):
    study = opened(TWO_HOMES + "R3,1,60,Acquired\nR4,1,60,Relocated*\nR5,1,60,Not modeled\n")
    assert held(study, "build") == [("R1", 68), ("R2", 66), ("R5", None)]
    assert "the project acquires them: R3 and R4" in notes(study)


def test_reductions_written_as_falls_in_level_are_reductions(opened):
    assert held(opened("Receptor,Build,Reduction\nR1,68,-7.5\nR2,66,0\n"), "with_barrier") == [("R1", 60.5), ("R2", 66)]
    assert held(opened("Receptor,Build,IL\nR1,68,7\nR2,66,-1\n"), "with_barrier") == [("R1", 61), ("R2", 67)]


def test_a_criterion_alone_gives_the_category(opened):
    study = opened("Receptor,NAC,Build\nR1,67,68\nMotel,72,68\nHall,52,45\n")
    assert held(study, "category") == [("R1", "B"), ("Motel", "E"), ("Hall", None)]
    assert "52 dBA fits no category" in notes(study)


@pytest.mark.parametrize(
    ("content", "remark"),
    [
        ("Receptor,2020,2045 No Build,2045 Build\nR1,55,56,66\n", '"2020" looks like levels'),
        ("Receptor,Category,Build\nR1,D,45\n", "taken as outdoor ones"),
        ("Receptor,Land Use,Build\nR1,3 homes,68\n", "each receptor counts as one"),
    ],
)
def test_what_may_have_been_meant_otherwise_is_pointed_out(opened, content, remark):
    assert remark in notes(opened(content))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{TWO_HOMES}\nArea B\nReceptor,DUs,Build,Existing\nR3,1,70,60\n", "row 6: a second receptor table starts"),
        ("Future No-Build Levels\n\nReceptor,Existing,Predicted\nR1,60,61\n", 'may not be build.*"Future No-Build'),
        (",,Build,,,No Build,\nReceptor,Leq,Increase,Impact,Leq,Increase,Impact\nR1,68,7,Y,62,1,N\n", "no column"),
        ("Receptor,Build,,Receptor,Build\nR1,68,,R3,66\n", "side by side"),
        ("Receptor,X,Y\nR1,-84.51234,38.10012\nR2,-84.51301,38.10045\n", "longitude and latitude"),
    ],
)
def test_what_could_be_misread_stops_it(opened, content, message):
    with pytest.raises(InputError, match=message):
        opened(content, units="us")


def test_a_title_about_the_northbound_side_is_not_about_no_build(opened):
    assert held(opened("I-75 NB\n\nReceptor,Future\nR1,68\n"), "build") == [("R1", 68)]


def test_a_merged_header_over_several_trial_heights(opened_book):
    rows = [
        ["Receptor I.D.", "Barrier I.D.", "Future Worst Hour Noise Levels - Leq(h), dBA"],
        [None, None, "Design Year without Project", "Design Year with Project", "8 feet", None, "10 feet"],
        [None, None, None, None, "Leq(h)", "I.L.", "Leq(h)", "I.L."],
        ["R1", "NB-1", 65, 70, 64, 6, 62, 8],
    ]
    merges = ["A1:A3", "B1:B3", "C1:H1", "C2:C3", "D2:D3", "E2:F2", "G2:H2"]
    study = opened_book({"B-1": rows}, merges)
    assert held(study, "build", "with_barrier") == [("R1", 70, None)]
    assert "--column with_barrier=G" in notes(study)
    assert held(opened_book({"B-1": rows}, merges, columns={"with_barrier": "G"}), "with_barrier") == [("R1", 62)]


def test_a_raised_footnote_mark_is_no_part_of_its_figure(opened_book):
    def marked(figure, mark):
        return CellRichText(figure, TextBlock(InlineFont(vertAlign="superscript"), mark))

    rows = [["Receptor", "DUs", marked("Build", "a")], ["R1", marked("4", "1"), marked("68.5", "2, 3")]]
    assert held(opened_book({"T": rows}), "dwellings", "build") == [("R1", 4, 68.5)]


def test_what_is_hidden_or_struck_through_is_read_and_named(opened_book):
    def change(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True
        sheet["A4"].font = Font(strike=True)

    study = opened_book({"T": [LEVELS, ["R1", 60, 68], ["R2", 60, 67], ["R3", 60, 66]]}, change=change)
    assert len(study.receptors) == 3
    assert "hidden in the workbook, but read anyway: row 3." in notes(study)
    assert "struck through in the workbook, but read anyway: row 4." in notes(study)
    assert 'hidden in the workbook were read anyway: "Existing"' in notes(study)


def test_a_count_merged_over_two_rows_is_not_counted_twice(opened_book):
    with pytest.raises(InputError, match='row 2: one cell of column "DUs" is merged'):
        opened_book({"T": [["Receptor", "DUs", "Build"], ["R1", 4, 68], ["R2", None, 66]]}, ["B2:B3"])


def test_an_id_that_the_spreadsheet_made_a_date_is_refused(opened_book):
    with pytest.raises(InputError, match="is a date or a time, not an id"):
        opened_book({"T": [["Receptor", "Build"], [datetime.date(2024, 1, 2), 68]]})


def test_positions_and_levels_on_two_sheets_are_joined(opened_book):
    places = [["Receptor", "X (ft)", "Y (ft)", "DUs"], ["A1", 10, 90, 4]]
    study = opened_book({"Cover": [["Noise study"]], "Places": places, "Levels": [LEVELS, ["A1", 60, 68]]})
    assert held(study, "y", "dwellings", "build") == [("A1", 90, 4, 68)]
    assert 'other sheets were not read: "Cover"' in notes(study)


def test_areas_on_two_sheets_are_chosen_between_or_read_together(opened_book):
    sheets = {"A": [[*LEVELS, "With Barrier"], ["A1", 60, 68, 61]], "B": [LEVELS, ["B1", 60, 66]]}
    with pytest.raises(InputError, match=r'"A" and "B" could each be.*--column sheet=all'):
        opened_book(sheets)
    assert held(opened_book(sheets, columns={"sheet": "b"})) == [("B1",)]
    assert held(opened_book(sheets, columns={"sheet": "all"})) == [("A1",), ("B1",)]
    with pytest.raises(InputError, match='no sheet "Area 9"'):
        opened_book(sheets, columns={"sheet": "Area 9"})


def test_the_totals_of_one_part_are_not_claimed_of_the_whole(saved):
    north = saved("north.csv", TWO_HOMES + "Total impacted dwellings,5\n")
    assert open_files([north]).claims.impacted == 5
    assert open_files([north, saved("south.csv", "Receptor,Build\nS1,70\n")]).claims is None


def test_receptors_with_a_height_and_an_area_are_not_panels(opened):
    assert held(opened("Receptor,Area,X,Y,Height\nR1,2,0,90,15\n", units="us"), "height") == [("R1", 15)]


def test_a_contributions_table_that_lacks_a_column_is_told_which(saved):
    study = saved("site.yaml", "receptors: [{id: R1}]\nbarriers: [{id: W, points: [[0, 0], [9, 0]]}]\n")
    with pytest.raises(InputError, match="no column was found for barrier"):
        open_files([study, saved("levels.csv", "receptor,panel,height,level\nR1,,,50\nR1,1,0,60\n")])


def test_a_table_of_panels_gives_the_cost_and_the_area(saved):
    panels = (
        'Panel,Height (ft),Length (ft),Cost\n1,12,100,"$36,000"\n2,0,100,\n3,14,50,"$21,000"\nTotal,,250,"$57,000"\n'
    )
    claims = open_files([saved("homes.csv", TWO_HOMES), saved("panels.csv", panels)]).claims
    assert (claims.cost, claims.area) == (57_000, 12 * 100 + 14 * 50)


def test_a_sum_over_panels_with_one_missing_is_not_made(saved):
    study = open_files([saved("homes.csv", TWO_HOMES), saved("panels.csv", "Height,Cost\n12,36000\n14,\n")])
    assert study.claims is None
    assert "were not summed" in notes(study)


def test_the_kentucky_panels_give_their_cost_and_not_the_size_of_their_drawing(shared_data):
    claims = open_files(sorted((shared_data / "kentucky").glob("*.csv"))).claims
    assert (round(claims.cost), claims.area) == (1_489_492, None)
