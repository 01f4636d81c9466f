"""Advice is given where it applies, with figures that a hand calculation or a second study confirms."""

import json
import math
import re

import pytest

from china2 import InputError, design, load_example, predict
from china2.advice import topics
from china2.api import advise, audit
from china2.core.knowledge import BUILT_IN
from china2.formats.native.study_reader import study_from_data

TRAFFIC = {"auto": {"volume": 3000, "speed": 60}, "heavy_truck": {"volume": 300, "speed": 60}}
HOME = {"id": "R1", "x": 0, "y": 150, "dwellings": 20}
ONLY_A_WALL = {"ask-the-neighbours", "can-it-be-built"}


def road(**more):
    return {"id": "US1", "width": 24, "points": [[-50_000, 0, 0], [50_000, 0, 0]], "traffic": TRAFFIC} | more


def wall(name="W1", xs=(-800, -20, 20, 800), y=40, **more):
    heights = {} if "heights" in more else {"height": 14}
    return {"id": name, "points": [[x, y, 0] for x in xs], "max_step": 30} | heights | more


def judged(**parts):
    return predict(study_from_data({"roadways": [road()], "receptors": [HOME], "barriers": [wall()]} | parts))


def said(result, topic=None):
    return {each.rule.removeprefix("advice."): f"{each.message} {each.remedy}" for each in advise(result, topic)}


def figure(pattern, words):
    return float(re.search(pattern.replace("#", r"(-?[\d,]+\.?\d*)"), words)[1].replace(",", ""))


def test_a_plain_site_hears_only_what_follows_from_its_verdict():
    assert said(judged()).keys() == ONLY_A_WALL
    assert said(judged(receptors=[HOME | {"y": 3000}])) == {}


def test_every_topic_of_the_consultation_is_answered_with_or_without_a_site():
    listed = re.findall(r"\w+", BUILT_IN.data("language/requests.yaml")["slots"]["topic"]["holds"])
    assert set(listed) - {"or"} == set(topics(BUILT_IN))
    levels_only = predict(study_from_data({"receptors": [{"id": "A", "build": 70, "with_barrier": 62}]}))
    for site in (None, judged(), judged(barriers=[]), levels_only):
        for topic in topics(BUILT_IN):
            assert all(each.source and "unknown" not in each.message for each in advise(site, topic))
            assert advise(site, topic)
    with pytest.raises(InputError, match="property_value"):
        advise(None, "property values")


@pytest.mark.parametrize(
    "barriers",
    [
        [wall(heights=[14, 0, 14], gaps=True)],
        [wall("A", (-800, -20)), wall("B", (20, 800))],
        [wall("A", (-20, -800)), wall("B", (20, 800), existing=True)],
    ],
)
def test_a_gap_costs_the_difference_from_an_unbroken_wall(barriers):
    broken = judged(barriers=barriers)
    words, lost = said(broken)["gap"], broken.receptors[0].with_barrier - judged().receptors[0].with_barrier
    assert lost > 1
    assert figure("costs # dB", words) == pytest.approx(lost, abs=0.1)
    assert "40 ft gap" in words
    assert "160 ft" in words


@pytest.mark.parametrize(
    "barriers",
    [
        [wall("A", (-800, 0)), wall("B", (0, 800))],
        [wall("A", (-800, 0)), wall("B", (0, 30)), wall("C", (30, 800))],
        [wall("A", (-800, 50)), wall("B", (-50, 800), y=60)],
        [wall("A", (-800, 0)), wall("B", (10, 800), y=-40)],
        [wall("A"), wall("B", (-790, 0, 810), y=70)],
    ],
    ids=["joined", "three joined", "well overlapped", "across the road", "side by side"],
)
def test_these_are_not_gaps(barriers):
    assert not any(name.startswith("gap") for name in said(judged(barriers=barriers)))


def test_facing_walls_matter_below_ten_times_their_height():
    assert "5.7 to 1" in said(judged(barriers=[wall(), wall("S", y=-40)]))["facing-walls"]  # 80 / 14
    wide = judged(barriers=[wall(), wall("S", y=-100)])
    assert "facing-walls" not in said(wide)
    assert "10.0 times" in said(wide, "reflections")["facing-walls-far-apart"]
    lined = [wall(material="absorptive"), wall("S", y=-40, material="Absorptive concrete")]
    for barriers in (lined, [wall(), wall("S", y=-40, kind="berm")], [wall(), wall("S", y=70)]):
        assert "facing-walls" not in said(judged(barriers=barriers))


def test_a_berm_is_offered_only_where_its_slopes_fit():
    """A 14 ft berm needs 28 + 10 ft on each side. The pavement ends at 12 ft."""
    roomy = judged(barriers=[wall(y=50)])
    gain = judged(barriers=[wall(y=50, kind="berm")]).receptors[0].reduction - roomy.receptors[0].reduction
    assert figure("up to # dB more", said(roomy)["room-for-berm"]) == pytest.approx(gain, abs=0.06)
    assert "there is 37 ft" in said(judged(barriers=[wall(y=49)]), "berm")["no-room-for-berm"]
    for barrier in (wall(y=49), wall(y=120), wall(y=50, on_structure=True), wall(y=50, kind="berm")):
        assert "room-for-berm" not in said(judged(barriers=[barrier]))


def test_a_light_wall_is_told_its_transmission_loss():
    result = judged(barriers=[wall(material="Treated timber")])
    words = said(result)["light-wall"]
    assert figure("loss of # dB", words) == math.ceil(result.receptors[0].reduction + 10)
    assert "1.6 in" in words  # 20 kg/m2 at 500 kg/m3 is 40 mm
    for heavy in ("concrete", "wood-cement panels", "steel-reinforced concrete"):
        assert "light-wall" not in said(judged(barriers=[wall(material=heavy)]))


