"""What each feature of a site does to the spectral model's levels."""

import pytest
from pytest import approx

from china2 import InputError
from china2.acoustics import decibels
from china2.acoustics.emissions import load_emission_set
from china2.formats.native.study_reader import study_from_data
from china2.formats.native.study_writer import study_to_data
from tests.acoustics.made_sites import AUTOS, MIXED, levels, line, model_of, road, site

TRUCKS = {"heavy_truck": {"volume": 100, "speed": 50}}


def lawn(*ears, **keys):
    return site(*ears or [(0, 60)], **{"model": "spectral", "ground": "soft", "roadways": [road(MIXED)]} | keys)


def level(*ears, **keys):
    return levels(lawn(*ears, **keys))[0]


def strip(near, far, **keys):
    return {"id": f"{near}", "points": [[-3000, near], [3000, near], [3000, far], [-3000, far]]} | keys


def wall(height, y=12, z=0, **keys):
    return line(f"W{y}", y, z, height=height, **keys)


def test_one_lane_gives_the_prototypes_levels():
    lane = road(AUTOS, half_length=20_000, width=3.6576)
    found = levels(lawn(*[(0, y) for y in (15, 30, 60)], roadways=[lane]))
    assert found == approx([68.8, 63.6, 56.5], abs=0.5)


def test_colorados_measured_site_is_within_2_db():
    traffic = {"auto": 970, "medium_truck": 20, "heavy_truck": 100}
    lane = {vehicle: {"volume": volume / 4, "speed": 96.56} for vehicle, volume in traffic.items()}
    lanes = [line(f"{feet}", -feet * 0.3048, traffic=lane, width=3.6576) for feet in (56, 68, 110, 122)]
    assert level((0, 0), roadways=lanes) == approx(68.3, abs=2)


@pytest.mark.parametrize("pavement", ["average", "ogac", "pcc"])
@pytest.mark.parametrize("vehicle", ["auto", "medium_truck", "heavy_truck", "bus", "motorcycle", "long_truck"])
def test_at_the_reference_site_each_class_gives_its_emission_level(vehicle, pavement):
    one_meter = road({vehicle: {"volume": 100, "speed": 90}}, half_length=0.5, pavement=pavement)
    emitted = load_emission_set("tnm").level(vehicle, 90, pavement=pavement)
    assert level((0, 15), roadways=[one_meter]) == approx(emitted + decibels.level(100 / 90_000), abs=0.3)


def test_a_road_with_no_width_is_24_ft_wide():
    assert level() == level(roadways=[road(MIXED, width=7.3152)])


def test_a_shoulder_is_pavement():
    shoulder = line("shoulder", 6, width=6)
    widened = level(roadways=[road(MIXED, width=6), shoulder])
    assert widened > level(roadways=[road(MIXED, width=6)]) + 0.3
    assert widened == approx(level(roadways=[road(MIXED, width=18)], terrain=[line("joint", 3, 0.01)]), abs=0.2)


@pytest.mark.parametrize("y", [2, 12, 20, 40])
def test_a_line_drawn_on_level_ground_changes_nothing(y):
    assert level(terrain=[line("T", y)]) == approx(level(), abs=0.05)
    assert level(barriers=[wall(0.03048, y)]) == approx(level(), abs=0.05)


def test_softer_ground_is_quieter():
    found = [level(ground=ground) for ground in ("water", "hard_soil", "loose_soil", "lawn", "field_grass")]
    assert found == sorted(found, reverse=True)
    assert level(ground="lawn") == level(ground="soft")


def test_a_zone_over_the_whole_site_is_its_ground_and_the_last_zone_counts():
    lot, grass = strip(-500, 500, ground="pavement"), strip(-400, 400, ground="lawn")
    assert level(ground_zones=[lot]) == approx(level(ground="hard"), abs=0.01)
    assert level(ground_zones=[lot | {"points": lot["points"][::-1]}]) == approx(level(ground="hard"), abs=0.01)
    assert level(ground_zones=[lot, grass]) == approx(level(), abs=0.01)
    assert level() + 0.5 < level(ground_zones=[strip(5, 30, ground="water")]) < level(ground="hard")


def test_30_m_of_trees_take_the_iso_loss_from_a_short_road_unless_it_is_heard_over_them():
    short = [road(AUTOS, half_length=2)]
    bare, wooded = (model_of(lawn(roadways=short, tree_zones=zones)) for zones in ([], [strip(20, 50, height=10)]))
    loss = decibels.level(bare.band_energy({})[0] / wooded.band_energy({})[0])
    assert loss[[1, 13, 22]] == approx([0.02 * 30, 0.06 * 30, 0.12 * 30], abs=0.01)
    tower = [{"id": "tower", "x": 0, "y": 60, "height": 40}]
    assert level(receptors=tower, tree_zones=[strip(20, 50, height=10)]) == approx(level(receptors=tower))


