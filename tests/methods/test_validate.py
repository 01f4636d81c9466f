"""The model against the meter, on a road whose levels are known by hand."""

import pytest

from china2.core.errors import InputError
from china2.formats.native.study_reader import study_from_data
from china2.judging.validation import validation_of
from china2.methods.field.validate.method import field_validate

# 1,236 autos at 61.972 mph give 73.70 dBA at 15 m over hard ground, and 3.01 dB less for each doubling.
KNOWN = {"R1": 73.70, "R2": 70.69, "R3": 67.68, "R4": 64.67}


def road(**changes):
    traffic = {"auto": {"volume": 1236, "speed": 61.972 * 1.609344}}
    data = {
        "units": "metric",
        "ground": "hard",
        "roadways": [{"id": "A", "points": [[-50_000, 0, 0], [50_000, 0, 0]], "traffic": traffic}],
        "receptors": [{"id": name, "x": 0, "y": 15 * 2**step, "height": 0.1} for step, name in enumerate(KNOWN)],
    }
    return study_from_data(data | changes)


@pytest.fixture
def measured(table):
    """A table whose levels lie this far below the model's, from R1 on."""
    return lambda *below: table(
        "receptor,level", [(name, KNOWN[name] - by) for name, by in zip(KNOWN, below, strict=False)]
    )


def test_a_model_within_three_decibels_is_valid(measured, fired):
    result = field_validate(road(), measured(1, -2, 2.5))
    assert [each.difference for each in result.receptors] == pytest.approx([1, -2, 2.5], abs=0.1)
    assert (result.valid, result.mean_difference) == (True, pytest.approx(0.5, abs=0.1))
    assert fired(result) == {"model-agrees", "checked-the-screening-model"}


def test_misses_that_cancel_are_still_misses_with_local_causes(measured, fired):
    result = field_validate(road(), measured(4, -4, 0))
    assert not result.valid
    causes = {(each.rule, each.subject) for each in result.findings}
    assert {("field.local-shielding", "R1"), ("field.local-source", "R2")} <= causes


@pytest.mark.parametrize(("sign", "rule"), [(1, "model-high-everywhere"), (-1, "model-low-everywhere")])
def test_a_miss_in_one_direction_has_one_cause(measured, fired, sign, rule):
    rules = fired(field_validate(road(), measured(4 * sign, 5 * sign, 4 * sign)))
    assert rule in rules
    assert not {"local-shielding", "local-source"} & rules


def test_the_wrong_ground_is_found(measured):
    messages = [each.message for each in field_validate(road(ground="soft"), measured(0, 0, 0, 0)).findings]
    assert any('"ground: hard"' in message for message in messages)


def test_a_wall_that_already_stands_is_suspected(table, fired):
    wall = {"id": "W", "points": [[-50_000, 7, 0], [50_000, 7, 0]], "height": 7}
    # Near the road the loss is at its cap of 20 dB, and it falls off only for the distant, faint parts.
    assert "wall-may-stand" in fired(field_validate(road(barriers=[wall]), table("receptor,level", [("R1", 55)])))


def test_calibration_takes_out_the_mean_at_every_receptor(measured, fired):
    calibrated = field_validate(road(), measured(4, 5, 6)).calibrated()
    again = validation_of(calibrated)
    assert [each.difference for each in again.receptors] == pytest.approx([-1, 0, 1], abs=0.05)
    assert "already-calibrated" in fired(again)
    assert again.calibrated().calibration == calibrated.calibration
    assert field_validate(calibrated, measured(5, 5, 5, 5)).receptors[3].difference == pytest.approx(0, abs=0.05)


def test_given_levels_are_checked_and_calibrated_with_their_reductions_kept(table):
    study = study_from_data({"receptors": [{"id": "A", "build": 64.4, "with_barrier": 58}, {"id": "B", "build": 60}]})
    result = field_validate(study, table("receptor,level", [("a", 61.4)]))
    assert (result.valid, result.screening) == (True, False)  # exactly 3 dB
    assert [(each.build, each.with_barrier) for each in result.calibrated().receptors] == [(61.4, 55), (57, None)]


def test_repeated_measurements_are_averaged_by_energy(table):
    (only,) = field_validate(road(), table("receptor,level", [("R1", 70), ("R1", 80)])).receptors
    assert (round(only.measured, 1), only.measurements) == (77.4, 2)


def test_a_study_without_measurements_has_no_validation():
    assert validation_of(road()) is None
    with pytest.raises(InputError, match="no measurements"):
        field_validate(road())


def test_an_unknown_receptor_is_refused_with_the_nearest_name(table):
    with pytest.raises(InputError, match=r'row 2.*no receptor "R 1".*Did you mean "R1"'):
        field_validate(road(), table("receptor,level", [("R 1", 70)]))


def test_a_receptor_with_no_level_is_refused(table):
    study = study_from_data({"receptors": [{"id": "A", "build": "N/A"}, {"id": "B", "build": 60}]})
    with pytest.raises(InputError, match="no level at A"):
        field_validate(study, table("receptor,level", [("A", 70)]))


def test_an_absurd_difference_is_not_calibrated_away(measured):
    with pytest.raises(InputError, match="too large"):
        field_validate(road(), measured(50)).calibrated()
