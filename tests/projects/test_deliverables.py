"""What a project's file, report and exports keep: the budget, acquisitions and assumed ground."""

import csv
import html
import json

import numpy as np
import pytest

import china2
from china2.report.content import Report, ReportOptions
from china2.report.pictures.overview import for_residents
from china2.report.writing import make_report
from tests.projects.corridors import plain, project, road, study, wall

TWO = [{"id": "Alt 1"}, {"id": "Alt 2", "acquired": ["C3"]}]


def page(site, folder, kind="study", **keys):
    options = ReportOptions(kind=kind, frontier_time=0)
    written = make_report(site, folder / "report.html", options=options, jobs=1, **keys)
    return written.result, html.unescape(written.file.read_text(encoding="utf-8"))


@pytest.mark.parametrize("scenarios", [[], TWO])
def test_a_budget_is_stored_and_its_unfunded_walls_are_not_proposed(tmp_path, scenarios):
    site, out = study(project("AC", scenarios=scenarios)), tmp_path / "designed.yaml"
    first = china2.design(site, budget=300_000, jobs=1, out=out).alternatives[0]
    assert sorted(each.funded for each in first.areas) == [False, True]
    stored = china2.load_project(out)
    assert {each.study.budget for each in stored.alternatives} == {300_000}
    result, text = page(stored, tmp_path, "residents", scenarios=[first.id])
    assert [each.built for each in result.alternatives[0].areas] == [each.built for each in first.areas]
    assert (text.count("A noise barrier is proposed here"), text.count("is not funded here")) == (1, 1)


def test_a_report_takes_a_budget_and_names_what_is_acquired(tmp_path):
    _, text = page(study(project("C", scenarios=TWO)), tmp_path, budget=0, scenarios=["Alt 2"])
    assert "The budget is $0." in text
    assert "No barrier that is feasible and reasonable is funded" in text
    assert "acquires C3 (2 dwellings)" in text
    assert "is recommended in" not in text


def test_assumed_ground_reaches_the_report_and_the_exports(tmp_path):
    site = study(project("A", wall_keys={"heights": [16, 16, 16], "ground_assumed": True}))
    said = "The line of WA was drawn by this program"
    assert page(site, tmp_path, time_limit=0)[1].count(said) == 3  # the summary, the area and the panel schedule
    for name in ("wall.csv", "wall.dxf"):
        assert said in " ".join(china2.api.convert(site, tmp_path / name).output_notes)


def test_a_schedule_says_that_its_wall_is_not_recommended(tmp_path):
    site = study(project("B", 1000, wall_keys={"heights": [16, 16, 16]}))
    assert "WB is not a recommended one" in " ".join(china2.api.convert(site, tmp_path / "wall.csv").output_notes)


def test_an_export_says_that_it_drops_the_budget(tmp_path):
    site = study(project("AC", budget=300_000))
    assert "has a budget" in " ".join(china2.api.convert(site, tmp_path / "c.yaml", areas=["C"]).output_notes)


@pytest.mark.parametrize(("behind", "close"), [(62.8, True), (58, False)])
def test_the_summary_names_a_close_verdict(tmp_path, behind, close):
    # The typical policy's design goal is 7 dB, which 70 less 62.8 passes by 0.2.
    homes = [{"id": f"R{it}", "build": 70, "with_barrier": behind, "first_row": True} for it in range(4)]
    site = study({"policy": project()["policy"], "receptors": homes, "claims": {"cost": 90_000}})
    assert ("The verdict is close" in page(site, tmp_path, time_limit=0)[1]) == close


@pytest.mark.parametrize("name", ["wall.csv", "wall.dxf", "wall.gpkg"])
def test_an_export_carries_its_cautions_in_the_file(tmp_path, name):
    if name.endswith("gpkg"):
        pytest.importorskip("pyogrio")
    failing = study(project("B", 1000, wall_keys={"heights": [16, 16, 16], "ground_assumed": True}))
    china2.api.convert(failing, tmp_path / name)
    said = b"Not a recommended design: not reasonable. Line and ground are assumed"
    assert said in (tmp_path / name).read_bytes()
    china2.api.convert(study(project("A", wall_keys={"heights": [16, 16, 16]})), tmp_path / f"sound-{name}")
    assert b"Not a recommended" not in (tmp_path / f"sound-{name}").read_bytes()


