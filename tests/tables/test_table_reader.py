"""The table reader, on files as people and spreadsheets save them."""

import datetime
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from china2.core import limits
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.numerals import read_quantity
from china2.core.phrases import in_runs
from china2.tables.files import read_sheets, write_csv
from china2.tables.reader import read_table

CLEAN = [("Café 1", 1200.5, 61.5, 70.0), ("02", 30.0, None, 66.2)]
PLAIN = "id,x,existing,build\nCafé 1,1200.5,61.5,70\n02,30,,66.2\n"


@pytest.fixture
def read(tmp_path):
    def run(content, kind="receptors", **options):
        path = tmp_path / "homes.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, kind, **options)

    return run


def values(table, keys=("id", "x", "existing", "build")):
    return [tuple(row[key] for key in keys) for row in table.rows]


def workbook(path, merges=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cells in merges:
            sheet.merge_cells(cells)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252", "utf-32")),
        *(PLAIN.replace(",", separator) for separator in (";", "\t", "|", " , ")),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.rstrip(),
        PLAIN.replace("\n", ",,\n,,,,,\n"),
        f"```csv\n{PLAIN}```\n",
        ",,Noise impacts of the build alternative\n" + PLAIN,
        "sep=;\n" + PLAIN.replace(",", ";"),
        "id;x;existing;build\nCafé 1;1.200,5;61,5;70\n02;30;-;66,2\n",
        'ID,X,EXISTING,BUILD\n"Café 1","1,200.5 ft",61.5 dBA,70*\n="02",30,N/A,66.2 (1)\n',
        "Table 3, Noise levels, 2045\nProject:,Maple\n\n" + PLAIN + "\nTotal,,,\nNote: levels in dBA, rounded\n",
        "Table 3, Impacts, 2045\n" + PLAIN + "Average,615,61.5,68.1\n* Worst hour\n",
        "id,x,existing,build\n,(ft),(dBA),(dBA)\nNorth side\nCafé 1,1200.5,61.5,70\nid,x,existing,build\n02,30,,66.2\n",
        ",,Noise level (dBA),,\nReceiver,X,Existing,No Build,Build\nCafé 1,1200.5,61.5,62,70\n02,30,,63,66.2\n",
        "Receiver,X,Existing,Future,,Build,\n,,,No Build,Impact,Leq,Impact\n"
        "Café 1,1200.5,61.5,62,N,70,Y\n02,30,,63,N,66.2,Y\n",
        "Receiver,,2020,No,2045\nID,X,Existing,Build,Build\nCafé 1,1200.5,61.5,62,70\n02,30,,63,66.2\n",
        "| id | x | existing | build |\n|---|---|---|---|\n| Café 1 | 1200.5 | 61.5 | 70 |\n| 02 | 30 | | 66.2 |\n",
    ],
)
def test_an_ordinary_file_reads_as_the_clean_one(read, content):
    assert values(read(content)) == CLEAN


def test_it_says_what_it_took_and_what_it_left(read):
    table = read("Receiver,Distance,2045 Build\nR1,60,70\nTotal,,\n")
    assert table.notes == (
        'homes.csv: read "Receiver" as id and "2045 Build" as build.',
        'homes.csv: columns not used: "Distance".',
        "homes.csv: left out as totals: row 3.",
    )


@pytest.mark.parametrize("above", ["No", "No Build", "Design year 2045 No Build"])
def test_a_no_in_the_row_above_is_never_missed(read, above):
    assert set(read(f",,{above}\nReceiver,Existing,Build\nR1,60,61\n").columns) - {"no_build"} == {"id", "existing"}


def test_a_name_that_holds_a_word_for_totals_is_a_receptor(read):
    table = read("id,DUs,build\nTotal Wine,,70\nMAX-2,1,66\nArea 2 average,,68\nMaximum,,70\nImpacted homes,2\n")
    assert table.column("id") == ["Total Wine", "MAX-2"]


@pytest.mark.parametrize(
    "content",
    ["id,Build Alt A,Build Alt B\nR1,70,71\n", "id,Build,\n,Alt A,Alt B\nR1,70,71\n", "id,Build,Build\nR1,70,71\n"],
)
def test_two_columns_that_could_be_meant_stop_it_until_one_is_chosen(read, content):
    with pytest.raises(InputError, match=r"column B.* and .*column C.* could each be build.*--column build="):
        read(content)
    assert read(content, columns={"build": "C"}).column("build") == [71]


