"""The indoor level of each room, and what would bring it to its goal."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import UNKNOWN, decibels, dollars, listed, plural, quoted, yes_no
from china2.core.units import Units
from china2.judging.results import NOT_JSON, ReceptorResult
from china2.methods.columns import LOUDEST, option_within, receptor_finder
from china2.methods.energy_shares import energy_shares
from china2.methods.housing.constants import HousingConstants
from china2.methods.insulation import equations
from china2.methods.insulation.rooms import InsulationConstants, Program, Room, RoomReader
from china2.methods.names import option_choice
from china2.methods.remarks import Remarks
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.methods.studies import analysis_of, as_study
from china2.study.model import Study
from china2.tables.column_kinds import plain_words

_JUST_UNDER = 1e-5
_DRAWN = 25


@dataclass(frozen=True)
class Package:
    """The cheapest options that meet the goal, by element."""

    options: dict[str, str]
    cost: float
    reduction: float


@dataclass(frozen=True)
class RoomResult:
    """Levels and ratings in dB. `interior` and `meets` go by the measured reduction, where there is one."""

    room: str
    receptor: str | None
    composite: float
    reduction: float
    measured: float | None
    exterior: float | None
    interior: float | None
    required_reduction: float | None
    meets: bool | None
    weakest: str
    shares: dict[str, float]
    needed_rating: float | None
    """That of the weakest element, or of the one asked for. None with no goal, or if no rating will do."""
    needed_ratings: dict[str, float | None]
    """What each element would need, if the others stayed as they are."""
    cheapest: Package | None
    hud_reduction: float | None = None
    """What HUD asks at this outdoor level, where the room is judged by HUD's indoor goal. None if it asks for none."""
    meets_hud: bool | None = None


@dataclass(frozen=True)
class InsulationResult(TableResult):
    """Every room. `study` has the least reduction of each category D receptor's rooms."""

    rooms: tuple[RoomResult, ...]
    study: Study | None = field(repr=False, compare=False, metadata=NOT_JSON)

    def save(self, out: Path, knowledge: Knowledge = BUILT_IN) -> str:
        """Write the study with its new interior reductions, and say so."""
        from china2.formats.native.study_writer import write_study

        if self.study is None:
            remedy = "Give --study, and name a receptor of category D in the table's receptor column."
            raise InputError("no room belongs to a receptor of category D", file=self.file, remedy=remedy)
        write_study(self.study, out, knowledge=knowledge)
        return f"Wrote {out}, with the interior reductions."

    def screen(self) -> Screen:
        """Each room's figures, then each element's share and the cheapest options."""
        rooms, parts, packages = [], [], []
        for room in self.rooms:
            figures = (room.composite, room.reduction, room.measured, room.required_reduction, room.interior)
            verdict = "indoors only" if room.meets and room.meets_hud is False else yes_no(room.meets)
            rooms.append([room.room, *map(decibels, figures), verdict])
            for name, share in room.shares.items():
                needed = room.needed_ratings.get(name)
                words = UNKNOWN if room.meets is None else "none will do" if needed is None else f"{needed:.1f}"
                parts.append([room.room, name, f"{share:.0%}", words])
            if best := room.cheapest:
                options = listed(f"{option} for the {name}" for name, option in best.options.items())
                packages.append(
                    f"Cheapest for {room.room}: {options}, at {dollars(best.cost)}, gives {best.reduction:.1f} dB."
                )
        judged = [room.meets for room in self.rooms if room.meets is not None]
        title = f"Meeting the goal: {sum(judged):,} of {len(judged):,} {plural(len(judged), 'room')}"
        if short := sum(bool(room.meets) and room.meets_hud is False for room in self.rooms):
            title += f" indoors, but {short:,} of them {plural(short, 'lacks', 'lack')} the reduction that HUD requires"
        grids = [
            Grid(["Room", "Composite", "Reduction", "Measured", "Needed", "Interior", "Meets"], rooms, long=True),
            Grid(["Room", "Element", "Share of the sound", "Rating needed alone"], parts, long=True),
        ]
        return Screen(title if judged else "Facade ratings, in dB", [*grids, *packages])

    def chart(self) -> Chart:
        """Where the sound gets in."""
        bars = [
            (f"{room.room}: {name}"[:40], 100 * share) for room in self.rooms for name, share in room.shares.items()
        ]
        names, shares = zip(*bars[:_DRAWN], strict=True)
        down = Axis(ticks=dict(enumerate(names)), grid=False, inverted=True)
        marks = [Mark("barh", range(len(names)), shares, color="sky")]
        return Chart("Where the sound gets in", marks, Axis("Share of the room's sound (%)"), down)


