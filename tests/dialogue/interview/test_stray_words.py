"""A figure goes to what it counts, and what the sketch cannot hold is said."""

import pytest

from china2.dialogue.interview.interview import Interview

SITE = {"lanes": "4", "speed": "60", "volume": "3000", "heavy": "8", "homes": "3", "setback": "100", "spacing": "70"}
SITE |= {"ground": "soft", "state": "kentucky"}


def asking(item):
    interview = Interview()
    while interview.asked != item:
        interview = interview.answer(SITE[interview.asked])[0]
    return interview


def after(interview, *lines):
    for line in lines:
        interview = interview.answer(line)[0]
    return interview


@pytest.mark.parametrize(
    ("item", "line", "learnt", "remark"),
    [
        ("homes", "it's an elementary school with 400 pupils", {"use": "school"}, "not used 400"),
        ("homes", "a church with 300 seats", {"use": "place of worship"}, "not used 300"),
        ("homes", "a park with about 200 visitors a day", {"use": "recreation area"}, "not used 200"),
        ("homes", "a hospital with 40 ambulances", {"use": "medical facility"}, "what 40 is"),
        ("homes", "500 people", {}, "counts dwellings"),
        ("homes", "15 lots", {"homes": 15}, ""),
        ("homes", "ten homes on each side of the road", {"homes": 10}, "only one side of the road"),
        ("homes", "12 homes in the first row and 4 in the second row", {"homes": 12}, "not used 4"),
        ("homes", "6 duplexes", {"homes": 6}, "not buildings"),
        ("volume", "twelve houses in the first row and another ten behind them", {"homes": 12}, "not used 10"),
        ("volume", "10", {"volume": 10}, "very little traffic"),
        ("volume", "1500 per lane", {}, "all the lanes"),
        ("volume", "500 at night", {}, "busiest hour"),
        ("volume", "2000 eastbound", {"volume": 4000}, ""),
        ("volume", "3000 today", {"volume": 3000}, "design year"),
        ("volume", "60,000 vehicles a day, and roughly one in ten is a truck", {"volume": 60000, "heavy": 10}, ""),
        ("heavy", "90% cars", {"heavy": 10}, ""),
        ("heavy", "90% cars and 6% heavy trucks", {"heavy": 6, "medium": 4}, ""),
        ("heavy", "90% cars and 20% trucks", {}, "110%"),
        ("heavy", "1 truck in 20", {"heavy": 5}, ""),
        ("speed", "55 for trucks", {"truck_speed": 55}, ""),
        ("speed", "55 today", {"speed": 55}, ""),
        ("speed", "45 in the school zone", {"speed": 45}, ""),
        ("lanes", "6, on a bridge", {"lanes": 6}, "straight, level"),
        ("lanes", "4, with rumble strips", {"lanes": 4}, '"rumble"'),
        ("ground", "grass, sloping down to the homes", {"ground": "soft"}, "Without a height"),
    ],
)
def test_an_answer_tells_only_what_it_says(item, line, learnt, remark):
    before = asking(item)
    interview, said = before.answer(line)
    assert {each.item: each.value for each in interview.told if each not in before.told} == learnt
    assert remark in said


@pytest.mark.parametrize(("item", "line"), [("heavy", "8% pickups"), ("volume", "3000 excluding trucks")])
def test_a_count_of_something_else_is_no_answer(item, line):
    interview = asking(item)
    assert interview.answer(line) == (interview, None)


def test_another_land_use_is_asked_its_dwellings_and_its_length():
    interview = after(asking("homes"), "a school with 400 pupils")
    assert interview.asked == "worth"
    study = after(interview, "4", "100", "400", "soft", "kentucky").study
    assert [(each.x, each.dwellings) for each in study.receptors] == [(-150, 1), (-50, 1), (50, 1), (150, 1)]


@pytest.mark.parametrize("price", ["35", "$35", "$35 per square foot", "it costs about $35 a square foot"])
def test_a_policy_with_a_limit_in_dollars_and_no_price_asks_for_one(price):
    interview = after(asking("state"), "California")
    assert interview.asked == "unit_cost"
    assert after(interview, price).study.barriers[0].unit_cost == 35


def test_a_policy_that_limits_the_area_needs_no_price():
    assert after(asking("state"), "Virginia").prompt is None
