"""Vibration source reader: how strong each row's source is, and how it decays."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from china2.core.phrases import quoted
from china2.core.units import METRES_PER_FOOT, Units
from china2.methods.columns import amount_in, feet_in, name_in
from china2.methods.names import Names, name_key
from china2.methods.remarks import Remarks
from china2.methods.vibration import equations
from china2.methods.vibration.equations import REFERENCE_FT, Decay, Source, VibrationConstants
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row, Table


class Emission(NamedTuple):
    """One row's source. `crest` is its peak level less its VdB."""

    name: str
    decay: Decay
    scale: Literal["transient", "continuous", "traffic"]
    crest: float
    transmitted: float | None
    upper: tuple[float, float] | None = None
    """Where FTA's typical level was used: its upper range, as a multiple of the PPV and as a rise in VdB."""


class SourceReader:
    """Rows that name the same source share its readings."""

    def __init__(
        self,
        table: Table,
        method: Literal["caltrans", "fta"],
        units: Units,
        remarks: Remarks,
        constants: VibrationConstants,
    ) -> None:
        self._method, self._units, self._remarks, self._constants = method, units, remarks, constants
        self._sources, self._soils = Names("source", constants.sources), Names("soil", constants.soils)
        self._readings: dict[str, list[tuple[float, float]]] = {}
        self.fits: dict[str, Decay] = {}
        spellings: dict[str, str] = {}
        self._names = [
            self._sources.find(name) or spellings.setdefault(name_key(name), name)
            for name in (name_in(row, "source") for row in table.rows)
        ]
        for row, name in zip(table.rows, self._names, strict=True):
            if reading := self._reading(row):
                self._readings.setdefault(name, []).append(reading)
        for name, readings in self._readings.items():
            if len({feet for feet, _ in readings}) > 1:
                self._fit(name, readings)

    def _fit(self, name: str, readings: list[tuple[float, float]]) -> None:
        fit = equations.fitted(readings, self._constants.sources.get(name, Source()).kind == "buried")
        if (fit.exponent or 0) > 0 or (fit.alpha is not None and fit.alpha > -1e-9):
            self.fits[name] = fit
        else:
            self._remarks.add("readings_unfit", name)

    def _reading(self, row: Row) -> tuple[float, float] | None:
        """A measured PPV and its distance, which is the receptor's unless the row gives another."""
        if (ppv := _given(row, "ppv")) is None:
            return None
        at_receptor = row["ppv_distance"] is None and row["distance"] is not None
        if at_receptor and not {"ref", "reference"}.isdisjoint(plain_words(row.table.columns["ppv"].header)):
            remedy = 'If it is at 25 ft, head the column "PPV at 25 ft". For a reading, add a ppv_distance column.'
            raise row.error("ppv", "a reference PPV needs the distance at which it holds", remedy)
        return feet_in(row, "distance" if at_receptor else "ppv_distance", self._units), ppv

    def emission(self, row: Row) -> Emission:
        name, constants = self._names[row.index], self._constants
        source, reading = constants.sources.get(name, Source()), self._reading(row)
        listed = source.ppv or source.caltrans or source.traffic_mm
        crest, upper = constants.crest, None
        if (own := _given(row, "ppv_25_ft")) and not reading:
            decay = Decay(own, REFERENCE_FT, self._exponent(row))
            if row["energy"] is not None:
                self._remarks.add("energy_unused", name)
        elif reading or name in self.fits or (not listed and name in self._readings):
            decay = self._measured(row, name, source, reading)
        elif source.traffic_mm:
            at = constants.traffic_metres / METRES_PER_FOOT
            decay = self._surface(row, name, source.traffic_mm / equations.MM_PER_INCH, at)
        elif listed:
            decay = Decay(self._reference(row, name, source, listed), REFERENCE_FT, self._exponent(row))
            if self._method == "fta" and source.vdb is not None:
                crest = equations.velocity_level(math.log(decay.ppv), 0) - source.vdb
                if (top := constants.sources.get(source.upper or "")) and top.ppv and top.vdb:
                    upper = top.ppv / decay.ppv, top.vdb - source.vdb
                    self._remarks.add("typical_level", f"{name} ({decay.ppv:g} in/s, against {top.ppv:g})")
        else:
            known = name in constants.sources
            cause = f"{quoted(name)} has no published level" if known else f"{quoted(name)} is not a known source"
            nearest = "" if known else f"{self._sources.remedy(name)} "
            raise row.error("source", cause, f"{nearest}A measured source needs its ppv and ppv_distance.")
        transient = source.transient if row["transient"] is None else row["transient"]
        if transient and name in constants.sources and not source.transient and self._method == "caltrans":
            self._remarks.add("called_transient", name)
        indoor = _given(row, "indoor_ppv")
        if indoor is not None and reading is None:
            raise row.error(None, "an indoor reading needs the outdoor one", "Give it in the ppv column.")
        transmitted = indoor / reading[1] if indoor is not None and reading else None
        if transient:
            return Emission(name, decay, "transient", crest, transmitted, upper)
        return Emission(name, decay, "traffic" if source.kind == "traffic" else "continuous", crest, transmitted, upper)

    def _measured(self, row: Row, name: str, source: Source, reading: tuple[float, float] | None) -> Decay:
        """Through the row's own reading; without one, along the source's fit or through its strongest reading."""
        feet, ppv = reading or max(self._readings[name], key=lambda each: each[1] * math.sqrt(each[0]))
        if (fit := self.fits.get(name)) and row["exponent"] is None and row["alpha"] is None:
            return fit._replace(ppv=ppv, feet=feet) if reading else fit
        if source.kind == "buried":
            return Decay(ppv, feet, self._exponent(row))
        return self._surface(row, name, ppv, feet)

    def _surface(self, row: Row, name: str, ppv: float, feet: float) -> Decay:
        if row["exponent"] is not None:
            return Decay(ppv, feet, self._exponent(row))
        if row["alpha"] is None:
            self._remarks.add("damping_assumed", name)
        return Decay(ppv, feet, alpha=amount_in(row, "alpha", blank=self._constants.alpha))

    def _reference(self, row: Row, name: str, source: Source, listed: float) -> float:
        energy, own = _given(row, "energy"), source.caltrans if self._method == "caltrans" else source.ppv
        if own is None and self._method == "fta":
            self._remarks.add("borrowed_reference", name)
        if source.energy is None or source.caltrans is None or (self._method == "fta" and own):
            if energy is not None:
                self._remarks.add("energy_unused", name)
            return own or listed
        if energy is None:
            self._remarks.add("energy_assumed", f"{name} ({source.energy:,.0f} ft-lb)")
        elif energy < source.energy * self._constants.least_energy:
            cause = f"{energy:g} ft-lb is too little for the {name}"
            raise row.error(None, cause, "Write it in ft-lb with no separator, or put kip-ft or kJ in the header.")
        return equations.at_energy(source.caltrans, energy or source.energy, source.energy)

    def _exponent(self, row: Row) -> float:
        if row["exponent"] is not None:
            return amount_in(row, "exponent", positive=True)
        if row["soil"] is not None:
            soil = self._constants.soils[name := self._soils.in_cell(row, "soil")]
            if self._method == "caltrans":
                if not soil.confirmed:
                    self._remarks.add("unconfirmed_soil", name)
                return soil.exponent
            self._remarks.add("soil_unused", name)
        return self._constants.exponent[self._method]


def _given(row: Row, key: str) -> float | None:
    return None if row[key] is None else amount_in(row, key, positive=True)
