"""A lesson at a small terminal."""

from os import terminal_size

import pytest

from china2.formats.native.policy_file import load_policy
from china2.report.text.blocks import as_plain_text
from china2.tutor.task import Setting
from china2.tutor.tutor import PagedTutor

MORE = "Press Enter to read on."


@pytest.fixture
def tutor(sit):
    return sit("decibels")


@pytest.fixture
def paged(tutor):
    return PagedTutor(tutor, Setting(load_policy("typical")), lambda: terminal_size((80, 24)))


def test_every_screen_fits_nothing_is_lost_and_nothing_is_marked_meanwhile(tutor, paged):
    screens = [as_plain_text(*paged.greeting, width=80)]
    while screens[-1].endswith(MORE):
        reply = paged.say("1")
        assert reply.correct is None
        screens.append(as_plain_text(*reply.parts, width=80))
    assert len(screens) > 2
    assert max(len(screen.splitlines()) for screen in screens) <= 20
    assert " ".join(screens).replace(MORE, "").split() == as_plain_text(*tutor.greeting, width=80).split()
    assert paged.say("1").correct is False


def test_between_screens_a_term_can_be_asked_about_and_the_learner_can_leave(paged):
    assert paged.say("what is a decibel").text.startswith("The decibel")
    assert paged.status == MORE
    paged.say("bye")
    assert paged.ended
