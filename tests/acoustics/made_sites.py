"""Small metric sites for the acoustic tests, as the data of a study file."""

import copy
import math
import random

from china2.acoustics import decibels
from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import study_from_data

AUTOS = {"auto": {"volume": 1000, "speed": 100}}
MIXED = AUTOS | {"medium_truck": {"volume": 80, "speed": 90}, "heavy_truck": {"volume": 150, "speed": 85}}
LINES = ("roadways", "barriers", "terrain", "building_rows", "ground_zones", "tree_zones")


def road(traffic=AUTOS, half_length=2000, z=0, **keys):
    return {"id": "road", "points": [[-half_length, 0, z], [half_length, 0, z]], "traffic": traffic} | keys


def line(name, y, z=0, xs=(-3000, 3000), **keys):
    return {"id": name, "points": [[x, y, z] for x in xs]} | keys


def site(*ears, **keys):
    """Receptors at these (x, y) or (x, y, z), 1.5 m up, beside one straight road over hard ground."""
    receptors = [
        {"id": f"R{number}", "height": 1.5} | dict(zip("xyz", ear, strict=False)) for number, ear in enumerate(ears, 1)
    ]
    return {"units": "metric", "ground": "hard", "roadways": [road()], "receptors": receptors} | keys


def model_of(data):
    return SiteModel(study_from_data(data))


def levels(data, heights=None):
    """The levels behind a design: by default, the site's own."""
    model = model_of(data)
    return decibels.level(model.energy_with(model.study.heights if heights is None else heights))


def wild_site(seed):
    """Everything at once: bent and sloping roads, lines that cross them and each other, and a wall on a structure."""
    rng = random.Random(seed)

    def crooked(count, y, wander, low, high, half_length=150):
        xs = sorted(rng.uniform(-half_length, half_length) for _ in range(count - 2))
        return [[x, y + rng.uniform(-wander, wander), rng.uniform(low, high)] for x in (-half_length, *xs, half_length)]

    def barrier(name, points, **keys):
        heights = [rng.choice([0, 2, 3.3, 5]) for _ in points[1:]]
        return {"id": name, "points": points, "heights": heights, "options": [0, 2, 3.5, 5, 7]} | keys

    ramp = [[-200, -40, -4], [0, 25, rng.uniform(-3, 3)], [60, 160, 4]]
    ears = [(rng.uniform(-170, 170), rng.uniform(20, 130), rng.uniform(-3, 5)) for _ in range(4)]
    return site(
        *ears,
        ground=rng.choice(["soft", "hard"]),
        roadways=[
            {"id": "main", "points": crooked(4, 0, 8, -2, 2, 400), "traffic": MIXED},
            {"id": "ramp", "points": ramp, "traffic": {"heavy_truck": {"volume": 40, "speed": 60}}},
        ],
        barriers=[
            barrier("wall", crooked(6, 18, 6, -1, 1)),
            barrier("berm", crooked(3, 35, 10, 0, 2, 90), kind="berm"),
            barrier("bridge", crooked(3, 10, 4, 0, 7, 220), on_structure=True),
            barrier("old", crooked(3, 50, 10, 0, 1, 60), existing=True, kind=rng.choice(["wall", "berm"])),
        ],
        terrain=[{"id": "ridge", "points": crooked(4, 28, 25, -1, 3, 250)}],
        building_rows=[
            {"id": f"row {y}", "points": crooked(3, y, 5, -1, 1), "height": 4, "cover": rng.choice([0.3, 0.5, 0.8])}
            for y in (40, 60, 80)
        ],
    )


def mapped(data, move):
    """A copy with every point put through `move`."""
    data = copy.deepcopy(data)
    for each in (each for kind in LINES for each in data.get(kind, [])):
        each["points"] = [list(move(*point)) for point in each["points"]]
    for receptor in data["receptors"]:
        receptor.update(zip("xyz", move(receptor["x"], receptor["y"], receptor.get("z", 0)), strict=True))
    return data


def turned(data, degrees, east=0, north=0, up=0):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return mapped(data, lambda x, y, z: (x * cos - y * sin + east, x * sin + y * cos + north, z + up))


def in_feet(data):
    data = mapped(data, lambda *point: [value / 0.3048 for value in point]) | {"units": "us"}
    for each in data["receptors"] + data.get("building_rows", []):
        each["height"] /= 0.3048
    for barrier in data.get("barriers", []):
        barrier.update(
            {key: [value / 0.3048 for value in barrier[key]] for key in ("heights", "options") if key in barrier}
        )
    for roadway in data.get("roadways", []):
        roadway["traffic"] = {
            name: flow | {"speed": flow["speed"] / 1.609344} for name, flow in roadway["traffic"].items()
        }
    return data
