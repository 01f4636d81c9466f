"""Coordinate reference systems: projection of all files into one frame with true ground distances."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from china2.core.errors import InputError
from china2.core.extras import gis_library
from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.formats.partial_study import PLAIN_COORDINATES, ImportOptions, PartialStudy

SCALE_TOLERANCE = 0.002
"""A map whose scale is this near to true is kept as it is: the error is under 0.02 dB. UTM and State Plane pass."""
SAME_UNIT = 1e-5
"""The US survey foot and the foot differ by less than this, and are not told apart."""
SURVEY_DIGITS = 3
DEGREES = "EPSG:4326"
Plan = tuple[list[float], list[float]]


def coordinate_system(name: str, file: Path | None) -> Any:
    """The horizontal part of the system with this name."""
    pyproj = gis_library("pyproj", file)
    try:
        system = pyproj.CRS.from_user_input(name).to_2d()
    except pyproj.exceptions.CRSError:
        system = None
    if system is None or not (system.is_projected or system.is_geographic):
        remedy = f"Name one such as EPSG:2240 with china2 convert --crs, or {PLAIN_COORDINATES} for plain distances."
        raise InputError(f'"{name[:60]}" is not the coordinate system of a map', file=file, remedy=remedy)
    return system


def settle_plan(draft: PartialStudy, choices: ImportOptions, unstated: str) -> Units:
    """Find the units of a file that may state none, and warn if its coordinates look like Web Mercator."""
    if choices.crs is None and _looks_like_degrees(draft, choices.knowledge):
        remedy = f"If they are, convert with china2 convert --crs {DEGREES}; if not, with --crs {PLAIN_COORDINATES}."
        raise InputError("x and y look like longitude and latitude", file=draft.files[0], remedy=remedy)
    box = choices.knowledge.data("language/tnm.yaml")["web_mercator"]
    x, y = next(positions(draft), (0.0, 0.0))
    suspect = choices.crs is None and box["x"][0] < x < box["x"][1] and box["y"][0] < y < box["y"][1]
    hint = (
        "The coordinates look like Web Mercator, in which distances are stretched. If they are, convert with "
        f"china2 convert --crs EPSG:3857; if they are true distances, with --crs {PLAIN_COORDINATES}."
    )
    draft.units = draft.units or choices.needed_units(draft.files[0], unstated, hint if suspect else "")
    if suspect:
        draft.notes.append(f"x and y were taken as true distances in {draft.units.length}, which may be wrong. {hint}")
    return draft.units


def _looks_like_degrees(draft: PartialStudy, knowledge: Knowledge) -> bool:
    """Whether the figures are finer than anyone surveys, and the rule plan.degrees takes their extent for degrees."""
    places = list(positions(draft))
    if all(round(figure, SURVEY_DIGITS) == figure for place in places for figure in place):
        return False
    from china2.acoustics.site_model import extent_flaws  # deferred: it loads numpy

    places.append((places[0][0] + 10**-SURVEY_DIGITS, places[0][1]))  # so that a lone point has an extent too
    return any(flaw["because"] == "degrees" for flaw in extent_flaws(places, "", knowledge))


def positions(draft: PartialStudy) -> Iterator[tuple[float, float]]:
    """The x and y of everything that has a place."""
    for entries in draft.lists.values():
        for entry in entries:
            if entry.get("x") is not None and entry.get("y") is not None:
                yield entry["x"], entry["y"]
            yield from ((point[0], point[1]) for point in entry.get("points", ()))


def scale_elevations(draft: PartialStudy, written_in: Units | None) -> None:
    """Put elevations that were written in other units into the draft's own."""
    if written_in is None or draft.units is None or written_in is draft.units:
        return
    for entries in draft.lists.values():
        for entry in entries:
            if "z" in entry:
                entry["z"] = round(draft.units.length_from(entry["z"], written_in), 4)
            if "points" in entry:
                entry["points"] = [
                    (x, y, z and round(draft.units.length_from(z, written_in), 4)) for x, y, z in entry["points"]
                ]


def bring_into_one_frame(drafts: Sequence[PartialStudy], units: Units, choices: ImportOptions) -> str | None:
    """Move the drafts' plans into one frame, in the study's units. Returns the frame's name, if it is on a map."""
    placed = [draft for draft in drafts if next(positions(draft), None)]
    fixed = [draft for draft in placed if draft.settings.get("crs")]
    movable = [draft for draft in placed if not draft.settings.get("crs")]
    if choices.crs not in (None, PLAIN_COORDINATES):
        for draft in movable:
            draft.crs = draft.crs or choices.crs
    mapped = [draft for draft in movable if draft.crs]
    plain = [draft for draft in movable if not draft.crs]
    frame: str | None = fixed[0].settings["crs"] if fixed else _frame_for(mapped) if mapped else None
    if frame is None:
        return None
    moved = [_move(draft, frame, units) for draft in mapped]
    for draft in plain:
        if any(moved):
            cause = "it names no coordinate system, so they cannot be aligned with those of the other files"
            remedy = "Name the system with china2 convert --crs, such as --crs EPSG:2240."
            raise InputError(cause, file=draft.files[0], remedy=remedy)
        draft.notes.append(f"The coordinates in {draft.files[0].name} are assumed to be in the other files' system.")
    return frame


