"""Construction noise at each receptor in each phase, against FTA's guidelines or a local limit."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from china2.core.errors import InputError
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import decibels, plural, some_names, yes_no
from china2.core.units import Units
from china2.methods.charts import against_limits
from china2.methods.columns import LOUDEST, option_within
from china2.methods.construction import equations
from china2.methods.construction.equations import ConstructionConstants
from china2.methods.construction.plan import Machine, Plan, PlanReader
from china2.methods.names import option_choice
from china2.methods.propagation import GroundConstants, distance_text, reach_text, rounded_up
from china2.methods.propagation import ground_factor as soft_ground
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.methods.work_site import WorkSite
from china2.study.model import Study
from china2_engine import Fact

_PHASES_JUDGED = 10


@dataclass(frozen=True, slots=True)
class Item:
    """One row's machines, as a receptor hears them. `leq` is None for those that the total leaves out."""

    equipment: str
    count: float
    distance: float
    lmax: float | None
    leq: float | None
    confirmed: bool


@dataclass(frozen=True, slots=True)
class PhaseLevel:
    """One phase at one receptor, by day or by night. Levels are None where nothing that counts is at work."""

    phase: str
    receptor: str
    period: str
    land_use: str
    items: tuple[Item, ...]
    lmax: float | None
    leq: float | None
    l10: float | None
    limit: float
    exceeds: bool | None
    distance_to_limit: float | None
    """Where the limit is met with all the machines at one distance, each behind its shielding."""


@dataclass(frozen=True)
class MonthLevel:
    """A phase's Ldn at a receptor, if it works a shift in each of its periods on all 30 days."""

    phase: str
    receptor: str
    ldn: float
    limit: float


@dataclass(frozen=True)
class ConstructionResult(TableResult):
    """Levels in dBA, and distances in `units`."""

    CAVEATS = (
        "construction.night-by-name",
        "construction.night-called-day",
        "construction.period-blank",
        "construction.night-limit-unused",
        "construction.louder-level-decides",
    )
    assessment: str
    levels: str
    ground_factor: float
    units: Units
    receptors: tuple[PhaseLevel, ...]
    distance_notes: tuple[str, ...]
    """How any distances were measured in a study."""
    over_ldn: tuple[MonthLevel, ...]
    """Those that would be over the 30-day guideline."""

    def screen(self) -> Screen:
        """Each phase in a line, the receptors from the worst down, and the machines at each phase's worst."""
        unit, ranked = self.units.length, _ranked(self.receptors)
        phases, items = [], []
        for name, own in _by_phase(self.receptors).items():
            worst, reach = max(own, key=_excess), _reach(own)
            over = sum(bool(each.exceeds) for each in own)
            levels = [decibels(worst.leq), f"{worst.limit:g}"]
            phases.append([name, worst.receptor, *levels, f"{over:,} of {len(own):,}", reach_text(reach or None)])
            items += [
                [
                    name,
                    each.equipment,
                    f"{each.count:g}",
                    distance_text(each.distance),
                    *map(decibels, (each.lmax, each.leq)),
                ]
                for each in worst.items
            ]
        rows = [
            [
                _phase(each),
                each.receptor,
                *map(decibels, (each.lmax, each.leq, each.l10)),
                f"{each.limit:g}",
                yes_no(each.exceeds),
                reach_text(each.distance_to_limit),
            ]
            for each in ranked
        ]
        met, every = f"Limit met at ({unit})", len({each.receptor for each in ranked})
        over = len({each.receptor for each in ranked if each.exceeds})
        unknown = sum(each.exceeds is None for each in ranked)
        form = "FTA's general assessment" if self.assessment == "general" else "The equations of RCNM 1"
        ground = f" and a ground factor of {self.ground_factor:.2f}" if self.ground_factor else ""
        machines = ["Phase", "Machine", "Count", f"Distance ({unit})", "Lmax", "Leq"]
        body: list[str | Grid] = [
            f"{form}, with {self.levels} levels{ground}. Levels are in dBA.",
            *self.distance_notes,
            *[f"Not judged, for want of an Leq: {unknown:,} of the {len(ranked):,} results."] * bool(unknown),
            Grid(["Phase", "Worst receptor", "Leq", "Limit", "Over", met], phases, "Construction phases"),
            Grid(["Phase", "Receptor", "Lmax", "Leq", "L10", "Limit", "Over", met], rows, "Construction noise", True),
            Grid(machines, items, "Machines at each phase's worst receptor", long=True),
        ]
        return Screen(
            f"Construction noise is over the limit at {over:,} of {every:,} {plural(every, 'receptor')}.", body
        )

    def chart(self) -> Chart:
        """Each Leq beside its limit, from the worst down."""
        heard = (each for each in _ranked(self.receptors))
        rows = [(f"{_phase(each)}: {each.receptor}", each.leq, each.limit) for each in heard if each.leq is not None]
        return against_limits("Construction noise", "Leq (dBA)", rows)


