import pytest

import china2
from china2.formats.native.study_reader import study_from_data
from tests.sites import tiny_data


def site(**keys):
    data = tiny_data(1, panels=6)
    data["barriers"][0] |= keys
    return study_from_data(data)


@pytest.mark.parametrize(
    ("keys", "wishes", "named"),
    [
        (
            {"limits": [{"panels": [3], "height": 18, "why": "sign"}, {"panels": [4], "height": 10, "why": "wires"}]},
            None,
            ["step limit of 4 ft", "18 ft on panel 3 (sign)", "10 ft on panel 4 (wires)"],
        ),
        ({"limits": [{"panels": [2], "min_height": 14}]}, china2.Wishes(max_height=12), ["12 ft", "14 ft on panel 2"]),
        ({"limits": [{"panels": [1], "min_height": 14}], "end_height": 10}, None, ["end height of 10", "on panel 1"]),
        ({"min_run": 5000}, None, ["minimum run of 5000 ft", "length"]),
    ],
)
def test_limits_that_leave_no_wall_are_refused_by_name(keys, wishes, named):
    study = site(**keys | {"limits": [*keys.get("limits", ()), {"panels": [6], "max_height": 14, "why": "unrelated"}]})
    with pytest.raises(china2.InputError) as refusal:
        china2.design(study, wishes=wishes)
    assert all(words in refusal.value.cause for words in named)
    assert "unrelated" not in refusal.value.cause


def test_a_wall_that_leaves_a_stack_in_sight_of_a_benefited_home_is_not_feasible():
    """From an ear at 20 ft, 100 ft out, to a stack at 11.5 ft: the line is 15.75 ft high at the wall halfway."""
    data = {
        "policy": {
            "benefit": 0.5,
            "feasibility": [{"reduction": 0.5, "count": 1}],
            "design_goal": [],
            "cost": {"max_area_per_benefited": 1e5},
        },
        "roadways": [
            {"id": "A", "points": [[-2000, 0, 0], [2000, 0, 0]], "traffic": {"auto": {"volume": 5000, "speed": 65}}}
        ],
        "receptors": [{"id": "R1", "x": 0, "y": 100, "height": 20, "first_row": True}],
        "barriers": [
            {"id": "W1", "points": [[-300, 50, 0], [300, 50, 0]], "options": [0, 14, 16], "line_of_sight": True}
        ],
    }
    study = study_from_data(data)
    low = china2.prepare(study).review({"W1": [14]})
    assert low.verdict == "not_feasible"
    assert [test.name for test in low.tests if not test.passed] == ["line_of_sight"]
    for method in ("exact", "rules"):
        assert china2.design(study, method=method).barriers[0].heights == (16,)
    data["barriers"][0]["line_of_sight"] = False
    assert china2.design(study_from_data(data)).barriers[0].heights == (14,)


def test_the_model_hears_a_stepped_panel_as_level():
    data = tiny_data(1, panels=1)
    (start, end), levels = (point[:2] for point in data["barriers"][0]["points"]), []
    for low, high, top in ((-4, 4, "stepped"), (0, 0, "sloped"), (-4, 4, "sloped")):
        data["barriers"][0] |= {"points": [[*start, low], [*end, high]], "top": top, "on_structure": True}
        levels.append(
            [each.with_barrier for each in china2.prepare(study_from_data(data)).review({"W1": [12]}).receptors]
        )
    assert levels[0] == pytest.approx(levels[1])
    assert levels[0] != pytest.approx(levels[2], abs=0.05)


def test_a_panel_that_a_limit_holds_up_says_so():
    result = china2.design(site(limits=[{"panels": [1], "min_height": 14, "why": "school"}]))
    said = " ".join(reason.text for reason in china2.why(result, "panel 1"))
    assert "would break the least height of 14 ft on panel 1 (school)" in said
    assert "Nothing requires" not in said
