"""The site drawn from above."""

import pytest

from china2 import api
from china2.formats.native.study_reader import study_from_data
from china2.report.text.blocks import as_plain_text
from china2.report.text.plan import TextPlan


@pytest.mark.parametrize("width", [30, 60, 100])
def test_north_is_up_and_the_drawing_fits_the_screen(street, width):
    lines = as_plain_text(TextPlan(api.predict(study_from_data(street()))), width=width).splitlines()
    first = {mark: next(row for row, line in enumerate(lines) if mark in line) for mark in "x+#="}
    assert first["x"] < first["+"] < first["#"] <= first["="]
    assert lines[first["+"]].count("+") == 4
    assert max(map(len, lines)) <= width


def test_the_built_share_of_the_line_is_to_scale(street):
    lines = as_plain_text(TextPlan(api.predict(study_from_data(street())))).splitlines()
    wall = next(line for line in lines if "#" in line).strip()
    assert wall.count("#") / len(wall) == pytest.approx(6 / 8, abs=0.03)


def test_a_single_point_can_be_drawn():
    study = study_from_data({"receptors": [{"id": "R1", "x": 0, "y": 0, "build": 70}]})
    assert "xR1" in as_plain_text(TextPlan(api.predict(study)))


def test_panels_are_numbered_at_their_middles(street):
    lines = as_plain_text(TextPlan(api.predict(study_from_data(street())))).splitlines()
    wall = next(line for line in lines if "#" in line)
    numbers = next(line for line in lines if line.split() == list("12345678"))
    assert "".join(wall[numbers.index(number)] for number in "12345678") == ".######."
