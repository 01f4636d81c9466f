"""A row's yearly emission: activity times a factor (Wayson and Bowlby, TRR 1240)."""

from __future__ import annotations

from pydantic import PositiveFloat

from china2.core.units import KMH_PER_MPH
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import amount_in
from china2.methods.names import Entry, Names
from china2.methods.remarks import Remarks
from china2.tables.column_kinds import plain_words
from china2.tables.stated_units import StatedUnit, known_unit, unit_written
from china2.tables.table import Row

GRAMS_PER_TON = 907_184.74
_SETS = ("cycles", "operations", "miles", "kilometers", "vehicles", "tons")


class Mode(Entry):
    minutes: PositiveFloat


class Fuel(Entry):
    co2: PositiveFloat
    per: str = "gal"


class Area(Entry):
    tons: dict[str, PositiveFloat]


class InventoryConstants(MethodConstants):
    FILE = "methods/air.yaml"
    SECTION = "inventory"
    source: str
    modes: dict[str, Mode]
    sulfur_index: PositiveFloat
    fuels: dict[str, Fuel]
    groups: dict[str, Entry]
    pollutants: dict[str, Entry]
    conformity_tons: PositiveFloat
    areas: dict[str, Area]


def engine_rate(fuel: float, index: float) -> float:
    """An engine's kg/h, from its fuel in kg/s and its emission index in g/kg."""
    return 3.6 * fuel * index


class Emissions:
    """Works out each row's grams a year."""

    def __init__(self, constants: InventoryConstants, remarks: Remarks) -> None:
        self.constants, self.remarks = constants, remarks
        self.modes, self.fuels = Names("mode", constants.modes), Names("fuel", constants.fuels)

    def grams(self, row: Row, source: str, pollutant: str) -> float:
        given = [key for key in _SETS if row[key] is not None]
        if len(given) > 1:
            raise row.error(given[1], f"the row has both {given[0]} and {given[1]}", "Give one activity in a row.")
        match given:
            case ["tons"]:
                return amount_in(row, "tons") * GRAMS_PER_TON
            case ["cycles" | "operations" as key]:
                return amount_in(row, key) / (2 if key == "operations" else 1) * self._cycle(row, pollutant)
            case ["miles" | "kilometers" as key]:
                return self._driven(row, key, source, pollutant)
            case ["vehicles"]:
                minutes = amount_in(row, "vehicles") * _share(row, "share", 1) * amount_in(row, "minutes")
                return minutes * _factor(row, "rate" if row["factor"] is None else "factor", "min")
        if row["fuel"] is None:
            raise row.error(None, "the row has no activity", "Give cycles, miles, vehicles, fuel or tons.")
        if pollutant == "CO2" and row["factor"] is None:
            fuel = self._fuel_named(row, source)
            grams = _fuel(row, self.constants.fuels[fuel].per) * self._co2(fuel)
        else:
            grams = amount_in(row, "fuel") * _factor(row, "factor", _fuel_amount_unit(row))
        return grams * amount_in(row, "transfers", blank=1) * (1 - _share(row, "recovery", 0))

    def _cycle(self, row: Row, pollutant: str) -> float:
        """The grams of one landing and take-off, in this row's mode."""
        if (minutes := row["minutes"]) is None:
            mode = self.constants.modes[name := self.modes.in_cell(row, "mode")]
            self.remarks.add("usual_minutes" if mode.confirmed else "unconfirmed_minutes", name)
            minutes = mode.minutes
        if row["rate"] is not None:
            hourly = _factor(row, "rate", "h", mass="kg")
        elif row["fuel"] is None:
            raise row.error("rate", "the rate is missing", "Give a rate in kg/h, or fuel in kg/s and an index in g/kg.")
        else:
            usual = self.constants.sulfur_index if pollutant == "SOx" else None
            if pollutant == "CO2" and row["index"] is None:
                usual = self._co2("jet fuel")
            hourly = 1000 * engine_rate(_fuel(row, "kg/s"), amount_in(row, "index", blank=usual))
        return amount_in(row, "engines", positive=True) * float(minutes) / 60 * hourly

    def _driven(self, row: Row, key: str, source: str, pollutant: str) -> float:
        """A factor is for the unit of its row's distance, unless its header names the other."""
        miles = amount_in(row, key) / (KMH_PER_MPH if key == "kilometers" else 1)
        if pollutant == "CO2" and row["factor"] is None:
            return miles / amount_in(row, "mpg", positive=True) * self._co2(self._fuel_named(row, source))
        column = "rate" if row["factor"] is None and row["rate"] is not None else "factor"
        return amount_in(row, key) * _factor(row, column, "km" if key == "kilometers" else "mi")

    def _fuel_named(self, row: Row, source: str) -> str:
        named = next(filter(None, map(self.fuels.find, plain_words(source))), None)
        return self.fuels.in_cell(row, "fuel_type", named)

    def _co2(self, fuel: str) -> float:
        if not self.constants.fuels[fuel].confirmed:
            self.remarks.add("unconfirmed_fuel", fuel)
        return self.constants.fuels[fuel].co2


