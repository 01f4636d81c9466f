"""Nothing made up decides, and nothing given is overruled."""

from dataclasses import replace

import pytest

import china2
from china2.api import study_from_data
from china2.designing import design_job
from china2.dialogue.conversation import Conversation
from china2.formats.native.study_writer import study_to_data, yaml_text
from china2.site.plan import main_roadways

FOOT = 0.3048
WALL = [0, 0, 8, 12, 16, 16, 12, 12, 12, 8, 0, 0]


def road(name, y, share=1.0, z=0, xs=(-3000, 3000)):
    flows = {"auto": (2400, 62), "medium_truck": (90, 58), "heavy_truck": (160, 55)}
    traffic = {vehicle: {"volume": volume * share, "speed": speed} for vehicle, (volume, speed) in flows.items()}
    return {"id": name, "points": [[x, y, z] for x in xs], "traffic": traffic}


def row(name, y, count=6, **more):
    return [
        {"id": f"{name}{n}", "x": 100 * n - 250, "y": y, "dwellings": 2, "existing": 66, **more} for n in range(count)
    ]


def line(**more):
    return {"id": "W1", "points": [[x, 70, 0] for x in range(-600, 601, 100)], **more}


def site(**changes):
    wall = line(options=[0, 8, 12, 16, 20], max_step=4)
    return {"roadways": [road("EB", 24), road("WB", -24)], "receptors": row("R", 160), "barriers": [wall], **changes}


def saved(folder, data):
    (path := folder / "study.yaml").write_text(yaml_text(data), encoding="utf-8")
    return path


@pytest.mark.parametrize(("fill", "setback", "share"), [(20, 85, 0.09), (30, 110, 0.3)])
def test_ground_assumed_under_a_drawn_line_changes_no_level(tmp_path, fill, setback, share):
    roads = [road("EB", 24, share, fill), road("WB", -24, share, fill)]
    study = study_from_data(site(roadways=roads, receptors=row("R", setback), barriers=[]))
    before, design = china2.predict(study), china2.design(study, method="rules", out=tmp_path / "out.yaml")
    assert design.lines
    for after in (design, china2.predict(china2.load_study(tmp_path / "out.yaml"))):
        assert after.counts.impacted == before.counts.impacted == 12
        assert [each.build for each in after.receptors] == pytest.approx([each.build for each in before.receptors])


@pytest.mark.parametrize("lanes", [1, 2, 8, 12])
@pytest.mark.parametrize("stretches", [[(-3000, 3000)], [(-3000, -20), (-20, 30), (30, 3000)]])
def test_splitting_a_road_keeps_the_first_row(lanes, stretches):
    highway = [
        road(f"L{lane}-{xs[0]}", 12 * lane - 6 * (lanes - 1), 2 / lanes, xs=xs)
        for lane in range(lanes)
        for xs in stretches
    ]
    homes = [*row("A", 150), *row("B", 280), *row("C", 470)]
    study = study_from_data(site(roadways=[*highway, road("Local", 560, 0.08)], receptors=homes, barriers=[]))
    assert [each.id for each in main_roadways(study)] == [each["id"] for each in highway]
    assert [each.first_row for each in china2.predict(study).receptors] == [True] * 6 + [False] * 12


@pytest.mark.parametrize(("use", "hides"), [("F", False), ("G", False), ("farm", False), ("B", True)])
def test_only_a_building_takes_a_home_out_of_the_first_row(use, hides):
    receptors = [*row("R", 160, 1), {"id": "Lot", "x": -250, "y": 90, "category": use}]
    assert china2.predict(study_from_data(site(receptors=receptors))).receptors[0].first_row is not hides


def with_given_levels(reductions, heights=WALL):
    homes = [{**home, "build": 68, "with_barrier": 68 - by} for home, by in zip(row("R", 160), reductions, strict=True)]
    wall = line(options=[0, 8, 12, 16, 20], heights=heights)
    return site(receptors=homes, barriers=[wall], claims={"benefited": 0})


@pytest.mark.parametrize(
    ("reductions", "heights"),
    [([4] * 6, WALL), ([6] * 6, WALL), ([2] * 6, [20] * 12), ([8, 4, 4, 4, 4, 4], [20] * 12)],
)
def test_design_recommends_no_wall_within_one_that_the_given_levels_fail(reductions, heights):
    study = study_from_data(with_given_levels(reductions, heights))
    assert china2.predict(study).verdict in ("not_feasible", "not_reasonable")
    design = china2.design(study)
    within = all(ours <= theirs for ours, theirs in zip(design.barriers[0].heights, heights, strict=True))
    assert not (design.verdict == "recommended" and within)


def test_a_model_that_the_given_levels_belie_proves_nothing():
    """The guard holds by itself, where the model is not corrected to the given levels."""
    study = study_from_data(with_given_levels([4] * 6))
    bare = china2.prepare(study_from_data(site(receptors=row("R", 160, build=68))))
    analysis = type(bare.analysis)(study, bare.knowledge, bare.analysis.model)
    design = design_job.design(analysis, design_job.Request(), 10)
    assert (design.verdict, design.proof.status, design.proof_reasons) == ("undecided", "none", ())
    assert "model disagrees" in design.summary
    assert "a reduction of 4.0 dB" in design.summary


