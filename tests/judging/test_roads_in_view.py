"""A benefit from a wall that leaves a road in view draws a warning."""

import pytest

from tests.site.slips import predicted, site


@pytest.mark.parametrize(("rise", "warned"), [(40, True), (0, False)])
def test_a_benefit_in_view_of_the_far_road(rise, warned):
    """Up the hill, the line from the far road to the ear passes the wall 24.8 ft up, and the near road's 16.1."""
    data = site(base=0, setback=170) | {"model": "spectral"}
    for road, y in zip(data["roadways"], (30, -30), strict=True):
        road["points"] = [[-2500, y, 0], [2500, y, 0]]
    for home in data["receptors"]:
        home["z"] = rise
    data["barriers"][0] |= {"points": [[-900, 80, rise / 8], [900, 80, rise / 8]], "heights": [16]}
    result = predicted(data)
    benefited = {each.id for each in result.receptors if each.benefited}
    doubted = {each.subject for each in result.findings if each.rule == "accuracy.benefit-in-view-of-road"}
    assert benefited
    assert doubted == (benefited if warned else set())
