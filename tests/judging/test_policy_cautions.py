"""Rounding and the age of a limit are mentioned where they decide a result, and nowhere else."""

from datetime import date

import pytest

from tests.judging.wall_studies import home, judged, said

YEAR = date.today().year


@pytest.mark.parametrize(
    ("policy", "keys", "words"),
    [
        ("virginia", {"build": 65.6}, "this wall would pass"),
        ("virginia", {"reduction": 6.6}, "this wall would pass"),
        ({"approach": 1}, {"reduction": 4.5}, "would be feasible but not reasonable"),
        ("virginia", {"reduction": 6.4}, None),
        ("virginia", {}, None),
        ({"extends": "virginia", "rounding": "none"}, {"reduction": 6.6}, None),
        ("kentucky", {"reduction": 6.6}, None),
        ("typical", {"reduction": 6.6}, None),
    ],
)
def test_rounding_that_would_change_the_verdict(policy, keys, words):
    message = said(judged(policy, home("R1", dwellings=9, **keys))).get("caution.rounding-decides")
    assert words in message if words else message is None


def test_rounding_that_changes_only_a_count_is_a_note():
    findings = said(judged("virginia", home("R1", dwellings=9), home("R2", 4.7), home("R3", 4.4)))
    assert "at R2." in findings["caution.rounding-changes-counts"] and "caution.rounding-decides" not in findings


@pytest.mark.parametrize(
    ("written", "keys", "words"),
    [
        (str(YEAR - 6), {}, "more than five years old"),
        ("", {}, "undated"),
        (f"2011, revised July {YEAR - 5}", {}, None),
        (str(YEAR - 6), {"dwellings": 9}, None),
        (str(YEAR - 6), {"reduction": 6}, None),
    ],
)
def test_an_old_limit_that_alone_fails_the_wall(written, keys, words):
    policy = {"extends": "florida", "date": written}
    message = said(judged(policy, home("R1", **{"dwellings": 2, **keys}))).get("caution.old-limit-decides")
    assert words in message if words else message is None
