"""What the rules of topic `acoustics` need to say where a study strains the model. They judge; this only measures.

Like things are gathered into one fact, so that forty roadways do not give forty findings.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from china2.acoustics.emissions import EmissionSet, load_emission_set
from china2.acoustics.geometry import clusters, crossings, grades, length, pieces_of, within
from china2.acoustics.site_model import SiteModel
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats, Indexes
from china2.site.plan import placed_ears, road_feet
from china2.study.model import Roadway, Study, VehicleClass
from china2_engine import Fact

Users = dict[VehicleClass, list[Roadway]]
"""For each class that has traffic, the roadways that carry it."""


def acoustic_facts(study: Study, knowledge: Knowledge = BUILT_IN, model: SiteModel | None = None) -> list[Fact]:
    """The facts about a study's use of our model. There are none of it where the model gives no level.

    `model` is the study's own, where the caller has it already.
    """
    facts = [Fact("level_calibration", decibels=study.calibration)]
    if not (model or SiteModel(study, knowledge)).screening:
        return facts
    emissions, users = load_emission_set(study.emissions, knowledge), Users()
    for roadway in study.roadways:
        for vehicle in (vehicle for vehicle, flow in roadway.traffic.items() if flow.volume):
            users.setdefault(vehicle, []).append(roadway)
    return [
        *facts,
        *_speeds(study, emissions, users),
        *_curves(emissions, users),
        *_pavements(emissions, users),
        *_climbs(emissions, users),
        *_rows(study, emissions),
        *_receptors(study, knowledge),
    ]


def _speeds(study: Study, emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    groups: dict[tuple[str, str, float, float, float], dict[VehicleClass, list[Roadway]]] = defaultdict(dict)
    for vehicle, roadways in users.items():
        choice = emissions.choice(vehicle)
        if choice.curve.measured is None:
            continue
        low, high = (round(speed * choice.kmh / study.units.kmh, 4) for speed in choice.curve.measured)
        speeds = [round(roadway.traffic[vehicle].speed, 4) for roadway in roadways]
        for end, speed in (("slowest", min(speeds)), ("fastest", max(speeds))):
            where = [roadway for roadway, its in zip(roadways, speeds, strict=True) if its == speed]
            groups[choice.set_name, end, speed, low, high][vehicle] = where
    for (name, end, speed, low, high), group in groups.items():
        yield Fact(
            "emission_speed",
            set=name,
            vehicles=tuple(map(_plural, group)),
            end=end,
            speed=speed,
            low=low,
            high=high,
            unit=study.units.speed,
            roadway=next(iter(group.values()))[0].id,
        )


def _curves(emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    for vehicle in users:
        choice = emissions.choice(vehicle)
        yield Fact(
            "emission_curve",
            set=emissions.name,
            vehicles=_plural(vehicle),
            curve_of=_plural(choice.vehicle),
            from_set=choice.set_name,
        )


def _pavements(emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    first_on: dict[tuple[str, bool], str] = {}
    for vehicle, roadways in users.items():
        for roadway in roadways:
            first_on.setdefault(
                (roadway.pavement, roadway.pavement in emissions.choice(vehicle).curve.pavements), roadway.id
            )
    for (pavement, has_curve), name in first_on.items():
        yield Fact("emission_pavement", set=emissions.name, pavement=pavement, has_curve=has_curve, roadway=name)


def _climbs(emissions: EmissionSet, users: Users) -> Iterator[Fact]:
    """For each roadway with `grade: true` and trucks to feel it: its steepest climb, and those off the set's curve."""
    limits = emissions.constants.grades
    graded = {
        roadway.id: (roadway, emissions.choice(vehicle).curve.uphill)
        for vehicle in limits.classes
        for roadway in users.get(vehicle, [])
        if roadway.grade
    }
    for roadway, curve in graded.values():
        slopes = grades(roadway)
        yield Fact(
            "graded_roadway", roadway=roadway.id, climb=max(slopes), descent=-min(slopes), free=limits.free_percent
        )
        if curve and (outside := [slope for slope in slopes if not curve.covers(slope)]):
            low, high = sorted(curve.grades)
            yield Fact(
                "grade_off_curve", roadway=roadway.id, set=emissions.name, climb=max(outside), low=low, high=high
            )


def _rows(study: Study, emissions: EmissionSet) -> Iterator[Fact]:
    if study.building_rows:
        row, least = min(study.building_rows, key=lambda row: row.cover), emissions.constants.building_rows.least_cover
        yield Fact("sparsest_building_row", row=row.id, cover=row.cover, least=least)


def _receptors(study: Study, knowledge: Knowledge) -> Iterator[Fact]:
    """The receptors that most feel what the model leaves out: the farthest, the lowest and the most walled."""
    placed, ears = placed_ears(study)
    feet, units = road_feet(study, knowledge)[placed], study.units
    if np.isnan(feet).any():
        return
    for kind, values in (("farthest_receptor", length(feet - ears)), ("lowest_receptor", (feet - ears)[:, 2])):
        index = values.round(4).argmax()
        value, name = float(values[index]), study.receptors[placed[index]].id
        yield Fact(kind, receptor=name, distance=value, metres=round(value * units.metres, 4), unit=units.length)
    yield Fact("site_edges", terrain_lines=len(study.terrain))
    crossed = _walls_crossed(study, ears, feet)
    name = study.receptors[placed[crossed.argmax()]].id
    yield Fact("most_walled_receptor", receptor=name, barriers=int(crossed.max()))


def _walls_crossed(study: Study, ears: Floats, feet: Floats) -> Indexes:
    """How many times the way from each ear to the road crosses a barrier's line. Lines that meet there count once."""
    crossed, panels = np.zeros(len(ears), dtype=np.intp), pieces_of(barrier.points for barrier in study.barriers)
    for group in clusters(ears):
        ends = np.vstack([ears[group, :2], feet[group, :2]])
        out, _ = crossings(ears[group], feet[group], within(ends.min(axis=0), ends.max(axis=0), panels))
        crossed[group] = (np.diff(np.sort(np.where(out < 1, out, 0), axis=1), prepend=0) > 1e-6).sum(axis=1)
    return crossed


def _plural(vehicle: VehicleClass) -> str:
    return vehicle.replace("_", " ") + ("es" if vehicle.endswith("s") else "s")
