"""No panel is built across traffic. Panel n of the line runs from x = 100n - 700 to 100n - 600."""

import pytest

import china2
from china2.api import study_from_data
from tests.site.slips import in_doubt, predicted, site, warnings


def with_street(x, rise=0):
    data = site()
    street = [[x, y, 640 + rise] for y in (-900, 900)]
    traffic = {"auto": {"volume": 40, "speed": 25}}
    data["roadways"].append({"id": "Main St", "width": 30, "points": street, "traffic": traffic})
    return data


@pytest.mark.parametrize("method", ["exact", "rules"])
@pytest.mark.parametrize(("x", "open_panels"), [(180, [8]), (195, [8, 9]), (200, [8, 9])])
def test_a_design_leaves_the_street_open_and_passes_its_own_audit(x, open_panels, method):
    design = china2.design(study_from_data(with_street(x)), method=method)
    heights = design.barriers[0].heights
    assert any(heights)
    assert [heights[panel - 1] for panel in open_panels] == [0] * len(open_panels)
    assert any("would cross Main St" in each.message for each in design.findings)
    assert "it crosses Main St" in china2.why(design, "panel 8")[0].text
    assert not {"audit.wall-crosses-road", "audit.broken-wall"} & warnings(china2.audit(design.study, time_limit=0))


def test_a_wall_passes_under_an_overpass():
    design = china2.design(study_from_data(with_street(20, rise=24)))
    assert design.barriers[0].heights[6]
    assert (design.verdict, warnings(design)) == ("recommended", set())


def test_a_waiver_lets_the_wall_close_the_street():
    design = china2.design(study_from_data(with_street(20)), waivers=["audit.wall-crosses-road=It closes."])
    assert design.barriers[0].heights[6]
    assert design.verdict == "recommended"


def test_a_given_wall_across_the_street_is_not_recommended():
    data = with_street(20)
    data["barriers"][0]["height"] = 16
    assert in_doubt(predicted(data), "audit.wall-crosses-road")
