"""Designs, and the constraints that bind them."""

import pytest

from china2 import api


def test_the_design_is_the_one_that_the_command_gives(talk):
    expected = api.design(talk.study, aim="cheapest")
    assert expected.summary in talk("design the cheapest barrier")
    assert talk.study.heights == expected.study.heights


def test_constraints_redesign_the_wall_and_bind_later_designs(talk):
    talk("keep it under 14 ft")
    assert max(talk.heights) <= 14
    assert talk.result.proof.status != "none"
    talk("drop the constraints", "make sure R5 is benefited", "keep it under $500,000", "design the cheapest barrier")
    assert talk.result.receptors[4].benefited
    assert talk.result.cost <= 500_000
    assert "costing no more than $500,000 and a benefit at R5" in talk("show the constraints")


def test_a_constraint_with_no_wall_waits_for_a_design(talk_about, street):
    data = street()
    del data["barriers"][0]["heights"]
    talk = talk_about(data)
    talk("keep it under 12 ft")
    assert not talk.study.heights
    talk("design a barrier")
    assert 0 < max(talk.heights) <= 12


def test_undo_takes_back_a_constraint_with_its_design(talk):
    before = talk.heights
    talk("keep it under 10 ft", "undo")
    assert talk.heights == before
    assert "no constraints" in talk("show the constraints")


def test_goals_are_set_and_met(talk):
    assert "No receptor has a goal" in talk("design to the goals")
    talk("set the goal at R2 to 7 dB", "design to the goals")
    assert talk.result.receptors[1].reduction >= 7


def test_a_barred_design_cannot_be_reached_by_any_road(talk_about, street):
    talk = talk_about(street(), barred={"design": "Try it yourself."})
    before = talk.heights
    assert "Try it yourself." in talk("design a barrier")
    assert "Try it yourself." in talk("what if I design the cheapest barrier")
    assert "cheapest wall" not in talk("why is R5 not benefited")
    assert "design a barrier" not in talk("keep it under 12 ft", "list")
    assert talk.heights == before


def test_ctrl_c_in_mid_request_leaves_everything_as_it_was(talk):
    def interrupt(_):
        raise KeyboardInterrupt

    state = talk.state
    with pytest.raises(KeyboardInterrupt):
        talk.say("make it a berm", interrupt)
    assert talk.state is state
    assert "$252,000" in talk("what does it cost")


def test_a_fault_of_the_program_loses_nothing(street):
    from china2.dialogue.conversation import Conversation
    from china2.formats.native.study_reader import study_from_data

    conversation = Conversation(study_from_data(street()))
    state = conversation.state
    reply = conversation.say("make it a berm", lambda _: 1 / 0)
    assert isinstance(reply.fault, ZeroDivisionError)
    assert "Nothing has changed" in reply.text
    assert conversation.state is state


def test_why_follows_the_last_answer_and_goes_deeper(talk):
    assert "How the design was reached" in talk("design a barrier", "why")
    assert "by rule verdict." in talk("why")
    assert "The impact at R3" in talk("classify the impact at R3", "what's the weather", "thanks", "explain that")
    assert "for each benefited dwelling" in talk("is it reasonable", "why")
    assert "cannot come down" in talk("lower panel 4 by 20 ft", "why")


def test_screening_is_mentioned_once_and_in_every_summary(talk):
    lines = ("show the impacted receptors", "raise panel 4 by 2 ft", "is it feasible", "summary", "summary")
    assert ["screening" in talk(line) for line in lines] == [True, False, False, True, True]


def test_given_levels_are_not_called_screening(talk_about, tabled):
    assert "screening" not in talk_about(tabled)("summary")


def test_feasible_and_reasonable_are_told_apart(talk):
    assert talk("is it feasible").startswith("Yes")
    assert talk("is it reasonable").startswith("Yes")
    talk("set panels 1 to 8 to 30 ft")  # 24,000 ft2 for at most 13 dwellings, where 1,600 each is allowed
    assert talk("is it feasible").startswith("Yes")
    assert talk("is it reasonable").startswith("No")
    assert talk("set all panels to 2 ft", "is it feasible").startswith("No")


def test_the_better_wall_that_an_audit_finds_can_be_taken(talk):
    talk("set panels 1 to 8 to 20 ft")
    cost, benefited = talk.result.cost, talk.result.counts.impacted_benefited
    talk("audit the design", "do it")
    assert talk.result.cost < cost
    assert (talk.result.verdict, talk.result.counts.impacted_benefited) == ("recommended", benefited)


def test_why_after_a_new_criterion_is_about_the_classification(talk):
    assert "criterion of 60" in talk("classify the impact at R3", "change the criterion to 60", "why")
