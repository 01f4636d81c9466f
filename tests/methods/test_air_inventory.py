"""Emission inventories, against Wayson and Bowlby (TRR 1240) and Saricks and Singh (TRR 1033)."""

import pytest
from pytest import approx

import china2
from china2.methods.air.inventory.sources import engine_rate

JT8D = [("idle", 0.132, 34.5), ("takeoff", 1.04, 1.24), ("climb-out", 0.849, 1.66), ("approach", 0.298, 9.43)]
ENGINES = "pollutant,cycles,engines,mode,fuel,index,minutes"


@pytest.fixture
def totals(table):
    return lambda header, rows, **options: china2.air_inventory(table(header, rows), **options).totals


def test_aircraft_by_their_rates(totals):
    rates = {"CO": (39.10, 6.99, 7.91, 20.23), "HC": (10.10, 0.50, 0.40, 1.41)}
    rows = [
        (name, 44421, 3, *pair) for name in rates for pair in zip((12.61, 0.53, 2.2, 4.0), rates[name], strict=True)
    ]
    found = totals("pollutant,cycles,engines,minutes,rate (lb/h)", rows)
    assert [2000 * each.tons for each in found] == approx([1_321_697, 297_945], abs=1)


def test_aircraft_by_their_fuel(totals):
    assert engine_rate(0.132, 34.5) == approx(16.4, abs=0.05)
    rows = [("CO", 1000, 2, *mode, "") for mode in JT8D] + [("sox", 1e6, 2, *mode[:2], "", "") for mode in JT8D]
    monoxide, sulfur = totals(ENGINES, rows)
    assert (monoxide.tonnes, sulfur.tonnes) == (approx(16.04, abs=0.005), approx(866.4, abs=0.05))
    assert totals(ENGINES, [(*rows[0][:-1], 17), *rows[1:4]])[0].tonnes == approx(11.12, abs=0.005)


def test_trucks_and_the_cost_of_a_ton(totals):
    rows = [("old", "NOx", 84.531e9, 22.70), ("new", "NOx", 84.531e9, 17.79)]
    assert [each.tons / 1e6 for each in totals("scenario,pollutant,miles,factor", rows)] == approx(
        [2.115, 1.658], abs=5e-4
    )
    rows = [("old", "NOx", 2.115e6, "", ""), ("new", "NOx", 1.658e6, 188e6, 352e6)]
    new = totals("scenario,pollutant,tons,cost_low,cost_high", rows)[1]
    assert (new.change, new.cost_per_ton, new.cost_per_ton_high) == approx((-457_000, 411, 770), abs=0.5)


@pytest.mark.parametrize(
    ("header", "row", "tonnes"),
    [
        ("miles,mpg,fuel_type", (1e6, 22.2, "gasoline"), 400.3),
        ("kilometers,factor (g/mile)", (1_609_344, 5), 5),
        ("km,factor (g/km)", (1e6, 5), 5),
        ("vehicles,share (%),minutes,factor", (1e6, 25, 2, 8), 4),
        ("fuel,factor,transfers,recovery", (1e6, 2, "truck", 0.5), 3),
    ],
)
def test_other_activities(totals, header, row, tonnes):
    assert totals(f"pollutant,{header}", [("CO2", *row)])[0].tonnes == approx(tonnes, abs=0.05)


def test_what_the_rules_notice(table, fired):
    rows = [("NOx", 1, 2, "idle", 0.1, 17.1, ""), ("NOx", 1, 2, "take-off", 1, 2.7, "")]
    found = fired(china2.air_inventory(table(ENGINES, rows)))
    assert {"nox-reversed", "mode-missing", "group-missing", "unconfirmed-minutes"} <= found
    rise = table("scenario,pollutant,tons", [("old", "NOx", 10), ("new", "NOx", 40)])
    assert ["conformity" in fired(china2.air_inventory(rise, area=area)) for area in (None, "severe ozone")] == [
        False,
        True,
    ]


def test_an_unknown_mode_suggests_the_nearest(totals):
    with pytest.raises(china2.InputError, match="approach"):
        totals(ENGINES, [("CO", 1, 2, "aproach", 0.1, 1, "")])
