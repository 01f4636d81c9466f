"""Seeded studies for tests and benchmarks. Each `..._data` is shaped like a study file; each `..._site` is a Study."""

import math
import random

from china2.formats.native.study_reader import study_from_data

NINE_OPTIONS = [0, 8, 10, 12, 14, 16, 18, 20, 22]


def rolling_ground(rng, relief):
    """Ground level as a function of x and y: a few long waves, `relief` feet high or so."""
    waves = [(rng.uniform(500, 2500), rng.uniform(400, 1200), rng.uniform(0, math.tau)) for _ in range(3)]

    def ground(x, y):
        swell = sum(math.sin(math.tau * (x / along + y / across) + phase) for along, across, phase in waves)
        return round(relief * swell / 2, 1)

    return ground


def highway(rng, length):
    """A divided highway along y = 0 that runs well past both ends of the site."""
    ends = [[-1500, 0], [length + 1500, 0]]
    autos, trucks = rng.randrange(2400, 4000, 100), rng.randrange(120, 320, 10)
    traffic = {
        "auto": {"volume": autos, "speed": 65},
        "medium_truck": {"volume": trucks // 2, "speed": 60},
        "heavy_truck": {"volume": trucks, "speed": 60},
    }
    return [
        {"id": name, "width": 24, "points": [[x, y, 0] for x, _ in ends[::way]], "traffic": traffic}
        for name, y, way in (("EB", 22, 1), ("WB", -22, -1))
    ]


def homes(rng, count, start, stop, ground, rows):
    """Rows of homes between two stations, each a little off its row's line."""
    receptors = []
    for number in range(count):
        row, place = number % rows, number // rows
        x = start + (stop - start) * (place + rng.uniform(0.2, 0.8)) / math.ceil(count / rows)
        y = 140 + 85 * row + rng.uniform(-20, 20)
        receptor = {"id": f"R{number + 1}", "x": round(x, 1), "y": round(y, 1), "z": ground(x, y)}
        receptors.append(receptor | {"first_row": row == 0, "existing": round(64 - 3 * row + rng.uniform(-2, 2), 1)})
    return receptors


def realistic_data(seed, panels=40, receptors=60, *, policy="typical", options=NINE_OPTIONS, panel_length=None):
    """A highway, one wall line and rows of homes on uneven ground.

    The seed makes the panels 50, 75 or 100 ft long: exactly so if it is even, and roughly so if it is odd.
    """
    rng = random.Random(seed)
    spacing = panel_length or (50, 75, 100)[seed % 3]
    length, ground = panels * spacing, rolling_ground(rng, relief=4)
    overhang = min(0.15 * length, 500)
    rows = max(3, min(8, round(receptors * 60 / length)))
    placed = homes(rng, receptors, overhang, length - overhang, ground, rows)
    for receptor in placed:
        receptor["dwellings"] = rng.choice([1] * 8 + [2, 4])
    stations = [round((number + seed % 2 * rng.uniform(-0.15, 0.15)) * spacing, 1) for number in range(panels + 1)]
    points = [[x, 70, ground(x, 70)] for x in stations]
    return {
        "name": f"Seeded site {seed}",
        "policy": policy,
        "roadways": highway(rng, length),
        "receptors": placed,
        "barriers": [{"id": "W1", "points": points, "options": list(options), "max_step": 4}],
    }


def marginal_data(seed, panels=40, receptors=60, **choices):
    """A realistic site with lighter traffic and scattered single homes, where the policy's limits decide the wall."""
    data, rng = realistic_data(seed, panels, receptors, **choices), random.Random(seed)
    for roadway in data["roadways"]:
        roadway["traffic"] = {kind: flow | {"volume": flow["volume"] // 2} for kind, flow in roadway["traffic"].items()}
    ground = rolling_ground(rng, relief=4)
    for receptor in data["receptors"]:
        y = round(receptor["y"] + rng.expovariate(1 / 70) * (1 if receptor["first_row"] else 3), 1)
        receptor |= {"y": y, "z": ground(receptor["x"], y), "dwellings": 1}
        del receptor["existing"]
    return data


def overlapping_data(seed, panels=40, receptors=60, **choices):
    """A realistic site whose wall is in two parts that overlap, as at a ramp, so that some paths cross both."""
    data = realistic_data(seed, panels, receptors, **choices)
    (line,), middle = data["barriers"], panels // 2
    nearer = [[x, 50, z] for x, _, z in line["points"][middle - 2 :]]
    data["barriers"] = [line | {"points": line["points"][: middle + 2]}, line | {"id": "W2", "points": nearer}]
    return data


def tiny_data(seed, panels=5, receptors=6, *, policy="typical", barriers=1, gaps=False, options=(0, 10, 14, 18)):
    """A site with so few walls that all can be tried. The panels are shared out among barriers set end to end."""
    rng = random.Random(seed)
    length = rng.choice([700, 900, 1100])
    ground = rolling_ground(rng, relief=3)
    placed = homes(rng, receptors, 0.2 * length, 0.8 * length, ground, rows=2)
    for receptor in placed:
        receptor["dwellings"] = rng.choice([0.5, 1, 1, 2, 3, 4])
    points = [[x, 70, ground(x, 70)] for x in (round(length * number / panels) for number in range(panels + 1))]
    cuts = [round(panels * number / barriers) for number in range(barriers + 1)]
    lines = [
        {"id": f"W{number + 1}", "points": points[cuts[number] : cuts[number + 1] + 1], "options": list(options)}
        for number in range(barriers)
    ]
    return {
        "name": f"Tiny site {seed}",
        "policy": policy,
        "roadways": highway(rng, length),
        "receptors": placed,
        "barriers": [line | {"max_step": 4, "gaps": gaps} for line in lines],
    }


def realistic_site(seed, panels=40, receptors=60, **choices):
    return study_from_data(realistic_data(seed, panels, receptors, **choices))


def mixed_site(seed, panels=40, receptors=60):
    """In turn, two sites where every home is impacted and two where the limits bite."""
    return study_from_data((realistic_data, marginal_data)[seed // 2 % 2](seed, panels, receptors))


def tiny_site(seed, panels=5, receptors=6, **choices):
    return study_from_data(tiny_data(seed, panels, receptors, **choices))
