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
    rows = china2.uniform_heights(study, wishes=china2.Wishes(max_height=14))
    assert [row.height for row in rows if row.allowed] == [8, 10, 12, 14]


def test_a_study_with_no_line_has_no_rows(study):
    assert china2.uniform_heights(study.replace(barriers=())) == ()
