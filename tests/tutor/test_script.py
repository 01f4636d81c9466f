"""The contract of --list, --seed, --script and --json."""

import json

import pytest

from china2.core.knowledge import BUILT_IN

LESSONS = sorted(BUILT_IN.files("lessons"))
NO_ATTEMPTS = [
    "hint",
    "why",
    "what is a decibel?",
    "what is L10",
    "L10",
    "qwzx",
    "",
    "help",
    "x" * 3000,
    "\x1b[2J",
    "skip",
]


def test_the_list_has_an_id_and_a_title_for_each_of_the_lessons(china2_command):
    listed = json.loads(china2_command("tutor", "--list", "--json").stdout)
    assert len(listed) == 14
    assert listed[0] == {"id": "decibels", "title": "Adding decibels"}
    assert sorted(each["id"] for each in listed) == LESSONS
    assert "review" in china2_command("tutor", "--list").stdout


@pytest.mark.parametrize("lesson", LESSONS)
def test_what_show_reveals_is_right_and_leads_to_the_same_next_question(scripted, lesson):
    shown = scripted(["show"] * 6, lesson, "--seed", 7)
    asked = [line for line in shown if line["question"] is not None]
    assert len(shown) == 6
    assert 2 <= len(asked) < 6
    assert all(line["correct"] is None for line in shown)
    assert all(line["answer"] is None for line in shown[len(asked) :])

    typed = scripted([line["answer"] for line in asked], lesson, "--seed", 7)
    assert [line["question"] for line in typed] == [line["question"] for line in asked]
    assert all(line["correct"] is True and "answer" not in line for line in typed)


@pytest.mark.parametrize("lesson", ["decibels", "contributions", "studio", "review"])
def test_a_line_that_is_no_attempt_is_not_marked_and_leaves_the_question_open(scripted, china2_command, lesson):
    lines = scripted([*NO_ATTEMPTS, "bye", "68"], lesson, "--seed", 3)
    assert [line["said"] for line in lines] == [*NO_ATTEMPTS, "bye", "68"]
    assert all(line["correct"] is None and line["reply"] for line in lines)
    assert len({line["question"] for line in lines[: len(NO_ATTEMPTS)]}) == 1
    assert lines[-2]["question"] != lines[0]["question"]
    skills = json.loads(china2_command("tutor", "--progress", "--json").stdout)["skills"]
    assert [sum(skill[count] for skill in skills) for count in ("missed", "skipped")] == [0, 1]


@pytest.mark.parametrize("lesson", [["decibels"], []])
def test_a_seed_and_a_script_repeat_exactly_whatever_is_stored(scripted, china2_command, lesson):
    script = ["1", "hint", "show", "progress", "show", "2", "skip", "show", "show"]
    first = scripted(script, *lesson, "--seed", 5)
    assert china2_command("tutor", "--units", "metric", "--policy", "utah", typed="3\nshow\n").exit_code == 0
    assert scripted(script, *lesson, "--seed", 5) == first
    assert scripted(script, *lesson, "--seed", 6) != first


def test_hints_grow_from_a_nudge_to_the_working(scripted):
    *hints, shown = scripted(["hint"] * 4 + ["show"], "decibels", "--seed", 2)
    number = shown["answer"].split()[0]
    assert [number in each["reply"] for each in hints] == [False, False, True, True]


@pytest.mark.parametrize("name", ["2", "Distance", "distance and ground", "ground"])
def test_a_lesson_may_be_named_by_its_number_or_words_of_its_title(china2_command, name):
    assert "Lesson 2: Distance and ground" in china2_command("tutor", name, typed="").stdout


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["decibles"], 'Did you mean "decibels"?'),
        (["--units", "imperial"], "not a system of units"),
        (["--policy", "nowhere"], "nowhere"),
        (["--script", "absent.txt"], "no such file"),
        (["--out", "a.csv"], "Add --progress"),
        (["--learner", " "], "cannot be a learner's name"),
        (["--study", "absent.yaml"], "no such file"),
    ],
)
def test_bad_usage_is_refused_with_its_remedy(china2_command, arguments, told):
    result = china2_command("tutor", *arguments, typed="")
    assert (result.exit_code, result.stdout) == (2, "")
    assert told in result.stderr