def insulation(
    rooms: Path | str,
    *,
    exterior: float | None = None,
    required: float | None = None,
    goal: float | None = None,
    program: str | None = None,
    element: str | None = None,
    study: Study | Path | str | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> InsulationResult:
    """Rate the rooms of a table. With a study, a room of a category D receptor is judged by the study's policy."""
    for flag, value in (("--exterior", exterior), ("--required", required), ("--goal", goal)):
        option_within(flag, value, 1, LOUDEST)
    constants, remarks = InsulationConstants.load(knowledge), Remarks()
    aim = constants.programs[option_choice("--program", program, constants.programs)]
    site = None if study is None else as_study(study, knowledge)
    table = remarks.table(rooms, "rooms", columns, knowledge)
    lengths = site.units if site and units is None else Units(option_choice("--units", units, Units))
    read = RoomReader(constants, remarks, site.policy.interior_reduction if site else None).rooms(table, lengths)
    if "rating" in table.columns and "stc" in plain_words(table.columns["rating"].header):
        for room in (room for room in read if room.volume is not None):
            remarks.add("stc_as_oitc", room.name)
    known = [each.name for room in read for each in room.elements]
    if element is not None and element.casefold() not in map(str.casefold, known):
        raise InputError(f"no room has {quoted(element)}", place="--element", remedy=suggest(element, known))
    results, least = [], dict[str, float]()
    for room, place in zip(read, _receptors(read, site, table.file, knowledge, remarks), strict=True):
        outdoors = next(
            (it for it in (room.exterior, place.build if place else None, exterior) if it is not None), None
        )
        room = room._replace(
            exterior=outdoors, required=room.required or required, receptor=place.id if place else room.receptor
        )
        own = aim if goal is None else aim.replace(goal=goal)
        if site and place and place.category == "D" and place.threshold is not None and goal is None:
            own = Program(goal=_first_impact(site, place.threshold), below=True)
        result = _judged(room, own, element, constants, remarks)
        if own.by_zone and goal is None and room.required is None and outdoors is not None:
            result = _by_hud_zone(result, outdoors, HousingConstants.load(knowledge), remarks)
        results.append(result)
        if place and place.category == "D":
            gives = round(result.reduction if room.measured is None else room.measured, 2)
            least[place.id] = min(least.get(place.id, math.inf), max(gives, 0.0))
            remarks.add("category_d", f"{place.id}")
    revised = None
    if site and least:
        changed = (it.replace(interior_reduction=least.get(it.id, it.interior_reduction)) for it in site.receptors)
        revised = site.replace(receptors=tuple(changed))
    findings = remarks.findings(knowledge, "insulation")
    return InsulationResult(
        tuple(results),
        revised,
        findings=findings,
        reading_notes=table.notes,
        file=table.file,
        other_files=site.sources if site else (),
    )


def _by_hud_zone(room: RoomResult, outdoors: float, hud: HousingConstants, remarks: Remarks) -> RoomResult:
    """A room's result with HUD's other test: the reduction that `housing` asks at its outdoor level."""
    if (zone := hud.zone_of(outdoors)) is hud.zones[0]:
        return room
    if (asked := zone.reduction) is None:
        remarks.add("hud_case_by_case", room.room)
        return room
    gives = room.reduction if room.measured is None else room.measured
    meets = round(gives - asked, 6) >= 0
    if room.meets and not meets:
        remarks.add("short_of_hud", f"{room.room} (which gives {gives:.1f} dB, where HUD asks {asked:g})")
    return replace(room, hud_reduction=asked, meets_hud=meets)


def _first_impact(study: Study, threshold: float) -> float:
    """The lowest level that the policy rounds up to its threshold, to a thousandth of a dB."""
    levels = (threshold + step / 1000 for step in range(-1000, 1001))
    return next((level for level in levels if study.policy.rounded(level) >= threshold), threshold)


def _receptors(
    rooms: list[Room], study: Study | None, file: Path, knowledge: Knowledge, remarks: Remarks
) -> list[ReceptorResult | None]:
    """The study's receptor for each room: the one that it names, or that has its name."""
    if study is None:
        return [None] * len(rooms)
    find, impacts = receptor_finder(study), {each.id: each for each in analysis_of(study, knowledge, remarks).impacts}
    for room in rooms:
        if room.receptor and not find(room.receptor):
            cause = f"the study has no receptor {quoted(room.receptor)}"
            raise InputError(
                cause, file=file, place=f"room {quoted(room.name)}", remedy=suggest(room.receptor, impacts)
            )
        if not find(room.receptor or room.name):
            remarks.add("no_receptor", room.name)
    return [impacts.get(find(room.receptor or room.name) or "") for room in rooms]


def _reduction(room: Room, composite: float, constants: InsulationConstants, remarks: Remarks) -> float:
    if room.whole:
        return composite
    if room.volume is None:
        remarks.add("rating_as_reduction", room.name)
        return composite
    remarks.add("physical_estimate" if room.reverberation else "usual_reverberation", room.name)
    area = sum(each.area for each in room.elements)
    return composite + equations.room_correction(area, room.volume, room.reverberation or constants.reverberation)


def _target(room: Room, achieved: float, program: Program) -> float | None:
    """The reduction that a room needs."""
    if room.required is not None or room.exterior is None:
        return room.required
    target = room.exterior - program.goal + _JUST_UNDER * program.below
    return target if round(achieved - target, 6) >= 0 else max(target, achieved + program.gain)


def _judged(
    room: Room, program: Program, element: str | None, constants: InsulationConstants, remarks: Remarks
) -> RoomResult:
    composite = equations.composite_rating(room.elements)
    reduction = _reduction(room, composite, constants, remarks)
    achieved = reduction if room.measured is None else room.measured
    shares = energy_shares((each.name, 10 * math.log10(each.area) - each.rating) for each in room.elements)
    weakest, target = next(iter(shares)), _target(room, achieved, program)
    meets = None if target is None else round(achieved - target, 6) >= 0
    needed, package, gap = dict[str, float | None](), None, achieved - composite
    if target is not None:
        needed = {each.name: equations.needed_rating(room.elements, each, target - gap) for each in room.elements}
        if not meets and (chosen := equations.cheapest_options(room.elements, target - gap)):
            after = [it._replace(rating=chosen[it.name].rating) if it.name in chosen else it for it in room.elements]
            names, cost = {name: it.name for name, it in chosen.items()}, sum(it.cost for it in chosen.values())
            package = Package(names, cost, equations.composite_rating(after) + gap)
    interior = None if room.exterior is None else room.exterior - achieved
    noticed = {
        "no_goal": meets is None,
        "room_fails": meets is False,
        "no_one_element": meets is False and all(rating is None for rating in needed.values()),
        "no_options_pass": meets is False and package is None and any(each.options for each in room.elements),
        "missed_design": room.measured is not None and round(reduction - achieved, 6) > constants.good_within,
        "measured_room": room.measured is not None,
        "beyond_insulation": (room.exterior or 0) > constants.most_exterior,
    }
    for kind in (kind for kind, holds in noticed.items() if holds):
        remarks.add(kind, room.name)
    solved = next(
        (rating for name, rating in needed.items() if name.casefold() == (element or weakest).casefold()), None
    )
    figures = composite, reduction, room.measured, room.exterior, interior, target
    return RoomResult(room.name, room.receptor, *figures, meets, weakest, shares, solved, needed, package)
