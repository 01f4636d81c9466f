"""Advice never says to close an opening that a street or a limit needs."""

import pytest

import china2
from china2.api import study_from_data
from tests.site.slips import site


@pytest.mark.parametrize(
    ("cause", "said"), [("street", "stay open: it crosses Elm"), ("limit", "stay open: a gas main"), ("", "Close it")]
)
def test_the_remedy_heeds_why_a_gap_is_there(cause, said):
    data = site()
    data["barriers"][0] |= {"heights": [16] * 6 + [0] + [16] * 5, "gaps": True}
    if cause == "street":
        street = {
            "id": "Elm",
            "points": [[30, 50, 640], [30, 120, 640]],
            "traffic": {"auto": {"volume": 20, "speed": 25}},
        }
        data["roadways"].append(street)
    if cause == "limit":
        data["barriers"][0]["limits"] = [{"panels": [7], "height": 0, "why": "a gas main"}]
    advice = china2.advise(china2.predict(study_from_data(data)))
    assert [said in each.remedy for each in advice if each.rule == "advice.gap"] == [True]
