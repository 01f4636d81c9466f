"""Vibration from construction and traffic. Expected values are Caltrans's examples and hand arithmetic."""

import math

import pytest
from pytest import approx

import china2
from china2 import InputError

HEADER = "receptor,source,distance,building"


@pytest.fixture
def one(table):
    """The result for one source, with further columns as keywords."""

    def run(source, distance, building="older homes", method=None, **cells):
        sources = table(",".join([HEADER, *cells]), [["R", source, distance, building, *cells.values()]])
        return china2.vibration(sources, method=method)

    return run


def test_a_heavy_pile_driver(one):
    fragile, modern = (
        one("impact pile driver", 100, kind, energy=80000).receptors[0] for kind in ("fragile", "modern")
    )
    assert fragile.ppv == approx(0.211, abs=5e-4)
    assert (fragile.limit, fragile.damage_risk, round(fragile.safe_distance)) == (0.1, True, 197)
    assert (modern.limit, modern.damage_risk, modern.perception) == (0.5, False, "strongly perceptible")


@pytest.mark.parametrize("cells", [{"soil": "rock"}, {"exponent": 1}])
def test_a_roller_on_rock(one, cells):
    (felt,) = one("vibratory roller", 50, **cells).receptors
    assert (felt.ppv, felt.damage_risk) == (approx(0.105), False)
    assert felt.vdb == approx(20 * math.log10(0.105e6) - 12)


def test_ftas_method(one):
    result = one("impact pile driver", 50, "plain timber and masonry", "fta")
    (felt,) = result.receptors
    assert (felt.ppv, felt.limit, result.method) == (approx(0.228, abs=5e-4), 0.2, "fta")
    assert (felt.vdb, felt.safe_distance) == approx((95.0, 54.5), abs=0.05)
    assert (felt.vdb_limit, felt.annoyance, felt.annoyance_distance) == (72, True, approx(25 * 10 ** (32 / 30)))
    assert one("hoe ram", 50, "i", "fta", category=3, events=10).receptors[0].vdb_limit == 83


@pytest.mark.parametrize(
    ("source", "ppv"), [("vibratory pile driver", 0.65), ("crack-and-seat", 2.4), ("hydraulic breaker", 0.24)]
)
def test_caltranss_own_references(one, source, ppv):
    assert one(source, 25).receptors[0].ppv == approx(ppv)


def test_traffic_decays_as_a_surface_wave(table):
    rows = [["R", "freeway trucks", metres, "new homes"] for metres in (5, 15, 30, 60, 90, 45)]
    near, *far, last = china2.vibration(table("receptor,source,distance (m),building", rows)).receptors
    assert [each.ppv / near.ppv for each in far] == approx([0.468, 0.242, 0.091, 0.040], abs=5e-4)
    assert (near.ppv * 25.4, last.ppv * 25.4) == approx((2.0, 0.29), abs=0.005)
    assert (near.limit, far[-1].perception) == (0.2, "not perceptible")


def test_the_machine_shop_beside_a_slow_train(table):
    rows = [["Shop", "train", 60, "commercial", *readings] for readings in ((0.0495, 0.0106), (0.0717, 0.0195))]
    felt = china2.vibration(table(f"{HEADER},ppv,indoor_ppv", rows)).receptors
    assert [(each.ppv, each.damage_risk, round(each.transmitted, 2)) for each in felt] == [
        (0.0495, False, 0.21),
        (0.0717, False, 0.27),
    ]


def test_readings_at_several_distances_are_fitted(table):
    piles = [["R", "pile driver", 200, "fragile", 0.8 * (25 / feet) ** 1.25, feet] for feet in (25, 50, 100)]
    press = [["R", "Press", 200, "", math.sqrt(10 / d) * math.exp(0.03 * 0.3048 * (10 - d)), d] for d in (10, 40)]
    result = china2.vibration(table(f"{HEADER},ppv,ppv_distance", [*piles, *press, ["S", "pile driver", 400, "ruins"]]))
    assert [(fit.exponent, fit.alpha) for fit in result.fits] == [(approx(1.25), None), (None, approx(0.03))]
    assert result.receptors[-1].ppv == approx(0.025)
    assert result.receptors[3].building == "fragile"


def test_a_class_starts_at_its_value_and_a_blast_is_transient(one):
    (felt,) = one("blast", 80, "historic", ppv=0.5, ppv_distance=80).receptors
    assert (felt.limit, felt.damage_risk, felt.perception) == (0.5, True, "distinctly perceptible")
    assert one("hammer mill", 80, ppv=0.04).receptors[0].perception == "distinctly perceptible"


def test_metric_input_gives_the_same_result(table):
    header = "receptor,source,Distance (m),building,Energy (kJ),PPV (mm/s),PPV distance (m)"
    rows = [["R", "impact pile driver", 30.48, "fragile", 108.465], ["R", "blast", 30.48, "", "", 25.4, 15.24]]
    pile, blast = china2.vibration(table(header, rows)).receptors
    assert (pile.ppv, pile.safe_distance, blast.ppv) == approx((0.211, 197 * 0.3048, 0.5**1.1), rel=0.002)


def test_an_unconfirmed_soil_and_the_other_methods_building_are_flagged(one, fired):
    assert "unconfirmed-soil" in fired(one("hoe ram", 50, soil="weak")) - fired(one("hoe ram", 50, soil="hard"))
    assert "building-translated" in fired(one("hoe ram", 50, "fragile", "fta"))


def test_a_study_gives_the_distances(table, tmp_path):
    wall = "barriers: [{id: W, points: [[0, 0, 0], [200, 0, 0]]}]"
    (tmp_path / "s.yaml").write_text(
        f"policy: typical\n{wall}\nreceptors: [{{id: A, x: 9, y: 50}}, {{id: B, x: 9, y: 25}}]"
    )
    result = china2.vibration(table("source", [["caisson drill"]]), study=china2.load_study(tmp_path / "s.yaml"))
    assert [each.ppv for each in result.receptors] == approx([0.089 * 0.5**1.1, 0.089])


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (("jackhamer", 50), 'Did you mean "jackhammer"'),
        (("dozer", 50), '"large dozer" or "small dozer"'),
        (("train", 50), "no published level"),
        (("hoe ram", 0), "above 0"),
        (("hoe ram", 50, "fragil"), 'Did you mean "fragile"'),
    ],
)
def test_bad_rows_are_refused(one, cells, said):
    with pytest.raises(InputError, match=f"row 2.*{said}"):
        one(*cells)


def test_an_impossible_energy_or_extrapolation_is_refused(one):
    with pytest.raises(InputError, match="80 ft-lb is too little"):
        one("impact pile driver", 50, energy="80")
    with pytest.raises(InputError, match="cannot be carried"):
        one("press", 10, ppv=0.2, ppv_distance=90000, alpha=1)


def test_the_safe_distance_is_rounded_away_from_the_source(table):
    rows = [("Home", "vibratory pile driver", 15)]  # 25 ft (0.65/0.3)^(1/1.1) is 15.39 m
    result = china2.vibration(table("receptor,source,distance (m)", rows))
    assert "beyond 15.4 m" in result.findings[0].message
    assert result.screen().body[1].rows[0][-1] == "15.4"