def _stated(row: Row, key: str) -> StatedUnit | None:
    """The unit that a column's header or cells state, other than "a year"."""
    unit = unit_written(row.table.columns[key].unit)
    return unit if unit and unit.measure != "yearly" else None


def _fuel(row: Row, symbol: str) -> float:
    """The fuel, in the unit that this kind of row needs."""
    amount, stated = amount_in(row, "fuel"), _stated(row, "fuel")
    if (scale := stated.into(known_unit(symbol)) if stated else 1.0) is None:
        remedy = "Convert it, and leave the unit out of a header that serves several kinds of row."
        raise row.error("fuel", f"this row needs its fuel in {symbol}", remedy)
    return amount * scale


def _fuel_amount_unit(row: Row) -> str | None:
    """The unit of a year's fuel, if its column states one."""
    if (stated := _stated(row, "fuel")) and stated.measure not in ("mass", "volume"):
        raise row.error("fuel", f"this row needs a year's fuel, not a flow in {stated.symbol}", "Give it in gallons.")
    return stated.symbol if stated else None


def _factor(row: Row, key: str, per: str | None, mass: str = "g") -> float:
    """A factor in grams for each `per`, from the unit that its row or column states. `mass` is the usual one.

    With no `per`, the activity is in whatever unit the factor is for.
    """
    factor, stated = amount_in(row, key), _stated(row, key)
    if row["unit"] and ((own := unit_written(row["unit"])) is None or own.measure.partition("/")[0] != "mass"):
        raise row.error("unit", "the unit is not known", "Use g, kg or lb for one unit of activity, as in lb/h.")
    if row["unit"] and stated and own and own.into(stated) != 1:
        raise row.error("unit", f"the row says {own.symbol}, but the header says {stated.symbol}", "Give it once.")
    unit, gram = (own if row["unit"] else stated) or known_unit(mass), known_unit("g")
    if unit.measure == "mass" or (per is None and unit.measure in ("mass/mass", "mass/volume")):
        return factor * known_unit(unit.symbol.partition("/")[0]).size
    if per is None or (scale := unit.into(gram.over(known_unit(per)))) is None:
        cause = f"the {key} is in {unit.symbol}, but this row needs a mass for each {per or 'unit of fuel'}"
        raise row.error(key, cause, "Give each row's own in a column headed unit, and none in this header.")
    return factor * scale


def _share(row: Row, key: str, blank: float) -> float:
    """A fraction, which a column gives as a percentage if it says so."""
    if row[key] is None:
        return blank
    column = row.table.columns[key]
    share = float(row[key]) / (100 if column.unit == "%" else 1)
    if share > 1:
        raise row.error(
            key, f"{row[key]:g} is more than the whole", f'Give a fraction, or head the column "{key} (%)".'
        )
    return share
