"""Saved TNM runs: what is read from them, and what is refused."""

import math
import struct

import pytest

from china2.core.errors import InputError
from china2.formats.importing import open_files
from china2.formats.native.study_reader import read_study
from tests.formats.cedar_run import SAMPLE, cedar_run
from tests.formats.tnm_runs import HEADER_BYTES, Run, elm_street, listed, quantity, text, u32


@pytest.fixture
def opened(tmp_path):
    def open_run(run, **choices):
        path = tmp_path / "objects.dat"
        path.write_bytes(run if isinstance(run, bytes) else run.content())
        return open_files([path], **choices)

    return open_run


def notes(study):
    return " ".join(study.notes)


def test_geometry_and_traffic_are_read_as_typed(opened):
    study = opened(elm_street())
    (road,), (ridge,) = study.roadways, study.terrain
    assert (study.name, study.units, road.id, road.width) == ("Elm Street", "us", "EB", 24)
    assert road.points == ((-900, 0, 0), (0, 0, 1.5), (900, 0, 3))
    assert {name: flow.volume for name, flow in road.traffic.items()} == {
        "auto": 2400,
        "medium_truck": 80,
        "heavy_truck": 160,
    }
    assert ridge.points == ((-300, 300, 6), (300, 300, 6))


def test_receivers_keep_their_figures_and_get_an_assumed_category(opened):
    study = opened(elm_street())
    first, second = study.receptors
    assert (first.x, first.y, first.height, first.dwellings, first.goal) == (-20, 100, 4.92, 4, 7)
    assert (first.existing, second.existing) == (61.5, None)
    assert (first.category, second.category) == ("B", "E")
    assert "71 dBA is assumed to mean category E" in notes(study)


def test_stored_energies_are_filed_by_panel_and_height(opened):
    given = opened(elm_street()).contributions
    assert given.receptors == ("R1", "R2")
    assert given.remainder.tolist() == [1e6, 5e5]
    assert given.barriers["W1"].heights == (0, 8, 12, 16)
    assert given.barriers["W1"].energy[0].tolist() == [[6e6, 2e6, 5e5, 2e5], [3e6, 1e6, 4e5, 1e5]]


def test_receivers_without_results_are_left_out_by_name(opened):
    study = opened(elm_street())
    assert [receptor.id for receptor in study.receptors] == ["R1", "R2"]
    assert "They are: R3." in notes(study)


def test_keeping_every_receptor_sets_the_stored_results_aside(opened):
    study = opened(elm_street(), all_receptors=True)
    assert (len(study.receptors), study.contributions, study.receptors[2].category) == (3, None, "F")
    assert "set aside" in notes(study)


def test_the_final_design_is_preferred_and_its_step_is_allowed(opened):
    study = opened(elm_street())
    assert (study.barriers[0].heights, study.barriers[0].max_step) == ((16, 8), 8)
    assert "max_step" in notes(study)


def test_a_design_is_chosen_by_name(opened):
    assert opened(elm_street(), design="trial").barriers[0].heights == (0, 12)
    with pytest.raises(InputError, match='Did you mean "Trial"'):
        opened(elm_street(), design="Trail")


def test_a_run_without_results_is_modeled_and_its_fixed_wall_stands(opened):
    run = Run()
    run.roadway("EB", [(0, 0, 0), (100, 0, 0), (200, 0, 0)], [(1000, 0, 0), (500, 0, 0), (0, 0, 0)])
    run.barrier("Parapet", [(0, 20, 0), (200, 20, 0)], [3, 3])
    run.receiver("R1", (100, 100, 0))
    run.add(0x99, {})
    study = opened(run)
    assert [(road.id, road.traffic["auto"].volume) for road in study.roadways] == [
        ("EB part 1", 1000),
        ("EB part 2", 500),
    ]
    assert study.barriers[0].existing
    assert study.contributions is None
    assert "1 of class 0x99" in notes(study)


def test_a_barrier_is_cut_where_its_stored_heights_change(opened):
    run = Run()
    _, (first, second, _) = run.barrier("W", [(0, 9, 0), (50, 9, 0), (99, 9, 0)], [10, 11, 11], 2, up=1)
    run.receiver("R1", (50, 50, 0), run.result(1e5, {first: (4e6, 2e6, 1e6), second: (8e6, 6e6, 3e6)}))
    study = opened(run)
    assert [(wall.options, wall.heights) for wall in study.barriers] == [((0, 10, 12), (10,)), ((0, 11, 13), (11,))]
    assert study.contributions.barriers["W part 2"].energy.tolist() == [[[8e6, 6e6, 3e6]]]


