"""Validation under the traffic that was counted at each measurement site."""

import math

import pytest

import china2
from china2 import InputError
from china2.api import study_from_data


def flows(autos, trucks):
    return {"auto": {"volume": autos, "speed": 60}, "heavy_truck": {"volume": trucks, "speed": 60}}


def site(east=(3000, 300), west=(1000, 100), build=None, **keys):
    roadways = [
        {"id": name, "points": [[-2000, y], [2000, y]], "traffic": flows(*volumes)}
        for name, y, volumes in (("EB", 0, east), ("WB", -60, west))
    ]
    receptors = [{"id": "M1", "x": 0, "y": 100, "build": build}, {"id": "M2", "x": 300, "y": 200}]
    return study_from_data({"roadways": roadways, "receptors": receptors, **keys})


def levels(study):
    return [each.build for each in china2.predict(study).receptors]


def test_each_site_is_predicted_under_its_own_count(tmp_path):
    (table := tmp_path / "sites.csv").write_text(
        "Site,Leq,Duration (min),Roadway,Autos,Heavy Trucks,Speed (km/h),Wind Speed\n"
        "M1,70,15,EB,100,20,96.56064,4\nM1,70,15,WB,300,5,96.56064,4\nM2,60,30,,1000,100,96.56064,3\n"
    )
    first, second = china2.field_validate(site(), table).receptors
    assert first.predicted == pytest.approx(levels(site(east=(400, 80), west=(1200, 20)))[0])
    assert (first.traffic, first.measurements) == ({"auto": 1600, "heavy_truck": 100}, 1)
    assert second.predicted == pytest.approx(levels(site())[1] - 10 * math.log10(2))
    assert china2.field_validate(site(measurements=str(table))).receptors == (first, second)


def test_a_given_level_moves_with_the_count_and_an_uncounted_road_is_named():
    half = [{"receptor": "M1", "level": 67, "traffic": {"all": flows(2000, 200)}}]
    assert china2.field_validate(site(build=70, measurements=half)).receptors[0].predicted == pytest.approx(66.99, 1e-4)
    one_way = [{"receptor": "M1", "level": 67, "traffic": {"EB": flows(2000, 200)}}]
    assert china2.field_validate(site(measurements=one_way)).receptors[0].uncounted == ("WB",)


def test_counts_that_cannot_be_used_are_refused_or_named(tmp_path):
    with pytest.raises(InputError, match='"NB", but the study has no such roadway'):
        china2.field_validate(site(measurements=[{"receptor": "M1", "level": 67, "traffic": {"NB": flows(1, 1)}}]))
    (table := tmp_path / "sites.csv").write_text("Site,Leq,Autos,Speed\nM1,70,100,60\n")
    checked = china2.field_validate(site(), table)
    assert checked.receptors[0].predicted == pytest.approx(levels(site())[0])
    assert "counts were not used" in checked.reading_notes[-1]


def test_a_project_is_validated_on_its_existing_scenario():
    today = levels(site())[0] - 10
    scenarios = [{"id": "Today", "kind": "existing", "traffic_factor": 0.1}, {"id": "Alt 1"}]
    agreeing, missing = (
        site(scenarios=scenarios, measurements=[{"receptor": "M1", "level": level}]) for level in (today, today + 10)
    )
    assert china2.field_validate(agreeing).mean_difference == pytest.approx(0, abs=1e-6)
    result = china2.predict(agreeing, jobs=1)
    assert "not-validated" not in str(result.to_json())
    assert "audit.not-validated" in [each.rule for each in china2.predict(missing, jobs=1).findings]
