"""An instructor's lessons, added through --knowledge."""

import json

import pytest

LESSON = """\
number: 1.5
title: Counting machines
teach: Each *gizmo* is as loud as the next.
exercises:
  - id: many
    skill: adding machines
    given:
      level: {between: [60, 80]}
      count: {one_of: [4, 10]}
      all: = $level + 10 * log10($count)
    question: "{count} machines each give {level} dBA. What do they give together?"
    answer: {number: $all, unit: dBA, within: 0.5}
    facts:
      machines: {level: $level}
      adding: {sum: = $level * $count}
    worked: "That is {all:.1f} dBA."
  - id: louder
    skill: comparing
    given: {level: {between: [60, 80]}}
    question: "Is {level} dBA louder than 70?"
    answer: {choice: = $level > 70, options: {yes: [yes, louder], no: [no, quieter]}}
    worked: Compare the numbers.
"""
RULE = """\
- id: tutor.only-three
  when: [machines: {level: $level}]
  then: [mistake: {gives: = $level + 3}]
  because: That is two machines.
  source: Our manual
"""


@pytest.fixture
def folder(tmp_path):
    def write(lesson=LESSON):
        for name, content in (("lessons/machines.yaml", lesson), ("rules/ours.yaml", RULE)):
            (tmp_path / "ours" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "ours" / name).write_text(content)
        return "--knowledge", tmp_path / "ours"

    return write


def test_a_lesson_takes_its_place_and_is_taught_with_built_in_and_own_diagnoses(china2_command, scripted, folder):
    ours = folder()
    assert json.loads(china2_command("tutor", "--list", "--json", *ours).stdout)[1]["id"] == "machines"
    assert china2_command("tutor", "machines", "--check", *ours).exit_code == 0

    first, second = (line["question"].split() for line in scripted(["show", "show"], "machines", "--seed", 1, *ours))
    count, level, other = int(first[0]), int(first[4]), int(second[1])
    script = [level + 3, level * count, "what is a gizmo", "skip", "yep" if other > 70 else "nope"]
    lines = scripted(script, "machines", "--seed", 1, *ours)
    assert [line["mistake"] for line in lines[:2]] == ["tutor.only-three", "tutor.added-as-numbers"]
    assert "as loud as the next" in lines[2]["reply"]
    assert lines[4]["correct"] is True


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("exercises:", "exercizes:", 'line 4: In lesson machines: "exercizes" is not a known key. Did you mean'),
        ("{between: [60, 80]}\n", "{betwen: [60, 80]}\n", 'line 8: There is no function "betwen". Did you mean'),
        ("{between: [60, 80]}\n", "{between: [60]}\n", "line 8: between is called incorrectly"),
        ("{between: [60, 80]}\n", "{between: [80, 60]}\n", "line 8: between cannot work with these values"),
        ("= $level + 10", "= $levl + 10", 'line 10: "levl" has no value here. Did you mean "level"?'),
        ("= $level + 10", "$level + 10", 'line 10: "$level + 10 * log10($count)" is more than a name'),
        ("log10($count)", "open($count)", 'line 10: There is no function "open"'),
        ("{count} machines", "{cont} machines", 'line 11: "cont" has no value here'),
        ("number: $all", "number: loud", "line 12: The answer is 'loud'"),
        ("number: $all", "numeral: $all", "line 12: In exercise many: An answer needs one kind"),
        ("    facts:", "    require: [$level > 99]\n    facts:", "line 5: None of 300 draws"),
        ("id: louder", "id: many", "line 17: In lesson machines: Two exercises have the id many"),
        ("= $level > 70", "maybe", "line 21: The answer 'maybe' is not among the options"),
        ("{between: [60, 80]}\n", "{distance_drop: [1, 2, grass]}\n", "distance_drop. Use one of: soft, hard."),
        ("{between: [60, 80]}\n", "{traffic_level: [van, 9, 9, 9, soft]}\n", "Use one of: auto, medium_truck"),
        ("{between: [60, 80]}\n", "{listen: [1, 2]}\n", "one of 1, 2 is the wrong kind or size"),
        ("{between: [60, 80]}\n", "{classify: [zzz, 66]}\n", 'line 8: In classify, "zzz"'),
        ("number: $all", "bound: top, number: $all", '"top" is not a bound'),
        (LESSON, "", "This is not a lesson"),
    ],
)
def test_a_fault_in_a_lesson_is_told_with_its_file_line_and_remedy(china2_command, folder, old, new, told):
    result = china2_command("tutor", "machines", "--check", *folder(LESSON.replace(old, new)))
    assert result.exit_code == 2
    assert "machines.yaml" in result.stderr
    assert told in result.stderr
