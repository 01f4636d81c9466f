"""The interview: what it asks, how it reads answers, and the study that it draws."""

import pytest

from china2.core.knowledge import BUILT_IN
from china2.core.units import Units
from china2.dialogue.interview.interview import Interview
from china2.formats.native.policy_file import load_policy
from china2.judging.impact import Place

ROAD = ("4", "60", "3000", "10")
SITE = (*ROAD, "6", "100", "80", "soft", "kentucky")


def after(*lines, interview=None):
    interview = interview or Interview()
    for line in lines:
        interview = interview.answer(line)[0]
    return interview


def told(interview):
    return {each.item: each.value for each in interview.told}


def questions(interview, answers=None):
    """The item of each question, when any that `answers` lacks is left to its default."""
    asked = []
    while interview.prompt is not None:
        asked.append(interview.asked)
        interview = interview.answer((answers or {}).get(asked[-1], "I don't know"))[0]
        assert len(asked) < 20
    return asked


def test_it_asks_for_the_road_traffic_homes_distances_ground_and_state():
    assert questions(Interview()) == [
        "lanes",
        "speed",
        "volume",
        "heavy",
        "homes",
        "setback",
        "spacing",
        "ground",
        "state",
    ]


@pytest.mark.parametrize(
    ("answers", "item", "is_asked"),
    [
        ({"volume": "40,000 a day"}, "busiest_hour", True),
        ({"volume": "2400 cars and 160 trucks"}, "heavy", False),
        ({"homes": "one"}, "spacing", False),
        ({"homes": "12 homes along 900 ft"}, "spacing", False),
        ({"volume": "100", "setback": "500"}, "existing", True),
        ({"volume": "100", "setback": "500", "homes": "a warehouse"}, "existing", False),
    ],
)
def test_a_question_is_put_only_when_a_rule_needs_it(answers, item, is_asked):
    assert (item in questions(Interview(), answers)) == is_asked


def test_what_a_classification_learnt_is_kept_and_not_asked_again():
    place = Place(existing=61, build=64, land_use="residential")
    interview = Interview.about(place, load_policy("china-1985"), BUILT_IN)
    assert not {"volume", "state", "existing"} & set(questions(interview))
    study = after("use the defaults", interview=interview).study
    assert {(each.existing, each.build) for each in study.receptors} == {(61, 64)}
    assert study.policy.name == "china-1985"


@pytest.mark.parametrize(
    ("before", "line", "expected"),
    [
        ((), "a six-lane freeway posted at 65", {"lanes": 6, "speed": 65}),
        ((), "three lanes each way, 55 mph", {"lanes": 6, "speed": 55}),
        (
            (),
            "4 lanes carrying 2400 cars and 160 trucks at 60 mph",
            {"lanes": 4, "volume": 2400, "heavy": 160, "speed": 60},
        ),
        (("4",), "trucks at 55 and cars at 65", {"truck_speed": 55, "speed": 65}),
        (("4", "60"), "AADT is 45,000 with 12% trucks", {"volume": 45000, "heavy": 12}),
        (("4", "60"), "1500 vehicles an hour in each direction", {"volume": 3000}),
        (("4", "60"), "3000 an hour in both directions, no trucks", {"volume": 3000, "heavy": 0}),
        (ROAD[:3], "6% heavy trucks and 3% medium trucks", {"heavy": 6, "medium": 3}),
        (ROAD, "twelve houses about 150 feet from the road, 80 ft apart", {"homes": 12, "setback": 150, "spacing": 80}),
        (ROAD, "two rows of ten homes", {"rows": 2, "homes": 20}),
        (ROAD, "twenty homes in two rows", {"rows": 2, "homes": 20}),
        (ROAD, "a total of 20 homes in 2 rows", {"rows": 2, "homes": 20}),
        (("4",), "65 but trucks do 55", {"truck_speed": 55, "speed": 65}),
        ((*ROAD, "6", "100"), "600 ft in total", {"frontage": 600}),
        (ROAD, "a church", {"use": "place of worship"}),
        ((*ROAD, "6"), "200 ft from the centerline", {"from_centre": 200}),
        ((*ROAD, "6"), "50 yards", {"setback": 150}),
        (SITE[:7], "a parking lot, and the homes are 10 ft above the road", {"ground": "hard", "rise": 10}),
        (SITE[:7], "grass; the road is 10 ft above the homes", {"ground": "soft", "rise": -10}),
        (SITE[:7], "lawns, and the road is in a 15 ft cut", {"ground": "soft", "rise": 15}),
        (SITE[:7], "soft, in South Carolina", {"ground": "soft", "state": "south-carolina"}),
        ((), "a four-lane concrete road", {"lanes": 4}),
    ],
)
def test_one_sentence_may_answer_several_questions(before, line, expected):
    interview = after(*before)
    assert told(after(line, interview=interview)) == told(interview) | expected


