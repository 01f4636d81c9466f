"""How far inputs can move before a verdict flips. Expected values are worked by hand."""

import pytest

from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.judging.sensitivity import sensitivity

WALL = {"id": "W1", "points": [[0, 0, 0], [200, 0, 0]], "height": 10}  # 2,000 ft2: $60,000 at $30


def leeway(levels, policy="typical", barriers=(WALL,)):
    receptors = [
        {"id": f"R{number}", "build": build, "with_barrier": reduction and build - reduction, "dwellings": dwellings}
        for number, (build, reduction, dwellings) in enumerate(levels)
    ]
    analysis = Analysis(study_from_data({"receptors": receptors, "barriers": list(barriers), "policy": policy}))
    return sensitivity(analysis, analysis.review())


def test_levels_flip_it_when_the_last_impact_goes_or_the_unhelped_become_the_majority():
    found = leeway([(68.95, 7.45, 2), (63.05, 1, 3)])
    assert (found.levels_down, found.levels_up) == (3.0, 3.0)
    assert (found.traffic_down, found.traffic_up) == pytest.approx((49.9, 99.5), abs=0.05)
    assert (found.reductions_down, found.reductions_up, found.unit_cost) == (0.5, None, None)
    assert "fall 3.0 dB (50% less traffic), no dwelling would be impacted." in found.message
    assert "rise 3.0 dB (100% more traffic), this wall would not be feasible." in found.message
    assert "0.5 dB smaller, this wall would be feasible but not reasonable." in found.message


@pytest.mark.parametrize(("limit", "percent"), [(36000, 20), (24000, -20)])
def test_the_unit_cost_flips_it_at_the_limit(limit, percent):
    policy = {"extends": "typical", "cost": {"max_area_per_benefited": None, "max_cost_per_benefited": limit}}
    assert leeway([(70, 8, 2)], policy).unit_cost == pytest.approx(percent)


def test_a_cheaper_price_cannot_save_a_wall_that_is_not_feasible():
    assert leeway([(70, 3, 2), (60, 8, 1)], "florida").unit_cost is None


def test_a_site_with_no_impact_says_how_much_traffic_would_bring_one():
    found = leeway([(64.55, None, 1)], barriers=())
    assert (found.levels_down, found.levels_up) == (None, 1.5)


def test_rounding_moves_the_point_at_which_it_flips():
    assert leeway([(64.55, None, 1)], {"extends": "typical", "rounding": "whole"}, barriers=()).levels_up == 1.0
