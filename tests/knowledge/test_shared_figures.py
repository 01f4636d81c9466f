"""A figure that several topics state must be the same in each, since rules have no shared constants."""

import re

from china2.core.knowledge import BUILT_IN, HOME


def test_the_designer_the_audit_the_pictures_and_the_tutor_aim_at_the_same_truck_stack():
    drawn = BUILT_IN.data("report.yaml")["sight_line"]["stack_ft"]
    stated = {
        (path.parent.name, float(feet))
        for path in HOME.rglob("*.yaml")
        for feet in re.findall(r"stack: (?:\{by_units: \[)?([\d.]+)(?: \* \$foot|, [\d.]+\])", path.read_text("utf-8"))
    }
    assert stated == {("design", drawn), ("audit", drawn), ("lessons", drawn)}