@pytest.mark.parametrize(
    ("before", "line", "complaint"),
    [
        ((), "400", "from 2 to 20"),
        ((), "2.5", "whole"),
        (("4",), "100", "15 to 85 mph"),
        (("4",), "55 or 65", "more than one"),
        (("2", "60"), "20000", "a day"),
        (ROAD[:3], "80", '"80%" or "80 an hour"'),
        (ROAD[:3], "0.1", '"10%"'),
        (ROAD[:3], "150%", "0 to 100%"),
        (ROAD[:3], "5000 trucks an hour", "more trucks"),
        (ROAD, "12 homes and a school", "one land use"),
        ((*ROAD, "6"), "-40", "from 12"),
        ((*ROAD, "6"), "40 ft from the centre line", "no room"),
    ],
)
def test_an_answer_that_cannot_be_true_is_turned_down_with_the_reason(before, line, complaint):
    interview = after(*before)
    again, said = interview.answer(line)
    assert again is interview
    assert complaint in said


@pytest.mark.parametrize("line", ["pancakes", "not 4", "raise panel 4 by 2 ft", "what if trucks increase 20%", "\x00"])
def test_a_line_that_is_no_answer_tells_it_nothing(line):
    interview = Interview()
    assert interview.answer(line) == (interview, None)


def test_back_returns_through_every_question():
    interview = after(*SITE[:-1], *["back"] * (len(SITE) - 1))
    assert (interview.told, interview.asked) == ((), "lanes")
    assert "first question" in interview.answer("back")[1]


def test_every_question_has_a_plain_reason_and_names_its_rule():
    interview = Interview()
    for line in ("4", "60", "1000 a day", "10", "0", "6", "900", "80", "soft", "utah", "40"):
        reason, rule = interview.why
        assert reason.endswith(".") and "rule interview." in rule
        interview = after(line, interview=interview)
    assert interview.prompt is None


def test_the_study_is_the_site_that_was_described():
    study = after(*SITE).study
    near, far = study.roadways
    assert {name: (flow.volume, flow.speed) for name, flow in near.traffic.items()} == {
        "auto": (1350, 60),
        "heavy_truck": (150, 60),
    }
    assert far.traffic == near.traffic
    edge = near.points[0][1] + near.width / 2
    assert edge == 34  # two 12 ft lanes and half of a 20 ft median
    assert [(each.x, each.y) for each in study.receptors] == [(x, edge + 100) for x in range(-200, 201, 80)]
    (wall,) = study.barriers
    assert (wall.points[0], wall.points[-1]) == ((-600, 54, 0), (600, 54, 0))  # four setbacks past the last home
    assert (study.policy.name, study.ground) == ("kentucky", "soft")


def test_a_day_of_traffic_becomes_its_busiest_hour():
    study = after("4", "60", "40,000 vehicles a day with 4,000 trucks", "9", "use the defaults").study
    assert [flow.volume for flow in study.roadways[0].traffic.values()] == [1620, 180]


def test_a_long_street_keeps_every_dwelling_on_few_receptors_and_panels():
    study = after(*ROAD, "333 homes in three rows", "use the defaults").study
    assert sum(each.dwellings for each in study.receptors) == 333
    assert (len(study.receptors), len(study.building_rows)) == (120, 2)
    assert study.barriers[0].panel_count <= 40


@pytest.mark.parametrize("lines", [("4", "100 km/h"), ("4 lanes, metric", "100"), ("4", "", "homes 40 m back")])
def test_the_first_unit_that_is_given_sets_the_system(lines):
    interview = after(*lines)
    assert after("use the defaults", interview=interview).study.units is Units.METRIC


def test_other_units_are_converted_once_the_system_is_set():
    study = after("4", "100 km/h", "3000", "10", "1", "100 ft", "use the defaults").study
    assert study.receptors[0].y == pytest.approx(7.2 + 3 + 30.48)


def test_defaults_and_a_state_without_a_preset_are_declared_and_saved():
    interview = after("4", "I don't know", *SITE[2:-1])
    interview, said = interview.answer("Ohio")
    assert "do not have" in said
    assert "60 mph and the policy is typical" in interview.assumptions[0]
    assert "lanes" not in interview.assumptions[0]
    assert all(each in interview.study.notes[0] for each in interview.assumptions)
