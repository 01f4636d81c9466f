"""TNM 2.5's printed tables and TNM 3's import tables."""

import csv
import io
import re

import openpyxl
import pytest

from china2.core.errors import InputError
from china2.formats.importing import open_files
from tests.formats.small_files import TNM3_RECEIVERS, TNM3_ROADS

FINAL_DESIGN = """\
RESULTS: BARRIER DESIGN
BARRIER DESIGN:,Final

Selected Receivers
Name,No.
,,Calc,Noise Reduction,,Important Segments
,,LAeq1h,Calc,Goal,Name
,,dBA,dB,dB
R1,1,63.0,10.1,7,point5
,,,,,point6
"""


@pytest.fixture
def inputs(samples):
    return (samples / "elm-inputs.csv").read_text()


def by_id(items):
    return {item.id: item for item in items}


def flows(road):
    return {vehicle: (flow.volume, flow.speed) for vehicle, flow in road.traffic.items()}


def test_input_tables_one_below_another_make_a_study(samples):
    study = open_files([samples / "elm-inputs.csv"])
    east, west = study.roadways
    assert (study.name, east.width, west.pavement) == ("Elm Street", 24, "pcc")
    assert flows(east) == {"auto": (2400, 62), "medium_truck": (80, 60), "heavy_truck": (160, 55), "bus": (10, 55)}
    assert [(each.dwellings, each.existing, each.category) for each in study.receptors] == [
        (4, 64.5, "B"),
        (6, None, "B"),
        (1, None, "E"),
    ]
    (wall,) = study.barriers
    assert (wall.heights, wall.options, wall.unit_cost) == ((12, 14), (0, 8, 10, 12, 14, 16, 18, 20), 30)


def test_what_is_not_modeled_is_listed(samples):
    notes = " ".join(open_files([samples / "elm-inputs.csv"]).notes)
    assert re.search("Flow control .*: WB", notes)


def as_workbook(text):
    book = openpyxl.Workbook()
    for row in csv.reader(io.StringIO(text)):
        if row and row[0].startswith("INPUT"):
            sheet = book.create_sheet()
            sheet.append([None, "Company", None, None, None, "TNM 2.5"])
        sheet.append([None, *(float(cell) if re.fullmatch(r"-?[\d.]+", cell) else f" {cell}" for cell in row)])
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    "resave",
    [
        as_workbook,
        lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", text.replace(",", ";")).encode("cp1252"),
        lambda text: text.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n\n", "\n"),
        lambda text: text.replace("RUN:", "PROJECT/CONTRACT:,1234,5\nRUN:"),
        lambda text: text.replace("\n", "\n\n"),
    ],
)
def test_any_ordinary_way_of_saving_gives_the_same_study(inputs, saved, resave):
    clean, other = (open_files([saved("tables", content)]) for content in (inputs, resave(inputs)))
    assert other.model_dump() == clean.model_dump()


def test_results_join_their_receivers(samples):
    study = open_files([samples / "elm-results.csv", samples / "elm-inputs.csv"])
    first, _, cafe = study.receptors
    assert (first.x, first.build, first.with_barrier) == (-100, 73.1, 65.3)
    assert (first.claims.impacted, first.claims.reduction, cafe.claims.impacted) == (True, 7.8, False)
    assert (study.claims.impacted, study.barriers[0].heights) == (10, (12, 14))


def test_a_final_design_is_never_mixed_with_the_input_heights(samples, saved):
    files = [samples / "elm-inputs.csv", samples / "elm-results.csv", saved("final.csv", FINAL_DESIGN)]
    study = open_files(files)
    assert [each.with_barrier for each in study.receptors] == [63.0, None, None]
    assert study.barriers[0].heights is None
    assert open_files(files, design="input heights").receptors[0].with_barrier == 65.3


def test_designs_that_disagree_ask_for_a_choice(saved):
    files = [saved("a.csv", FINAL_DESIGN), saved("b.csv", FINAL_DESIGN.replace("Final", "Low").replace("63.0", "65"))]
    with pytest.raises(InputError, match="--design NAME"):
        open_files(files)
    assert open_files(files, design="Final").receptors[0].build == 73.1