@pytest.mark.parametrize(("second", "varies"), [(70.2, False), (64, True)])
def test_a_residents_sheet_speaks_of_a_range_only_where_there_is_one(tmp_path, second, varies):
    homes = [{"id": f"R{level}", "existing": level, "build": 72} for level in (70, second)]
    text = page(study({"receptors": homes}), tmp_path, "residents", time_limit=0)[1]
    assert ("70 decibels outdoors" in text, "depending on where you are" in text) == (True, varies)


def test_an_indoor_criterion_is_not_exported_against_outdoor_levels(tmp_path):
    data = project("A")
    data["receptors"][0] |= {"category": "D", "interior_reduction": 25, "build": 70}
    done = china2.convert(study(data), tmp_path / "t.csv", to="tnm3")
    with (tmp_path / "t-receivers.csv").open(encoding="utf-8-sig") as file:
        assert [float(row["AbsoluteCriterion"]) for row in csv.DictReader(file)] == [52 - 1 + 25, 66, 66]
    assert "A1 is in category D" in " ".join(done.output_notes)
    china2.convert(study(data | {"crs": "EPSG:2240"}), tmp_path / "t.geojson")
    first = json.loads((tmp_path / "t.geojson").read_text())["features"][0]["properties"]
    assert (first["criterion"], first["indoors"]) == (52, 45)


@pytest.mark.parametrize(
    ("far", "named"), [({"build": 69}, ("Far",)), ({"build": 60}, ()), ({"build": 69, "floor": 3}, ())]
)
def test_a_distance_that_a_given_level_contradicts_is_warned_of(tmp_path, far, named):
    # No ground lets 70 dBA at 100 ft carry 66 dBA to 600 ft.
    homes = [{"id": "Near", "x": 0, "y": 100, "build": 70}, {"id": "Far", "x": 50, "y": 600, **far}]
    (area,) = china2.distances(study({"roadways": [road()], "receptors": homes}), out=tmp_path / "d.csv").areas
    assert next(each.impacted_beyond for each in area.distances if each.level == 66) == named
    assert any("Far stands beyond" in each for each in area.notes) == bool(named)
    assert ("Far" in (tmp_path / "d.csv").read_text(encoding="utf-8")) == bool(named)


@pytest.mark.parametrize(("alternative", "warned"), [({}, True), ({"roadways": [road(2)]}, False)])
def test_an_unchanged_existing_case_is_warned_of_only_beside_an_unchanged_alternative(alternative, warned):
    site = study(project("A", scenarios=[{"id": "Now", "kind": "existing"}, {"id": "Alt", **alternative}]))
    assert ("project.existing-as-built" in [each.rule for each in china2.predict(site).findings]) == warned


@pytest.mark.parametrize("assumed", [True, False])
def test_the_summary_says_when_a_refusal_rests_on_assumed_limits(tmp_path, assumed):
    limits = {"min_run": 600, "assumed_limits": ["min_run"] * assumed}
    site = study(project("B", 1000, wall_keys=limits))
    options = ReportOptions(chapters=("summary",), frontier_time=0)
    text = make_report(site, tmp_path / "r.html", options=options, jobs=1).file.read_text(encoding="utf-8")
    assert ("within limits on its shape" in text, "stretches of one height at least 600 ft" in text) == (assumed,) * 2


def test_a_residents_map_has_no_meter_and_no_rejected_line():
    data = plain("B", 1000, barriers=[wall("B", height=16)])
    data["receptors"].append({"id": "Meter", "x": 20, "y": -90, "measurement_site": True})
    site = china2.prepare(study(data))
    shown = for_residents(Report(site, site.review(site.study.heights)))
    assert ([each.id for each in shown.study.receptors], shown.study.barriers) == (["B1", "B2", "B3"], ())


def test_a_drawn_line_on_a_ground_model_is_not_said_to_be_on_assumed_ground(tmp_path):
    rasterio = pytest.importorskip("rasterio")
    grid = {"width": 200, "height": 10, "count": 1, "dtype": "float32", "crs": "EPSG:2240"}
    with rasterio.open(
        tmp_path / "dem.tif", "w", transform=rasterio.Affine(100, 0, -1e4, 0, -100, 500), **grid
    ) as file:
        file.write(np.full((1, 10, 200), 1, "float32"))
    for z, on_it in ((1, True), (6, False)):
        line = wall("B", height=16, ground_assumed=True, points=[[-300, -50, z], [300, -50, z]])
        site = study(plain("B", barriers=[line], crs="EPSG:2240", elevations=str(tmp_path / "dem.tif")))
        notes = " ".join(china2.convert(site, tmp_path / f"{z}.csv").output_notes)
        assert ("on the ground of dem.tif" in notes, "ground under it is assumed" in notes) == (on_it, not on_it)
