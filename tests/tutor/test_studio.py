"""The design studio, on a site small enough to check by trying every wall."""

from itertools import product

import pytest

from china2.core.errors import InputError
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis

OPTIONS = [0, 10, 14]


def site(policy="typical", dwellings=3, lines=((-300, -150, 0, 150, 300),)):
    traffic = {"auto": {"volume": 4000, "speed": 60}, "heavy_truck": {"volume": 200, "speed": 60}}
    return study_from_data(
        {
            "policy": policy,
            "roadways": [{"id": "A", "points": [[-3000, 0, 0], [3000, 0, 0]], "traffic": traffic}],
            "receptors": [{"id": f"R{n}", "x": x, "y": 110, "dwellings": dwellings} for n, x in ((1, -60), (2, 40))],
            "barriers": [
                {"id": f"W{n}", "points": [[x, 50, 0] for x in joints], "options": OPTIONS, "height": 14}
                for n, joints in enumerate(lines, 1)
            ],
        }
    )


@pytest.fixture
def studio(sit):
    return sit("studio", study=site())


@pytest.fixture(scope="module")
def best():
    analysis = Analysis(site())
    walls = [
        wall for wall in product(OPTIONS, repeat=4) if "0" not in "".join(str(int(h > 0)) for h in wall).strip("0")
    ]
    passing = [each for each in (analysis.review({"W1": wall}) for wall in walls) if each.verdict == "recommended"]
    return min(passing, key=lambda each: (-each.counts.impacted_benefited, each.cost))


def test_the_answer_is_the_best_of_all_walls_and_ends_the_lesson(studio, best):
    heights = [float(word) for word in studio.task.answer.split()[1:]]
    assert sum(heights) * 150 * 30 == best.cost
    reply = studio.say(", ".join(map(str, heights)))
    assert (reply.correct, studio.ended) == (True, True)
    assert "You missed nothing" in reply.text


def test_a_dearer_wall_is_set_beside_the_best_with_the_cost_of_the_difference_and_the_idea(studio, best):
    trial = studio.say("set all panels to 14 ft")
    assert (trial.correct, studio.ended) == (False, False)
    assert "Coach: It passes." in trial.text
    reply = studio.say("done")
    assert (reply.correct, studio.ended) == (False, True)
    assert f"Yours takes ${600 * 14 * 30 - best.cost:,.0f} more" in reply.text
    assert "The idea you missed" in reply.text
    assert "has proved" in reply.text


def test_a_short_wall_is_told_that_it_missed_length(studio):
    assert studio.say("set panel 2 to 14 ft").correct is None
    assert "The idea you missed: length" in studio.say("done").text


def test_a_wall_of_heights_that_are_not_allowed_cannot_win(studio):
    nearly = [max(float(word) - 0.01, 0) for word in studio.task.answer.split()[1:]]
    reply = studio.say("heights " + " ".join(f"{height:g}" for height in nearly))
    assert reply.correct is False
    assert "cannot be built" in reply.text


def test_following_the_hints_reaches_the_best_wall(studio):
    for _ in range(20):
        typed = [line for line in studio.say("hint").text.splitlines() if ": heights " in line]
        if typed and studio.say(typed[0].rpartition(": ")[2]).correct:
            break
    assert studio.ended


@pytest.mark.parametrize(
    "line",
    [
        "design a barrier",
        "what if you design the cheapest wall",
        "use the utah policy",
        "make it a berm",
        "set the unit cost to $1",
        "extend the wall by 5000 ft",
        "save mine.yaml",
        "why is panel 2 so tall",
    ],
)
def test_the_site_cannot_be_changed_nor_the_expert_asked(studio, line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    studio.say("set panel 2 to 10 ft")
    before = studio.status
    assert "only the panels' heights may change" in studio.say(line).text
    studio.say("keep that")
    assert studio.status == before
    assert not list(tmp_path.glob("*.yaml"))


def test_the_consultation_answers_questions_about_the_wall(studio):
    studio.say("set panels 1 to 2 to 10 ft")
    assert "Panel 3 contributes most at R2" in studio.say("which panel is loudest at R2").text
    assert "R2 is not benefited" in studio.say("why is R2 not benefited?").text
    studio.say("undo")
    assert studio.status.startswith("No wall yet")
    assert studio.say("done").correct is None


@pytest.mark.parametrize("lines", [((-300, -150, 0), (0, 150, 300)), ((-300, 0), (0, 150, 300)), ((-300, 300),)])
def test_one_line_sets_every_barrier_of_a_study(sit, lines):
    tutor = sit("studio", study=site(lines=lines))
    assert tutor.say(tutor.task.answer).correct is True


def test_a_study_where_no_wall_passes_is_refused(sit):
    with pytest.raises(InputError, match="needs a site where some wall passes"):
        sit("studio", study=site(dwellings=0.1))


def test_the_studio_answers_what_its_coach_prompts(sit):
    tutor = sit("studio", seed=5)
    tutor.say("set panels 3 to 5 to 14 ft")
    for line in ("who falls short", "why does it fail"):
        said = tutor.say(line).text
        assert "fails the design goal test" in said
        assert "needed to be benefited: R4 (" in said
    assert "Begin with" not in tutor.say("hint").text
    tutor.say("set panels 1 to 8 to 14 ft")
    assert "past the end of the wall's line" in tutor.say("lengthen the wall").text


def test_the_studio_gives_the_figures_that_its_method_needs(sit):
    """R2 stands opposite panel 4, 80 ft behind a line 50 ft from the road: 11.5 - 6.5 * 50 / 130 = 9.0 ft."""
    tutor = sit("studio", seed=5)
    for line in ("how far is R2 from the wall", "which panel is in front of R2"):
        said = " ".join(tutor.say(line).text.split())
        assert "yes 4 80 5.0" in said
        assert "50 ft from the road" in said
    tutor.say("set panels 3 to 5 to 8 ft")
    assert "R2 4 9.0 8 no" in " ".join(tutor.say("does it break the line of sight").text.split())
    assert "The wall is named W1" in tutor.say("what is W1").text
