"""Anchoring: the table is corrected to another model's levels for known walls, and designs are made on that."""

import json
import math

import numpy as np
import pytest

import china2
from china2 import InputError
from china2.acoustics import decibels
from china2.api import study_from_data
from china2.dialogue.conversation import Conversation
from tests.sites import overlapping_data, tiny_data

WALL, LOWER, SHORT = [14] * 5, [10] * 5, [0, 14, 18, 14, 0]


def anchored(data, *walls):
    """The study with an anchor for each (heights, reductions by receptor). Every build level is 70."""
    anchors = [
        {
            "heights": heights if isinstance(heights, dict) else {"W1": heights},
            "levels": [{"receptor": name, "build": 70, "with_barrier": 70 - by} for name, by in reductions.items()],
        }
        for heights, reductions in walls
    ]
    return study_from_data(data | {"anchors": anchors})


def reductions(study, heights):
    result = china2.prepare(study).review(heights if isinstance(heights, dict) else {"W1": heights})
    return {each.id: each.reduction for each in result.receptors}


def by_table(study, heights):
    table = china2.prepare(study).analysis.model.table()
    slots = [options.index(height) for options, height in zip(table.heights, heights, strict=True)]
    return dict(zip(table.receptors, decibels.level(table.build_energy / table.energy_with(slots)), strict=True))


def rules(result):
    return {each.rule for each in result.findings}


def less(data, heights, by):
    return {name: round(ours - by, 2) for name, ours in reductions(study_from_data(data), heights).items()}


def test_one_anchor_raises_every_cell_to_one_power(tmp_path):
    """Half the sound crosses a panel that passes 1/4 at 10 ft and 1/9 at 14. A power of 2 gives 1/16 and 1/81."""
    rows = [
        ("A", "W1", 1, height, 10 * math.log10(5e6 * share)) for height, share in ((0, 1), (10, 1 / 4), (14, 1 / 9))
    ]
    lines = [",".join(map(str, row)) for row in (*rows, ("A", "", "", "", 10 * math.log10(5e6)))]
    (tmp_path / "table.csv").write_text("\n".join(["receptor,barrier,panel,height,level", *lines]))
    data = {
        "contributions": str(tmp_path / "table.csv"),
        "receptors": [{"id": "A"}],
        "barriers": [{"id": "W1", "points": [[0, 0], [100, 0]]}],
    }
    study = anchored(data, ([10], {"A": -10 * math.log10(0.5 + 0.5 / 16)}))
    assert reductions(study, [14])["A"] == pytest.approx(-10 * math.log10(0.5 + 0.5 / 81), abs=1e-6)


@pytest.mark.parametrize("by", [1.5, -0.7])
def test_the_table_gives_the_anchors_levels(by):
    given = less(data := tiny_data(3), WALL, by)
    study = anchored(data, (WALL, given))
    assert by_table(study, WALL) == pytest.approx(given, abs=1e-6)
    assert [each.build for each in china2.predict(study).receptors] == [70] * 6


def test_several_anchors_are_all_reproduced():
    data = tiny_data(3)
    walls = [(wall, less(data, wall, by)) for wall, by in ((WALL, 1.2), (LOWER, 0.6), (SHORT, 0.5))]
    study = anchored(data, *walls)
    for wall, given in walls:
        assert by_table(study, wall) == pytest.approx(given, abs=0.1)


def test_a_reduction_beyond_the_flanking_sound_is_still_reproduced():
    given = less(data := tiny_data(3), SHORT, -3.5)
    study = anchored(data, (SHORT, given))
    assert by_table(study, SHORT) == pytest.approx(given, abs=0.01)
    assert "accuracy.anchor-far-off" in rules(china2.prepare(study).review({"W1": WALL}))


def test_a_wall_that_does_little_says_nothing_of_one_that_works():
    data, stub = tiny_data(3), [10, 0, 0, 0, 0]
    plain = reductions(study_from_data(data), WALL)
    assert reductions(anchored(data, (stub, {"R5": 0})), WALL)["R5"] == pytest.approx(plain["R5"], abs=0.01)


