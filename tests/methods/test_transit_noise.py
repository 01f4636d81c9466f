"""Transit noise. Expected values are the examples of FTA's manual and of TRR 1240, and hand arithmetic."""

import math

import pytest
from pytest import approx

import china2
from china2 import InputError
from china2.methods.propagation import GroundConstants, ground_factor
from china2.methods.transit.noise import equations

TRAIN = [["diesel locomotive", 42, 6.3, 6, 40, 1], ["rail car", 42, 6.3, 6, 40, 3]]
CENTER = [["transit centre", 18.2 * 15, 27, 30]]


@pytest.fixture
def assess(table):
    """Assesses a service at one receptor, whose cells are a mapping."""

    def run(service=TRAIN, cells=None, speed="speed", **options):
        cells = {"receptor": "R", "distance": 50, "category": 2, "existing": 60} | (cells or {})
        sources = table(f"source,day,night,peak,{speed},units,track,sel", service, "service.csv")
        return china2.transit_noise(sources, table(",".join(cells), [cells.values()]), **options)

    return run


@pytest.mark.parametrize(
    ("existing", "curves"),
    [(40, (49.57, 54.92)), (50, (53.35, 59.59)), (60, (57.79, 63.40)), (70, (64.36, 69.49)), (80, (65, 75))],
)
def test_the_curves_of_impact(assess, existing, curves):
    home, school = (assess(cells={"existing": existing, "category": each}).receptors[0] for each in (2, 3))
    assert (home.moderate, home.severe) == approx(curves, abs=0.005)
    assert (school.moderate - 5, school.severe - 5) == approx(curves, abs=0.005)


def test_the_manuals_commuter_train(assess):
    result = assess()
    assert [each.day for each in result.sources] == approx([61.8, 53.7], abs=0.05)
    (home,) = result.receptors
    assert (result.total.night, home.project, home.moderate_rise, home.severe_rise) == approx(
        (56.4, 64.4, 2, 5), abs=0.05
    )
    assert (home.impact, round(home.moderate_distance), round(home.severe_distance)) == ("severe", 138, 58)
    assert home.combined == approx(65.7, abs=0.05)
    assert [assess(cells={"distance": feet}).receptors[0].impact for feet in (59, 137, 139)] == ["moderate"] * 2 + [
        "none"
    ]


def test_metric_input_gives_the_same_result(assess):
    service = [[*row[:4], 40 * 1.609344, row[5]] for row in TRAIN]
    for speed in ("speed", "Speed (km/h)"):
        (home,) = assess(service, {"distance": 15.24}, speed, units="metric").receptors
        assert (home.project, home.moderate_distance) == approx((64.4, 138 * 0.3048), abs=0.15)


def test_the_manuals_horn_which_is_heard_only_near_its_crossing(assess):
    horn = [["locomotive horn", 46.5, 6.3, "", "", "", "", 113]]
    assert assess(horn).receptors[0].project == approx(84.0, abs=0.05)
    (far,) = assess(horn, {"crossing_distance": 1400}).receptors
    assert (far.project, far.impact, far.combined) == (None, "none", approx(60))


def test_the_manuals_transit_center_and_its_unconfirmed_decay(assess, fired):
    total = assess(CENTER).total
    assert (total.day, total.night, total.ldn) == approx((65.0, 57.2, 65.9), abs=0.05)
    usual, older = assess(CENTER, {"distance": 115}), assess(CENTER, {"distance": 115}, site_decay=20)
    assert [each.receptors[0].project for each in (usual, older)] == approx([56.9, 58.7], abs=0.06)
    assert "site-decay-decides" in fired(usual) - fired(older)


def test_a_school_is_judged_on_the_peak_hour_and_track_counts_for_cars_alone(assess):
    service = [["transit car", 99, 9, 10, 50, 2, "jointed"], ["monorail", 99, 9, 10, 50, 2, "aerial slab"]]
    result = assess([*service, ["diesel bus", 99, 9, 10, 50, 1, "jointed"]], {"category": "school"})
    assert [each.peak for each in result.sources] == approx([64.41, 59.41, 56.4], abs=0.005)
    assert result.receptors[0].project == approx(66.09, abs=0.01)


@pytest.mark.parametrize(("rows", "barrier", "loss"), [(1, "no", 4.5), (1, "yes", 5), (2, "yes", 6), (9, "no", 10)])
def test_only_the_larger_shielding_counts(assess, rows, barrier, loss):
    assert assess(cells={"rows": rows, "barrier": barrier}).receptors[0].project == approx(64.4 - loss, abs=0.05)


