"""The table of uniform heights."""

import pytest

import china2


@pytest.fixture(scope="module")
def study():
    return china2.load_example("maple-street", model="fhwa-1978")


def test_each_row_is_the_prediction_for_that_wall(study):
    rows = china2.uniform_heights(study)
    assert [row.height for row in rows] == list(range(8, 25, 2))
    for row in rows[::4]:
        wall = china2.predict(study.with_heights({"W1": [row.height] * 16}))
        assert row.cost == pytest.approx(1600 * row.height * 30)
        assert (row.counts, row.verdict) == (wall.counts, wall.verdict)
        assert [each.passed for each in row.tests] == [each.passed for each in wall.tests]


def test_heights_that_a_design_could_not_choose_are_marked(study):
    rows = china2.uniform_heights(study, wishes=china2.Wishes(max_height=10))
    assert [row.height for row in rows if row.allowed] == [8, 10]


def test_a_panel_keeps_its_own_limit_and_a_stepped_top_its_elevations():
    study = china2.load_example("mill-creek", model="fhwa-1978")
    west, east = next(row for row in china2.uniform_heights(study) if row.height == 16).barriers
    assert (east.heights[:3], east.heights[8]) == ((12, 12, 12), 0)
    assert west.heights[:3] == (16, 15.75, 15.25)  # tops at 120 ft, over a 4 ft berm on ground at 100 to 100.75


def test_a_study_with_no_line_has_no_rows(study):
    assert china2.uniform_heights(study.replace(barriers=())) == ()
