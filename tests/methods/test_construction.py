"""Construction noise. Expected values are a published New York calculation and hand arithmetic."""

import json
import math

import pytest
from pytest import approx

import china2
from china2 import InputError

HEADER = "phase,receptor,equipment,distance"
DEMOLITION = ["hoe ram", "excavator", "jackhammer", "air compressor", "generator"]
CONCRETE = ["crane", "mixer truck", "pump truck", "compressor", "generator", "bar bender"]
STUDY = """
units: {units}
policy: typical
roadways:
  - {{id: Main, width: 20, points: [[-500, -50, 0], [500, -50, 0]], traffic: {{auto: {{volume: 100, speed: 50}}}}}}
barriers:
  - {{id: W, points: [[0, 0, 0], [100, 0, 0], [200, 0, 0]], heights: [5, 0]}}
receptors:
  - {{id: A, x: 50, y: 100}}
  - {{id: B, x: 130, y: 40, land_use: restaurant}}
  - {{id: C, x: 0, y: 200, land_use: Bluebird Motel, category: E}}
"""


@pytest.fixture
def at_50(table):
    return lambda names, **options: china2.construction(table(HEADER, [["P", "R", n, 50] for n in names]), **options)


@pytest.fixture
def study(tmp_path):
    def load(units="us"):
        (tmp_path / "study.yaml").write_text(STUDY.format(units=units))
        return china2.load_study(tmp_path / "study.yaml")

    return load


def test_specification_levels_at_50_feet(at_50):
    (level,) = at_50(DEMOLITION, levels="spec").receptors
    assert [item.leq for item in level.items] == approx([83.0, 81.0, 78.0, 76.0, 79.0], abs=0.05)
    assert (level.leq, level.l10, level.lmax) == approx((87.1, 90.1, 90), abs=0.05)
    assert (level.limit, level.exceeds, round(level.distance_to_limit)) == (80, True, 113)


def test_the_general_form_sums_the_two_loudest_at_full_usage(at_50, table):
    (level,) = at_50(DEMOLITION, levels="spec", assessment="general").receptors
    assert (level.leq, level.limit) == approx((91.2, 90), abs=0.05)
    three = table(f"{HEADER},count", [["P", "R", "dozer", 50, 3], ["P", "R", "paver", 50, 1]])
    assert china2.construction(three, assessment="general").receptors[0].leq == approx(85.01, abs=0.01)


@pytest.mark.parametrize(("levels", "leq"), [("spec", 85.4), (None, 82.7)])
def test_actual_levels_fall_back_on_the_specification(at_50, levels, leq):
    assert at_50(CONCRETE, levels=levels).receptors[0].leq == approx(leq, abs=0.05)


@pytest.mark.parametrize(("header", "units", "size"), [("", None, 1), (" (m)", None, 0.3048), ("", "metric", 0.3048)])
def test_distances_counts_and_shielding_in_either_units(table, header, units, size):
    rows = [["P", "R", "Excavator", 100 * size, "", ""], ["", "", "bulldozer", 150 * size, "", ""]]
    plan = table(f"{HEADER}{header},count,shielding", [*rows, ["p", "r", "Dump Trucks", 100 * size, 2, 5]])
    (level,) = china2.construction(plan, units=units).receptors
    assert [item.leq for item in level.items] == approx([71.0, 68.5, 64.0], abs=0.05)
    assert (level.leq, level.lmax, level.exceeds) == (approx(73.5, abs=0.1), approx(75.0, abs=0.05), False)
    assert level.distance_to_limit == approx(55.65 * size, rel=0.002)  # 77.02, 78.02 and 70.03 dBA make 80.93


def test_soft_ground_lowers_the_level(table, fired):
    plan = table(f"{HEADER},lmax,usage", [["P", "R", "test rig", 500, 90, 100]])
    assert china2.construction(plan, ground_factor=0.5).receptors[0].leq == approx(65)
    result = china2.construction(plan, path_height=21)
    assert result.receptors[0].leq == approx(66.25)
    assert "unconfirmed-ground" in fired(result)