def to_degrees(frame: str, units: Units) -> Callable[[list[float], list[float]], Plan]:
    """A function from a study's x and y to longitude and latitude."""
    system = coordinate_system(frame, None)
    if not system.is_projected:
        raise InputError("the study's crs is in degrees, but its x and y are distances", remedy="Correct or remove it.")
    scale = unit_ratio(system, units)
    return lambda xs, ys: _transform(system, DEGREES, [x / scale for x in xs], [y / scale for y in ys], None)


def unit_evidence(frame: str, units: Units, x: float, y: float) -> dict[str, Any] | None:
    """Whether a point is in a system's area of use when read in its unit and in the study's. None if they are one."""
    system = coordinate_system(frame, None)
    if not system.is_projected or (ratio := unit_ratio(system, units)) == 1:
        return None

    def fits(scale: float) -> bool:
        if (area := system.area_of_use) is None:
            return False
        try:
            (longitude,), (latitude,) = _transform(system, DEGREES, [x / scale], [y / scale], None)
        except InputError:
            return False
        across = (longitude - area.west) % 360 <= ((area.east - area.west) % 360 or 360)
        return bool(across and area.south <= latitude <= area.north)

    unit = system.axis_info[0].unit_name.replace("metre", "meter")
    return {"map_unit": unit, "fits_as_map": fits(1), "fits_as_study": fits(ratio)}


def _frame_for(drafts: Sequence[PartialStudy]) -> str:
    """The first of the files' own systems that is true to scale here, or else a projection centered on the site."""
    centers = []
    for draft in drafts:
        system = coordinate_system(str(draft.crs), draft.files[0])
        xs, ys = zip(*positions(draft), strict=True)
        middle = [sorted(xs)[len(xs) // 2]], [sorted(ys)[len(ys) // 2]]
        (longitude,), (latitude,) = _transform(system, DEGREES, *middle, draft.files[0])
        if system.is_projected and _true_to_scale(system, middle[0][0], middle[1][0], draft.files[0]):
            code = system.to_authority(min_confidence=90)
            return ":".join(code) if code else str(system.to_wkt())
        centers.append((longitude, latitude))
    longitude, latitude = centers[0]
    return f"+proj=tmerc +lat_0={latitude:.4f} +lon_0={longitude:.4f} +k=1 +datum=WGS84 +units=m"


def _true_to_scale(system: Any, x: float, y: float, file: Path) -> bool:
    """Measure short steps on the map against the ellipsoid. Web Mercator's own scale factor would say too little."""
    step = 100.0
    longitudes, latitudes = _transform(system, DEGREES, [x, x + step, x, x + step], [y, y, y + step, y + step], file)
    ellipsoid = gis_library("pyproj").Geod(ellps="WGS84")
    on_map = step * system.axis_info[0].unit_conversion_factor
    return all(
        abs(ellipsoid.inv(longitudes[0], latitudes[0], longitude, latitude)[2] / length - 1) <= SCALE_TOLERANCE
        for longitude, latitude, length in zip(
            longitudes[1:], latitudes[1:], (on_map, on_map, on_map * math.sqrt(2)), strict=True
        )
    )


def _move(draft: PartialStudy, frame: str, units: Units) -> bool:
    """Rewrite one draft's x and y in the frame. Returns whether they changed."""
    file = draft.files[0]
    source, target = coordinate_system(str(draft.crs), file), coordinate_system(frame, file)
    scale = unit_ratio(target, units)
    xs, ys = map(list, zip(*positions(draft), strict=True))
    new_xs, new_ys = _transform(source, target, xs, ys, file)
    moved = [(round(x * scale, 4), round(y * scale, 4)) for x, y in zip(new_xs, new_ys, strict=True)]
    if all(math.dist(new, old) < 1e-3 for new, old in zip(moved, zip(xs, ys, strict=True), strict=True)):
        return False
    fresh = iter(moved)
    for entries in draft.lists.values():
        for entry in entries:
            if entry.get("x") is not None and entry.get("y") is not None:
                entry["x"], entry["y"] = next(fresh)
            if "points" in entry:
                entry["points"] = [(*next(fresh), point[2]) for point in entry["points"]]
    draft.notes.append(f"Coordinates in {source.name} were turned into true ground distances in {units.length}.")
    return True


def unit_ratio(system: Any, units: Units) -> float:
    """The study's units of length in one of the system's."""
    ratio = float(system.axis_info[0].unit_conversion_factor) / units.metres
    return 1.0 if abs(ratio - 1) < SAME_UNIT else ratio


def _transform(source: Any, target: Any, xs: list[float], ys: list[float], file: Path | None) -> Plan:
    pyproj = gis_library("pyproj", file)
    try:
        new_xs, new_ys = pyproj.Transformer.from_crs(source, target, always_xy=True).transform(xs, ys)
    except pyproj.exceptions.ProjError:
        new_xs = new_ys = [math.inf]
    beyond_the_globe = source.is_geographic and (max(map(abs, xs)) > 360 or max(map(abs, ys)) > 90)
    if beyond_the_globe or not all(map(math.isfinite, (*new_xs, *new_ys))):
        remedy = f"Name the right system with china2 convert --crs, or --crs {PLAIN_COORDINATES} for plain distances."
        raise InputError(f"the coordinates lie outside their system, {source.name}", file=file, remedy=remedy)
    return list(new_xs), list(new_ys)
