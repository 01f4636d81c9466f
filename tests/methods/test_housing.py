"""HUD's site test and sound insulation, against sums worked by hand and the San Jose homes (TRR 1033)."""

import pytest
from pytest import approx

import china2

SOURCES, ROOMS = "site,source,kind,level,metric", "room,element,area,rating"
FACADE = [("A", "wall", 160, 39), ("A", "window", 30, 26), ("A", "door", 20, 20)]


@pytest.fixture
def study(tmp_path):
    text = "policy: typical\nreceptors: [{id: Home, build: 68}, {id: School, build: 76, category: D}]\n"
    (tmp_path / "study.yaml").write_text(text)
    return tmp_path / "study.yaml"


def test_sources_add_up(table, fired):
    rows = [("A", "I-5", "road", 71, "L10"), ("A", "UP", "railroad", 55 + 8, ""), ("A", "SJC", "aircraft", 25, "NEF")]
    rows += [("B", "I-5", "road", 64, "CNEL"), ("", "Quarry", "impulsive", 54, "Ldn")]
    result = china2.housing(table(SOURCES, rows))
    assert [site.dnl for site in result.sites] == approx([69.7, 66.1], abs=0.05)
    assert (result.sites[0].required_reduction, result.sites[0].ruling_source) == (25, "I-5")
    assert {"only-together", "near-boundary", "hour-for-day"} <= fired(result)


@pytest.mark.parametrize(
    ("level", "zone", "reduction"),
    [
        (65, "acceptable", 20),
        (70, "normally_unacceptable", 25),
        (75, "normally_unacceptable", 30),
        (75.1, "unacceptable", None),
    ],
)
def test_zones(table, level, zone, reduction):
    (site,) = china2.housing(table("site,kind,DNL", [("A", "rail", level)])).sites
    assert (site.zone, site.required_reduction) == (zone, reduction)


def test_the_header_may_name_the_metric(table):
    assert china2.housing(table("site,kind,L10 (dBA)", [("A", "road", 70)])).sites[0].dnl == approx(67)


def test_far_sources_and_many_trucks(table, fired):
    rows = [("A", "road", 60, "Leq", 300, 12), ("A", "road", 60, "DNL", 310, "")]
    result = china2.housing(table("site,kind,level,metric,distance (m),heavy_trucks", rows))
    assert result.sites[0].dnl == approx(60)
    assert {"too-far", "too-much-heavy-trucks"} <= fired(result)


@pytest.mark.parametrize(
    ("row", "message"),
    [(("raod", 60, "", 9), '"road"'), (("rail", 60, "Leq", 9), "only a road"), (("road", 60, "", 0), "above 0")],
)
def test_refusals(table, row, message):
    with pytest.raises(china2.InputError, match=message):
        china2.housing(table("kind,level,metric,distance", [row]))


def test_a_study_gives_the_road(table, study):
    assert [site.dnl for site in china2.housing(study).sites] == approx([68, 76])
    rows = [("home", "UP", "rail", 63, ""), ("home", "SJC", "aircraft", 60, ""), ("School", "I-5", "road", "", "")]
    assert [site.dnl for site in china2.housing(table(SOURCES, rows), study=study).sites] == approx(
        [69.7, 76], abs=0.05
    )


def test_composite_and_needed_ratings(table):
    (first,) = china2.insulation(table(ROOMS, FACADE), required=30, element="Window").rooms
    assert (first.composite, first.weakest, first.meets) == (approx(28.5, abs=0.05), "door", False)
    assert first.needed_rating is None
    (second,) = china2.insulation(table(ROOMS, [*FACADE[:2], ("A", "door", 20, 30)]), required=30).rooms
    assert (second.composite, second.needed_rating) == approx((32.6, 22.5), abs=0.05)
    (leaky,) = china2.insulation(table(ROOMS, [("A", "wall", 99, 50), ("A", "vent", 1, "opening")])).rooms
    assert leaky.composite == approx(20.0, abs=0.05)