def test_a_choice_beats_every_header(read):
    table = read("id,Build,Existing,Odd one\nR1,70,60,71\n", columns={"build": "odd ONE", "existing": "none"})
    assert values(table, ("build", "existing")) == [(71, None)]


@pytest.mark.parametrize(
    ("content", "columns", "message"),
    [
        ("id,Build\nR1,66\n\nR2,6x.2\n", {}, 'homes.csv, row 4: "6x.2" in column "Build" is not a level'),
        ("id,Build\nR1,nan\n", {}, "row 2.*is not a level"),
        ("id,Build\nR1,7000\n", {}, "row 2.*out of range"),
        ("id,Build\nR1,66 mph\n", {}, "row 2.*is not a level"),
        ("id,Build\nR1,#REF!\n", {}, "row 2.*is not a level"),
        ("id,DUs\nR1,-1\n", {}, "row 2.*is negative"),
        ("id,Build\n,66\n", {}, 'row 2: column "id" has no value'),
        ("id,Build\nR1,66,2\n", {}, "row 2: the row has 3 cells, but the header has 2"),
        ('id,Build\nR1,66\n"R2,67\nR3,68\n', {}, "row 3: a quotation mark is never closed"),
        ("id;x\nR1;1,200\n", {}, "row 2.*thousands or decimals"),
        ("id,x (m)\nR1,5 ft\n", {}, "row 2.*is in ft, but the column is in m"),
        ("id,first row\nR1,maybe\n", {}, "row 2.*neither yes nor no"),
        ("id,Home\nR1,12 Elm St\n", {}, "add --column dwellings=none"),
        ("Build,Existing\n66,60\n", {}, "no column was found for id"),
        ("id,Build\n", {}, "no rows under this header"),
        ("", {}, "the file is empty"),
        ("1,2\n3,4\n", {}, "no header of a receptor table"),
        (b"\xd0\xcf\x11\xe0 old", {}, r"old \.xls"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (bytes(range(256)), {}, "neither text nor a workbook"),
        ("id,Build\nR1,66\n", {"build": "Bild"}, 'no column is headed "Bild". Did you mean "Build"'),
        ("id,Build\nR1,66\n", {"biuld": "Build"}, 'no key "biuld". Did you mean "build"'),
    ],
)
def test_a_bad_table_is_refused_with_its_place_and_cause(read, content, columns, message):
    with pytest.raises(InputError, match=message):
        read(content, columns=columns)


def test_a_workbook_with_merged_cells_and_other_sheets(tmp_path):
    rows = [
        ["Noise results"],
        [],
        ["Receiver", "Category", "No Build", None, "Build", None, None],
        [None, None, "Leq", "Impact", "Leq", "Impact", "Existing"],
        [101, "C", 60, False, 70.5, True, 58],
        [102.0, None, 61, False, "64 ", False, 59],
    ]
    merges = ("A3:A4", "B3:B4", "C3:D3", "E3:F3", "B5:B6")
    table = read_table(workbook(tmp_path / "w.xlsx", merges, Cover=[["Maple Street"]], Results=rows), "receptors")
    keys = ("id", "category", "existing", "build", "impacted")
    assert values(table, keys) == [("101", "C", 58, 70.5, True), ("102", "C", 59, 64, False)]
    assert str(table.rows[1].error("build", "odd")).endswith('w.xlsx, sheet "Results", row 6, column "Build Leq": odd.')


def test_two_like_sheets_need_a_choice(tmp_path):
    path = workbook(tmp_path / "w.xlsx", East=[["id", "build"], ["R1", 66]], West=[["id", "build"], ["R2", 67]])
    with pytest.raises(InputError, match='"East" and "West" could each be'):
        read_table(path, "receptors")
    assert read_table(path, "receptors", columns={"sheet": "west"}).column("id") == ["R2"]


def test_a_formula_with_no_saved_value_is_not_a_blank(tmp_path):
    with pytest.raises(InputError, match=r"row 2.*formula saved without its value"):
        read_table(workbook(tmp_path / "w.xlsx", S=[["id", "build"], ["R1", "=60+6"]]), "receptors")


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000_000)
    path = workbook(tmp_path / "w.xlsx", S=[["id"]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(1_000_001))
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read_sheets(path)


def test_a_users_own_kind_with_patterned_and_raw_columns(tmp_path):
    folder = tmp_path / "language" / "columns"
    folder.mkdir(parents=True)
    (folder / "own.yaml").write_text('columns: {time: {type: raw}, "homes_{n}": {type: number, headers: ["du {n}"]}}')
    noon = datetime.datetime(2024, 5, 1, 12)
    path = workbook(tmp_path / "w.xlsx", S=[["Time", "homes_25", "DUs at 100 ft"], [noon, 2, 3]])
    table = read_table(path, "own", knowledge=Knowledge((tmp_path,)))
    assert values(table, ("time", "homes_25", "homes_100")) == [(noon, 2, 3)]


def test_names_that_count_upward_are_listed_as_a_run():
    names = ["R08", "R09", "R10", "R11", "R13", "R14", "9", "10", "11", "12", "Park"]
    assert in_runs(names) == ["R08 to R11", "R13", "R14", "9 to 12", "Park"]


def test_an_endless_row_is_refused_before_it_is_split(read):
    with pytest.raises(InputError, match="row 2: the row is longer than the limit"):
        read("id,build\n" + "," * 1_000_001)


def test_rows_keep_their_numbers_across_blocks(read):
    table = read("receptor,level\n" + "R1,60\n" * 5000 + "\nR2,61\n", "measurements")
    assert (len(table.rows), table.rows[-1].number, table.rows[-1]["level"]) == (5001, 5003, 61)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2,400", (2400, "")),
        ("1,234,567.5", (1234567.5, "")),
        ("1.234,5", (1234.5, "")),
        ("0,125", (0.125, "")),
        ("2 400 vph", (2400, "/h")),
        ("−3.5 m", (-3.5, "m")),
        ("$30 per sq. ft", (30, "$/ft2")),
        ("66 dB(A)", (66, "dB")),
        ("12'6\"", (12.5, "ft")),
        ("12 ft 3 in", (12.25, "ft")),
        ("1'200", (1200, "")),
        *((text, None) for text in ("1,2,3", "12.5.1", "1e999", "5 apples", "$5 ft", "--5", "60-65", "")),
    ],
)
def test_numbers_as_people_write_them(text, expected):
    assert read_quantity(text) == expected


