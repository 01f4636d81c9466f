"""Study builder for the interview's conclusions. The road runs along x, with the homes to its north."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from china2.core.units import Units
from china2_engine import Fact, Trace

DIGITS = 2


def sketch(trace: Trace, units: Units) -> dict[str, Any]:
    """The site as a study file would give it."""
    road, homes, line, standards, surface = (
        trace.all(kind)[0] for kind in ("road", "homes_drawn", "wall_line", "standards", "surface")
    )
    half_line = homes["span"] / 2 + line["past"]
    price = {"unit_cost": fact["value"]} if (fact := trace.first("unit_cost")) else {}
    return {
        "units": units.value,
        "ground": surface["ground"],
        "roadways": list(_roadways(road, trace, half_line + max(road["reach"], 3 * line["past"]))),
        "receptors": list(_receptors(homes, trace)),
        "building_rows": list(_building_rows(homes)),
        "barriers": [_barrier(line, standards, half_line) | price],
    }


def _roadways(road: Fact, trace: Trace, half: float) -> Iterator[dict[str, Any]]:
    traffic = {
        flow["vehicle"]: {"volume": round(flow["volume"], DIGITS), "speed": flow["speed"]}
        for flow in trace.all("flow")
        if round(flow["volume"], DIGITS) > 0
    }
    offset, width = road["edge"] - road["width"] / 2, round(road["width"], DIGITS)
    for name, side in (("NEAR", 1), ("FAR", -1)):
        points = [_point(side * x, side * offset, 0) for x in (half, -half)]
        yield {"id": name, "width": width, "points": points, "traffic": traffic}


def _receptors(homes: Fact, trace: Trace) -> Iterator[dict[str, Any]]:
    """The receptors, row by row. Given levels apply to the first row."""
    use, number = trace.first("use"), 0
    levels = {kind: fact["value"] for kind in ("existing", "build") if (fact := trace.first(kind))}
    for row, in_row in enumerate(_shared(int(homes["count"]), int(homes["rows"]))):
        before = 0
        for dwellings in _shared(in_row, min(in_row, homes["most_in_a_row"])):
            along = (before + (dwellings - in_row) / 2) * homes["spacing"]
            x, y, z = _point(along, homes["y"] + row * homes["depth"], homes["z"])
            before, number = before + dwellings, number + 1
            place = {"id": f"R{number}", "x": x, "y": y, "z": z, "dwellings": dwellings, "first_row": row == 0}
            yield place | ({"land_use": use["value"]} if use else {"category": "B"}) | (levels if row == 0 else {})


def _building_rows(homes: Fact) -> Iterator[dict[str, Any]]:
    half = (homes["span"] + homes["spacing"]) / 2
    for row in range(int(homes["rows"]) - 1 if half else 0):
        y = homes["y"] + row * homes["depth"] + homes["yard"]
        points = [_point(x, y, homes["z"]) for x in (-half, half)]
        yield {"id": f"B{row + 1}", "points": points, "height": homes["roof"], "cover": homes["cover"]}


def _barrier(line: Fact, standards: Fact, half: float) -> dict[str, Any]:
    """On a long line each panel is a few of the usual length, so that the best wall can be proven in good time."""
    panel = line["panel"] * math.ceil(2 * half / line["panel"] / line["most_panels"])
    count = math.ceil(round(2 * half / panel, DIGITS))
    points = [_point((post - count / 2) * panel, line["y"], line["z"]) for post in range(count + 1)]
    return {"id": "W1", "points": points, "options": list(standards["options"]), "max_step": standards["step"]}


def _shared(count: int, among: int) -> list[int]:
    """Whole shares, as nearly equal as can be."""
    return [count // among + (place < count % among) for place in range(among)]


def _point(*coordinates: float) -> list[float]:
    return [round(each, DIGITS) + 0.0 for each in coordinates]
