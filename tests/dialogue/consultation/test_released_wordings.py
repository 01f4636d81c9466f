"""A conversation does with a line what the grammar reads in it, as the release did: no later form takes it away."""

from dataclasses import replace

import pytest

from china2.dialogue.conversation import Conversation
from china2.dialogue.language.meaning import Context
from china2.formats.native.study_reader import study_from_data
from tests.dialogue.consultation.conftest import street_data
from tests.dialogue.language.test_wordings import NOTHING, WORDINGS

SAMPLED = ("classify the impact at R3", "show the impacted receptors", "change the criterion to 64")
TEMPTING = {
    "raise panel 4 by 2 ft": ["can we get panel 4 raised by 2 ft?", "panel four: two feet taller"],
    "set panels 3 to 6 to 12 ft": ["try 12 ft for panels three to six", "can we have the 3rd to 6th sections at 12 ft"],
    "change the criterion to 64": ["The state just lowered the NAC, so set it to 64"],
    "make it a berm": ["try a berm", "can it be a berm?"],
    "keep the cost under $500,000": ["maximum allowable cost is $500,000"],
    "design a barrier": ["we need a wall here, can you design one"],
    "list": ["help?", "what are my options"],
    "classify the impact at R3": ["tell me if R3 is impacted and how badly", "can I get an impact read on R3"],
    "show the impacted receptors": ["dump the impacted receptors", "print out a table of impacted receptors"],
    "is it feasible": ["run the feasibility test"],
    "which panel contributes most at R2": ["show me the most contributing section at the 2nd receiver"],
    "explain that": ["put that in plain English"],
}
NO_ORDERS = [
    "great report, thanks",
    "thanks for the report",
    "lovely berm",
    "the design gives 7 dB at R3",
    "raise panel 4 by 2 ft, I take that back",
    "if it fails, raise panel 4 by 2 ft",
    "next week, extend the wall",
    "panel 4 is fine, leave it",
    "the county extended the wall",
    "my desk is too low, raise it by 2 ft",
]


@pytest.fixture(scope="module")
def outcome():
    """What a line is taken for and what it leaves, always from the same start."""
    talk = Conversation(study_from_data(street_data()), time_limit=0)
    talk.say("show the cost")
    start = replace(talk.state, memory=Context())

    def said(line):
        talk.state = start
        reply = talk.say(line)
        assert reply.fault is None
        made = None if talk.state.work is start.work else (talk.study, talk.state.work.wishes)
        return reply.intent, reply.slots, made, talk.state.stored == start.stored

    return said


@pytest.mark.parametrize("plain", TEMPTING)
def test_a_wording_that_another_form_could_take_does_what_the_plain_one_does(outcome, plain):
    expected = outcome(plain)
    assert expected[0] is not None
    assert [line for line in TEMPTING[plain] if outcome(line) != expected] == []


@pytest.mark.parametrize("plain", SAMPLED)
def test_so_does_a_sample_of_its_wordings(outcome, plain):
    expected = outcome(plain)
    assert [line for line in WORDINGS[plain][::12] if outcome(line) != expected] == []


def test_a_line_that_is_no_order_changes_and_writes_nothing(outcome):
    assert [line for line in (*NO_ORDERS, *NOTHING[::25]) if outcome(line)[2:] != (None, True)] == []
