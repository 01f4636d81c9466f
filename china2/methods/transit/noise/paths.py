"""The path from each transit source to a receptor: distance, ground and shielding."""

from __future__ import annotations

import math
from dataclasses import dataclass

from china2.core.units import Units
from china2.methods.columns import amount_in, feet_in
from china2.methods.propagation import GroundConstants, ground_factor
from china2.methods.transit.noise import equations
from china2.methods.transit.noise.equations import REFERENCE_FT, Source, TransitNoiseConstants
from china2.tables.table import Row


@dataclass(frozen=True)
class Propagation:
    """How a whole assessment carries sound."""

    detailed: bool
    soft: bool
    site_decay: float
    units: Units
    constants: TransitNoiseConstants
    ground: GroundConstants

    def is_soft(self, row: Row) -> bool:
        return self.detailed and (self.soft if row["ground"] is None else row["ground"] == "soft")

    def path(self, row: Row, source: Source, feet: float) -> SoundPath:
        """Of a barrier and rows of buildings, only the one that shields more counts."""
        constants = self.constants
        height = constants.receptor_height if row["height"] is None else feet_in(row, "height", self.units)
        mean, soft = (source.height + height) / 2, self.is_soft(row)
        ground = ground_factor(mean, self.ground) if soft else 0.0
        barrier = constants.barrier if row["barrier"] else 0.0
        if row["barrier_height"] and row["barrier"] is not False:
            top, at = feet_in(row, "barrier_height", self.units), feet_in(row, "barrier_distance", self.units)
            if at >= feet:
                raise row.error(
                    "barrier_distance",
                    "the barrier is not between the source and the receptor",
                    "Measure it from the source.",
                )
            detour = equations.path_difference(source.height, top, height, at, feet)
            barrier = constants.barrier if detour else 0.0
            if self.detailed and detour:
                attenuation = equations.barrier_attenuation(
                    detour, round(at, 6) <= constants.trackside, bool(row["absorptive"])
                )
                raised = ground_factor(mean + top, self.ground) if soft else 0.0
                barrier = equations.insertion_loss(attenuation, ground, raised, feet)
        rows = equations.rows_shielding(amount_in(row, "rows", blank=0), constants)
        decay = None if self.detailed else self.site_decay if source.per else constants.line_decay
        return SoundPath(source, decay, ground, max(barrier, rows))


@dataclass(frozen=True)
class SoundPath:
    """`decay` is the general assessment's multiple of log(D/50), and None in the detailed one."""

    source: Source
    decay: float | None
    ground: float
    shielding: float

    def loss(self, feet: float) -> float:
        """The fall from the level at 50 ft."""
        if self.decay is None:
            return equations.detailed_loss(self.source, feet, self.ground) + self.shielding
        return self.decay * math.log10(feet / REFERENCE_FT) + self.shielding
