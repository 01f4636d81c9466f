"""What the designer says: the story of a wall, findings about its site, and suggestions."""

import pytest

from china2.designing.heuristics.rule_design import suggest
from china2.optimiser.scoring import Score
from tests.designing.heuristics.jobs import designed, job, street, table_data, told
from tests.sites import realistic_data


def findings(data, aim="protect"):
    return {each.rule.removeprefix("design."): each for each in designed(*job(data, aim))[0].findings}


@pytest.mark.parametrize("aim", ["protect", "cheapest"])
def test_the_story_is_short_and_ends_on_the_wall_that_is_returned(aim):
    design, wall = designed(*job(realistic_data(4), aim))
    assert 5 <= len(design.story) <= 20
    assert (told(design)[0], told(design)[-1]) == ("break-line-of-sight", "end-passing")
    kept = [reason.text for reason in design.story[:-1] if "The move is dropped" not in reason.text]
    assert len(kept) < len(design.story) - 1
    assert f"${wall.price:,.0f}" in design.story[-1].text
    assert any(f"${wall.price:,.0f}" in text for text in kept)
    assert all(reason.source for reason in design.story)


def test_a_metric_story_is_in_metres():
    data = street(setback=45, line=15, units="metric")
    data["barriers"][0]["points"] = [[x, 15, 0] for x in range(-400, 401, 50)]
    story = " ".join(reason.text for reason in designed(*job(data))[0].story)
    assert "truck stack 3.51 m" in story
    assert " ft" not in story


def test_an_ordinary_site_calls_for_no_finding():
    assert findings(street(background=40)) == {}


def test_a_road_behind_the_homes_is_named_as_the_floor():
    data = street()
    traffic = {"auto": {"volume": 6000, "speed": 60}}
    data["roadways"].append({"id": "Back Road", "points": [[-3000, 220, 0], [3000, 220, 0]], "traffic": traffic})
    assert "Back Road sets a floor" in findings(data)["floor-of-another-road"].message


def test_homes_past_the_end_of_the_line_are_not_blamed_on_another_road():
    data = street()
    data["roadways"].append(data["roadways"][0] | {"id": "Other way", "points": [[3000, -40, 0], [-3000, -40, 0]]})
    data["receptors"].append({"id": "Beyond", "x": 1500, "y": 140})
    found = findings(data)
    assert list(found) == ["floor-round-the-line"]
    assert "Beyond" in found["floor-round-the-line"].message


def test_the_background_hides_part_of_a_reduction(tmp_path):
    # 70 falls to 60 dBA. With 60 added to each, 70.41 falls to 63.01: 7.4 dB.
    data = table_data(tmp_path, [[70, 60]], [0, 10], remainder=10, goal=9) | {"background": 60}
    assert "by only 7.4 dB" in findings(data, "goals")["floor-of-background"].message


@pytest.mark.parametrize(("goal", "words"), [(11, "is attainable"), (16, "is very hard"), (21, "is nearly impossible")])
def test_a_large_goal_is_called_hard(tmp_path, goal, words):
    data = table_data(tmp_path, [[70, 58]], [0, 10], remainder=10, goal=goal)
    assert words in findings(data, "goals")["hard-reduction"].message


def test_a_line_midway_or_in_a_dip_is_noticed():
    assert (
        "about 120 ft from the road and 130 ft" in findings(street(setback=250, line=120))["line-in-the-middle"].message
    )
    assert "about 6.0 ft below" in findings(street(foot=-6))["line-on-low-ground"].message


def test_the_loudest_panel_is_the_one_to_raise(tmp_path):
    levels = [[60, 52, 51], [66, 60, 56], [60, 52, 51]]
    first, *_ = suggest(*job(table_data(tmp_path, levels, [0, 10, 12], goal=8.5), "goals"), (1, 1, 1))
    assert (first.rule, first.slots, first.panels) == ("design.raise-loudest", (1, 2, 1), (("W1", 2),))
    assert "panel 2, which lets 60.0 dBA through" in first.text
    assert "passes" in first.effect


def test_a_short_tall_wall_is_lengthened_and_not_raised():
    analysis, problem = job(street())
    assert suggest(analysis, problem, (0,) * 7 + (8, 8) + (0,) * 7)[0].rule == "design.lengthen-leaking-end"


def test_suggestions_for_a_lavish_wall_all_save_money_best_first():
    analysis, problem = job(street())
    lavish = Score(problem, (6,) * 16)
    found = suggest(analysis, problem, lavish.slots)
    prices = [Score(problem, each.slots).price for each in found]
    assert lavish.passes and prices == sorted(prices) and prices[-1] < lavish.price
    assert all(problem.walls.allows(each.slots) and Score(problem, each.slots).passes for each in found)


def test_nothing_is_suggested_for_the_rules_own_wall():
    analysis, problem = job(street())
    assert suggest(analysis, problem, designed(analysis, problem)[0].slots) == ()


def test_a_broken_run_is_mended_before_anything_else():
    analysis, problem = job(street())
    (only,) = suggest(analysis, problem, (0,) * 5 + (3, 3, 0, 3, 3) + (0,) * 6)
    assert (only.rule, only.panels) == ("design.mend-shape", (("W1", 8),))
