import pytest

from china2.formats.native.study_reader import study_from_data
from china2.study.wall_limits import Breach, WallLimits, Wishes


def limits(wishes=None, **barrier):
    """Five 100 ft panels under a policy that allows 16 ft."""
    wall = {"id": "W1", "points": [[100 * post, 50, 0] for post in range(6)], "options": [0, 8, 12, 16, 20]}
    data = {
        "policy": {"max_height": 16},
        "receptors": [{"id": "R1", "build": 70}],
        "barriers": [wall | {"max_step": 4, "unit_cost": 30} | barrier],
    }
    return WallLimits.of(study_from_data(data), wishes)


def test_a_panel_may_have_the_options_under_the_lowest_cap():
    assert {(each.length, each.heights, each.unit_cost) for each in limits().panels} == {(100, (0, 8, 12, 16), 30)}
    assert limits(Wishes(max_height=13)).panels[0].heights == (0, 8, 12)


@pytest.mark.parametrize(
    ("heights", "broken"),
    [
        ([0, 16, 12, 8, 0], {}),
        ([0, 16.00005, 11.99996, 8, 0], {}),
        ([16, 20, 20, 16, 0], {"policy": (2, 3)}),
        ([8, 10, 12, 0, 0], {"options": (2,)}),
        ([8, 16, 8, 8, 0], {"step": (1, 2)}),
        ([8, 0, 0, 16, 0], {"gaps": (2, 3)}),
    ],
)
def test_breaches_name_the_limit_and_the_panels(heights, broken):
    assert limits().breaches({"W1": heights}) == tuple(Breach(name, "W1", at) for name, at in broken.items())


def test_wishes_and_the_barriers_own_keys_change_what_is_a_breach():
    assert limits(Wishes(max_height=12)).breaches({"W1": [12, 16, 0, 0, 0]}) == (Breach("wishes", "W1", (2,)),)
    assert not limits(gaps=True).breaches({"W1": [8, 0, 0, 16, 0]})
    assert limits(options=[8, 12]).breaches({}) == (Breach("options", "W1", (1, 2, 3, 4, 5)),)