def test_the_manuals_barrier(assess):
    detour = equations.path_difference(8, 15, 5, 40, 170)
    assert (detour, equations.barrier_attenuation(detour, False, False)) == (
        approx(0.96, abs=0.01),
        approx(12.8, abs=0.05),
    )
    cells = {"distance": 170, "barrier_height": 15, "barrier_distance": 40}
    result = assess(TRAIN[:1], cells, detailed=True, ground="soft")
    assert result.receptors[0].shielding == approx(11.4, abs=0.05)
    spreading = 10 * math.log10(170 / 50) + 6.34 * math.log10(170 / 29)
    assert result.receptors[0].project == approx(result.total.ldn - spreading - 11.4, abs=0.05)
    assert assess(TRAIN[:1], cells | {"barrier_height": 7}, detailed=True).receptors[0].shielding == 0
    assert [equations.barrier_attenuation(1, True, soft) for soft in (False, True)] == [6.7, 9.7]


def test_a_missing_existing_level_is_estimated(assess):
    cells = {"existing": "", "interstate_distance": 400, "railway_distance": 100, "density": 2000}
    assert assess(cells=cells).receptors[0].existing == 65
    assert assess(cells=cells | {"category": 3}).receptors[0].existing == 60
    assert assess(cells=cells, estimate="lowest").receptors[0].existing == 50


def test_a_project_that_quiets_the_existing_source_is_judged_on_the_rise(assess):
    (home,) = assess(cells={"distance": 100, "remaining": 50}).receptors
    assert (home.rise, home.impact) == (approx(0.3, abs=0.05), "none")


def test_a_close_call_and_the_screening_distance(assess, fired):
    assert "close-call" in fired(assess(cells={"distance": 140})) - fired(assess(cells={"distance": 100}))
    within = [assess(cells={"distance": 400, "rows": n}, screening="commuter rail").receptors[0] for n in (0, 1)]
    assert [each.within_screening for each in within] == [True, False]


@pytest.mark.parametrize(
    ("service", "cells", "said"),
    [
        ([["disel bus", 9, 9, 1, 30]], {}, 'Did you mean "diesel bus"'),
        ([["diesel bus", 9, 9]], {}, "speed is missing"),
        ([["diesel bus", 0, 0, 0, 30]], {}, "no events"),
        (TRAIN, {"distance": 0}, "above 0"),
        (TRAIN, {"existing": ""}, "existing level is missing"),
        (TRAIN, {"barrier_height": 9, "barrier_distance": 60}, "not between"),
    ],
)
def test_bad_rows_are_refused(assess, service, cells, said):
    with pytest.raises(InputError, match=said):
        assess(service, cells)


def test_vancouvers_pass_bys(table):
    sites = table("site,lmax,background", [["A", 81, 50], ["B", 77, 54], ["C", 87, 55.3], ["D", 68, 56.8]])
    levels = china2.transit_passbys(sites).sites
    assert [each.total for each in levels] == approx([59.3, 56.5, 65.2, 54.5], abs=0.05)
    assert [(each.background_rules, each.zone) for each in levels] == [(False, "high")] * 3 + [(True, "low")]
    assert china2.transit_passbys(sites, new=True).sites[3].zone == "high"
    assert china2.transit_passbys(sites, noisy=True).sites[0].adjusted == approx(54.3, abs=0.05)
    assert china2.transit_passbys(sites, trains=20, length=50, speed=160, units="metric").offset == approx(
        -22.01, abs=0.01
    )


def test_the_line_through_the_sites_where_trains_rule(table):
    rows = [[feet, 79.99 - 12.45 * math.log10(feet) + 22, 5, feet] for feet in (20, 80, 320)]
    fit = china2.transit_passbys(table("site,lmax,background,distance", [*rows, ["loud", 60, 70, 99]])).fit
    assert (fit.intercept, fit.slope, fit.sites) == approx((79.99, -12.45, 3), abs=0.005)
    assert (round(fit.distance_to_limit), round(fit.distance_to_limit_if_new)) == (102, 256)


def test_the_manuals_ground_factors():
    assert [ground_factor(height, GroundConstants.load()) for height in (6.5, 21.5)] == approx([0.63, 0.37], abs=0.005)


@pytest.mark.parametrize(
    ("source", "an_hour", "level"),
    [
        ("rail yard", 20, 82.4),
        ("layover", 1, 73.4),
        ("crossing bell", 360, 63.4),
        ("ferry", 8, 64.4),
        ("garage", 100, 46.4),
    ],
)
def test_fixed_sites(assess, source, an_hour, level):
    assert assess([[source, 15 * an_hour, 0]]).sources[0].day == approx(level, abs=0.05)
