"""Construction plan reader: the machines at work in each phase, and their distances from each receptor."""

from __future__ import annotations

from dataclasses import dataclass

from china2.core.knowledge import Knowledge
from china2.core.phrases import quoted
from china2.methods.columns import amount_in, further_slips, level_in, name_in
from china2.methods.construction.equations import ConstructionConstants
from china2.methods.construction.periods import PERIOD_KEYS, Periods
from china2.methods.names import Names, name_key
from china2.methods.remarks import Remarks
from china2.methods.work_site import WorkSite
from china2.site.land_use import kinds_of_use
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row, Table

_MACHINE_KEYS = ("equipment", "count", "shielding", "usage", "lmax")


@dataclass(frozen=True, slots=True)
class Machine:
    """`level` is its Lmax at 50 ft, less any shielding. A blast has no `usage`."""

    name: str
    count: float
    level: float
    usage: float | None
    impact: bool
    confirmed: bool
    headroom: float = 0.0
    """How much louder the list's other level for it is, actual or specified."""


@dataclass(frozen=True)
class Plan:
    work: dict[tuple[str, str, str], list[tuple[Machine, float]]]
    """The machines and their distances in feet, by phase, receptor and period."""
    land_uses: dict[str, str]
    """By receptor."""
    limits: dict[tuple[str, str, str], float]
    """The table's own, for the keys of `work` that have one."""


