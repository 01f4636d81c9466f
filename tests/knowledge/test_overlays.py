"""A user's files under --knowledge, merged over the built-in ones."""

import re

import pytest
import yaml

from china2 import InputError, Knowledge, load_example
from china2.acoustics.constants import load_constants
from china2.acoustics.emissions import load_emission_set
from china2.api import load_policy
from china2.core.knowledge import BUILT_IN, HOME
from china2.core.messages import Messages
from china2.dialogue.replies.glossary import define
from china2.tutor.lessons.lesson_file import load_lessons

FILES = sorted(path.relative_to(HOME).as_posix() for path in HOME.rglob("*.yaml"))
RULES = [name for name in FILES if name.startswith("rules/")]
PRESETS = [name for name in FILES if re.fullmatch("policies/[^/]+", name)]
DATA = [name for name in FILES if name not in RULES + PRESETS]
STAND_ALONE = ("glossary", "receptors")  # a report's glossary, and an example with receptors, replace ours whole


@pytest.fixture
def overlaid(tmp_path):
    def write(name, content, folder="ours"):
        path = tmp_path / folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False), "utf-8")
        return Knowledge((tmp_path / folder,))

    return write


def built_in(name):
    return yaml.load((HOME / name).read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def unshared(data):
    """A copy in which no two keys share a mapping, as an anchor and its aliases do."""
    return {key: unshared(value) for key, value in data.items()} if isinstance(data, dict) else data


def change_one_value(data):
    """Change the last value in place, and return a partial file that holds that change alone."""
    key = next(key for key in reversed(data) if data[key] not in (None, {}, "") and key not in STAND_ALONE)
    if isinstance(data[key], dict):
        return {key: change_one_value(data[key])}
    data[key] = not data[key] if isinstance(data[key], bool) else data[key] * 2
    return {key: data[key]}


@pytest.mark.parametrize("name", DATA)
def test_a_partial_file_changes_only_what_it_holds(name, overlaid):
    expected = unshared(built_in(name))
    partial = change_one_value(expected)
    merged = overlaid(name, partial).data(name)
    assert merged != BUILT_IN.data(name)
    assert merged == {**BUILT_IN.data(name), **{key: expected[key] for key in partial}}


@pytest.mark.parametrize("name", DATA)
def test_an_unedited_copy_changes_nothing(name, overlaid):
    assert overlaid(name, (HOME / name).read_text("utf-8")).data(name) == BUILT_IN.data(name)


def test_a_partial_copy_of_each_rule_file_keeps_its_other_rules(overlaid):
    changed = set()
    for name in RULES:
        rules = [{**entry, "source": "Ours"} for entry in built_in(name) if "id" in entry][:1]
        changed.update(rule["id"] for rule in rules)
        knowledge = overlaid(name, rules)
    rules = knowledge.rules().rules
    assert [rule.id for rule in rules] == [rule.id for rule in BUILT_IN.rules().rules]
    assert {rule.id for rule in rules if rule.source == "Ours"} == changed


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_is_amended_through_extends(name, overlaid):
    preset = name.removeprefix("policies/").removesuffix(".yaml")
    ours = load_policy(preset, knowledge=overlaid(name, f"extends: {preset}\napproach: 2.5"))
    assert (ours.approach, ours.cost) == (2.5, load_policy(preset).cost)


def test_files_with_readers_of_their_own_merge_too(overlaid):
    overlaid("emissions/colorado.yaml", "classes: {auto: {intercept: 20.78}}")
    overlaid("lessons/ends.yaml", "title: Ours")
    overlaid("examples/maple-street.yaml", "name: Ours")
    knowledge = overlaid("acoustics.yaml", "grades: {cap: 3}")
    before, after = (load_emission_set("colorado", each) for each in (BUILT_IN, knowledge))
    assert after.level("auto", 90) == pytest.approx(before.level("auto", 90) + 1)
    assert after.level("heavy_truck", 90) == before.level("heavy_truck", 90)
    assert load_constants(knowledge).grades.cap == 3
    assert next(lesson for lesson in load_lessons(knowledge) if lesson.id == "ends").title == "Ours"
    study = load_example("maple-street", knowledge=knowledge)
    assert (study.name, study.receptors) == ("Ours", load_example("maple-street").receptors)


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("defaults.yaml", "# Ours\near_height: tall", 'ear_height, line 2: this must be a number, not "tall"'),
        ("defaults.yaml", "ear_height: yes", "must be a number"),
        ("defaults.yaml", "options:\n- 0\n- high", "options.1, line 3: this must be a number"),
        ("defaults.yaml", "max_step: 2\near_hieght: 4", 'line 2: .* Did you mean "ear_height"'),
        ("defaults.yaml", "receiver: 4", "not a key here"),
        ("defaults.yaml", "- 4", "line 1: this must be a mapping, not a list"),
        ("defaults.yaml", "a: b\n c: d", "line 2: This is not valid YAML"),
        ("report.yaml", "headline:\n  recomended: Yes", 'line 2: .* Did you mean "recommended"'),
        ("language/interview.yaml", "items:\n  lanes:\n    rnage: [1, 9]", 'line 3: .* Did you mean "range"'),
        ("language/interview.yaml", "says: [a]", "says, line 1: this must be a mapping"),
        ("policies/base/federal.yaml", "criteria:\n  B: loud", "criteria.B, line 2: this must be a number"),
        ("language/land_uses.yaml", "home: yurt", "must be a list"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(name, text, said, overlaid):
    with pytest.raises(InputError, match=said) as caught:
        overlaid(name, text).data(name)
    assert caught.value.file.endswith(name.rpartition("/")[2])


def test_a_slot_that_cannot_be_filled_is_named(overlaid):
    words = Messages(overlaid("report.yaml", "title: A\nunnamed: No {such}"), "report.yaml")
    with pytest.raises(InputError, match="unnamed, line 2"):
        words("unnamed")


def test_what_is_deleted_from_a_copy_stays_deleted_and_its_notes_are_ignored(overlaid):
    uses, items = built_in("language/land_uses.yaml"), built_in("language/interview.yaml")
    del uses["farm"], items["items"]["lanes"]
    assert overlaid("language/land_uses.yaml", uses).data("language/land_uses.yaml") == uses
    merged = overlaid("language/interview.yaml", {"edited_by": "us", **items}).data("language/interview.yaml")
    assert "lanes" not in merged["items"]


def test_a_term_with_its_own_meaning_replaces_ours_whole(overlaid):
    term = define("decibel", knowledge=overlaid("language/glossary.yaml", "terms: {decibel: {means: Ours.}}"))
    assert (term.meaning, term.also) == ("Ours.", ())


def test_a_file_that_only_the_user_has_is_read_as_it_is(overlaid):
    assert overlaid("ours.yaml", "a: [1]").data("ours.yaml") == {"a": [1]}


def test_later_folders_merge_over_earlier_ones(overlaid):
    agency = overlaid("defaults.yaml", "ear_height: 4\nmax_step: 2", "agency")
    project = overlaid("defaults.yaml", "max_step: 3", "project")
    merged = Knowledge(agency.folders + project.folders).data("defaults.yaml")
    assert (merged["ear_height"], merged["max_step"], merged["policy"]) == (4, 3, "typical")
