"""The tutor draws the section that it asks about, and explains with ideas."""

from china2.report.text.blocks import as_plain_text
from china2.tutor.lessons.section import section


def test_a_section_is_drawn_to_scale():
    rows = section(source=8, top=16, ear=4, before=40, after=120).splitlines()[:9]
    assert [row[15] for row in rows] == ["#"] * 9  # a quarter of the 60 columns, at the full height
    assert (rows[4][0], rows[6][60]) == ("o", "o")  # half and a quarter of the wall's height


def test_a_question_about_a_section_draws_it_and_leaves_the_answer_out(sit):
    question = as_plain_text(*sit("sight-line").task.question, width=100)
    assert "? wall" in question and "#" not in question


def test_why_gives_the_idea_behind_a_mistake_and_no_rule_id(sit):
    tutor = sit("decibels")
    mistake = tutor.task.mistakes[0]
    tutor.say(tutor.task.key.typed(mistake.gives))
    reply = " ".join(tutor.say("why").text.split())
    assert mistake.reason.text in reply and mistake.reason.rule not in reply
