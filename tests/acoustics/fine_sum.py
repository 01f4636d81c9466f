"""The model by brute force, on a metric site's data: very many equal steps, each tested against every edge.

It shares nothing with the product but the emission levels, which have their own tests.
"""

from itertools import pairwise

import numpy as np

from china2.acoustics.emissions import load_emission_set

SOURCE_HEIGHTS = {"auto": 0, "medium_truck": 0.7, "heavy_truck": 2.44}


def fine_levels(data, step=0.05):
    """Each receptor's level behind the site's own heights."""
    emissions, totals = load_emission_set("tnm"), []
    for receptor in data["receptors"]:
        ear, total = np.array([receptor["x"], receptor["y"], receptor.get("z", 0) + receptor["height"]]), 0
        for roadway in data["roadways"]:
            for start, end in pairwise(np.array(roadway["points"], dtype=float)):
                count = int(np.linalg.norm(end - start) / step) + 1
                centres = start + (np.arange(count)[:, None] + 0.5) / count * (end - start)
                for vehicle, flow in roadway["traffic"].items():
                    sources = centres + np.array([0, 0, SOURCE_HEIGHTS[vehicle]])
                    slant = np.linalg.norm(sources - ear, axis=1)
                    each = (
                        10 ** (emissions.level(vehicle, flow["speed"]) / 10) * flow["volume"] / (1000 * flow["speed"])
                    )
                    reaching = (15 / slant) ** 2 * 10 ** (-loss(data, sources, ear, slant) / 10)
                    total += each * np.linalg.norm(end - start) / count * reaching.sum()
        totals.append(10 * np.log10(total))
    return np.array(totals)


def loss(data, sources, ear, slant):
    edge = np.zeros(len(sources))
    for ground in data.get("terrain", []) + [each for each in data.get("barriers", []) if not each.get("on_structure")]:
        for ends in pairwise(ground["points"]):
            hit, share, base, sight = meet(sources, ear, *ends)
            edge[hit] = np.maximum(edge[hit], (base > sight) * over(sources[hit], ear, share, base, sight, 5))
    for barrier in data.get("barriers", []):
        for ends, height in zip(pairwise(barrier["points"]), barrier["heights"], strict=True):
            hit, share, base, sight = meet(sources, ear, *ends)
            under = barrier.get("on_structure", False) & (sight < base) & (base - sources[hit, 2] > 2)
            gain = over(sources[hit], ear, share, base + height, sight, 8 if barrier.get("kind") == "berm" else 5)
            edge[hit] = np.maximum(edge[hit], gain * ~under * (height > 0))
    soft = 5 * np.log10(np.maximum(slant / 15, 1)) * (data["ground"] == "soft")
    return np.maximum(edge, soft + rows_loss(data, sources, ear))


def rows_loss(data, sources, ear):
    count, first, nearest = np.zeros(len(sources)), np.zeros(len(sources)), np.ones(len(sources))
    for row in (row for row in data.get("building_rows", []) if row["cover"] >= 0.4):
        for ends in pairwise(row["points"]):
            hit, share, base, sight = meet(sources, ear, *ends)
            hit, share = hit[base + row["height"] > sight], share[base + row["height"] > sight]
            count[hit] += 1
            first[hit[share < nearest[hit]]] = 5 if row["cover"] > 0.65 else 3
            nearest[hit] = np.minimum(nearest[hit], share)
    return np.where(count > 0, np.minimum(first + 1.5 * (count - 1), 10), 0)


def meet(sources, ear, start, end):
    """Which paths cross a piece; how far from the source; the piece's z there; and the line of sight's."""
    (dx, dy), (ex, ey) = (ear - sources).T[:2], np.subtract(end, start)[:2]
    fx, fy = (np.array(start) - sources).T[:2]
    share, along = (fx * ey - fy * ex) / (dx * ey - dy * ex), (fx * dy - fy * dx) / (dx * ey - dy * ex)
    hit = np.flatnonzero((share > 0) & (share < 1) & (along >= 0) & (along <= 1))
    sight = sources[hit, 2] + share[hit] * (ear[2] - sources[hit, 2])
    return hit, share[hit], start[2] + along[hit] * (end[2] - start[2]), sight


def over(sources, ear, share, top, sight, grazing):
    tops = sources + share[:, None] * (ear - sources)
    tops[:, 2] = top
    legs = np.linalg.norm(tops - sources, axis=1) + np.linalg.norm(tops - ear, axis=1)
    x = np.sqrt(2 * np.pi * 3.21 * np.abs(legs - np.linalg.norm(ear - sources, axis=1))) + 1e-12
    ratio = np.where(top >= sight, x / np.tanh(x), x / np.tan(np.minimum(x, 1.5)))
    return np.clip(grazing + 20 * np.log10(ratio), 0, grazing + 15)