def test_namesakes_are_told_apart_and_keep_their_own_traffic(inputs, saved):
    study = open_files([saved("in.csv", inputs.replace("WB", "EB").replace("R2", "R1"))])
    assert [(road.id, road.traffic["auto"].volume) for road in study.roadways] == [("EB", 2400), ("EB (2)", 2100)]
    assert [each.id for each in study.receptors] == ["R1 #1", "R1 #2", "Cafe"]


def test_traffic_in_percentages_is_a_share_of_the_total(inputs, saved):
    shares = """INPUT: TRAFFIC FOR LAeq1h Percentages
Roadway,Points
Name,No.,Segment
,,Total,Autos,,MTrucks,,HTrucks
,,Volume,P,S,P,S,P,S
,,veh/hr,%,mph,%,mph,%,mph
EB,1,2000,90,60,4,60,6,55
,2
WB,3,1000,100,60
,4
"""
    text = re.sub("INPUT: TRAFFIC.*?(?=INPUT)", shares, inputs, flags=re.DOTALL)
    road = open_files([saved("in.csv", text)]).roadways[0]
    assert flows(road) == {"auto": (1800, 60), "medium_truck": (80, 60), "heavy_truck": (120, 55)}


def test_metric_tables_make_a_metric_study(inputs, saved):
    assert open_files([saved("in.csv", inputs.replace("ft", "m").replace("mph", "km/h"))]).units == "metric"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("mph", "km/h", "in us units but .* in metric units"),
        ("-100,120", "-1x0,120", r'row 35: "-1x0" in the column for x is not a number'),
        ("WB,point3,3", "Ramp,point3,3", '"WB" is missing from the traffic table'),
        (",,ft,ft,$/sq ft,$/ft,,,ft,ft,ft,ft,ft", "", "row 39: the columns of TNM's table .INPUT: BARRIERS"),
        ("12,2,4,2", "12,2,400,2", "limit of 64 height options"),
        ("Coordinates (bottom),,,Height", "Coordinates (bottom),,,Hight", "columns of TNM's table"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause(inputs, saved, old, new, message):
    with pytest.raises(InputError, match=message):
        open_files([saved("in.csv", inputs.replace(old, new))])


def test_the_same_roadways_twice_do_not_double_the_traffic(inputs, saved):
    with pytest.raises(InputError, match="two tables of"):
        open_files([saved("a.csv", inputs), saved("b.csv", inputs)])


def test_tnm3_tables_need_units_and_keep_their_stated_speeds(saved):
    files = [saved("roads.csv", TNM3_ROADS), saved("receivers.csv", TNM3_RECEIVERS)]
    with pytest.raises(InputError, match="--units"):
        open_files(files)
    study = open_files(files, units="metric")
    assert [(road.id, road.pavement) for road in study.roadways] == [("Main", "pcc"), ("Main (2)", "average")]
    assert flows(study.roadways[0])["auto"] == pytest.approx((1000.5, 80.4672))
    (receptor,) = study.receptors
    assert (receptor.z, receptor.dwellings, receptor.goal, receptor.existing) == (2, 3, 7, None)


def test_a_tnm3_barrier_is_not_taken_for_receptors(saved):
    wall = "Type,Name,X,Y,Z,Height\nBarrier,W,0,50,0,12\nBarrier,W,400,50,0,12\n"
    study = open_files([saved("wall.csv", wall), saved("receivers.csv", TNM3_RECEIVERS)], units="us")
    assert (len(study.receptors), study.heights) == (1, {"W": (12,)})


def test_the_i10_input_tables(shared_data):
    study = open_files([shared_data / "tnm-tables" / "i10-inputs.xlsx"])
    road, walls = study.roadways[0], by_id(study.barriers)
    assert (len(study.roadways), sum(len(each.points) for each in study.roadways)) == (101, 741)
    assert (road.id, road.width, road.points[0]) == ("I-10 EB On Ramp 1", 22, (3618877.8, 549742.1, -3))
    assert list(flows(road).values()) == [(736, 45), (200, 45), (39, 45)]
    assert sum(not each.traffic for each in study.roadways) == 1
    assert {"Roadway7 (2)", "Roadway131-2 (2)"} <= by_id(study.roadways).keys()
    first = study.receptors[0]
    assert (len(study.receptors), sum(each.dwellings for each in study.receptors)) == (23, 61)
    assert (first.id, first.x, first.y, first.z, first.height) == ("R50", 3618916.8, 549231.1, -4, 4.92)
    assert sorted(each.category for each in study.receptors) == [*"B" * 21, "E", "F"]
    assert (len(walls), sum(len(wall.points) for wall in walls.values())) == (10, 204)
    assert (walls["Loyola NB"].heights, walls["Loyola NB"].options) == ((12,) * 10, (0, *range(6, 31, 2)))
    assert (len(walls["I-10 Barrier SE"].points), walls["I-10 Barrier SE"].heights) == (46, None)
    assert (len(study.building_rows), sum(len(row.points) for row in study.building_rows)) == (6, 24)
    assert (study.building_rows[0].height, study.building_rows[0].cover, study.terrain) == (15, 0.8, ())


def test_the_sample_result_tables(shared_data):
    path = shared_data / "tnm-tables" / "barrier-results.xlsx"
    study = open_files([path])
    receptors = by_id(study.receptors)
    assert (len(receptors), sum(each.dwellings for each in study.receptors), study.claims.impacted) == (37, 78, 19)
    assert sum(each.with_barrier is not None for each in study.receptors) == 1 + 5 + 1 + 2 + 3 + 3 + 8 + 3
    for name, with_barrier, reduction in (("99", 63.6, 3.2), ("67", 57.6, 10.0), ("100", 69.5, 6.1)):
        assert (receptors[name].with_barrier, receptors[name].claims.reduction) == (with_barrier, reduction)
    typed = by_id(open_files([path], design="INPUT HEIGHTS").receptors)["100"]
    assert (typed.build, typed.with_barrier) == (75.6, 72.3)


def test_the_sample_tnm3_tables(shared_data):
    files = sorted((shared_data / "tnm-tables").glob("tnm3-*.csv"))
    with pytest.raises(InputError, match="look like Web Mercator"):
        open_files(files)
    study = open_files(files, units="us", crs="local")
    road, first = study.roadways[0], study.receptors[0]
    assert (len(study.receptors), first.height, first.dwellings) == (3, 5, 0)
    assert (first.x, first.y, first.z) == pytest.approx((-9526891.005, 4623607.109, 0), abs=1e-3)
    assert (len(study.roadways), sum(len(each.points) for each in study.roadways)) == (12, 173)
    assert (road.id, len(road.points), road.width, len(road.traffic)) == ("121N04350", 11, 12, 5)
    assert (*flows(road)["auto"], flows(road)["heavy_truck"][0]) == pytest.approx((1983.38, 62.89, 206.86), abs=0.005)


@pytest.mark.parametrize("name", ["i10-inputs.xlsx", "barrier-results.xlsx"])
def test_the_sample_workbooks_read_the_same_when_saved_as_csv(shared_data, tmp_path, name):
    workbook, files = shared_data / "tnm-tables" / name, []
    for sheet in openpyxl.load_workbook(workbook, read_only=True):
        files.append(tmp_path / f"{sheet.title}.csv")
        with files[-1].open("w", newline="") as stream:
            csv.writer(stream).writerows(sheet.values)
    assert open_files(files).model_dump() == open_files([workbook]).model_dump()


@pytest.mark.parametrize("recase", [str.upper, str.lower])
def test_the_case_of_tnm3_headers_does_not_matter(saved, recase):
    def opened(change):
        texts = [text.split("\n", 1) for text in (TNM3_ROADS, TNM3_RECEIVERS)]
        files = [saved(f"{index}.csv", f"{change(header)}\n{rows}") for index, (header, rows) in enumerate(texts)]
        return open_files(files, units="metric").model_dump()

    assert opened(recase) == opened(str)
