"""Insertion loss, against Florida's published figures (TRR 1033)."""

import pytest

from china2.core.errors import InputError
from china2.methods.field.insertion_loss.method import field_insertion_loss, insertion_loss, without_ambient

BEFORE = [(66.7, 61.2), (72.2, 65.3), (66.1, 60.2), (67.4, 62.4)]
AFTER = [(65.4, 53.0), (67.1, 53.6), (65.5, 51.0), (66.9, 52.7)]
HEADER = "phase,reference,receiver,ambient"


def runs(before="before", after="after"):
    return [*((before, *run, None) for run in BEFORE), *((after, *run, None) for run in AFTER)]


def test_floridas_indirect_case(table, fired):
    result = field_insertion_loss(table(HEADER, runs("Equivalent site")))
    assert round(result.insertion_loss, 1) == round(insertion_loss(BEFORE, AFTER), 1) == 7.8
    assert result.insertion_loss == pytest.approx(7.5, abs=result.standard_error)  # the direct method's answer there
    # The differences have variances of 1.9475 / 3 and 2.61 / 3.
    assert (result.spread, result.standard_error) == pytest.approx((1.2325, 0.6163), abs=1e-4)
    assert fired(result) == {"indirect-method", "no-ambient"}


@pytest.mark.parametrize(("level", "ambient", "alone"), [(58.2, 49, 57.6), (54.0, 47, 53.0)])
def test_the_published_ambient_corrections(level, ambient, alone):
    assert round(without_ambient(level, ambient), 1) == alone


@pytest.mark.parametrize(("level", "masked"), [(45, True), (53.1, True), (53.2, False)])
def test_a_run_within_four_decibels_of_ambient_is_masked(level, masked):
    assert (without_ambient(level, 49.1) is None) == masked


def test_a_masked_run_is_left_out_by_name(table):
    rows = [("A", "before", 70, 58.2, 49), ("B", "after", 70, 54, 47), ("Lunch", "after", 70, 50, 47)]
    result = field_insertion_loss(table(f"run,{HEADER}", rows))
    assert result.insertion_loss == pytest.approx(57.64 - 53.03, abs=0.01)
    assert result.masked == ("Lunch (row 4)",)
    assert [each.subject for each in result.findings if each.rule == "field.masked-run"] == ["Lunch (row 4)"]
    assert result.spread is None


@pytest.mark.parametrize(
    "phases", [("BEFORE", "After 2"), ("pre", "post"), ("No wall", "Wall"), ("without barrier", "with barrier"), "BA"]
)
def test_phases_under_their_usual_names(table, phases):
    assert field_insertion_loss(table(HEADER, runs(*phases))).insertion_loss == pytest.approx(7.825)


def test_swapped_phases_are_questioned(table, fired):
    assert "negative-loss" in fired(field_insertion_loss(table(HEADER, runs("after", "before"))))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([("before", 70, 60, 40), ("after", 70, 50, 48)], "row 3: every run after the wall is masked"),
        ([("after", 70, 60, 40)], "no runs before"),
        ([("during", 70, 60, 40)], 'row 2.*"during" is not a known phase'),
    ],
)
def test_runs_that_give_no_answer_are_refused(table, rows, words):
    with pytest.raises(InputError, match=words):
        field_insertion_loss(table(HEADER, rows))
