"""Builds docs/samples/cedar-run, a made-up run in TNM 2.5's layout: `python -m tests.formats.cedar_run`.

Its energies are not TNM's. Each panel passes the share of the road's sound that it subtends, less a screening loss.
"""

import math
from itertools import pairwise
from pathlib import Path

from tests.formats.tnm_runs import Run

SAMPLE = Path(__file__).resolve().parents[2] / "docs" / "samples" / "cedar-run" / "objects.dat"
WALL_Y, SOURCE_HEIGHT, EAR, WAVELENGTH = 50, 3, 4.92, 2
WALL_XS = range(-600, 601, 100)
HEIGHTS = range(8, 21, 2)
HOMES = [(x, 110) for x in range(-250, 251, 100)] + [(-100, 200), (100, 200)]


def passed(height, y):
    """The share of energy that passes over a wall, by Maekawa's curve."""
    detour = math.hypot(WALL_Y, height - SOURCE_HEIGHT) + math.hypot(y - WALL_Y, height - EAR)
    return 1 / (3 + 20 * 2 * (detour - math.hypot(y, EAR - SOURCE_HEIGHT)) / WAVELENGTH)


def rounded(energy):
    return float(f"{energy:.3g}")


def cedar_run():
    run = Run(title="Cedar Court")
    run.roadway("Route 9", [(-2000, 0, 0), (2000, 0, 0)], [(2400, 80, 160)] * 2)
    wall, ids = run.barrier("Cedar wall", [(x, WALL_Y, 0) for x in WALL_XS], [14] * len(WALL_XS), 2, up=3, down=3)
    for number, (x, y) in enumerate(HOMES, 1):
        total = 10**7.1 * (110 / y) ** 1.5
        angles = [math.atan2(end - x, y - WALL_Y) for end in WALL_XS]
        shares = [(right - left) / math.pi for left, right in pairwise(angles)]
        panels = {
            start: [rounded(total * share * part) for part in (1, *(passed(height, y) for height in HEIGHTS))]
            for start, share in zip(ids, shares, strict=False)
        }
        result = run.result(rounded(total * (1 - sum(shares))), panels, input_slot=4)
        run.receiver(f"C{number}", (x, y, 0), result, existing=64 if y < 150 else 60, dwellings=2)
    run.design("Final", wall, dict.fromkeys(ids[:-1], 5))
    return run.content()


if __name__ == "__main__":
    SAMPLE.parent.mkdir(exist_ok=True)
    SAMPLE.write_bytes(cedar_run())
