"""A road's traffic from its GIS fields: volumes by class, or a total with volumes or percentages of trucks."""

from __future__ import annotations

from china2.core.errors import InputError
from china2.formats.gis.fields import LineFields
from china2.formats.gis.files import GisFeature
from china2.formats.partial_study import PartialStudy
from china2.formats.study_builder import VEHICLES
from china2.tables.cells import as_text, means_no_value

_DIGITS = 6
_TRUCK_SHARES = ("medium_truck_percent", "heavy_truck_percent", "trucks_percent")


def volumes(draft: PartialStudy, fields: LineFields, line: GisFeature) -> dict[str, float]:
    """Vehicles an hour, by class. Trucks of no stated class are heavy ones, with a warning."""
    counts = {vehicle: fields.number(line, vehicle) for vehicle in VEHICLES}
    for key in ("auto", "heavy_truck", "heavy_truck_percent", "volume"):
        if key in fields.taken and means_no_value(as_text(line.fields.get(fields.taken[key]))):
            draft.warnings.append(
                f'The field "{fields.taken[key]}" is blank for some roads of layer "{fields.layer.name}", and was '
                "taken as 0 there. Fill it in, with 0 where there is no such traffic."
            )
    lacking = [vehicle for vehicle in VEHICLES if vehicle not in fields.taken]
    shares = {vehicle: _share(draft, fields, line, f"{vehicle}_percent") for vehicle in lacking}
    if "heavy_truck" in lacking and "heavy_truck_percent" not in fields.taken:
        if trucks := fields.number(line, "trucks"):
            counts["heavy_truck"] = max(0.0, trucks - counts["medium_truck"])
        elif trucks := _share(draft, fields, line, "trucks_percent"):
            shares["heavy_truck"] = max(0.0, trucks - shares.get("medium_truck", 0.0))
        if trucks and fields.taken.keys().isdisjoint(("medium_truck", "medium_truck_percent")):
            name = fields.read.get("trucks") or fields.read["trucks_percent"]
            draft.warnings.append(
                f'The field "{name}" of layer "{fields.layer.name}" does not say which kind of truck, so all were '
                "taken as heavy, the louder. Give medium_truck and heavy_truck their own fields, or confirm it with "
                f"--column heavy_truck{'' if 'trucks' in fields.read else '_percent'}={name}."
            )
    rest = 1 - sum(shares.values())
    if "auto" in lacking:
        total = fields.number(line, "volume")
        counts["auto"] = total * rest - sum(counts.values()) if total and "auto_percent" not in fields.taken else 0.0
    else:
        total = sum(counts.values()) / rest if rest > 0 else 0.0
    if round(counts["auto"], _DIGITS) < 0 or round(rest, _DIGITS) < 0 or (rest <= 0 and "auto" not in lacking):
        place = f'layer "{fields.layer.name}", feature {line.number}'
        remedy = "Check that the total and the classes are for the same hour, and that percentages are of all vehicles."
        raise InputError(
            "the classes add up to more than all the traffic", file=fields.layer.file, place=place, remedy=remedy
        )
    return {vehicle: round(count + total * shares.get(vehicle, 0.0), _DIGITS) for vehicle, count in counts.items()}


def _share(draft: PartialStudy, fields: LineFields, line: GisFeature, key: str) -> float:
    """A share of all vehicles. Where every such field of the layer is under 1, they hold fractions."""
    if not (value := fields.number(line, key)):
        return 0.0
    if fields.largest_percent >= 1:
        if key in _TRUCK_SHARES and max(fields.number(line, its) for its in fields.taken if its in _TRUCK_SHARES) < 1:
            draft.warnings.append(
                f'Some roads of layer "{fields.layer.name}" have under 1 in every field of truck percentages. These '
                "may be fractions, but were read as the others were: 0.06 is 0.06%. Write them all as percentages."
            )
        return value / 100
    draft.warnings.append(
        f'The field "{fields.taken[key]}" of layer "{fields.layer.name}" is always under 1, so it was read as a '
        "fraction: 0.06 is 6%. If it is a percentage, give the volumes by class."
    )
    return value