def test_limits_follow_the_land_use_the_period_and_an_ordinance(table, fired):
    rows = [["P", "H", "paver", 50, "home", "both"], ["P", "S", "paver", 50, "Office", "night"]]
    plan = table(f"{HEADER},land_use,period", [*rows, ["P", "F", "paver", 50, "industrial", ""]])
    result = china2.construction(plan)
    assert [each.limit for each in result.receptors] == [80, 70, 85, 90]
    assert result.over_ldn[0].ldn == approx(73.99 + 10 * math.log10(88 / 24), abs=0.01)
    assert [each.limit for each in china2.construction(plan, assessment="general").receptors] == [90, 80, 100, 100]
    local = china2.construction(plan, limit=75, night_limit=55)
    assert [each.limit for each in local.receptors] == [75, 55, 55, 75]
    assert "guidelines" in fired(result) - fired(local)


def test_unconfirmed_figures_are_flagged_where_they_decide(at_50, fired):
    assert "unconfirmed-decides" in fired(at_50(["excavator"], limit=78))
    assert "unconfirmed-decides" not in fired(at_50(["excavator"], limit=60))
    assert not {"unconfirmed", "unconfirmed-decides"} & fired(at_50(["excavator"], levels="spec"))


def test_a_blast_has_no_leq(at_50, fired):
    result = at_50(["blasting"])
    assert (result.receptors[0].lmax, result.receptors[0].leq, result.receptors[0].exceeds) == (94, None, None)
    assert "no-usage" in fired(result)


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (["excavtor", 50, ""], 'Did you mean "excavator"'),
        (["pile driver", 50, ""], '"impact pile driver" or "vibratory pile driver"'),
        (["crane", 0, ""], "above 0"),
        (["crane", -5, ""], "negative"),
        (["crane", "", ""], "missing"),
        (["crane", 50, 0.4], "looks like a fraction"),
    ],
)
def test_bad_rows_are_refused(table, cells, said):
    with pytest.raises(InputError, match=f"row 2.*{said}"):
        china2.construction(table(f"{HEADER},usage", [["P", "R", *cells]]))


@pytest.mark.parametrize(("units", "feet"), [("us", 1), ("metric", 1 / 0.3048)])
def test_a_study_gives_receptors_land_uses_and_distances_to_the_built_panels(table, study, units, feet):
    levels = china2.construction(table("phase,equipment", [["Posts", "crane"]]), study=study(units)).receptors
    assert [(each.receptor, each.limit) for each in levels] == [("A", 80), ("B", 85), ("C", 80)]
    assert [each.items[0].distance for each in levels] == approx([100, 50, 200])
    assert levels[0].lmax == approx(81 - 20 * math.log10(2 * feet))


def test_the_work_area_may_be_a_roadway_or_an_outline(table, study):
    plan = table("phase,receptor,equipment", [["P", "a", "crane"]])

    def distance(area):
        return china2.construction(plan, study=study(), work_area=area).receptors[0].items[0].distance

    assert distance("main") == approx(140)
    assert distance(table("x,y", [[80, 140]], "point.csv")) == approx(50)
    assert distance(table("x,y", [[0, 0], [0, 70], [90, 70], [90, 0]], "yard.csv")) == approx(30)
    with pytest.raises(InputError, match="no distance from A"):
        distance(table("x,y", [[0, 0], [0, 170], [90, 170], [90, 0]], "over.csv"))
    with pytest.raises(InputError, match='Did you mean "Main"'):
        distance("Mian")


def test_the_command_prints_the_public_keys_and_draws(china2_command, tmp_path):
    run = china2_command("construction", "--example", "--json", "--plot", tmp_path / "levels.svg")
    first = json.loads(run.stdout)["receptors"][0]
    assert {"items", "lmax", "leq", "l10", "limit", "exceeds", "distance_to_limit"} <= first.keys()
    assert "Demolition" in (tmp_path / "levels.svg").read_text()


def test_a_phases_warning_and_its_table_give_the_distance_that_clears_every_receptor(table):
    rows = [
        ("P", "Near", "impact pile driver", 90),
        ("P", "Far", "impact pile driver", 150),
        ("P", "far.", "crane", 150),
    ]
    result = china2.construction(table("phase,receptor,equipment,distance", rows))
    assert result.screen().body[1].rows[0][-1] == "251.9"  # 94.01 and 73.04 dBA at 50 ft fall to 80 at 251.87 ft
    assert "met at 251.9 ft" in result.findings[0].message


def test_several_slips_are_reported_at_once(table):
    rows = [("P", "A", "excavater", 150), ("P", "A", "crane", 0)]
    with pytest.raises(china2.InputError, match=r"row 2.*excavator.*Also wrong: row 3"):
        china2.construction(table("phase,receptor,equipment,distance", rows))