class PlanReader:
    def __init__(self, table: Table, levels: str, general: bool, remarks: Remarks, knowledge: Knowledge) -> None:
        self._table, self._levels, self._general, self._remarks = table, levels, general, remarks
        self._knowledge, self._constants = knowledge, ConstructionConstants.load(knowledge)
        self._equipment = Names("machine", self._constants.equipment)
        self._land_uses = Names("land use", self._constants.land_uses)
        self._periods = Periods(self._constants)

    def read(self, site: WorkSite) -> Plan:
        """A blank phase continues the one above, in its period. A receptor's land use need be given only once."""
        self._check_usage()
        with further_slips(self._table, site.check_distance, self._machine):
            return self._plan(site)

    def _plan(self, site: WorkSite) -> Plan:
        table, phase = self._table, ""
        period: str | None = None
        above: list[str] = []
        limits: dict[tuple[str, str, str], float] = {}
        has_limits = any(key.endswith("limit") for key in table.columns)
        work: dict[tuple[str, str, str], list[tuple[Machine, float]]] = {}
        machines: dict[tuple[object, ...], Machine] = {}
        phases: dict[str, str] = {}
        periods: dict[tuple[object, ...], str | None] = {}
        by_name: dict[str, str | None] = {}
        stated: dict[str, dict[str, int]] = {}
        kinds = zip(*map(table.column, _MACHINE_KEYS), strict=True)
        times = zip(*map(table.column, PERIOD_KEYS), strict=True)
        rows = zip(site.places(), kinds, times, *map(table.column, ("phase", "land_use")), strict=True)
        for index, (places, kind, when, named, use) in enumerate(rows):
            if kind not in machines:
                machines[kind] = self._machine(Row(table, index))
            if when not in periods:
                periods[when] = self._periods.stated(Row(table, index))
            if named or not phase:
                named = named or name_in(Row(table, index), "phase")
                if (named := phases.setdefault(name_key(named), named)) != phase:
                    phase, period = named, None
                elif periods[when] is None and period not in (None, "day"):
                    self._remarks.add("period_blank", phase)
                    period = period if [name for name, _ in places] == above else None
                if phase not in by_name:
                    by_name[phase] = self._periods.named(phase)
            period, machine = periods[when] or period, machines[kind]
            shifts, above = self._shifts(phase, period, by_name[phase]), [name for name, _ in places]
            for receptor, feet in places:
                if use:
                    stated.setdefault(receptor, {}).setdefault(use, index)
                for each in shifts:
                    work.setdefault(key := (phase, receptor, each), []).append((machine, feet))
                    if has_limits and (own := Row(table, index)[f"{each}_limit"] or Row(table, index)["limit"]):
                        limits[key] = min(own, limits.get(key, own))
        receptors = dict.fromkeys(receptor for _, receptor, _ in work)
        uses = {name: self._land_use(name, stated.get(name, {}), site) for name in receptors}
        lowest = {key[1:]: limit for key, limit in sorted(limits.items(), key=lambda item: -item[1])}
        return Plan(work, uses, {key: lowest[key[1:]] for key in work if key[1:] in lowest} | limits)

    def _shifts(self, phase: str, stated: str | None, by_name: str | None) -> tuple[str, ...]:
        """A row's periods: as stated, or else as its phase is named, or else the day."""
        if stated is None:
            self._remarks.add("night_by_name" if by_name else "day_assumed", phase)
        elif stated == "day" and by_name == "night":
            self._remarks.add("night_called_day", phase)
        period = stated or by_name or "day"
        return ("day", "night") if period == "both" else (period,)

    def _check_usage(self) -> None:
        """A spreadsheet stores 40% as 0.4, which would lower the level by 20 dB."""
        given = [(usage, index) for index, usage in enumerate(self._table.column("usage")) if usage]
        if given and max(given)[0] <= 1 and not self._table.columns["usage"].unit:
            usage, index = given[0]
            remedy = f"Write {100 * usage:g} for {usage:.0%}, or {usage:g}% if so little is meant."
            raise self._table.error(index, "usage", f"{usage:g} looks like a fraction, but usage is in percent", remedy)

    def _machine(self, row: Row) -> Machine:
        count, shielding = amount_in(row, "count", blank=1), amount_in(row, "shielding", blank=0)
        usage = None if row["usage"] is None else amount_in(row, "usage")
        level = None if row["lmax"] is None else level_in(row, "lmax")
        if usage and usage <= 1:
            self._remarks.add("slight_usage", name_in(row, "equipment"))
        if level is not None and not self._equipment.find(name := name_in(row, "equipment")):
            if usage is None:
                self._remarks.add("usage_assumed", name)
            return Machine(name, count, level - shielding, 100.0 if usage is None else usage, False, True)
        known = self._constants.equipment[name := self._equipment.in_cell(row, "equipment")]
        confirmed = known.confirmed or usage is not None or self._general
        if level is None and self._levels == "actual" and known.actual is not None:
            level, confirmed = known.actual, confirmed and known.actual_confirmed
        elif level is None:
            level, confirmed = known.spec, known.confirmed
        headroom = max(known.spec, known.actual or 0) - level if row["lmax"] is None else 0.0
        usage = known.usage if usage is None else usage
        if count:
            remarks = {"unconfirmed_machine": not confirmed, "impact_device": known.impact, "no_usage": usage is None}
            for kind in filter(remarks.get, remarks):
                self._remarks.add(kind, name)
        return Machine(name, count, level - shielding, usage, known.impact, confirmed, headroom)

    def _land_use(self, receptor: str, stated: dict[str, int], site: WorkSite) -> str:
        """As the table says, or else as the study does, or else the first in the knowledge file."""
        uses, found = self._constants.land_uses, None
        for words, index in stated.items():
            row = Row(self._table, index)
            use = self._meaning(words) or self._land_uses.in_cell(row, "land_use")
            if found not in (None, use):
                cause = f"{quoted(receptor)} is {use} here, but {found} in an earlier row"
                raise row.error("land_use", cause, "Make them agree, or rename one.")
            found = use
        if found is None and (own := site.receptor(receptor)):
            by_category = (name for name, use in uses.items() if own.category in use.categories)
            found = self._meaning(own.land_use or "") or next(by_category, None)
        if found is None:
            self._remarks.add("land_use_assumed", receptor)
        return found or next(iter(uses))

    def _meaning(self, words: str) -> str | None:
        """The most sensitive land use that some words name."""
        if (use := self._land_uses.find(words)) or not words:
            return use
        uses, said = self._constants.land_uses, set(plain_words(words))
        named = {self._land_uses.find(kind) for kind in kinds_of_use(words, self._knowledge)}
        return next((use for use in uses if use in named or said.intersection(uses[use].words)), None)
