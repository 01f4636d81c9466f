"""Sound sites of several shapes, and the slips that people make in them. Lengths are in feet."""

import random

import china2
from china2.api import study_from_data

TRAFFIC = {"auto": {"volume": 2400, "speed": 62}, "heavy_truck": {"volume": 200, "speed": 55}}
SHAPES = {
    "level": lambda y: 0,
    "hillside": lambda y: max(0, y - 50) * 0.4,
    "falling away": lambda y: -max(0, y - 70) * 0.35,
    "cut": lambda y: 30 if y > 50 else 0,
    "embankment": lambda y: -25 if y > 80 else 0,
}
"""The ground above the road, by the distance from it."""


def site(shape="level", base=640, east=0, north=0, setback=160, rows=1):
    """Six homes a row beside a divided highway, with a line for a wall."""

    def at(x, y):
        return [east + x, north + y, base + SHAPES[shape](y)]

    homes = [(x, setback + 90 * row) for row in range(rows) for x in range(-250, 251, 100)]
    return {
        "units": "us",
        "model": "fhwa-1978",
        "roadways": [
            {"id": name, "width": 24, "points": [at(x, y) for x in (-3000, 0, 3000)], "traffic": dict(TRAFFIC)}
            for name, y in (("EB", 24), ("WB", -24))
        ],
        "receptors": [
            {"id": f"R{number}", **dict(zip("xyz", at(x, y), strict=True)), "dwellings": 2, "existing": 62}
            for number, (x, y) in enumerate(homes, 1)
        ],
        "barriers": [{"id": "W1", "points": [at(x, 70) for x in range(-600, 601, 100)], "options": [0, 12, 16]}],
    }


def random_site(seed):
    pick = random.Random(seed)
    return site(
        list(SHAPES)[seed % len(SHAPES)],
        pick.uniform(300, 6000),
        pick.uniform(1.8e6, 2.6e6),
        pick.uniform(2e5, 1.4e6),
        pick.uniform(110, 200),
        pick.randint(1, 3),
    )


def homes(change, which=slice(None)):
    def plant(data):
        for each in data["receptors"][which]:
            each.update(change(each))

    return plant


def points(kind, change, which=slice(None)):
    def plant(data):
        for line in data[kind][which]:
            line["points"] = [list(change(*point)) for point in line["points"]]

    return plant


def daily_traffic(data):
    for road in data["roadways"]:
        road["traffic"] = {kind: {**flow, "volume": 11 * flow["volume"]} for kind, flow in TRAFFIC.items()}


def stray_terrain(data):
    data["terrain"] = [{"id": "T", "points": [[x, y + 20, z + 400] for x, y, z in data["barriers"][0]["points"]]}]


def no_data_vertex(data):
    data["roadways"][1]["points"][1][2] = -9999


def line_at_its_top(data):
    """The ground under the line is given 30 ft above the highest ground on the site."""
    top = max(data["roadways"][0]["points"][0][2], *(each["z"] for each in data["receptors"])) + 30
    points("barriers", lambda x, y, z: (x, y, top))(data)


SLIPS = {
    "height above the ground as z": ("plan.other-datum", homes(lambda it: {"z": 5})),
    "receptors' z in meters": ("plan.other-datum", homes(lambda it: {"z": it["z"] * 0.3048})),
    "roads' z in meters": ("plan.other-datum", points("roadways", lambda x, y, z: (x, y, z * 0.3048))),
    "far road on another datum": (
        "plan.road-off-datum",
        points("roadways", lambda x, y, z: (x, y, z + 900), slice(1, 2)),
    ),
    "z left out": ("plan.elevation-left-out", homes(lambda it: {"z": 0})),
    "one home with no data": ("plan.no-data", homes(lambda it: {"z": -999}, slice(2, 3))),
    "a road's point with no data": ("plan.no-data", no_data_vertex),
    "elevation as the ear's height": ("plan.ear-too-high", homes(lambda it: {"height": min(it["z"] + 5, 2900)})),
    "x and y swapped": ("plan.receptor-far-away", homes(lambda it: {"x": it["y"], "y": it["x"]})),
    "a digit dropped": ("plan.receptor-far-away", homes(lambda it: {"y": it["y"] / 10}, slice(1))),
    "one road in meters": (
        "plan.road-far-away",
        points("roadways", lambda x, y, z: (x * 0.3048, y * 0.3048, z), slice(1, 2)),
    ),
    "the line elsewhere": ("plan.line-far-away", points("barriers", lambda x, y, z: (x, y + 90_000, z))),
    "the line's top as its z": ("plan.unbuilt-line-raised", line_at_its_top),
    "terrain on another datum": ("plan.line-off-datum", stray_terrain),
    "a day's traffic": ("audit.volume-unit", daily_traffic),
    "a build level with its point moved": ("plan.far-below-existing", homes(lambda it: {"build": 7.2}, slice(1))),
}
"""By name: the rule that must find it, and how to plant it."""


def predicted(data, **choices):
    return china2.predict(study_from_data(data), **choices)


def warnings(result):
    """The ids of the site's checks that warn and are not waived."""
    standing = (each for each in result.findings if each.level != "note" and not each.waived)
    return {each.rule for each in standing if each.rule.startswith(("plan.", "audit."))}


def in_doubt(result, rule):
    return result.verdict == "undecided" and "the site is in doubt" in result.summary and rule in result.summary
