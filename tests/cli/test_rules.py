"""`china2 rules`."""

import json

import pytest

RULE = """\
- id: {id}
  when:
    - heron: {{count: $n}}
    - test: $n >= 3
  then:
    - colony: {{size: $n}}
  because: "[bold]{{n}} herons make a colony."
  source: The county's bird survey
  cases:
    - {{given: {{heron: {{count: {count}}}}}, fires: true}}
"""


@pytest.fixture
def own(tmp_path):
    def write(rule_id="birds.colony", count=3):
        (tmp_path / "birds.yaml").write_text(RULE.format(id=rule_id, count=count))
        return "--knowledge", tmp_path

    return write


def listed(china2_command, *arguments):
    return json.loads(china2_command("rules", "--json", *arguments).stdout)


def test_a_rule_is_printed_as_english_with_its_source(china2_command, own):
    screen = " ".join(china2_command("rules", "birds.colony", *own()).stdout.split())
    assert screen.startswith(
        "birds.colony If there is a heron with count N and N is at least 3 then there is a colony with size N"
        " because [bold]N herons make a colony. source The county's bird survey"
    )


@pytest.mark.parametrize("wanted", [["birds"], ["Birds.Colony"], ["HERONS"], ["survey", "heron"]])
def test_rules_are_found_by_topic_id_or_words(china2_command, own, wanted):
    assert [rule["id"] for rule in listed(china2_command, *wanted, *own())] == ["birds.colony"]


def test_a_topic_gives_its_own_rules_and_nothing_gives_all(china2_command):
    assert {rule["topic"] for rule in listed(china2_command, "impact")} == {"impact"}
    assert {rule["topic"] for rule in listed(china2_command)} > {"impact", "category"}


def test_a_users_rule_takes_the_place_of_the_built_in_one(china2_command, own):
    before = listed(china2_command, "impact")
    after = listed(china2_command, "impact", *own(before[0]["id"]))
    assert [rule["id"] for rule in after] == [rule["id"] for rule in before]
    assert after[0]["source"] == "The county's bird survey"


def test_a_misspelt_topic_gets_a_suggestion(china2_command):
    result = china2_command("rules", "impcat")
    assert (result.exit_code, result.stdout) == (2, "")
    assert 'Did you mean "impact"?' in result.stderr


def test_check_runs_the_cases(china2_command, own):
    result = china2_command("rules", "birds", "--check", *own())
    assert (result.exit_code, result.stdout.strip()) == (0, "Checked 1 rule with 1 case: all passed.")


def test_check_names_a_failing_case(china2_command, own):
    result = china2_command("rules", "birds", "--check", "--json", *own(count=2))
    assert result.exit_code == 2
    assert "birds.yaml, line 10: case 1 of birds.colony should fire" in result.stderr
    assert len(json.loads(result.stdout)[0]["failures"]) == 1


def test_a_bad_rule_exits_with_its_file_and_line(china2_command, own):
    result = china2_command("rules", *own(count=".nan"))
    assert result.exit_code == 2
    assert "birds.yaml, line 10" in result.stderr