def test_a_high_floor_is_named_and_a_home_past_the_end_is_not():
    """From 65 ft up at 150 ft, the line to a truck 8 ft high passes the wall, at 40 ft, 23.2 ft up."""
    others = [{"id": "Top", "x": 0, "y": 150, "height": 65}, {"id": "Aside", "x": 1500, "y": 150, "height": 65}]
    words = said(judged(receptors=[HOME, *others]))["above-the-wall"]
    assert "little for Top, which" in words
    assert "51.0 ft above" in words
    assert "9.2 ft higher" in words


def test_other_measures_follow_a_search_that_found_no_wall():
    study = load_example("quarry-road")
    assert list(said(design(study))) == ["other-measures", "lower-speed", "fewer-trucks"]
    assert "other-measures" not in said(predict(study.with_heights({"W1": [8] * 18})))


def test_other_measures_wait_while_an_audit_knows_of_a_wall_that_passes():
    audited = audit(judged(barriers=[wall(heights=[2, 2, 2], options=[0, 14])]).study)
    assert (audited.verdict, audited.better is not None) == ("not_feasible", True)
    assert "other-measures" not in said(audited)


def test_half_the_trucks_on_a_truck_road_is_three_decibels():
    trucks = road(traffic={"heavy_truck": {"volume": 300, "speed": 60}})
    homes = [HOME | {"build": 68.5}, {"id": "R2", "x": 90, "y": 150, "build": 69.5}]
    words = said(judged(roadways=[trucks], receptors=homes), "other_measures")["fewer-trucks"]
    assert "3.0 dB" in words
    assert "20 of the 21" in words


def test_a_lower_speed_follows_the_emission_curve():
    """Autos of 1977 rise by 38.1 log speed, and their Leq by 10 log less."""
    result = judged(roadways=[road(traffic={"auto": TRAFFIC["auto"]})], emissions="fhwa-1977")
    fall = figure("take # dB", said(result, "other_measures")["lower-speed"])
    assert fall == pytest.approx(28.1 * math.log10(60 / 50), abs=0.05)
    assert "old-emissions" in said(result)
    given = judged(emissions="fhwa-1977", receptors=[HOME | {"build": 70}])
    assert "old-emissions" not in said(given)


def test_a_climb_without_its_adjustment():
    """A 5% climb adds 3 dB to heavy trucks."""
    hill = road(points=[[-2000, 0, -100], [2000, 0, 100]], traffic={"heavy_truck": TRAFFIC["heavy_truck"]})
    assert "add 3.0 dB" in said(judged(roadways=[hill], barriers=[]))["turn-on-grade"]
    assert "two-way-slope" in said(judged(roadways=[hill | {"points": hill["points"][::-1]}], barriers=[]))
    gentle, cars = {"points": [[-2000, 0, -58], [2000, 0, 58]]}, {"traffic": {"auto": TRAFFIC["auto"]}}
    for change in ({"grade": True}, gentle, cars):
        assert said(judged(roadways=[hill | change], barriers=[])) == {}


def test_features_come_before_the_rest():
    portal = {"kind": "tunnel_portal", "x": 30, "y": 110}
    told = said(judged(features=[{"kind": "airport"}, portal]))
    assert list(told)[:2] == ["near-portal", "airport"]
    assert "50 ft away" in told["near-portal"]
    assert said(judged(features=[portal | {"x": 900}])).keys() == ONLY_A_WALL


@pytest.mark.parametrize(("units", "unit"), [("us", "ft"), ("metric", "m")])
def test_distances_for_undeveloped_land_fall_three_decibels_a_doubling(units, unit):
    """From 69 dBA at 100 over hard ground, 66 is at 199.5 from the centre line and 71 at 63.1. The edge is at 12."""
    lot = {"id": "Lot", "x": 0, "y": 100, "land_use": "vacant lot", "build": 69}
    told = said(judged(units=units, ground="hard", receptors=[lot], barriers=[]))
    assert list(told) == ["check-permits", "distances-for-planners"]
    assert figure(rf"\(B and C\) at # {unit}", told["distances-for-planners"]) == pytest.approx(187.5, abs=2)
    assert figure(rf"\(E\) at # {unit}", told["distances-for-planners"]) == pytest.approx(51.1, abs=1.5)


def test_property_value_is_said_only_when_asked():
    result = judged(receptors=[HOME | {"existing": 60, "build": 70}])
    assert "4.0%" in said(result, "property value")["value-lost"]
    assert said(result).keys() == ONLY_A_WALL


def test_design_shows_the_advice(china2_command):
    arguments = ("design", "--example", "quarry-road")
    assert "\nAdvice\n- No wall was found" in china2_command(*arguments).stdout
    advice = json.loads(china2_command(*arguments, "--json").stdout)["advice"]
    assert (advice[0]["rule"], advice[0]["source"]) == ("advice.other-measures", "23 CFR 772.15(c)")


def test_a_saw_tooth_is_remarked_on_and_a_hump_is_not():
    def top(*heights):
        return said(judged(barriers=[wall(xs=range(-700, 701, 200), heights=list(heights))])).get("ragged-top")

    assert "5 times in 7 panels, in steps of up to 4 ft" in top(14, 16, 12, 16, 14, 16, 14)
    assert top(12, 14, 16, 16, 16, 14, 12) is None
