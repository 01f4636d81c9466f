"""Opening, saving and leaving: no file and no work is lost unasked."""

from pathlib import Path

import pytest
import yaml

from china2 import api


@pytest.fixture
def opened(no_study, street):
    Path("elm.yaml").write_text(yaml.safe_dump(street()))
    no_study("open elm.yaml", "raise panel 4 by 2 ft")
    return no_study


def saved_height(name):
    return api.load_study(name).heights["W1"][3]


@pytest.mark.parametrize("request_to_save", ["save", "save elm.yaml", "save ./elm.yaml"])
@pytest.mark.parametrize("answer", ["no", "", "back", "summary", "ok, show the cost", "perhaps"])
def test_the_input_is_not_replaced_without_a_yes(opened, request_to_save, answer):
    assert "replace" in opened(request_to_save)
    opened(answer)
    assert saved_height("elm.yaml") == 14
    assert opened.state.unsaved


def test_a_yes_replaces_the_file_and_a_late_yes_does_not(opened):
    opened("save elm.yaml", "summary", "yes")
    assert saved_height("elm.yaml") == 14
    opened("save elm.yaml", "yes")
    assert saved_height("elm.yaml") == 16


def test_its_own_file_is_saved_again_unless_someone_else_has_changed_it(opened):
    opened("save mine.yaml", "raise panel 4 by 2 ft", "save")
    assert saved_height("mine.yaml") == 18
    Path("mine.yaml").unlink()
    Path("mine.yaml").write_text("edited by hand")
    assert "replace" in opened("save")


def test_an_example_is_never_saved_over(no_study):
    assert "quarry-road.yaml" in no_study("open the quarry-road example", "save")
    no_study("")
    assert api.load_study("quarry-road.yaml").name == "Quarry Road"


def test_a_file_that_cannot_be_opened_or_written_leaves_the_study(opened):
    Path("broken.yaml").write_text("receptors: [{id: R1, buidl: 60}]")
    assert "no such file" in opened("open absent.yaml")
    assert "buidl" in opened("open broken.yaml")
    assert "cannot be written" in opened("save absent/elm.yaml")
    assert opened.heights[3] == 16


def test_another_format_is_written_but_does_not_count_as_saving(opened):
    opened("save panels.csv")
    assert "16" in Path("panels.csv").read_text()
    assert opened.state.unsaved


@pytest.mark.parametrize("line", ["restart", "open the quarry-road example"])
def test_unsaved_work_that_is_set_aside_comes_back_with_undo(opened, line):
    assert "unsaved" in opened(line)
    opened("undo")
    assert opened.heights[3] == 16


@pytest.mark.parametrize(
    ("answer", "ended", "files"),
    [
        ("yes", True, {"elm-2.yaml"}),
        ("mine.yaml", True, {"mine.yaml"}),
        ("no", True, set()),
        ("bye", True, set()),
        ("back", False, set()),
        ("summary", False, set()),
        ("elm.yaml", False, set()),
    ],
)
def test_leaving_with_unsaved_changes_asks_first(opened, answer, ended, files):
    assert "unsaved" in opened("bye")
    assert not opened.ended
    opened(answer)
    assert opened.ended == ended
    assert {path.name for path in Path().iterdir()} == {"elm.yaml", *files}


@pytest.mark.parametrize("line", ["undo", "save mine.yaml"])
def test_leaving_asks_nothing_when_nothing_would_be_lost(opened, line):
    opened(line, "bye")
    assert opened.ended
