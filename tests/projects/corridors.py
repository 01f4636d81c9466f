"""A small corridor, as a project and as the plain studies that an analyst would write by hand."""

import copy

import china2

HOMES = {"A": (-2000, 1, 3), "B": (0, -1, 1), "C": (2000, 1, 2)}
"""By area: where it is, its side of the road, and the dwellings at each of its three receptors."""


def road(factor=1.0, y=0):
    traffic = {"auto": {"volume": 5000 * factor, "speed": 65}, "heavy_truck": {"volume": 300 * factor, "speed": 60}}
    return {"id": "Main", "points": [[-9000, y, 0], [9000, y, 0]], "traffic": traffic}


def homes(area):
    x, side, dwellings = HOMES[area]
    places = ((-150, 110), (0, 100), (150, 130))
    return [
        {"id": f"{area}{number}", "x": x + along, "y": side * back, "dwellings": dwellings}
        for number, (along, back) in enumerate(places, 1)
    ]


def wall(area, /, **keys):
    x, side, _ = HOMES[area]
    points = [[x + along, side * 50, 0] for along in (-450, -150, 150, 450)]
    return {"id": f"W{area}", "points": points, "options": [0, 10, 16], "max_step": 6, **keys}


def policy(limit):
    return {"extends": "typical", "cost": {"max_area_per_benefited": None, "max_cost_per_benefited": limit}}


def plain(area, limit=90_000, **keys):
    return {"policy": policy(limit), "roadways": [road()], "receptors": homes(area), "barriers": [wall(area)], **keys}


def project(areas="ABC", limit=90_000, /, wall_keys=None, **keys):
    receptors = [each | {"area": area} for area in areas for each in homes(area)]
    barriers = [wall(area, area=area, **wall_keys or {}) for area in areas]
    return plain("A", limit) | {"receptors": receptors, "barriers": barriers, **keys}


def study(data):
    return china2.api.study_from_data(copy.deepcopy(data))
