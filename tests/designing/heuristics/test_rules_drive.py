"""The design is the rules' doing: change them and it changes."""

import pytest

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, HOME
from tests.designing.heuristics.jobs import designed, job, own_rules, street, told, without
from tests.sites import realistic_data

PROPOSERS = [
    rule.id.removeprefix("design.")
    for rule in BUILT_IN.rules("design").rules
    if any(conclusion.kind == "move" for conclusion in rule.conclusions)
]
ONE_MOVE = "- {{id: design.own, priority: 5, when: [draft: {{}}], then: [move: {}], because: Mine., source: Test}}\n"


@pytest.mark.parametrize("off", [PROPOSERS, ["try-move"]], ids=["no proposal", "no trial"])
def test_without_the_rules_there_is_no_wall(tmp_path, off):
    assert designed(*job(street(), knowledge=without(tmp_path, *off)))[1].area == 0


def test_one_rule_alone_makes_only_its_own_move(tmp_path):
    # Stack 11.5 ft at y = 0 and ear 5 ft at y = 140: at y = 50 the line is 9.2 ft up, and the next option is 10 ft.
    knowledge = without(tmp_path, *(name for name in PROPOSERS if name != "break-line-of-sight"))
    analysis, problem = job(street(), knowledge=knowledge)
    assert set(problem.table.design(designed(analysis, problem)[0].slots)["W1"]) - {0} == {10}


def test_a_figure_changed_in_the_yaml_changes_the_wall(tmp_path):
    # With a 20 ft stack the line is 14.6 ft up at the wall, and the next option is 16 ft.
    rules = (HOME / "rules" / "design" / "2-drawing.yaml").read_text().replace("$STACK_FT", "20")
    design, _ = designed(*job(street(), knowledge=own_rules(tmp_path, rules)))
    assert "stack 20 ft" in design.story[0].text
    assert "built at 16 ft" in design.story[0].text


@pytest.mark.parametrize("off", ["pick-up-impacted pick-up-one", "strides", "keep-cheaper"])
def test_a_heuristic_switched_off_leaves_a_worse_wall(tmp_path, off):
    data = realistic_data(1, 24, 30)
    usual = designed(*job(data))[1]
    assert designed(*job(data, knowledge=without(tmp_path, *off.split())))[1].rank > usual.rank


def test_a_rule_of_ones_own_is_tried_and_told(tmp_path):
    knowledge = own_rules(tmp_path, ONE_MOVE.format("{do: set, to: [7, 8, 9, 10], amount: 14, after: []}"))
    assert told(designed(*job(street(), knowledge=knowledge))[0])[0] == "own"


def test_design_ends_even_if_every_move_is_kept(tmp_path):
    keep = "- {id: design.any, when: [trial: {number: $n}], then: [kept: {number: $n}], because: Kept., source: Test}"
    data = street()
    data["barriers"][0] |= {"points": [[x, 50, 0] for x in (-600, -200, 200, 600)], "options": [0, 12, 16]}
    assert told(designed(*job(data, knowledge=own_rules(tmp_path, keep)))[0])[-1].startswith("end-")


@pytest.mark.parametrize(
    ("move", "cause"),
    [
        ("{do: stepp, to: [1], amount: 1, after: []}", 'Did you mean "step"'),
        ("{do: step, to: [99], amount: 1, after: []}", "no panel 99"),
        ("{do: pick_up, to: [R99], amount: 5, after: []}", 'no receptor "R99"'),
        ("{do: set, to: [1, 2], amount: [8], after: []}", "one for each"),
        ("{do: set, to: [1], amount: 8, after: [eese]}", 'Did you mean "ease"'),
    ],
)
def test_a_move_that_cannot_be_made_is_refused_with_a_remedy(tmp_path, move, cause):
    with pytest.raises(InputError, match=cause) as caught:
        designed(*job(street(), knowledge=own_rules(tmp_path, ONE_MOVE.format(move))))
    assert "topic design" in str(caught.value)
