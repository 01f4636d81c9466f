"""Classifying one place. Expected values are worked by hand from 23 CFR 772 and the 1985 paper."""

import pytest

import china2
from china2.formats.native.policy_file import load_policy
from china2.judging.impact import Classifier, Place


@pytest.mark.parametrize(
    ("existing", "predicted", "category", "severity"),
    [
        (60, 65.9, "B", "none"),
        (60, 66, "B", "moderate"),
        (65, 71.9, "B", "moderate"),
        (65, 72, "B", "severe"),
        (50, 59.9, "B", "none"),
        (46.1, 56.1, "B", "moderate"),
        (45, 60, "B", "severe"),
        (55, 56, "A", "moderate"),
        (65, 70.9, "E", "none"),
        (65, 71, "E", "moderate"),
        (65, 70.9, "D", "none"),
        (65, 71, "D", "moderate"),
        (50, 90, "F", "none"),
        (50, 90, "G", "none"),
        (75, 70, "B", "moderate"),
    ],
)
def test_severity_follows_the_level_and_the_increase(existing, predicted, category, severity):
    result = china2.classify(existing=existing, predicted=predicted, category=category)
    assert (result.severity, result.impacted) == (severity, severity != "none")


def test_the_published_consultation_is_severe_for_its_published_reasons():
    result = china2.classify(existing=61, predicted=64, category="residential", criterion=55, policy="china-1985")
    said = " ".join(reason.text for reason in result.reasons)
    assert result.severity == "severe"
    assert "an increase of 3 dB" in said
    assert "9 dB above the criterion" in said


@pytest.mark.parametrize(
    ("rounding", "existing", "predicted", "impacted"),
    [
        ("none", 60, 65.96, False),
        ("tenth", 60, 65.95, True),
        ("tenth", 60, 65.94, False),
        ("whole", 60, 65.5, True),
        ("whole", 60, 65.49, False),
        ("whole", 50.5, 60, True),
        ("whole", 50.4, 59.6, False),
    ],
)
def test_levels_and_differences_are_each_rounded_half_up(rounding, existing, predicted, impacted):
    result = china2.classify(
        existing=existing, predicted=predicted, policy={"extends": "typical", "rounding": rounding}
    )
    assert result.impacted is impacted
    assert result.build == predicted


def test_a_buildings_own_reduction_replaces_the_default():
    assert not china2.classify(predicted=75, category="D", interior_reduction=25).impacted
    assert china2.classify(predicted=76, category="D", interior_reduction=25).impacted


def test_the_increase_test_is_reported_as_not_made_without_an_existing_level():
    assert "impact.increase-not-tested" in [reason.rule for reason in china2.classify(predicted=60).reasons]


@pytest.mark.parametrize(
    ("words", "category"),
    [
        ("Residential", "B"),
        ("residental", "B"),
        ("a row of townhouses", "B"),
        ("mobile home park", "B"),
        ("churches", "C"),
        ("chruch", "C"),
        ("School playground", "C"),
        ("church and cemetery", "C"),
        ("libraries", "C"),
        ("motel", "E"),
        ("industrial park", "F"),
        ("warehouse", "F"),
        ("vacant lot", "G"),
        ("category e", "E"),
    ],
)
def test_everyday_land_uses_have_their_category(words, category):
    assert china2.classify(predicted=60, category=words).category == category


@pytest.mark.parametrize("words", ["spaceport", "H", "motel and homes", "not residential", "horse"])
def test_an_unknown_or_mixed_land_use_is_never_guessed(words):
    with pytest.raises(china2.InputError, match="Give the activity category"):
        china2.classify(predicted=60, category=words)


@pytest.mark.parametrize("level", [float("nan"), float("inf"), -3, 700])
def test_a_figure_that_is_no_level_is_refused(level):
    with pytest.raises(china2.InputError, match="predicted level"):
        china2.classify(predicted=level)


def test_questions_come_in_the_order_of_1985_and_only_for_what_is_lacking():
    classifier = Classifier(load_policy("china-1985"))
    places = [
        Place(),
        Place(existing=61),
        Place(existing=61, build=64),
        Place(existing=61, build=64, land_use="residential"),
        Place(existing=61, build=64, land_use="residential", criterion=55),
        Place(existing=61, build=64, land_use="farm"),
    ]
    questions = [classifier.reason(place, ask=True).question for place in places]
    asked = [question and question.expects["answer"] for question in questions]
    assert asked == ["existing", "build", "land_use", "criterion", None, None]


@pytest.mark.parametrize(("rounding", "told"), [("whole", True), ("tenth", False), ("none", False)])
def test_the_reasons_show_a_rounding_that_would_puzzle_the_reader(rounding, told):
    place = china2.classify(existing=54.4, predicted=63.52, policy={"rounding": rounding})
    reasons = " ".join(firing.because for firing in place.traces[0].firings)
    assert ("is 9.12 dB, which the policy rounds to 9." in reasons, "rounds to" in reasons) == (told, told)
