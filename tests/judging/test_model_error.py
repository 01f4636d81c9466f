"""A result names what lies within the model's error of a threshold, and warns of levels from two models."""

import pytest

import china2
from china2.api import study_from_data
from tests.sites import tiny_data

WALL = {"W1": [10] * 5}
MIXED = "accuracy.existing-from-elsewhere"


def rules(result):
    return {each.rule for each in result.findings}


def at_level(level, **keys):
    """One home whose modeled level is calibrated to this. The typical policy's impact starts at 66."""
    data = tiny_data(3, receptors=1) | keys
    build = china2.predict(study_from_data(data)).receptors[0].build
    return study_from_data(data | {"calibration": level - build})


@pytest.mark.parametrize(("model", "level", "named"), [("spectral", 64.5, 1), ("spectral", 68.5, 0), (None, 68.5, 1)])
def test_a_level_near_an_impact_is_named(model, level, named):
    result = china2.predict(at_level(level, model=model))
    assert [(each.threshold, each.margin) for each in result.close_calls.receptors] == [
        ("impact", pytest.approx(level - 66))
    ] * named
    assert ("accuracy.close-to-impact" in rules(result)) == bool(named)


def anchored_at(reduction):
    levels = [{"receptor": "R1", "build": 75, "with_barrier": 75 - reduction}]
    data = tiny_data(3, receptors=1) | {"anchors": [{"heights": WALL, "levels": levels}]}
    data["receptors"][0]["dwellings"] = 20
    return china2.prepare(study_from_data(data))


def test_an_anchor_narrows_the_error_and_its_own_wall_has_none():
    site = anchored_at(7.1)
    near = site.review({"W1": [10.01] * 5}).close_calls
    assert (near.level_error, near.reduction_error, near.tests) == (0, 0.3, ("design_goal",))
    assert [(each.id, each.threshold) for each in near.receptors] == [("R1", "design_goal")]
    own = site.review(WALL).close_calls
    assert (own.reduction_error, own.receptors, own.tests) == (0, (), ())


def test_given_levels_have_no_error_of_ours():
    result = china2.predict(study_from_data({"receptors": [{"id": "A", "build": 66.1, "existing": 50}]}))
    assert (result.model, result.close_calls) == (None, None)
    assert MIXED not in rules(result)


@pytest.mark.parametrize(("existing_model", "warned"), [(None, True), ("spectral", True), ("fhwa-1978", False)])
def test_an_increase_across_two_models_is_warned_of(existing_model, warned):
    study = at_level(60, existing_model=existing_model)
    result = china2.predict(study.replace(receptors=(study.receptors[0].replace(existing=40),)))
    assert ({MIXED, "accuracy.impact-rests-on-mixed-models"} <= rules(result)) == warned
    assert (MIXED in {each.rule for each in result.findings if each.level == "warning"}) == warned


def test_our_existing_level_under_anothers_build_level_is_warned_of():
    data = {"existing_model": "spectral", "receptors": [{"id": "A", "build": 66.1, "existing": 60}]}
    assert "accuracy.build-from-elsewhere" in rules(china2.predict(study_from_data(data)))