def test_stale_objects_in_freed_space_are_ignored(opened):
    run = elm_street()
    assert len(opened(run.content(freed=run.bodies)).roadways) == 1


def test_a_run_is_found_in_its_folder_and_under_any_name(tmp_path):
    (tmp_path / "OBJECTS.DAT").write_bytes(elm_street().content())
    (tmp_path / "run.yaml").write_bytes(elm_street().content())
    assert open_files([tmp_path]).name == open_files([tmp_path / "run.yaml"]).name == "Elm Street"


def test_the_sample_in_the_manual_is_the_one_that_its_recipe_makes():
    assert SAMPLE.read_bytes() == cedar_run()


def with_length(length):
    content = bytearray(elm_street().content())
    struct.pack_into("<I", content, HEADER_BYTES + 8, length)
    return bytes(content)


def with_object(kind, fixed, variable=(), version=0):
    run = elm_street()
    run.add(kind, fixed, variable, version)
    return run


@pytest.mark.parametrize(
    ("run", "cause"),
    [
        (elm_street(total=2e7), "do not sum to its stored total"),
        (elm_street(version="TNM 1.0"), "saved by TNM 1.0"),
        (with_length(2**32 - 1), "past the end of the file"),
        (with_length(300), "over the next record"),
        (with_length(3), "cannot have a length of 3"),
        (elm_street().content()[:-100], "cut short"),
        (with_object(0x96, {}, [text("T"), b"", u32(2**32 - 1)]), "runs past its end"),
        (with_object(0x96, {}, [b"\xff\xffT", b"", listed([])]), "runs past its end"),
        (with_object(0x96, {}, [text("T"), b"", listed([9999])]), "does not hold"),
        (with_object(0x92, {52: quantity(12, tag=4)}, [text("M"), b"", listed([])]), "unit tag 4"),
        (with_object(0x92, {52: quantity(math.nan)}, [text("M"), b"", listed([])]), "not a number"),
        (with_object(0x92, {52: quantity(12)}, [text("M"), b"", listed([7, 12])]), "listed already"),
        (with_object(0x92, {}, version=2), "version 2 of class 0x92"),
        (with_object(0x7F, {}), "belong to no roadway"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_vouched_for_is_refused_with_the_table_route(opened, run, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        opened(run)
    assert "copy the input and result tables" in str(refusal.value)


def test_the_i16_run_gives_tnms_levels(shared_data):
    study = open_files([shared_data / "i16"])
    (wall,), given = study.barriers, study.contributions
    assert wall.heights == (0, 0, 0, 16, 16, 20, 22, 22, 22, *[24] * 9, 22)
    assert (wall.options, wall.unit_cost) == ((0, *range(6, 31, 2)), 25)
    assert wall.points[0] == pytest.approx((954758.7, 754013.5, 34.0), abs=0.06)
    assert sum(wall.panel_lengths) == pytest.approx(1097.6, abs=0.1)
    first = study.receptors[0]
    assert (first.x, first.y, first.z) == pytest.approx((955332.9, 753960.2, 4.9), abs=0.06)
    assert given.receptors == ("111", "112")
    table = given.barriers[wall.id].energy
    for index, expected in enumerate([(68.176, 61.248, 57.886), (67.634, 61.383, 58.792)]):
        designed = sum(table[index, panel, int(height / 2)] for panel, height in enumerate(wall.heights))
        energies = [given.remainder[index] + through for through in (table[index, :, 0].sum(), designed, 0)]
        assert [10 * math.log10(energy) for energy in energies] == pytest.approx(expected, abs=0.001)


def test_the_i16_run_gives_its_geometry(shared_data):
    study = open_files([shared_data / "i16" / "objects.dat"], all_receptors=True)
    road = study.roadways[0]
    assert (len(study.receptors), len(study.roadways), sum(not each.traffic for each in study.roadways)) == (124, 40, 8)
    assert sum(len(each.points) for each in study.roadways) == 658
    assert [len(line.points) for line in study.terrain] == [46, 34, 53]
    assert (road.id, road.width, len(road.points)) == ("Dean Forest NB", 12, 11)
    assert road.points[0] == pytest.approx((953736.4, 752884.2, 15.3), abs=0.06)
    assert [(flow.volume, flow.speed) for flow in road.traffic.values()] == [(653, 45), (107, 45), (15, 45)]


def test_the_i16_energies_match_an_independent_conversion(shared_data):
    ours = open_files([shared_data / "i16"]).contributions.barriers["Barrier1"]
    theirs = read_study(shared_data / "i16" / "study-tnm-levels.yaml").contributions.barriers["Barrier1"]
    assert ours.energy == pytest.approx(theirs.energy, rel=2e-3)
