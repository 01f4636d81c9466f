"""The walls that the rules end on."""

from itertools import product

import pytest

from china2.formats.native.study_reader import read_study
from china2.optimiser.deadline import Deadline
from china2.optimiser.scoring import Score
from china2.study.wall_limits import Wishes
from tests.designing.heuristics.jobs import designed, job, street, table_data, told
from tests.sites import realistic_data, tiny_data


def best_of_all(problem):
    walls = product(*problem.walls.choices_of)
    return min((Score(problem, wall) for wall in walls if problem.walls.allows(wall)), key=lambda each: each.rank)


@pytest.mark.parametrize("aim", ["protect", "cheapest"])
@pytest.mark.parametrize("seed", range(6))
def test_small_sites_come_near_the_best_of_all_walls(seed, aim):
    analysis, problem = job(tiny_data(seed, barriers=1 + seed % 2, gaps=seed % 3 == 0), aim)
    best, (_, wall) = best_of_all(problem), designed(analysis, problem)
    assert (wall.passes, wall.feasible) == (best.passes, best.feasible)
    if best.passes:
        assert wall.rank[1] == best.rank[1]
        assert wall.price <= 1.05 * best.price


def test_goals_on_tnm_levels_take_less_wall_than_the_one_drawn_by_hand(shared_data):
    study = read_study(shared_data / "i16" / "study-tnm-levels.yaml")
    goals = tuple(each.replace(goal=goal) for each, goal in zip(study.receptors, (6.9, 6.2), strict=True))
    design, wall = designed(*job(study.replace(receptors=goals), "goals"))
    assert wall.reductions[0] >= 6.9 and wall.reductions[1] >= 6.2
    assert wall.area <= 1.02 * 17_781
    assert told(design)[0] == "cover-loud-stretch"


def test_a_height_that_is_louder_than_the_one_below_is_passed_over(tmp_path):
    # 70 dBA with no wall. 10 ft gives 4 dB, 12 ft only 3, 14 ft gives 8 and 16 ft only 5.
    data = table_data(tmp_path, [[70, 66, 67, 62, 65]], [0, 10, 12, 14, 16], remainder=20, goal=7)
    assert designed(*job(data, "goals"))[0].slots == (3,)


@pytest.mark.parametrize(("gaps", "slots"), [(True, (1, 0, 1)), (False, (1, 1, 1))])
def test_a_silent_panel_is_built_only_to_keep_the_run_unbroken(tmp_path, gaps, slots):
    data = table_data(tmp_path, [[70, 60], [30, 30], [70, 60]], [0, 10], goal=9, gaps=gaps)
    assert designed(*job(data, "goals"))[0].slots == slots


def test_a_goal_out_of_reach_ends_near_the_most_that_can_be_had_without_waste(tmp_path):
    data = table_data(tmp_path, [[70, 62, 60, 59.99]], [0, 10, 12, 14], goal=15)
    design, wall = designed(*job(data, "goals"))
    assert (design.slots, wall.passes) == ((2,), False)
    assert "does not prove that there is none" in design.story[-1].text


@pytest.mark.parametrize(
    "limits",
    [{"max_step": 0}, {"max_step": 2}, {"options": [8, 12, 16, 20]}, {"options": [0, 10, 20]}, {"gaps": True}],
    ids=str,
)
def test_a_wall_passes_within_any_limits_on_its_shape(limits):
    data = street()
    data["barriers"][0] |= limits
    _, wall = designed(*job(data))
    assert wall.passes
    assert wall.impacted_benefited == 16


def test_wishes_are_kept():
    analysis, problem = job(realistic_data(3, 20, 24))
    free = designed(analysis, problem)[1]
    thrifty = designed(*job(analysis.study, "protect", Wishes(max_cost=0.85 * free.price)))[1]
    assert thrifty.passes and thrifty.price <= 0.85 * free.price
    low = designed(*job(analysis.study, "protect", Wishes(max_height=14)))[0]
    assert max(problem.table.design(low.slots)["W1"]) <= 14
    cheapest = designed(*job(analysis.study, "cheapest", Wishes()))[1]
    left_out = int((free.benefited & ~cheapest.benefited).argmax())
    assert not cheapest.benefited[left_out]
    wishes = Wishes(must_benefit=(problem.table.receptors[left_out],))
    assert designed(*job(analysis.study, "cheapest", wishes))[1].benefited[left_out]


def test_a_wall_that_costs_too_much_still_meets_the_other_tests():
    data = street(homes=1)
    analysis, problem = job(data)
    design, wall = designed(analysis, problem)
    assert [test.name for test in wall.tests if not test.passed] == ["cost"]
    assert wall.area < 0.5 * Score(problem, problem.walls.highest).area
    assert told(design)[-1] == "end-on-nearest-miss"


def test_a_far_home_that_the_wall_cannot_bear_is_given_up():
    data = street(homes=3, policy={"extends": "typical", "cost": {"max_area_per_benefited": 1300}})
    data["receptors"].append({"id": "Far", "x": 620, "y": 140, "dwellings": 0.5})
    _, wall = designed(*job(data))
    assert wall.passes
    assert wall.benefited.tolist() == [True, True, True, False]


@pytest.mark.parametrize("keys", [{"setback": 2500}, {"barriers": []}], ids=["no impact", "no barrier"])
def test_nothing_is_built_where_there_is_nothing_to_do(keys):
    design, wall = designed(*job(street(**keys)))
    assert (wall.area, told(design), design.findings) == (0, ["end-with-no-wall"], ())


def test_the_same_job_gives_the_same_design():
    assert designed(*job(street()))[0] == designed(*job(street()))[0]


def test_a_start_is_mended_and_never_made_worse():
    analysis, problem = job(street())
    ragged = (9, 1, 0, 0, *[9, 2] * 6)
    design, wall = designed(analysis, problem, start=ragged)
    assert told(design)[0] == "mend-shape"
    assert "break-line-of-sight" not in told(design)
    assert designed(analysis, problem, start=design.slots)[1].rank <= wall.rank


def test_ctrl_c_returns_the_best_so_far():
    def interrupt(_):
        raise KeyboardInterrupt

    design, wall = designed(*job(street()), progress=interrupt)
    assert design.interrupted and wall.area > 0
    assert told(design) == ["break-line-of-sight", "end-cut-short"]


def test_a_deadline_that_has_passed_stops_the_rules():
    design, _ = designed(*job(street()), clock=Deadline(0))
    assert (told(design), design.interrupted) == (["end-cut-short"], False)
