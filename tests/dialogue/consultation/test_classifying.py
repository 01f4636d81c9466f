"""The classification dialogue of 1985, with no study."""

import pytest

from china2.formats.native.policy_file import load_policy

PUBLISHED = ("classify the impact at this receptor", "61", "64", "residential", "55", "explain that response")


@pytest.fixture
def in_1985(talk_about):
    return talk_about(policy=load_policy("china-1985"))


@pytest.mark.parametrize("policy", ["china-1985", "typical"])
def test_the_published_consultation_is_severe_at_the_fifth_line_and_explained_at_the_sixth(talk_about, policy):
    talk = talk_about(policy=load_policy(policy))
    replies = [talk.say(line) for line in PUBLISHED]
    assert ["severe" in reply.text for reply in replies[:5]] == [False, False, False, False, True]
    assert "increase of 3 dB" in replies[5].text
    assert "9 dB above the criterion" in replies[5].text
    assert all(reply.intent for reply in replies)


def test_a_bare_level_after_the_result_is_said_to_be_a_criterion(no_study):
    no_study(*PUBLISHED[:4])
    reply = no_study.say("55")
    assert (reply.intent, reply.slots) == ("set_criterion", {"level": 55})
    assert "criterion to 55" in reply.text


def test_a_bare_level_means_nothing_once_the_subject_has_changed(no_study):
    no_study(*PUBLISHED[:4], "list")
    assert no_study.say("55").intent is None


def test_only_what_is_lacking_is_asked(no_study):
    assert "land" in no_study("classify the impact with an existing level of 61 and a predicted level of 70")
    assert "is moderate" in no_study("homes")


@pytest.mark.parametrize(("answered", "rule"), [(1, "impact.increase"), (3, "category.homes"), (4, "criterion-asked")])
def test_why_names_the_rule_that_waits_and_puts_the_question_again(in_1985, answered, rule):
    question = in_1985(*PUBLISHED[:answered]).splitlines()[-1]
    reply = in_1985("why")
    assert rule in reply
    assert reply.endswith(question)


def test_back_returns_to_the_question_before(in_1985):
    assert "existing" in in_1985("classify the impact", "41", "back")
    assert "increase of 3 dB" in in_1985(*PUBLISHED[1:])


def test_an_unknown_existing_level_leaves_the_increase_untested(no_study):
    no_study("classify the impact", "I don't know", "64", "homes")
    assert "was not made" in no_study("why")


def test_an_unknown_build_level_is_not_guessed(no_study):
    assert "cannot classify" in no_study("classify the impact", "61", "no idea")


def test_enter_takes_the_default_only_where_there_is_one(in_1985):
    assert "no default" in in_1985("classify the impact", "")
    assert "is moderate" in in_1985("61", "64", "", "")  # 64 is 4 dB over the policy's 60


@pytest.mark.parametrize(
    ("use", "category"), [("residental", "B"), ("a scool", "C"), ("undeveloped land", "G"), ("e", "E")]
)
def test_land_uses_are_read_however_they_are_put(no_study, use, category):
    assert f"category {category}" in no_study("classify the impact", "61", "64", use)


@pytest.mark.parametrize("line", ["640", "-3", "loud", "61 or 62", "nan"])
def test_what_cannot_be_a_level_is_asked_for_again(no_study, line):
    assert no_study("classify the impact", line).endswith("What is the existing level, in dBA?")


def test_another_request_interrupts_and_the_question_waits(in_1985):
    reply = in_1985("classify the impact", "61", "show the policy")
    assert "china-1985" in reply
    assert "predicted level" in reply.splitlines()[-1]
    assert "severe" in in_1985("64", "residential", "55")


def test_a_criterion_given_beforehand_is_not_asked_for(in_1985):
    assert "severe" in in_1985("change the criterion to 55", *PUBLISHED[:4])


def test_changing_the_criterion_classifies_again_and_can_be_undone(in_1985):
    in_1985(*PUBLISHED)
    assert "no impact" in in_1985("change the criterion to 65")
    assert "is severe" in in_1985("undo")


def test_restart_forgets_the_place(in_1985):
    assert "existing" in in_1985(*PUBLISHED, "restart", "classify the impact")


def test_levels_can_be_classified_beside_an_open_study_without_changing_it(talk):
    study = talk.study
    assert "no impact" in talk("classify the impact with an existing level of 50 and a predicted level of 55", "homes")
    assert "is severe" in talk("50")
    assert talk.study is study


def test_with_no_study_a_receptor_s_id_does_not_stand_in_the_way(no_study):
    assert "existing level" in no_study("classify the impact at R3")


def test_a_land_use_picks_out_the_receptors_that_have_it(talk_about, street):
    data = street()
    data["receptors"][3]["land_use"] = "playground"
    reply = talk_about(data)("classify the impact at the playground")
    assert reply.startswith("The impact at R4") and "R1" not in reply
