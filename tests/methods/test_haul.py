"""Hauling plans, against the links that Bowlby, Harris and Cohn published (TRR 1058)."""

import math

import pytest

from china2.core.errors import InputError
from china2.core.knowledge import HOME, Knowledge
from china2.methods.haul.equations import haul_level, truck_level
from china2.methods.haul.method import haul

BANDS = (25, 50, 100, 200, 400)
TRIPS = "scenario,link,speed,trucks,weeks," + ",".join(f"dwellings_{band}" for band in BANDS)
HEADER = TRIPS + "," + ",".join(f"base_{band}" for band in BANDS)
LINKS = [
    ("1-29", 20, 64, 79, 7, 2, 2, 4, 3, 60, 57, 52, 48, 43),
    ("29-24", 40, 64, 79, 0, 7, 8, 2, 2, 60, 57, 52, 48, 43),
    ("1-2", 50, 64, 79, 1, 3, 0, 2, 0, 77, 74, 70, 65, 61),
    ("2-11", 40, 64, 192, 0, 2, 4, 1, 2, 69, 66, 62, 57, 53),
    ("11-12", 40, 68, 192, 1, 4, 12, 3, 5, 69, 66, 62, 57, 53),
    ("12-13", 30, 64, 192, 1, 7, 25, 24, 52, 67, 64, 60, 55, 51),
]
BY_FORMULA = [7.2, 4.7, 5.1, 3.8, 10.9, 19.3]
PRINTED = [8, 5, 5, 3, 11, 22]
BASES = [1.95, 0.7, 4.95, 2.6, 7.4, 10.0]  # by hand: 0.05 * (7 * 5 + 2 * 2), and so on
ALL = [("All", *link) for link in LINKS]


def test_the_published_links(table):
    (plan,) = haul(table(HEADER, ALL)).scenarios
    assert [round(link.ldwp, 1) for link in plan.links] == BY_FORMULA
    assert [link.base for link in plan.links] == pytest.approx(BASES)


def test_the_printed_figures_are_met_only_with_louder_hauls_than_the_formula_gives(table, tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "methods.yaml").write_text((HOME / "methods.yaml").read_text().replace("33.4", "32.1"))
    (plan,) = haul(table(HEADER, ALL), knowledge=Knowledge((tmp_path,))).scenarios
    assert [link.ldwp for link in plan.links] == pytest.approx(PRINTED, abs=1.15)
    assert pytest.approx(PRINTED, abs=2.6) != BY_FORMULA


def test_the_published_truck_levels_and_between():
    speeds = (10, 20, 25, 27.5, 30, 35, 40, 45, 50, 55, 65)
    assert [truck_level(speed) for speed in speeds] == [83, 83, 83, 81.5, 80, 82, 83, 84, 85, 86, 86]


def test_the_haul_level_falls_faster_beyond_fifty_feet():
    # 100 trucks at 50 mph: 85 + 20 - 33.4.
    assert [haul_level(100, 50, distance) for distance in (5, 50, 500)] == pytest.approx([81.6, 71.6, 56.6])


def test_every_link_counts_once_in_every_plan(table):
    rows = [("South", *LINKS[5]), ("North", *LINKS[0]), ("North", *LINKS[2]), ("South", *LINKS[2])]
    result = haul(table(HEADER, rows))
    assert result.base == pytest.approx(1.95 + 4.95 + 10)
    assert [plan.name for plan in result.scenarios] == ["South", "North"]
    assert [plan.ldwp for plan in result.scenarios] == pytest.approx([19.3 + 5.1 + 1.95, 7.2 + 5.1 + 10], abs=0.1)
    assert result.scenarios[0].rci == pytest.approx(100 * (26.35 / 16.9 - 1), abs=0.5)
    assert (result.worst, result.best) == ("South", "North")
    assert [each.subject for each in result.findings if each.rule == "haul.driving-link"] == ["12-13"]


def test_the_advice_on_speed_is_what_that_speed_gives(table):
    now, slower = (haul(table(HEADER, [("A", "x", speed, *LINKS[0][2:])])) for speed in (20, 30))
    saving = now.scenarios[0].ldwp - slower.scenarios[0].ldwp
    assert f"take {saving:.2f} off" in next(each.message for each in now.findings if each.rule == "haul.change-speed")


def test_two_hauls_on_a_link_add_and_its_details_need_be_given_once(table):
    rows = [("A", "1-29", 20, 32, 79, *LINKS[0][4:]), (None, "1 - 29", 20, 32, 79, *[None] * 10)]
    assert round(haul(table(HEADER, rows)).scenarios[0].ldwp, 1) == 7.2


def test_only_the_share_of_the_reference_period_matters(table):
    path = table(HEADER, [("A", "1-29", 20, 64, 158, *LINKS[0][4:])])
    assert round(haul(path, reference_weeks=630).scenarios[0].ldwp, 1) == 7.2


def test_base_levels_from_traffic_take_the_national_curves_in_kmh(table):
    result = haul(table(f"{TRIPS},autos,heavy_trucks", [("A", "x", 55, 0, 0, 0, 20, 0, 0, 0, 1100, 110)]))
    # At 88.5 km/h an auto gives 71.8 dBA and a heavy truck 86.4; the flows add 30 and 20 dB.
    level = 10 * math.log10(10 ** ((71.8 + 30 - 33.4) / 10) + 10 ** ((86.4 + 20 - 33.4) / 10))
    assert result.base == result.scenarios[0].ldwp == pytest.approx(level - 55, abs=0.05)


def test_a_quiet_base_has_no_percent_change(table, fired):
    result = haul(table(HEADER, [("A", "x", 65, 64, 79, 1, 0, 0, 0, 0, 50, None, None, None, None)]))
    assert (result.base, result.scenarios[0].rci) == (0, None)
    assert {"quiet-base", "speed-off-the-table"} <= fired(result)


def test_one_road_under_two_names_is_pointed_out(table, fired):
    assert "one-road-twice" in fired(haul(table(HEADER, [ALL[0], ("All", "29-1", *LINKS[0][1:])])))


@pytest.mark.parametrize(
    ("header", "rows", "words"),
    [
        (HEADER, [ALL[0], ("B", "1-29", *LINKS[1][1:])], "row 3.*0 here, but 7 in row 2"),
        (HEADER, [("A", "x", 0, *LINKS[0][2:])], "row 2.*speed.*above 0"),
        (HEADER, [(None, *LINKS[0])], "row 2.*scenario is missing"),
        (HEADER.replace("dwellings_400", "dwellings_300"), ALL, "dwellings_300.*no distance band"),
        (HEADER.replace("dwellings_400", "other"), ALL, "no column was found for dwellings_400"),
        (TRIPS, [ALL[0][:10]], "no base level at 25 ft"),
    ],
)
def test_links_that_cannot_be_weighed_are_refused(table, header, rows, words):
    with pytest.raises(InputError, match=words):
        haul(table(header, rows))


@pytest.mark.parametrize("weeks", [0, -1, math.nan, math.inf])
def test_the_reference_period_must_be_a_length_of_time(table, weeks):
    with pytest.raises(InputError, match="--reference-weeks"):
        haul(table(HEADER, ALL), reference_weeks=weeks)
