"""Transit vibration. Expected values are points on FTA's curves, and hand arithmetic."""

import pytest
from pytest import approx

import china2
from china2 import InputError

HOUSE = {"distance": 40, "speed": 35, "track": "jointed", "building": "wood frame", "floor": 1}


@pytest.fixture
def level(table):
    def run(units=None, **cells):
        cells = {
            "receptor": "R",
            "vehicle": "light rail",
            "distance": 100,
            "speed": 50,
            "events": 150,
            "category": 2,
        } | cells
        return china2.transit_vibration(table(",".join(cells), [cells.values()]), units=units).receptors[0]

    return run


@pytest.mark.parametrize(
    ("vehicle", "speed", "levels"),
    [
        ("locomotive", 50, [94.6, 78.4, 67.1]),
        ("rapid transit", 50, [81.6, 67.5, 55.8]),
        ("bus", 30, [75.5, 56.8, 47.5]),
    ],
)
def test_the_curves(level, vehicle, speed, levels):
    found = [level(vehicle=vehicle, speed=speed, distance=feet).ground_vdb for feet in (10, 100, 300)]
    assert found == approx(levels, abs=0.051)


def test_light_rail_falls_to_72_at_58_feet(level):
    assert round(level().impact_distance) == 58


def test_a_house_beside_jointed_track(level):
    house, treated = level(**HOUSE), level(**HOUSE, treatment="high-resilience fasteners")
    assert (house.ground_vdb, house.indoor_vdb, house.noise_dba) == approx((76.6, 75.6, 25.6), abs=0.05)
    assert (house.impact, house.likelihood, house.limit, house.noise_limit) == (True, "possible", 72, 35)
    assert (treated.indoor_vdb, treated.impact) == (approx(70.6, abs=0.05), False)
    assert level(**HOUSE, wheels="flat").likelihood == "probable"


def test_metric_input_gives_the_same_result(level):
    metric = level("metric", **HOUSE | {"distance": 12.192, "speed": 35 * 1.609344})
    assert (metric.indoor_vdb, metric.impact_distance) == approx(
        (75.6, level(**HOUSE).impact_distance * 0.3048), abs=0.05
    )


def test_a_bus_on_an_uneven_road(level):
    assert level(vehicle="bus", distance=30, speed=40, track="uneven road").ground_vdb == approx(75.6, abs=0.05)


@pytest.mark.parametrize(
    ("cells", "change"),
    [
        ({"wheels": "worn", "track": "corrugated"}, 10),
        ({"wheels": "worn", "track": "crossover"}, 20),
        ({"track": "jointed; crossover within 200 ft"}, 5),
        ({"structure": "cut and cover", "treatment": "floating slab"}, -18),
        ({"ground": "rock layer"}, 4),
        ({"building": "large on footings", "floor": 7}, -19),
    ],
)
def test_adjustments(level, cells, change):
    assert level(**cells).indoor_vdb == approx(67.52 + change)


@pytest.mark.parametrize(
    ("category", "events", "limits"),
    [
        (1, 5, (65, None)),
        (2, 71, (72, 35)),
        ("2.0", 70, (75, 38)),
        (3, 30, (78, 43)),
        (3, 29, (83, 48)),
        ("theatre", 70, (80, 43)),
    ],
)
def test_limits(level, category, events, limits):
    found = level(category=category, events=events)
    assert (found.limit, found.noise_limit) == limits


def test_rumble_alone_can_be_an_impact(level):
    subway = level(distance=65, structure="bored tunnel")
    assert subway.indoor_vdb < 72
    assert (subway.noise_dba, subway.impact) == (approx(subway.indoor_vdb - 35), True)


def test_outside_the_curves_there_is_no_level_and_only_a_settled_verdict(level):
    cases = [
        {"distance": 400},
        {"distance": 5},
        {"distance": 5, "speed": 5},
        {"distance": 400, "vehicle": "locomotive", "category": 1},
    ]
    assert [(each.indoor_vdb, each.impact) for each in (level(**cells) for cells in cases)] == [
        (None, False),
        (None, True),
        (None, None),
        (None, None),
    ]


def test_beside_a_busy_line_only_a_doubling_or_3_vdb_is_an_impact(level):
    cases = [(74, 200), (74, 150), (72.5, 200), (71, 200)]
    assert [level(**HOUSE, existing_vdb=vdb, existing_events=n).impact for vdb, n in cases] == [False, True, True, True]


@pytest.mark.parametrize(
    ("cells", "said"), [({"vehicle": "locomotiv"}, 'mean "locomotive"'), ({"distance": 0}, "above 0")]
)
def test_bad_rows_are_refused(level, cells, said):
    with pytest.raises(InputError, match=said):
        level(**cells)


def test_a_vague_crossover_and_fasteners_draw_notes(table, fired):
    row = ("A", "light rail", 60, 45, 180, 2, "crossover", "fasteners")
    result = china2.transit_vibration(table("receptor,vehicle,distance,speed,events,category,track,treatment", [row]))
    assert result.receptors[0].adjustments["track"] == 10
    assert {"entry-assumed", "fasteners"} <= fired(result)
