"""Each slip in a plan or a wall, planted in a sound site, is found by its rule."""

import re

import pytest

import china2
from china2.formats.native.study_reader import study_from_data
from tests.auditing.studies import audited, raised, site_data


def receptor(index, **changes):
    return lambda data: data["receptors"][index].update(changes)


def road(**changes):
    return lambda data: data["roadways"][0].update(changes)


def study(**changes):
    return lambda data: data.update(changes)


def wall(heights, **changes):
    def plant(data):
        del data["barriers"][0]["height"]
        data["barriers"][0].update(heights=heights, **changes)

    return plant


def side_street(data):
    traffic = {"auto": {"volume": 50, "speed": 25}}
    data["roadways"].append({"id": "Lane", "points": [[300, 0, 0], [300, 400, 0]], "traffic": traffic})


def in_degrees(data):
    for line in (*data["roadways"], *data["barriers"]):
        line["points"] = [[-84.5 + x / 287_000, 38.1 + y / 364_000, z] for x, y, z in line["points"]]
    for each in data["receptors"]:
        each.update(x=-84.5 + each["x"] / 287_000, y=38.1 + each["y"] / 364_000)


def on_a_plateau(data):
    for line in (*data["roadways"], *data["barriers"]):
        line["points"] = [[x, y, 800] for x, y, _ in line["points"]]


LONG_LINE = [[x, 50, 0] for x in (-2500, -1500, -100, 200, 500)]
FAULTS = [
    ("error", "too-tall", "W1", study(policy={"max_height": 14})),
    ("error", "test-failed", "cost", study(policy={"cost": {"max_area_per_benefited": 1000}})),
    ("error", "outlay-unsupported", "area", study(claims={"area": 12_000})),
    ("warning", "outlay-unsupported", "cost", study(claims={"cost": 300_000})),
    ("warning", "impact-missed", "R2", receptor(1, claims={"impacted": False})),
    ("error", "impact-missed", "R2", receptor(1, build=70, claims={"impacted": False})),
    ("warning", "levels-disagree", "R2", receptor(1, build=74, with_barrier=55)),
    ("warning", "not-validated", "measurements", study(measurements=[{"receptor": "R1", "level": 55}])),
    ("warning", "idle-panel", "W1", wall([12] * 4, points=LONG_LINE)),
    ("warning", "wall-too-short", "R6", wall([16] * 5 + [0] * 3)),
    ("warning", "stack-in-sight", "R3", wall([8] * 8)),
    ("warning", "beyond-options", "W1", wall([18] * 8)),
    ("warning", "step-too-large", "W1", wall([10] + [16] * 7)),
    ("warning", "broken-wall", "W1", wall([16, 0] + [16] * 6)),
    ("warning", "duplicate-position", "R2", receptor(1, x=-200)),
    ("warning", "receptor-on-road", "R1", receptor(0, y=10)),
    ("warning", "receptor-underground", "R1", receptor(0, z=-20)),
    ("warning", "wrong-side", "R1", receptor(0, y=-120)),
    ("warning", "wrong-side", "R1", receptor(0, y=35)),
    ("warning", "wall-crosses-road", "W1", side_street),
    ("warning", "road-too-short", "Highway", road(points=[[-3000, 0, 0], [300, 0, 0]])),
    ("warning", "speed-unit", "Highway", road(traffic={"auto": {"volume": 3600, "speed": 105}})),
    ("warning", "speed-unit", "Highway", study(units="metric")),
    ("warning", "volume-unit", "Highway", road(traffic={"auto": {"volume": 36_000, "speed": 65}})),
    ("warning", "height-unit", "R3", receptor(2, height=1.5)),
    ("warning", "height-unit", "W1", wall([5] * 8)),
    ("warning", "height-unit", "W1", study(units="metric")),
    ("warning", "pavement", "Highway", road(pavement="ogac")),
    ("warning", "degrees", "coordinates", in_degrees),
    ("warning", "wall-not-called-for", None, road(traffic={"auto": {"volume": 100, "speed": 40}})),
]
PLAN_RULES = ("duplicate-position", "receptor-", "wrong-side", "wall-crosses", "road-", "speed-", "volume-", "height-")
PLAN_FAULTS = [fault for fault in FAULTS if fault[1].startswith(PLAN_RULES)]


def test_the_sound_site_draws_nothing():
    audit = audited(site_data(), strict=True)
    assert (audit.outcome, raised(audit)) == ("passed", set())


@pytest.mark.parametrize(("level", "rule", "subject", "plant"), FAULTS, ids=[fault[1] for fault in FAULTS])
def test_a_planted_fault(level, rule, subject, plant):
    data = site_data()
    plant(data)
    assert (level, rule, subject) in raised(audited(data))


@pytest.mark.parametrize(("level", "rule", "subject", "plant"), PLAN_FAULTS, ids=[fault[1] for fault in PLAN_FAULTS])
def test_a_prediction_names_a_slip_in_the_plan_once(level, rule, subject, plant):
    data = site_data()
    plant(data)
    for result in (china2.predict(study_from_data(data)), audited(data)):
        said = [(each.level, each.rule, each.subject) for each in result.findings]
        assert said.count((level, f"audit.{rule}", subject)) == 1


def test_one_rule_speaks_of_an_elevation_left_out():
    data = site_data()
    on_a_plateau(data)
    said = [each.rule for each in audited(data).findings if re.search("underground|left-out", each.rule)]
    assert said == ["plan.elevation-left-out"]