def test_heights_between_the_options_and_paths_over_two_walls_are_anchored():
    data = overlapping_data(2, panels=8, receptors=4, options=[0, 10, 14])
    wall, near = ({"W1": [height] * 5, "W2": [height] * 6} for height in (12, 12.01))
    given = less(data, wall, 1)
    study = anchored(data, (wall, given))
    assert reductions(study, near) == pytest.approx(given, abs=0.02)
    model, other = china2.prepare(study).analysis.model, [1] * 5 + [2] * 6
    table = model.table()
    true = model.energy_with(table.design(other))
    floor = table.remainder + table.floor[:, np.arange(11), other].sum(axis=1)
    assert (floor <= true * (1 + 1e-9)).all() and (true <= table.energy_with(other) * (1 + 1e-9)).all()


def with_own_levels(data, by):
    data["barriers"][0]["heights"] = WALL
    for receptor, given in zip(data["receptors"], less(data, WALL, by).values(), strict=True):
        receptor |= {"build": 70, "with_barrier": round(70 - given, 1)}
    return data


def test_a_files_own_levels_become_an_anchor_that_survives_out(tmp_path, china2_command):
    study = study_from_data(with_own_levels(tiny_data(3), 1))
    china2.write_study(study, first := tmp_path / "first.yaml")
    designed = json.loads(china2_command("design", first, "--out", tmp_path / "second.yaml", "--json").stdout)
    second = china2.load_study(tmp_path / "second.yaml")
    assert [each.with_barrier for each in second.anchors[0].levels] == [each.with_barrier for each in study.receptors]
    assert "accuracy.anchored" in {each["rule"] for each in designed["findings"]}
    again = [each.reduction for each in china2.predict(second).receptors]
    assert again == pytest.approx([each["reduction"] for each in designed["receptors"]], abs=1e-5)


def test_an_anchor_may_name_a_table(tmp_path):
    (tmp_path / "run.csv").write_text("Receiver,No barrier,With barrier\nR1,71.2,65.0\nR2,66.0,N/A\n")
    data = tiny_data(3) | {"anchors": [{"heights": {"W1": WALL}, "levels": str(tmp_path / "run.csv")}]}
    result = china2.prepare(study_from_data(data)).review({"W1": WALL})
    assert (result.receptors[0].build, result.receptors[0].with_barrier) == pytest.approx((71.2, 65))
    assert "accuracy.not-anchored" in rules(result)


@pytest.mark.parametrize(
    ("heights", "given", "cause"),
    [
        ([14] * 4, {"R1": 5}, "number of heights is 4"),
        ({"W9": WALL}, {"R1": 5}, 'no barrier "W9"'),
        ([0] * 5, {"R1": 5}, "has no wall"),
        (WALL, {"R99": 5}, 'no receptor "R99"'),
        (WALL, {}, "has no levels"),
    ],
)
def test_an_anchor_that_does_not_fit_is_refused(heights, given, cause):
    with pytest.raises(InputError, match=cause):
        anchored(tiny_data(3), (heights, given))


def test_an_anchor_stays_on_its_panels_when_a_consultation_extends_the_wall(tmp_path):
    conversation = Conversation(study_from_data(with_own_levels(tiny_data(3), 1)))
    conversation.say("extend the wall by 1 panel at the west end")
    conversation.say(f"save {tmp_path / 'longer.yaml'}")
    assert china2.load_study(tmp_path / "longer.yaml").anchors[0].heights == {"W1": (0, *WALL)}


@pytest.mark.parametrize("goal", [5, 6, 7])
def test_on_i16_the_design_after_one_run_in_tnm_is_within_its_claim_on_tnms_table(shared_data, goal):
    tnm = china2.prepare(china2.load_study(shared_data / "i16" / "study-tnm-levels.yaml"))
    site = china2.load_study(shared_data / "i16" / "study.yaml", model="spectral")
    site = site.replace(receptors=tuple(each for each in site.receptors if each.id in ("111", "112")))
    first = china2.design(site, aim="goals", goals={"111": goal}, method="rules").study
    pasted = tuple(
        each.replace(build=round(run.build, 1), with_barrier=round(run.with_barrier, 1))
        for each, run in zip(first.receptors, tnm.review(first.heights).receptors, strict=True)
    )
    second = china2.design(first.replace(receptors=pasted), aim="goals")
    claimed, found = (result.receptors[0].reduction for result in (second, tnm.review(second.study.heights)))
    assert claimed >= goal
    assert claimed == pytest.approx(found, abs=0.3)
