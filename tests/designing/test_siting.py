"""Lines drawn for a study that gives none. Clearances are checked by plain arithmetic on straight roads."""

import math

import pytest

import china2
from china2.designing.siting.lines import propose_lines
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from tests.trials import design

TRAFFIC = {"auto": {"volume": 4000, "speed": 62}, "heavy_truck": {"volume": 300, "speed": 55}}
HIGHWAY = {"id": "Main", "width": 48, "points": [[-4000, 0, 0], [4000, 0, 0]], "traffic": TRAFFIC}
HOMES = [{"id": f"R{n}", "x": x, "y": 130, "dwellings": 3} for n, x in enumerate(range(-150, 151, 100))]


def lines(**changes):
    study = study_from_data({"roadways": [HIGHWAY], "receptors": HOMES} | changes)
    proposals, _ = propose_lines(Analysis(study), "protect")
    return {place: drawn.proposed for place, drawn in proposals.items()}


def test_lines_lie_between_road_and_homes_and_run_four_setbacks_past_the_last():
    drawn = lines()
    assert list(drawn) == ["beside the road", "near the homes"]
    for (barrier,), offset in zip(drawn.values(), (24 + 12, 130 - 30), strict=True):
        xs = [x for x, _, _ in barrier.points]
        assert {y for _, y, _ in barrier.points} == {offset}
        assert min(xs) <= -150 - 4 * 130 and max(xs) >= 150 + 4 * 130


def test_homes_on_both_sides_get_a_line_each():
    across = [home | {"id": f"S{n}", "y": -140} for n, home in enumerate(HOMES)]
    assert sorted(barrier.points[0][1] for barrier in lines(receptors=HOMES + across)["beside the road"]) == [-36, 36]


def test_a_line_breaks_at_a_cross_street():
    street = {
        "id": "Elm",
        "width": 24,
        "points": [[0, 0, 0], [0, 900, 0]],
        "traffic": {"auto": {"volume": 20, "speed": 25}},
    }
    for barriers in lines(roadways=[HIGHWAY, street]).values():
        assert len(barriers) == 2
        for barrier in barriers:
            xs = [x for x, _, _ in barrier.points]
            assert min(xs) > 12 or max(xs) < -12


def test_a_line_goes_outside_a_ramp():
    ramp = {
        "id": "Ramp",
        "width": 16,
        "points": [[-900, 50, 0], [900, 50, 0]],
        "traffic": {"auto": {"volume": 90, "speed": 35}},
    }
    (barrier,) = lines(roadways=[HIGHWAY, ramp])["beside the road"]
    assert {y for _, y, _ in barrier.points} == {50 + 8 + 12}


def test_a_ridge_gets_a_line_along_its_top():
    homes = [home | {"build": 70} for home in HOMES]
    ridge = {"id": "T1", "points": [[-2000, 70, 6], [2000, 70, 6]]}
    (barrier,) = lines(receptors=homes, terrain=[ridge])["along the high ground"]
    assert {(y, z) for _, y, z in barrier.points} == {(70, 6)}


def test_a_line_follows_a_curve():
    arc = [[2000 * math.sin(a / 50), 2000 * math.cos(a / 50) - 2000, 0] for a in range(-40, 41)]
    (barrier,) = lines(roadways=[HIGHWAY | {"points": arc}])["beside the road"]
    assert [math.hypot(x, y + 2000) for x, y, _ in barrier.points] == pytest.approx([2036] * len(barrier.points), abs=1)


def test_a_design_on_drawn_lines_says_what_its_proof_covers_and_can_be_judged_again():
    result = design(study_from_data({"roadways": [HIGHWAY], "receptors": HOMES}), method="rules")
    assert result.verdict == "recommended"
    assert [line.chosen for line in result.lines].count(True) == 1
    warning = next(finding for finding in result.findings if finding.rule == "siting.chosen")
    assert "these lines only" in warning.message
    assert "right of way" in warning.remedy
    assert china2.predict(result.study).counts == result.counts
