"""Mistyped figures, and files that were not wholly read, leave the verdict undecided until they are waived."""

import json

import pytest
import yaml

import china2
from tests.site.slips import homes, in_doubt, predicted, site

FILES = "plan.file-warning"
TNM = """RESULTS: SOUND LEVELS
RUN:,{}
BARRIER DESIGN:,INPUT HEIGHTS

Receiver
Name,No.,#DUs,Existing,No Barrier,,,,,With Barrier
,,,LAeq1h,LAeq1h,,Increase over existing,,Type,Calculated,Noise Reduction
,,,,Calculated,Crit'n,Calculated,Crit'n,Impact,LAeq1h,Calculated,Goal
,,,,,,,Sub'l Inc
,,,dBA,dBA,dBA,dB,dB,,dBA,dB,dB
{},1,2,0,{level},66,{level},10,----,{level},0,7
"""


def opened(folder, files, **options):
    for name, text in files.items():
        (folder / name).write_text(text)
    return china2.load_study(*(folder / name for name in files), policy="virginia", **options)


def walled():
    data = site()
    data["barriers"][0]["heights"] = [16] * 12
    return yaml.safe_dump(data)


def layers(roads, wall=None):
    def layer(kind, shapes):
        features = [
            {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": it} for at, it in shapes
        ]
        return json.dumps({"type": "FeatureCollection", "features": features})

    lines = [([[-3000, -30 * at], [3000, -30 * at]], {"speed": 60, **it}) for at, it in enumerate(roads)]
    walls = {"barriers.geojson": layer("LineString", [([[-500, 60], [500, 60]], wall)])} if wall else {}
    return {
        "roads.geojson": layer("LineString", lines),
        "receptors.geojson": layer("Point", [([0, 400], {"id": "R1"})]),
        **walls,
    }


@pytest.mark.parametrize(
    ("rule", "autos", "trucks"),
    [("plan.share-as-volume", 2400, 0.08), ("plan.share-as-volume", 0.9, 0.1), ("plan.classes-swapped", 200, 2400)],
)
def test_an_unlikely_mix_of_traffic(rule, autos, trucks):
    data = site()
    data["roadways"][0]["traffic"] = {
        "auto": {"volume": autos, "speed": 60},
        "heavy_truck": {"volume": trucks, "speed": 60},
    }
    assert in_doubt(predicted(data), rule)


def test_a_code_for_no_data_is_no_count_of_dwellings():
    data = site()
    homes(lambda it: {"dwellings": 999}, slice(1))(data)
    assert in_doubt(predicted(data), "plan.dwellings-code")


@pytest.mark.parametrize(("level", "doubted"), [(54, True), (40, False), (68, False)])
def test_a_level_described_as_indoors(tmp_path, level, doubted):
    study = opened(tmp_path, {"a.csv": f"Receptor,NAC,Land Use,Build\nS1,D,Church (indoor),{level}\n"})
    assert in_doubt(china2.predict(study), "plan.level-already-indoors") is doubted


@pytest.mark.parametrize(("name", "level", "doubted"), [("R-1", 64, True), ("R1", 64, False), ("R-1", 70, False)])
def test_a_failed_join_matters_where_an_increase_could_be_the_impact(tmp_path, name, level, doubted):
    files = {
        "existing.csv": TNM.format("Existing", name, level=52),
        "build.csv": TNM.format("Build", "R1", level=level),
    }
    study = opened(tmp_path, files)
    assert in_doubt(china2.predict(study), FILES) is doubted
    assert "in doubt" not in china2.predict(study, waivers=[f"{FILES}:existing levels=They are other homes."]).summary


@pytest.mark.parametrize(
    "roads",
    [
        [{"auto": 900, "semi_count": 300}],
        [{"auto": 900, "heavy_truck": 10}, {"auto": 900, "heavy_truck": None}],
        [{"vph": 300, "ht_pct": 7}, {"vph": 1500, "ht_pct": 0.07}],
    ],
)
def test_trucks_that_may_be_lost_leave_no_impact_undecided_in_a_saved_study_too(tmp_path, roads):
    study = opened(tmp_path, layers(roads), crs="local", units="us")
    china2.write_study(study, tmp_path / "saved.yaml")
    assert in_doubt(china2.predict(china2.load_study(tmp_path / "saved.yaml")), FILES)
    assert china2.predict(study, waivers=[f"{FILES}=Checked."]).summary.startswith("No dwelling is impacted")


@pytest.mark.parametrize(("status", "stands"), [("Existing", True), ("Proposed", False)])
def test_a_walls_status_says_whether_it_stands(tmp_path, status, stands):
    study = opened(tmp_path, layers([{"auto": 900}], {"height": 12, "Status": status}), crs="local", units="us")
    assert study.barriers[0].existing is stands


@pytest.mark.parametrize("header", ["Households", "DUs", "No. of units"])
def test_an_unread_count_of_ballots(tmp_path, header):
    files = {"s.yaml": walled(), "b.csv": f"Receptor,Vote,{header}\nR1,Yes,1\nR2,Yes,1\nR3,No,2\n"}
    assert in_doubt(china2.predict(opened(tmp_path, files)), FILES)
    assert [each.count for each in opened(tmp_path, files, columns={"count": header}).ballots] == [1, 1, 2]


def test_a_table_that_gives_only_ids(tmp_path):
    files = {"s.yaml": walled(), "b.csv": "Receptor,Opposed to wall? (vote)\nR1,Yes\nR2,Yes\n"}
    assert in_doubt(china2.predict(opened(tmp_path, files)), FILES)