@given(st.lists(st.text("=+-@'\",;\n aé1", min_size=1).map(str.strip).filter(bool), min_size=1, max_size=4))
def test_written_text_comes_back_and_is_never_a_formula(tmp_path_factory, texts):
    path = tmp_path_factory.mktemp("csv") / "out.csv"
    write_csv(path, ["id", "level", "spare"], [(text, -1.5, None) for text in texts])
    (sheet,) = read_sheets(path)
    assert list(sheet.rows[1:]) == [(text, "-1.5") for text in texts]
    assert not any(row[0].startswith(tuple("=+-@")) for row in sheet.stream())


def test_a_workbook_as_excel_saves_it_with_shared_texts_and_worked_formulas(tmp_path):
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    texts = (
        "<si><t>id</t></si><si><t>build</t></si><si><t>existing</t></si>"
        '<si><r><t>68</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></si>'
    )
    rows = (
        '<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>'
        '<row><c><v>1</v></c><c t="s"><v>3</v></c><c><f>B3-6</f><v>60</v></c></row>'
        '<row><c><v>2</v></c><c><v>66</v></c><c t="str"><f>""</f><v></v></c></row>'
    )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    with zipfile.ZipFile(workbook(tmp_path / "plain.xlsx", S=[])) as plain:
        members = {name: plain.read(name).decode() for name in plain.namelist()}
    members["xl/sharedStrings.xml"] = f'<sst xmlns="{main}">{texts}</sst>'
    members["xl/worksheets/sheet1.xml"] = f'<worksheet xmlns="{main}"><sheetData>{rows}</sheetData></worksheet>'
    members["[Content_Types].xml"] = members["[Content_Types].xml"].replace(
        "</Types>", f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'
    )
    with zipfile.ZipFile(tmp_path / "w.xlsx", "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    table = read_table(tmp_path / "w.xlsx", "receptors")
    assert values(table, ("id", "existing", "build")) == [("1", 60, 68), ("2", None, 66)]
