"""STAMINA files, in and out."""

import pytest

from china2.api import predict
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN
from china2.formats.importing import open_files
from china2.formats.stamina import stamina_text
from tests.formats.small_files import STAMINA, STUDY


def test_a_file_is_read_with_what_is_not_modeled_listed(saved):
    study = open_files([saved("oak.txt", STAMINA)], units="us")
    (road,), (wall,) = study.roadways, study.barriers
    assert (study.name, road.points) == ("Oak Lane", ((-1000, 0, 10), (1000, 0, 12)))
    assert [(flow.volume, flow.speed) for flow in road.traffic.values()] == [(1200, 55), (40, 55), (90, 50)]
    assert (wall.heights, wall.options) == ((12, 14), (0, 8, 10, 12, 14, 16, 18))
    assert [(each.id, each.z, each.height) for each in study.receptors] == [("R1", 10, 5), ("Receptor 2", 20, 5)]
    for words in ("VEH4", "marks as reflecting", "shielding factors"):
        assert words in " ".join(study.notes)


def test_units_are_asked_for(saved):
    with pytest.raises(InputError, match="--units us"):
        open_files([saved("oak.dat", STAMINA)])


@pytest.mark.parametrize(
    "text",
    [STAMINA.replace("\n", "\r\n\r\n") + "\x1a", STAMINA.replace("\n", "  \n").replace("'A' -200 50", "'A',-200,\t50")],
)
def test_spacing_does_not_matter(saved, text):
    clean, other = (open_files([saved("oak.dat", each)], units="us") for each in (STAMINA, text))
    assert (other.roadways, other.barriers, other.receptors) == (clean.roadways, clean.barriers, clean.receptors)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5,2", "5,3", "line 23: a receiver is expected"),
        ("5,2", "5,999999999", "line 19: .* limit of 20,000"),
        ("5,2", "5,1", "line 22: a section should start here"),
        ("7/\n", "", "the file ends"),
        ("MT 40 55", "MT 40", "line 6: .* is not traffic"),
        ("0 50 25 11", "0 50 5 11", "top is below its ground"),
        ("'R1' 0 120 15", "'R1' 0 nan 15", "line 21"),
    ],
)
def test_a_fault_is_named_with_its_line(saved, old, new, message):
    with pytest.raises(InputError, match=message):
        open_files([saved("oak.dat", STAMINA.replace(old, new))], units="us")


@pytest.mark.parametrize("units", ["us", "metric"])
def test_a_study_written_and_read_again_gives_the_same_levels(saved, units):
    study = open_files([saved("oak.yaml", STUDY.replace("units: us", f"units: {units}"))])
    text, notes = stamina_text(study, BUILT_IN)
    again = open_files([saved("oak.dat", text)])
    assert (again.units, again.roadways, again.heights) == (units, study.roadways, study.heights)
    assert again.barriers[1].existing
    for before, after in zip(
        predict(study).receptors, predict(again.replace(model=study.model)).receptors, strict=True
    ):
        assert after.id == before.id
        assert (after.build, after.with_barrier) == pytest.approx((before.build, before.with_barrier), abs=1e-6)
    assert "unit costs" in notes[0]


def test_names_that_look_like_data_survive(saved):
    study = open_files(
        [saved("oak.yaml", STUDY.replace("id: EB", "id: MT 10 20").replace("id: W1", "id: \"'L' 1 2 3\""))]
    )
    again = open_files([saved("oak.dat", stamina_text(study, BUILT_IN)[0])])
    assert (again.roadways[0].traffic, again.barriers[0].points) == (
        study.roadways[0].traffic,
        study.barriers[0].points,
    )


def test_the_sample_file(shared_data):
    study = open_files([shared_data / "tnm-tables" / "existing-stamina.dat"], units="us")
    (road,), (wall,) = study.roadways, study.barriers
    assert (len(road.points), road.points[0], road.traffic) == (4, (-9393427.6, 4016996.4, 292.4), {})
    assert (wall.id, len(wall.points), wall.heights, len(study.receptors)) == ("WB1", 4, None, 6)
    assert study.receptors[4].z + study.receptors[4].height == pytest.approx(303.3)
    assert "Web Mercator" in " ".join(study.notes)
