"""`china2 consult` from a script and through a pipe."""

import json
from pathlib import Path

import pytest
import yaml

LINES = ["classify the impact", "", "61", "64", "résidential\x0c", "what is the weather\u2028today", "list"]


def replies(outcome):
    assert outcome.exit_code == 0
    return [json.loads(line) for line in outcome.stdout.split("\n")[:-1]]


@pytest.mark.parametrize("piped", [False, True])
@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")]
)
def test_each_line_gets_one_json_line_however_the_script_was_saved(china2_command, encoding, end, piped):
    content = (end.join(LINES) + end).encode(encoding)
    Path("lines.txt").write_bytes(content)
    source = {"typed": content} if piped else {}
    answers = replies(china2_command("consult", "--json", *([] if piped else ["--script", "lines.txt"]), **source))
    assert [answer["said"] for answer in answers] == LINES
    assert all(list(answer) == ["said", "intent", "slots", "reply"] and answer["reply"] for answer in answers)
    assert [answer["intent"] for answer in answers[2:]] == ["answer", "answer", "answer", None, "list"]


def test_no_arguments_opens_a_consultation(china2_command):
    outcome = china2_command(typed="classify the impact\n")
    assert "existing level" in outcome.stdout


def test_an_empty_script_prints_no_json(china2_command):
    Path("lines.txt").touch()
    assert replies(china2_command("consult", "--script", "lines.txt", "--json")) == []


def test_lines_after_bye_are_answered_but_not_acted_on(china2_command):
    answers = replies(china2_command("--example", "quarry-road", "--json", typed="bye\nsave late.yaml\n"))
    assert "did not act" in answers[1]["reply"]
    assert not Path("late.yaml").exists()


def test_input_that_ends_with_unsaved_changes_says_so(china2_command):
    outcome = china2_command("--example", "quarry-road", "--json", typed="set all panels to 10 ft\nbye\n")
    assert "unsaved" in replies(outcome)[1]["reply"]
    assert "not saved" in outcome.stderr


def test_the_transcript_holds_what_was_shown(china2_command):
    outcome = china2_command("consult", "--transcript", "said.txt", typed="classify the impact\n61\n")
    assert Path("said.txt").read_text(encoding="utf-8") == outcome.stdout
    assert "> 61\n" in outcome.stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ("--script", "absent.txt"),
        ("--script", "lines.txt", "--transcript", "lines.txt"),
        ("elm.yaml", "--transcript", "elm.yaml"),
        ("--transcript", "absent/said.txt"),
        ("--policy", "atlantis"),
        ("--time-limit", "nan"),
        ("absent.yaml",),
    ],
)
def test_bad_arguments_exit_with_2_and_harm_nothing(china2_command, street, arguments):
    files = {"lines.txt": "list\n", "elm.yaml": yaml.safe_dump(street())}
    for name, content in files.items():
        Path(name).write_text(content)
    outcome = china2_command("consult", "--json", *arguments, typed="")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert {name: Path(name).read_text() for name in files} == files


def test_control_characters_in_names_and_lines_never_reach_the_screen(china2_command, street):
    data = street(name="Elm\x1b[2J [bold]Street")
    data["receptors"][0]["id"] = "R\x1b]0;x\x07"
    Path("elm.yaml").write_text(yaml.safe_dump(data))
    typed = "summary\nshow the plan\nshow the impacted receptors\nwhy\nopen \x1b[31m.yaml\n\x1b[2J\x07\n"
    outcome = china2_command("elm.yaml", typed=typed)
    assert "[bold]Street" in outcome.stdout
    assert not {"\x1b", "\x07"} & set(outcome.stdout + outcome.stderr)


def test_a_user_can_reword_one_sentence(china2_command):
    Path("mine/rules").mkdir(parents=True)
    Path("mine/language").mkdir()
    Path("mine/language/consultation.yaml").write_text("leaving: {goodbye: Cheerio.}")
    assert replies(china2_command("--knowledge", "mine", "--json", typed="bye\n"))[0]["reply"] == "Cheerio."
