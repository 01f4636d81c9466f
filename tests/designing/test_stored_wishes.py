"""A saved study holds what was asked of its design, and so designs the same wall again."""

import pytest

import china2
from china2 import api
from china2.dialogue.conversation import Conversation


def site(**keys):
    return api.study_from_data(
        {
            "roadways": [
                {"id": "Road", "points": [[-3000, 0], [3000, 0]], "traffic": {"auto": {"volume": 5000, "speed": 65}}}
            ],
            "receptors": [{"id": f"R{at}", "x": x, "y": 110, "dwellings": 4} for at, x in enumerate((-90, 0, 90), 1)],
            "barriers": [{"id": "W", "points": [[x, 50] for x in range(-400, 401, 100)], "options": [0, 8, 12, 16]}],
        }
        | keys
    )


def test_a_written_study_designs_the_same_wall(tmp_path):
    wishes = china2.Wishes(max_height=12, max_cost=400_000, must_benefit=("R3",))
    first = china2.design(site(), aim="cheapest", wishes=wishes, out=tmp_path / "saved.yaml")
    saved = china2.load_study(tmp_path / "saved.yaml")
    again = china2.design(saved)
    assert (saved.wishes.aim, saved.wishes.max_height, saved.wishes.must_benefit) == ("cheapest", 12, ("R3",))
    assert (again.aim, again.barriers, again.tests) == ("cheapest", first.barriers, first.tests)


def test_what_is_passed_wins_over_what_is_stored():
    stored = site(wishes={"aim": "cheapest", "max_height": 8, "must_benefit": ["R1"]})
    asked = china2.design(stored, aim="protect", wishes=china2.Wishes(16, must_benefit=("R2",))).study.wishes
    assert (asked.aim, asked.max_height, asked.must_benefit) == ("protect", 16, ("R1", "R2"))


def test_a_stored_receptor_must_exist():
    with pytest.raises(china2.InputError, match='no receptor "R9"'):
        site(wishes={"must_benefit": ["R9"]})


def test_the_consultation_reads_changes_and_saves_the_wishes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    talk = Conversation(site(wishes={"max_height": 12, "max_cost": 300_000}))
    assert "12 ft" in talk.say("show the constraints").text
    talk.say("drop the height limit")
    talk.say("save as kept.yaml")
    kept = china2.load_study(tmp_path / "kept.yaml").wishes
    assert (kept.max_height, kept.max_cost) == (None, 300_000)