def test_a_building_row_passes_at_least_its_gaps_and_rows_give_no_more_than_10_db():
    rows = [line(f"row {y}", y, height=8, cover=0.5) for y in range(10, 58, 5)]
    assert 2.3 < level() - level(building_rows=rows[:1]) < 3.02
    assert level(building_rows=rows[:1]) - level(building_rows=rows[:2]) == approx(1.5, abs=0.2)
    assert level() - level(building_rows=rows) == approx(10, abs=0.05)


def test_a_berm_is_the_ground_of_its_shape():
    shape = [line("toe", 12), line("crest", 20, 4), line("far toe", 28)]
    assert level(barriers=[wall(4, 20, kind="berm")]) == approx(level(terrain=shape), abs=0.3)


def test_a_wall_on_a_berm_is_a_wall_on_the_ground_of_its_shape():
    toes = [line("toe", 16), line("far toe", 24)]
    on_berm = level(barriers=[wall(3, 20, berm=2)])
    assert on_berm == approx(level(barriers=[wall(3, 20, 2)], terrain=toes), abs=0.3)
    assert on_berm < level(barriers=[wall(3, 20)]) - 1


def test_a_standing_barrier_gives_what_a_proposed_one_does():
    assert level(barriers=[wall(3, berm=1, existing=True)]) == approx(level(barriers=[wall(3, berm=1)]), abs=0.05)


def test_a_second_wall_adds_to_the_first():
    alone = min(level(barriers=[wall(5)]), level(barriers=[wall(6, 45)]))
    assert 3 < alone - level(barriers=[wall(5), wall(6, 45)]) < 15


def test_a_bridge_does_not_shield_the_road_under_it():
    def behind(**keys):
        return level(roadways=[road(MIXED), line("overpass", 20, 7, width=10, **keys)])

    assert behind(on_structure=True) == behind(bridges=[1]) == level()
    assert behind() < level() - 3


def test_the_deck_of_a_bridge_shields_an_ear_below_it():
    def beside(width):
        return level((0, 25), roadways=[road(AUTOS, z=10, width=width, on_structure=True)])

    assert beside(20) < beside(2) - 3


def test_sound_passes_under_a_wall_on_a_structure():
    assert level(barriers=[wall(3, z=8, on_structure=True)]) == approx(level(), abs=0.05)


def test_trucks_are_at_full_throttle_uphill_from_1_5_percent():
    def louder(percent):
        points = [[-100, 0, -percent], [100, 0, percent]]
        climbing, plain = (level((0, 15), roadways=[road(TRUCKS, points=points, grade=on)]) for on in (True, False))
        return climbing - plain

    tires = 3.587985 * decibels.level(50 / 1.609344) + 21.019665
    assert louder(1.4) == louder(-3) == 0
    assert louder(1.5) == approx(decibels.add([tires, 80]) - decibels.add([tires, 74.298135]), abs=0.3)


def test_on_soft_ground_an_upper_floor_is_louder():
    floors = [{"id": f"{floor}", "x": 0, "y": 60, "floor": floor} for floor in (1, 2, 3)]
    first, second, third = levels(lawn(receptors=floors))
    assert first + 2 < second < third


def test_an_ear_over_the_road_or_on_a_line_has_a_level():
    found = levels(lawn((0, 0), (0, 0, 30), (2500, 0), (0, 12), (-2000, 0), barriers=[wall(3)]))
    assert found[0] > found[1] + 8
    assert ((found > 30) & (found < 95)).all()


def test_the_bands_add_up_to_the_level_and_a_wall_stops_hiss_more_than_rumble():
    model = model_of(lawn(barriers=[wall(4)], ground="hard", calibration=-2))
    without, behind = model.band_energy({}), model.band_energy(model.study.heights)
    assert without.sum(axis=1) == approx(model.build_energy, rel=1e-4)
    assert behind.sum(axis=1) == approx(model.energy_with(model.study.heights), rel=1e-4)
    loss = decibels.level(without[0] / behind[0])
    assert loss[16] > loss[1] + 5
    assert model_of(lawn(model="fhwa-1978")).band_energy({}) is None


def test_the_new_keys_are_written_back():
    zones = {"ground_zones": [strip(5, 9, ground="water")], "tree_zones": [strip(9, 20, height=8)]}
    study = study_from_data(lawn(roadways=[road(bridges=[1])], ground="field grass", **zones))
    assert study_from_data(study_to_data(study)) == study


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"ground_zones": [strip(5, 5, ground="water")]}, "has no area"),
        ({"tree_zones": [{"id": "T", "height": 5, "points": []}]}, "has no area"),
        ({"ground_zones": [strip(5, 9, ground="pavment")]}, "pavement"),
        ({"roadways": [road(bridges=[2])]}, "no segment 2"),
    ],
)
def test_a_bad_zone_or_bridge_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        study_from_data(lawn(**keys))