def test_an_own_audit_rule_reads_the_measurements_of_the_plan(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "- id: audit.setback\n"
        "  when: [placed_receptor: {receptor: R1, to_road: $distance}]\n"
        "  then: [finding: {level: warning, subject: R1}]\n"
        "  because: R1 is {distance:g} ft back.\n"
        "  source: Practice\n"
    )
    data = site_data()
    data["receptors"][0]["y"] = 140
    audit = audited(data, knowledge=china2.Knowledge((tmp_path,)))
    assert [each.message for each in audit.findings if each.rule == "audit.setback"] == ["R1 is 140 ft back."]


@pytest.mark.parametrize("levels", [{}, {"build": 72}, {"build": 72, "with_barrier": 62}])
@pytest.mark.parametrize("job", [china2.predict, china2.design, china2.audit])
def test_a_plan_in_degrees_gets_no_verdict_and_no_computed_level(job, levels):
    data = site_data()
    in_degrees(data)
    data["receptors"] = [each | levels for each in data["receptors"]]
    result = job(study_from_data(data))
    assert result.verdict == "undecided" and "look like degrees" in result.summary
    assert {each.build for each in result.receptors} == {levels.get("build")}
    assert getattr(result, "outcome", "incomplete") == "incomplete"


@pytest.mark.parametrize(
    ("road", "wall", "homes", "found"),
    [
        (100, 0, 100, "plan.wall-underground"),
        (15, 0, 15, "plan.wall-underground"),
        (800, 244, 800, "plan.wall-underground"),
        (0, 800, 800, "plan.elevation-left-out"),
        (800, 800, 0, "plan.elevation-left-out"),
        (25, 0, 0, None),
        (0, 30, 30, None),
        (800, 790, 800, None),
    ],
)
def test_a_slip_in_the_elevations_is_told_with_any_result(road, wall, homes, found):
    data = site_data()
    for line, z in ((data["roadways"][0], road), (data["barriers"][0], wall)):
        line["points"] = [[x, y, z] for x, y, _ in line["points"]]
    data["receptors"] = [each | {"z": homes} for each in data["receptors"]]
    for result in (china2.predict(study_from_data(data)), audited(data)):
        assert {each.rule for each in result.findings if each.rule.startswith("plan.")} == {found} - {None}


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["receptors"].append({**data["receptors"][0], "id": "R1 upstairs", "height": 15}),
        lambda data: (side_street(data), data["roadways"][1].update(points=[[300, 0, -20], [300, 400, -20]])),
        lambda data: (
            data["roadways"].append(
                {**data["roadways"][0], "id": "East", "points": [[100, 0, 0], data["roadways"][0]["points"][1]]}
            )
            or data["roadways"][0].update(points=[[-3000, 0, 0], [100, 0, 0]])
        ),
    ],
    ids=["an upper floor", "a street that passes under", "a road drawn in two parts"],
)
def test_what_only_looks_like_a_fault(change):
    data = site_data()
    change(data)
    assert raised(audited(data)) == set()


def test_the_idle_panels_are_named_and_priced():
    data = site_data()
    wall([12] * 4, points=LONG_LINE)(data)
    message = next(each.message for each in audited(data).findings if each.rule == "audit.idle-panel")
    assert message.startswith("Panel 1 of W1") and f"${1000 * 12 * 30:,}" in message


def test_the_line_of_sight_is_measured_by_similar_triangles():
    data = site_data()
    wall([8] * 8)(data)
    needed = 5 + (11.5 - 5) * (120 - 50) / 120
    message = next(each.message for each in audited(data).findings if each.rule == "audit.stack-in-sight")
    assert f"{needed - 8:.1f} ft too low" in message


@pytest.mark.parametrize(("level", "valid"), [(72.9, True), (73.1, False)])
def test_given_levels_must_be_within_three_decibels_of_the_meter(level, valid):
    data = {
        "receptors": [{"id": "M1", "build": 70, "measurement_site": True}, {"id": "R1", "build": 60}],
        "measurements": [{"receptor": "M1", "level": level}],
    }
    audit = audited(data)
    assert (audit.validation.valid, audit.outcome) == (valid, "passed" if valid else "failed")
    assert raised(audit) == (set() if valid else {("error", "not-validated", "measurements")})


def test_a_measurement_that_cannot_be_used_is_listed_as_not_checked():
    receptors = [{"id": "M1", "build": "N/A", "measurement_site": True}, {"id": "R1", "build": 60}]
    audit = audited({"receptors": receptors, "measurements": [{"receptor": "M1", "level": 60}]})
    assert any("no level at M1" in each.needs for each in audit.unchecked)


@pytest.mark.parametrize(("height", "with_barrier", "found"), [(12, 62.0, False), (12, 60.0, True), (13, 60.0, False)])
def test_given_levels_are_set_against_contributions_that_have_the_height(tmp_path, height, with_barrier, found):
    """At 12 ft the two paths bring 59 dBA each, which is 62 together."""
    table = tmp_path / "contributions.csv"
    table.write_text("receptor,barrier,panel,height,level\nR1,,,,59\nR1,W1,1,0,69.64\nR1,W1,1,12,59\n")
    data = {
        "contributions": str(table),
        "receptors": [{"id": "R1", "build": 70, "with_barrier": with_barrier}],
        "barriers": [{"id": "W1", "points": [[0, 0, 0], [100, 0, 0]], "height": height}],
    }
    audit = audited(data, time_limit=600)
    assert raised(audit, "error") == ({("error", "levels-disagree", "R1")} if found else set())
    assert any(each.rule == "audit.unchecked-panels" for each in audit.unchecked) == (height == 13)