def test_out_says_what_it_drops(china2_command, tmp_path):
    path = saved(tmp_path, with_given_levels([9] * 6, [20] * 12))
    said = " ".join(china2_command("design", path, "--out", tmp_path / "new.yaml").stdout.split())
    assert "drops the claimed totals" in said
    assert "levels of 6 receptors behind the earlier wall are kept under anchors" in said


def test_returning_to_the_files_wall_returns_to_its_levels():
    conversation = Conversation(study_from_data(with_given_levels([4] * 6)))
    conversation.say("raise panel 5 by 2 ft")
    conversation.say("lower panel 5 by 2 ft")
    assert conversation.say("is it feasible").text.startswith("No")


@pytest.mark.parametrize(
    ("claims", "verdict"),
    [({"area": 4000}, "recommended"), ({"area": 40_000}, "not_reasonable"), ({"cost": 100_000}, "recommended")],
)
def test_every_command_uses_the_area_or_cost_that_the_file_states(claims, verdict):
    home = {"id": "R1", "build": 70, "with_barrier": 62, "dwellings": 4, "existing": 65}
    study = study_from_data({"receptors": [home], "claims": claims})
    assert china2.predict(study).verdict == china2.audit(study).verdict == verdict
    assert Conversation(study).say("is it reasonable").text.startswith("Yes" if verdict == "recommended" else "No")


def test_the_screen_keeps_a_level_on_its_side_of_a_threshold(china2_command, tmp_path):
    (table := tmp_path / "levels.csv").write_text(
        "Receiver,Existing,Build,With Barrier\nR1,60,65.96,60.99\nR2,60,66.04,61.0\nR3,50.04,60,52\n", encoding="utf-8"
    )
    rows = [line.split() for line in china2_command("predict", table, "--all").stdout.splitlines()]
    assert ["R1", "60.0", "65.96", "none", "61.0", "4.97", "no"] in rows
    assert ["R2", "60.0", "66.0", "moderate", "61.0", "5.0", "yes"] in rows
    assert ["R3", "50.04", "60.00", "none", "52.0", "8.0", "yes"] in rows


@pytest.mark.parametrize("goal", [{"reduction": 8, "among": ["first_row"], "share": 0}, {"reduction": 40, "count": 1}])
def test_with_no_feasibility_test_a_site_that_no_wall_suits_is_not_reasonable(goal):
    data = site(policy={"feasibility": [], "design_goal": [goal]}, receptors=row("R", 160, 2, first_row=False))
    design = china2.design(study_from_data(data))
    assert (design.verdict, design.proof.status) == ("not_reasonable", "impossible")


@pytest.mark.parametrize(
    ("stated", "assumed"),
    [
        ({}, "(assuming heights of 6 to 24 ft, steps of at most 4 ft and no gaps)"),
        ({"options": [0, 6], "gaps": True}, "(assuming steps of at most 4 ft)"),
        ({"options": [0, 12, 16], "max_step": 4}, ""),
    ],
)
def test_a_proof_names_the_limits_that_were_assumed(stated, assumed):
    study = study_from_data(site(barriers=[line(**stated)]))
    for said in (china2.design(study).proof_reasons[0].text, " ".join(it.text for it in china2.audit(study).search)):
        assert assumed in said
        assert ("assuming" in said) is bool(assumed)


def test_no_saving_is_claimed_over_a_rival_whose_search_was_cut_short(monkeypatch):
    search = design_job.best_level_top
    monkeypatch.setattr(design_job, "best_level_top", lambda *a, **k: replace(search(*a, **k), proven=False))
    design = china2.design(study_from_data(site()))
    assert design.level_topped is None
    assert [each.rule for each in design.proof_reasons if "level-topped" in each.text] == ["proof.no-saving-claimed"]


@pytest.mark.parametrize("name", ["maple-street", "quarry-road"])
def test_the_same_site_in_meters_gets_the_same_wall(name):
    feet = china2.load_example(name, model="fhwa-1978")
    data = study_to_data(feet)

    def in_meters(value, key=""):
        if isinstance(value, dict):
            return {name: item if name == "policy" else in_meters(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [in_meters(item, key) for item in value]
        lengths = (
            "x",
            "y",
            "z",
            "points",
            "width",
            "options",
            "heights",
            "height",
            "max_step",
            "min_run",
            "end_height",
        )
        scale = {**dict.fromkeys(lengths, FOOT), "speed": 1.609344, "unit_cost": FOOT**-2}
        return value * scale[key] if key in scale else value

    ours, theirs = china2.design(feet), china2.design(study_from_data(in_meters(data) | {"units": "metric"}))
    assert [height * FOOT for height in ours.barriers[0].heights] == pytest.approx(theirs.barriers[0].heights)