@pytest.mark.parametrize(
    ("header", "scale", "volume"),
    [("area (m²),rating,volume", 0.0929, 40), ("area,rating,volume", 1, 1412.6), ("area,rating,volume (m3)", 1, 40)],
)
def test_the_room_in_either_units(table, header, scale, volume):
    rows = [(room, name, area * scale, rating, volume, 0.5) for room, name, area, rating in FACADE]
    assert china2.insulation(table(f"room,element,{header},reverberation", rows)).rooms[0].reduction == approx(
        23.7, abs=0.05
    )


def test_the_san_jose_homes(table):
    homes = zip("123458", (71, 72, 67, 73, 74, 68), (27, 27, 25, 28, 28, 23), (25, 29, 26, 29, 28, 19), strict=True)
    result = china2.insulation(table("room,exterior,rating,measured,element", [(*home, "facade") for home in homes]))
    assert [room.interior for room in result.rooms] == [46, 43, 41, 44, 46, 49]
    assert [room.meets for room in result.rooms] == [False, True, True, True, False, False]
    assert [each.message[:2] for each in result.findings if each.rule == "insulation.missed-design"] == ["8 "]


def test_the_cheapest_options(table):
    options = [
        ("A", "window", "", 32, "storm", 700),
        ("A", "door", "", 30, "solid", 900),
        ("A", "door", "", 40, "best", 2000),
    ]
    path = table(f"{ROOMS},option,cost", [*FACADE, *options])
    costs = [
        (best := china2.insulation(path, required=need).rooms[0].cheapest) and best.cost
        for need in (29, 32, 34, 36, 40)
    ]
    assert costs == [700, 900, 1600, 2700, None]


def test_faa_asks_for_a_gain(table):
    path = table("room,element,rating,exterior", [("A", "all", "light frame", 65)])
    assert china2.insulation(path).rooms[0].meets
    assert china2.insulation(path, program="FAA").rooms[0].required_reduction == 25


def test_category_d_takes_its_reduction_from_the_rooms(table, study, tmp_path):
    result = china2.insulation(table(ROOMS, [("School", *row[1:]) for row in FACADE]), study=study)
    assert (result.rooms[0].interior, result.rooms[0].meets) == (approx(47.5, abs=0.05), True)
    result.save(tmp_path / "new.yaml")
    impacts = [china2.predict(china2.load_study(path)).receptors[1].impacted for path in (study, tmp_path / "new.yaml")]
    assert impacts == [True, False]
    assert result.to_json()["rooms"][0]["receptor"] == "School"


def test_a_room_that_meets_the_indoor_goal_may_lack_huds_reduction(table, fired):
    rows = [("A", "facade", 100, "STC 28", 72), ("B", "facade", 100, 30, 72), ("C", "facade", 100, 19, 60)]
    result = china2.insulation(table("room,element,area,STC,exterior", rows))
    found = [(each.meets, each.hud_reduction, each.meets_hud) for each in result.rooms]
    assert found == [(True, 30, False), (True, 30, True), (True, None, None)]
    assert "short-of-hud" in fired(result)
    assert "1 of them lacks" in result.screen().title


def test_a_studys_site_warnings_are_repeated(table, tmp_path):
    (tmp_path / "road.yaml").write_text(
        "policy: typical\nreceptors: [{id: A, x: 0, y: 100}]\n"
        "roadways: [{id: R, points: [[-900, 0, 0], [900, 0, 0]], traffic: {auto: {volume: 90000, speed: 60}}}]\n"
    )
    study = china2.load_study(tmp_path / "road.yaml")
    own = {each for each in china2.predict(study).findings if each.level == "warning" and "90,000" in each.message}
    assert own
    assert own <= set(china2.housing(study).findings)
    assert own <= set(china2.insulation(table(ROOMS, FACADE), study=study).findings)
