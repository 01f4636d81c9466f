"""What is taught is true, comes in order, and is enough to answer the questions."""

import math
import re

import pytest

from china2.dialogue.replies.glossary import define
from china2.report.text.blocks import as_plain_text


def numbers(question):
    return [float(each.replace(",", "")) for each in re.findall(r"(?<![\w.])\d[\d,]*(?:\.\d+)?", question)]


def added(*levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels))


def rows(question):
    return [line.split() for line in question.splitlines() if re.match(r"\s*R?\d+  ", line)]


BY_HAND = {
    "decibels": [
        lambda n, _: n[0] + 3,
        lambda n, _: added(*n[:2]),
        lambda n, _: added(*n[:3]),
        lambda n, _: added(*n[:2]) - 3,
    ],
    "distance": [
        lambda n, _: n[0] - 3,
        lambda n, _: n[0] - 4.5 * math.log2(n[2] / n[1]),
        lambda n, q: n[0] + (4.5 if "lawns" in q else 3) * math.log2(n[1] / n[2]),
        lambda n, _: n[1] * 2 ** ((n[0] - n[2]) / 4.5),
    ],
    "traffic": [lambda n, _: n[1] + 3 * math.log2(n[2] / n[0])],
    "impacts": [lambda _, q: 71 if re.search("motel|restaurant", q) else 66],
    "sight-line": [lambda n, _: n[3] + (n[2] - n[3]) * n[0] / (n[0] + n[1])],
    "ends": [lambda n, _: n[0] + 4 * n[1] + 4 * n[2], lambda n, _: n[0] - n[2]],
    "contributions": [lambda _, q: max(rows(q), key=lambda row: float(row[2]))[0]],
    "feasible": [lambda _, q: sum(int(row[1]) for row in rows(q) if int(row[4]) - int(row[5]) >= 5)],
    "field": [lambda n, _: (n[2] - n[3]) - (n[0] - n[1])],
}
"""For the first questions of each lesson, the answer from the question's numbers, by the rule of thumb it teaches."""


@pytest.mark.parametrize("units", ["us", "metric"])
@pytest.mark.parametrize("lesson", BY_HAND)
def test_the_rules_of_thumb_that_are_taught_give_right_answers(sit, lesson, units):
    for seed in range(3):
        tutor = sit(lesson, seed=seed, units=units)
        for solve in BY_HAND[lesson]:
            question = as_plain_text(*tutor.task.question, width=1000)
            assert tutor.say(f"{float(solve(numbers(question), question)):g}").correct is True, question


def test_the_desk_s_faulty_row_is_the_one_that_a_reviewer_finds_by_hand(sit):
    for seed in range(6):
        tutor = sit("review", seed=seed)
        table = rows(as_plain_text(*tutor.task.question, width=1000))
        faulty = [
            name
            for name, _, existing, build, after, impacted, reduction, benefited in table
            if (impacted == "yes") != (int(build) >= 66 or int(build) - int(existing) >= 10)
            or int(reduction) != int(build) - int(after)
            or (benefited == "yes") != (int(build) - int(after) >= 5)
        ]
        assert [tutor.task.answer] == faulty


def test_the_policy_and_the_units_reach_the_questions(sit):
    tutor = sit("impacts", policy="florida", units="metric")
    assert "15 dB or more above the existing level" in as_plain_text(*tutor.greeting, width=1000)
    lesson = as_plain_text(*sit("sight-line", units="metric").greeting)
    assert "3.5 m" in lesson
    assert not re.search(r"\b(ft|feet|mph)\b", lesson)


EVERYDAY = {"level", "energy", "volume", "run", "plan", "profile", "claim", "approach", "policy", "stack", "barrier"}
"""Introduced words that earlier text may use in their everyday sense."""
JARGON = ["attenuation", "diffraction", "abatement", "receiver", "setback", "Ldn", "emission", "grazing"]


def test_no_term_is_used_before_its_lesson_has_explained_it(sit, course):
    earlier = ""
    for lesson in course:
        for term in {term for block in lesson.teach for term in block.terms} - EVERYDAY:
            assert not re.search(rf"\b{re.escape(term.removesuffix('s'))}s?\b", earlier, re.IGNORECASE), term
        tutor = sit(lesson.id)
        said = [as_plain_text(*tutor.greeting[4:], width=1000)]
        while not tutor.ended:
            mistakes = [mistake.reason.text for mistake in getattr(tutor.task, "mistakes", ())]
            said += [*mistakes, *(tutor.say(line).text for line in ("hint", "hint", "hint", "why", "show"))]
        earlier += re.sub(r'Next: "china2 tutor .*"', "", " ".join(said))
    assert not [word for word in JARGON if word.lower() in earlier.lower()]


def test_every_introduced_term_can_be_asked_about(sit, course):
    tutor = sit("decibels")
    for term in {term for lesson in course for block in lesson.teach for term in block.terms}:
        reply = tutor.say(f"what does {term} mean?")
        assert reply.correct is None
        assert str(define(term) or "From the lesson")[:30] in reply.text, term