class _Settings(NamedTuple):
    assessment: str
    ground: float
    own_limits: Mapping[str, float | None]
    unit_per_foot: float
    constants: ConstructionConstants


def construction(
    plan: Path | str,
    *,
    levels: str | None = None,
    assessment: str | None = None,
    ground_factor: float | None = None,
    path_height: float | None = None,
    limit: float | None = None,
    night_limit: float | None = None,
    study: Study | None = None,
    work_area: str | Path | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> ConstructionResult:
    """Predict the noise of a plan that has a row for each machine. `study` supplies receptors and distances."""
    levels = option_choice("--levels", levels, ("actual", "spec"))
    assessment = option_choice("--assessment", assessment, ("detailed", "general"))
    limit, night_limit = (
        option_within("--limit", limit, 1, LOUDEST),
        option_within("--night-limit", night_limit, 1, LOUDEST),
    )
    remarks = Remarks()
    table = remarks.table(plan, "construction", columns, knowledge)
    site = WorkSite(table, study, work_area, units, knowledge)
    ground = _ground(assessment, ground_factor, path_height, site.units, remarks, knowledge)
    own = {"day": limit, "night": night_limit or limit}
    settings = _Settings(assessment, ground, own, site.distance(1.0), ConstructionConstants.load(knowledge))
    with collector_paused():
        read = PlanReader(table, levels, assessment == "general", remarks, knowledge).read(site)
        results = tuple(_level(key, read, work, settings) for key, work in read.work.items())
        months = tuple(_over_ldn([each for each in results if _key(each) not in read.limits], settings))
    _remark(results, read, months, settings, remarks)
    if night_limit and all(each.period == "day" for each in results):
        remarks.add("night_limit_unused", f"{night_limit:g} dBA")
    guided = any(own[each.period] is None and _key(each) not in read.limits for each in results)
    facts = [Fact("construction_basis", assessment=assessment, guidelines=guided), *_phase_facts(results, site.units)]
    return ConstructionResult(
        assessment=assessment,
        levels=levels,
        ground_factor=ground,
        units=site.units,
        receptors=results,
        over_ldn=months,
        findings=remarks.findings(knowledge, "construction", facts),
        distance_notes=tuple(dict.fromkeys(site.notes)),
        reading_notes=table.notes,
        file=Path(plan),
        other_files=tuple(site.files),
    )


def _ground(
    assessment: str, factor: float | None, height: float | None, units: Units, remarks: Remarks, knowledge: Knowledge
) -> float:
    constants = GroundConstants.load(knowledge)
    factor, height = (
        option_within("--ground-factor", factor, 0, constants.most),
        option_within("--path-height", height, 0),
    )
    if factor is not None and height is not None:
        raise InputError("--ground-factor and --path-height both set G", remedy="Give one or the other.")
    if assessment == "general" and (factor or height is not None):
        raise InputError("the general assessment takes no credit for the ground", remedy="Use --assessment detailed.")
    if height is None:
        return factor or 0.0
    factor = soft_ground(Units.US.length_from(height, units), constants)
    if not constants.confirmed:
        remarks.add("unconfirmed_ground_factor", f"{factor:.2f}")
    return factor


def _level(
    key: tuple[str, str, str], plan: Plan, work: Sequence[tuple[Machine, float]], settings: _Settings
) -> PhaseLevel:
    assessment, ground, own_limits, scale, constants = settings
    period: Literal["day", "night"] = "night" if key[2] == "night" else "day"
    guidelines = constants.land_uses[use := plan.land_uses[key[1]]]
    limit = own_limits[period] or (guidelines.general if assessment == "general" else guidelines.detailed)[period]
    limit = plan.limits.get(key, limit)
    peaks = [machine.level - equations.spreading(feet, ground) for machine, feet in work]
    near = [machine.level for machine, _ in work]
    duties = near_duties = _duties(work, peaks, settings)
    if assessment == "general":
        near_duties = _duties(work, near, settings)
    items = tuple(
        Item(
            machine.name,
            machine.count,
            feet * scale,
            peak if machine.count else None,
            None if duty is None else peak + duty,
            machine.confirmed,
        )
        for (machine, feet), peak, duty in zip(work, peaks, duties, strict=True)
    )
    lmax = max((each.lmax for each in items if each.lmax is not None), default=None)
    leq, at_reference = _total(peaks, duties), _total(near, near_duties)
    if leq is None or at_reference is None:
        return PhaseLevel(*key, use, items, lmax, None, None, limit, False if lmax is None else None, None)
    reach = equations.distance_to(limit, at_reference, ground) * scale
    return PhaseLevel(*key, use, items, lmax, leq, leq + constants.l10_above_leq, limit, leq > limit + 1e-9, reach)


def _duties(work: Sequence[tuple[Machine, float]], peaks: Sequence[float], settings: _Settings) -> list[float | None]:
    """What each row adds to its Lmax to make its Leq, or None if it is not counted."""
    if settings.assessment != "general":
        return [equations.duty(each.usage, each.count) if each.usage and each.count else None for each, _ in work]
    counts = [each.count if each.usage else 0 for each, _ in work]
    taken = equations.loudest_counts(peaks, counts, settings.constants.general_machines)
    return [equations.duty(100, count) if count else None for count in taken]


def _total(peaks: Sequence[float], duties: Sequence[float | None]) -> float | None:
    energy = sum(10 ** ((peak + duty) / 10) for peak, duty in zip(peaks, duties, strict=True) if duty is not None)
    return 10 * math.log10(energy) if energy else None


def _over_ldn(results: Sequence[PhaseLevel], settings: _Settings) -> Iterator[MonthLevel]:
    """The 30-day guideline belongs to the detailed assessment, and gives way to a local limit."""
    if settings.assessment == "general" or settings.own_limits["day"]:
        return
    shifts: dict[tuple[str, str, float], dict[str, float]] = {}
    for each in results:
        if each.leq is not None and (limit := settings.constants.land_uses[each.land_use].ldn) is not None:
            shifts.setdefault((each.phase, each.receptor, limit), {})[each.period] = each.leq
    for (phase, receptor, limit), levels in shifts.items():
        if (ldn := equations.day_night_level(levels, settings.constants)) > limit:
            yield MonthLevel(phase, receptor, ldn, limit)


def _remark(
    results: Sequence[PhaseLevel], plan: Plan, months: Sequence[MonthLevel], settings: _Settings, remarks: Remarks
) -> None:
    constants = settings.constants
    for each, work in zip(results, plan.work.values(), strict=True):
        if abs(_excess(each)) <= constants.close_call and any(not i.confirmed and i.leq for i in each.items):
            remarks.add("unconfirmed_decides", each.receptor)
        if each.exceeds is False and _excess(each) + max(machine.headroom for machine, _ in work) > 0:
            peaks = [it.level + it.headroom - equations.spreading(feet, settings.ground) for it, feet in work]
            if (_total(peaks, _duties(work, peaks, settings)) or 0) > each.limit + 1e-9:
                remarks.add("louder_level_decides", each.receptor)
        for _, feet in work:
            if not constants.nearest <= round(feet, 6) <= constants.farthest:
                remarks.add("machine_near" if feet < constants.nearest else "machine_far", each.receptor)
    for month in months:
        remarks.add("over_month_guideline", month.receptor)


def _phase_facts(results: Sequence[PhaseLevel], units: Units) -> Iterator[Fact]:
    """The phases that are most over their limits, each with the machine that matters most at its worst receptor."""
    phases = [(name, max(own, key=_excess), own) for name, own in _by_phase(results).items()]
    for name, worst, own in sorted(phases, key=lambda phase: -_excess(phase[1]))[:_PHASES_JUDGED]:
        if worst.exceeds and worst.leq is not None:
            level, machine = max((each.leq, each.equipment) for each in worst.items if each.leq is not None)
            yield Fact(
                "phase_over",
                phase=name,
                receptors=some_names([each.receptor for each in own if each.exceeds]),
                worst=worst.receptor,
                excess=_excess(worst),
                machine=machine,
                share=10 ** ((level - worst.leq) / 10),
                distance=rounded_up(_reach(own)),
                unit=units.length,
            )


def _reach(levels: Sequence[PhaseLevel]) -> float:
    """The distance at which a phase meets the limit of every receptor."""
    return max(each.distance_to_limit or 0 for each in levels)


def _key(level: PhaseLevel) -> tuple[str, str, str]:
    return level.phase, level.receptor, level.period


def _excess(level: PhaseLevel) -> float:
    return -math.inf if level.leq is None else level.leq - level.limit


def _ranked(levels: Sequence[PhaseLevel]) -> list[PhaseLevel]:
    return sorted(levels, key=_excess, reverse=True)


def _phase(level: PhaseLevel) -> str:
    return f"{level.phase} (night)" if level.period == "night" else level.phase


def _by_phase(levels: Sequence[PhaseLevel]) -> dict[str, list[PhaseLevel]]:
    phases: dict[str, list[PhaseLevel]] = {}
    for each in levels:
        phases.setdefault(_phase(each), []).append(each)
    return phases
