"""Reflections, against hand calculations: a road on hard ground gives energy as its angle over its distance."""

import math

import numpy as np
import pytest

import china2
from china2 import api
from china2.acoustics import reflections
from china2.report.text.blocks import as_plain_text
from china2.report.text.result import result_screen

FAR = 20_000
TRAFFIC = {"auto": {"volume": 3000, "speed": 60}, "heavy_truck": {"volume": 200, "speed": 60}}


def wall(name, y, height, half=FAR, **rest):
    return {"id": name, "points": [[-half, y, 0], [0, y, 0], [half, y, 0]], "heights": [height] * 2, **rest}


def site(*barriers, homes=(-100,), model="fhwa-1978", **rest):
    data = {
        "model": model,
        "ground": "hard",
        "roadways": [{"id": "Road", "points": [[-FAR, 0, 0], [FAR, 0, 0]], "traffic": TRAFFIC, "width": 24}],
        "receptors": [{"id": f"R{number}", "x": 0, "y": y} for number, y in enumerate(homes, 1)],
        "barriers": list(barriers),
    }
    return api.study_from_data(data | rest)


def added(study):
    return china2.predict(study).reflections.receptors[0].added


@pytest.mark.parametrize(("model", "within"), [("fhwa-1978", 0.03), ("spectral", 0.25)])
def test_a_tall_wall_adds_the_image_road(model, within):
    # The road is 100 ft away and its image 200 ft. The spectral model's air takes a little more from the image.
    assert added(site(wall("N", 50, 30), model=model)) == pytest.approx(10 * math.log10(1 + 100 / 200), abs=within)


def test_a_short_wall_reflects_only_the_angle_that_it_fills():
    # 300 ft of wall, 150 ft away, fills 90 of the 180 degrees.
    assert added(site(wall("N", 50, 30, half=150))) == pytest.approx(10 * math.log10(1 + 0.5 * 0.5), abs=0.03)


def test_an_absorptive_face_returns_one_less_its_nrc():
    (home,) = china2.predict(site(wall("N", 50, 30, nrc=0.6))).reflections.receptors
    expected = [10 * math.log10(1 + 0.5 * kept) for kept in (0.4, 1, 0.2)]
    assert [home.added, home.added_if_hard, home.added_if_absorptive] == pytest.approx(expected, abs=0.03)


def test_the_share_of_a_fresnel_zone_on_a_face():
    shares = reflections.zone_share(np.array([5.0, 10, 20, 1, -5]), np.full(5, 2.0), 0, 10)
    assert shares == pytest.approx([1, 0.5, 0, 1, 0])


def test_a_curb_reflects_next_to_nothing():
    found = china2.predict(site(wall("N", 50, 0.1))).reflections
    assert found is None or found.receptors[0].added < 0.1


def test_a_turned_site_and_a_wall_drawn_backward_reflect_the_same():
    study = site(wall("N", 50, 14, half=400), wall("S", -50, 12, half=400))

    def turned(x, y):
        return 0.6 * x - 0.8 * y + 900, 0.8 * x + 0.6 * y - 70

    def line(each):
        return each.replace(points=tuple((*turned(x, y), z) for x, y, z in reversed(each.points)))

    homes = tuple(each.replace(**dict(zip("xy", turned(each.x, each.y), strict=True))) for each in study.receptors)
    other = study.replace(
        receptors=homes, roadways=tuple(map(line, study.roadways)), barriers=tuple(map(line, study.barriers))
    )
    assert added(other) == pytest.approx(added(study), abs=0.05)


@pytest.mark.parametrize(("home", "kind"), [(120, "wall"), (-100, "berm")])
def test_no_model_runs_without_a_wall_across_the_road(home, kind, monkeypatch):
    monkeypatch.setattr(reflections, "SiteModel", None)
    assert china2.predict(site(wall("N", 50, 16, kind=kind), homes=(home,))).reflections is None


def test_a_standing_wall_is_in_the_level_before_as_well_as_after():
    new, old = (site(wall("S", -50, 14), wall("N", 50, 30, existing=stands)) for stands in (False, True))
    assert added(new) - added(old) == pytest.approx(10 * math.log10(1.5), abs=0.03)


@pytest.mark.parametrize("model", ["fhwa-1978", "spectral"])
def test_parallel_walls_that_undo_a_benefit_and_the_verdict_draw_warnings(model):
    homes = [{"id": "R1", "x": 0, "y": -100, "build": 72, "with_barrier": 64.8, "dwellings": 400}]
    homes.append({"id": "R2", "x": 20, "y": -100, "build": 72, "with_barrier": 66.8})
    result = china2.predict(site(wall("S", -50, 12, 600), wall("N", 50, 16, 600), model=model, receptors=homes))
    assert result.verdict == "recommended" != result.reflections.verdict
    warnings = {each.rule: each.message for each in result.findings if each.level == "warning"}
    assert "R2 would not" in warnings["reflections.benefit-lost"]
    assert 'in place of "recommended"' in warnings["reflections.verdict-changes"]
    assert result.to_json()["reflections"]["barriers"] == ["N"]
    assert "If reflections were counted" in as_plain_text(result_screen(result))


def test_a_home_that_reflections_bring_to_an_impact_is_named():
    result = china2.predict(site(wall("N", 50, 30), receptors=[{"id": "R1", "x": 0, "y": -100, "build": 65}]))
    assert "reflections.new-impact" in {each.rule for each in result.findings}


def test_an_area_hears_the_wall_that_another_area_gets():
    homes = [{"id": "N1", "x": 0, "y": 100, "area": "North", "dwellings": 800}]
    homes.append({"id": "S1", "x": 0, "y": -100, "area": "South", "build": 60})
    study = site(wall("N", 50, 20, half=1500, area="North"), receptors=homes)
    (build,) = china2.predict(api.as_project(study)).alternatives
    assert build.area("North").built
    (home,) = build.area("South").result.reflections.receptors
    assert home.with_barrier == pytest.approx(60 + 10 * math.log10(1 + 0.5 * math.atan(10) / (math.pi / 2)), abs=0.03)
