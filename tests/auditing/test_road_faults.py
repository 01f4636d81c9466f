"""Slips in the roadways, and the sound ways of drawing them that look much the same."""

import pytest

from tests.auditing.studies import audited, raised, site_data

TRAFFIC = site_data()["roadways"][0]["traffic"]
WHOLE = (-3000, 3000)


def road(name, ends, y=0, z=0, **more):
    return {"id": name, "width": 24, "points": [[x, y, z] for x in ends], "traffic": TRAFFIC, **more}


def found(*roadways):
    rules = ("road-too-short", "wall-on-road", "road-underground", "duplicate-road", "no-traffic")
    return {each[1:] for each in raised(audited(site_data() | {"roadways": list(roadways)})) if each[1] in rules}


@pytest.mark.parametrize(
    ("roadways", "expected"),
    [
        ([road("NB", (-3000, 220)), road("SB", WHOLE[::-1], -40)], ("road-too-short", "NB")),
        ([road("NB", WHOLE, 45)], ("wall-on-road", "W1")),
        ([road("NB", WHOLE, z=-100)], ("road-underground", "NB")),
        ([road("NB", WHOLE), road("Copy", WHOLE)], ("duplicate-road", "Copy")),
        ([road("NB", WHOLE), road("SB", WHOLE, -40, traffic={})], ("no-traffic", "SB")),
    ],
)
def test_a_slip_is_found(roadways, expected):
    assert found(*roadways) == {expected}


@pytest.mark.parametrize(
    "roadways",
    [
        [road("A", (-3000, -100)), road("B", (-90, 100)), road("C", (130, 3000), 10)],
        [road("Merging lane", (-3000, 220), 12), road("NB", WHOLE)],
        [road("NB", WHOLE), road("SB", WHOLE[::-1])],
        [road("NB", WHOLE), road("Verge", WHOLE, 18, traffic={})],
        [road("NB", WHOLE, 38)],
        [road("In a cut", WHOLE, z=-30)],
    ],
    ids=["in stretches", "a lane that merges", "two ways on one line", "a shoulder", "a wall at the edge", "a cut"],
)
def test_a_sound_drawing_raises_nothing(roadways):
    assert found(*roadways) == set()
