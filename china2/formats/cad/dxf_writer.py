"""Plan layers as a DXF drawing: 3D lines, wall faces, and labels that read along their lines."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from ezdxf import zoom
from ezdxf.enums import TextEntityAlignment as Align
from ezdxf.filemanagement import new
from ezdxf.math import BoundingBox

from china2.core.files import replacing
from china2.core.units import Units
from china2.formats.plan_layers import Layers, Shape
from china2.study.model import Point

_COLORS = {"ROAD": 8, "TERRAIN": 32, "BUILDINGS": 34, "WALL": 5, "EXISTING": 8, "RECEPTOR": 7, "CONTOUR": 30}
_COLORS |= {"WALL-LINE": 9, "WALL-CAUTION": 1, "RECEPTOR-IMPACTED": 1, "RECEPTOR-BENEFITED": 94}
"""AutoCAD's color numbers, by a layer's name or its first word."""
_LINES = {"roadways": "ROAD", "terrain": "TERRAIN", "building_rows": "BUILDINGS"}
_TEXT_FT = 8.0
"""0.08 inch on a sheet at 100 ft to the inch."""
_LONGEST_TEXT = 250


def write_dxf(layers: Layers, units: Units, path: Path) -> None:
    """Write the drawing, in the study's own coordinates and units."""
    drawing = _Drawing(units, layers)
    for name, shapes in layers.items():
        for shape in shapes:
            drawing.add(name, shape)
    points = [point for name, shapes in layers.items() if name != "roadways" for it in shapes for point in it.points]
    box = BoundingBox(points)
    box.grow(10 * drawing.size)
    zoom.window(drawing.space, box.extmin.vec2, box.extmax.vec2)
    with replacing(path) as temporary:
        drawing.document.saveas(temporary)


def literal(text: str) -> str:
    """Text that a CAD program shows as typed: no %% code, field, caret code, \\U+ escape or line break acts."""
    text = re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", " ", text[:_LONGEST_TEXT]).replace("^", "^ ")
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text, flags=re.IGNORECASE)
    return text.replace("%", "%%%") if re.search("%[%<]", text) else text


class _Drawing:
    def __init__(self, units: Units, layers: Layers) -> None:
        self.document = new("R2010", units=2 if units is Units.US else 6)
        self.document.header["$MEASUREMENT"] = int(units is Units.METRIC)
        self.document.styles.add("NOISE", font="arial.ttf")
        self.space, self.unit = self.document.modelspace(), units.length
        self.size = units.length_from(_TEXT_FT, Units.US)
        built = [it.fields["length"] for it in layers.get("barriers", ()) if it.fields["height"]]
        self._panel_size = min(self.size, median(built) / 8 or self.size) if built else self.size
        self._stacked: Counter[tuple[Any, ...]] = Counter()
        """How many names stand at each place, as those of a building's floors do."""
        self._prefixes: dict[str | None, str] = {None: "NOISE"}

    def add(self, name: str, shape: Shape) -> None:
        points, fields = shape
        if name == "receptors":
            state = "-BENEFITED" if fields["benefited"] else "-IMPACTED" if fields["impacted"] else ""
            self.space.add_circle(points[0], self.size / 2, self._on(f"RECEPTOR{state}", fields))
            spot = (fields.get("scenario"), *points[0][:2])
            self._stacked[spot] += 1
            self._text(
                fields["id"],
                points[0],
                0,
                1.4 * self._stacked[spot] - 0.5,
                self.size,
                self._on("RECEPTOR-TEXT", fields),
            )
        elif name == "barriers":
            self._panel(points[0], points[1], fields)
        elif name == "top_of_wall":
            kind = "EXISTING" if fields["stands"] else "WALL"
            self.space.add_polyline3d(points, dxfattribs=self._on(f"{kind}-TOP", fields))
            words = fields["id"] if fields["stands"] else f"{fields['id']}  {fields['from_sta']} to {fields['to_sta']}"
            self._label(words, points, 2.0, self.size, self._on(f"{kind}-TEXT", fields))
            if fields["caution"]:
                self._label(fields["caution"], points, 3.6, self.size, self._on("WALL-CAUTION", fields))
        elif name == "contours":
            layer = f"CONTOUR-{fields['level']:g}"
            self.space.add_lwpolyline([point[:2] for point in points], dxfattribs=self._on(layer, fields))
            words = f"{fields['level']:g} dBA ({fields['categories']})"
            self._label(words, points, 0.4, 1.5 * self.size, self._on("CONTOUR-TEXT", fields))
        else:
            self.space.add_polyline3d(points, dxfattribs=self._on(_LINES[name], fields))
            self._label(fields["id"], points, 0.3, self.size, self._on(f"{_LINES[name]}-TEXT", fields))

    def _panel(self, start: Point, end: Point, fields: Mapping[str, Any]) -> None:
        kind = "EXISTING" if fields["stands"] else "WALL"
        self.space.add_line(start, end, self._on(f"{kind}-{'BASE' if fields['height'] else 'LINE'}", fields))
        if not fields["height"]:
            return
        face = [start, end, (*end[:2], fields["end_top"]), (*start[:2], fields["start_top"])]
        self.space.add_3dface(face, self._on(f"{kind}-FACE", fields))
        if not fields["stands"]:
            size, height = self._panel_size, f"{round(fields['height'], 2):g} {self.unit}"
            self.space.add_circle(start, size / 5, self._on("WALL-BASE", fields))
            self._label(height, [start, end], 0.5, size, self._on("WALL-TEXT", fields))
            angle = _angle(start, end)
            self._text(fields["from_sta"], start, angle, -1.2, size * 0.7, self._on("WALL-STATION", fields))

    def _label(self, words: str, line: Sequence[Point], above: float, size: float, layer: dict[str, Any]) -> None:
        """Write along the middle segment of a line."""
        segments = [(a, b) for a, b in pairwise(line) if a[:2] != b[:2]]
        for start, end in segments[len(segments) // 2 :][:1]:
            middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, (start[2] + end[2]) / 2)
            self._text(words, middle, _angle(start, end), above, size, layer)

    def _text(self, words: str, at: Point, angle: float, above: float, size: float, layer: dict[str, Any]) -> None:
        """Write centered, with the baseline `above` the point by this many of the drawing's text heights."""
        turn, rise = math.radians(angle), above * self.size
        text = self.space.add_text(literal(words), height=size, rotation=angle, dxfattribs={**layer, "style": "NOISE"})
        place = (at[0] - rise * math.sin(turn), at[1] + rise * math.cos(turn), at[2])
        text.set_placement(place, align=Align.CENTER)

    def _on(self, layer: str, fields: Mapping[str, Any]) -> dict[str, Any]:
        """The attributes that put an entity on a layer. Each scenario has layers of its own."""
        if (scenario := fields.get("scenario")) not in self._prefixes:
            prefix = f"NOISE-{re.sub(r'[^A-Za-z0-9]+', '_', str(scenario)).upper()[:40]}"
            self._prefixes[scenario] = prefix + f"_{len(self._prefixes)}" * (prefix in self._prefixes.values())
        name = f"{self._prefixes[scenario]}-{layer}"
        if name not in self.document.layers:
            self.document.layers.add(name, color=_COLORS.get(layer) or _COLORS[layer.partition("-")[0]])
        return {"layer": name}


def _angle(start: Point, end: Point) -> float:
    """A line's direction in degrees, turned so that text along it is upright."""
    return (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90) % 180 - 90
